import type { Context } from '../context';
import { goToEvent, goToMoment, previousSystemCall, reverseContinue, stepBack } from '../control/backward';
import { runForward, type Course } from '../control/forward';
import { anyStatement, hasUserCode, stepGoal, systemCallGoal, type Granularity, type StepSize } from '../control/goals';
import { errors } from '../errors';
import type { StepKind } from '../protocol';
import { wholeNumber, type Handlers } from './handler';

interface StepArguments {
  readonly threadId: number;
  readonly granularity?: Granularity;
  readonly singleThread?: boolean;
}

/** Steps go on in the C library once the user is in there, and in a program that has no code of the user's. */
function strideOf({ debuggee, runner }: Context, { threadId, granularity = 'line' }: StepArguments): StepSize {
  const image = debuggee.roster.find(threadId)?.process.image;
  const isInside = runner.halt?.showsLibrary && runner.halt.threadId === threadId;
  return { granularity, seesLibrary: Boolean(debuggee.entersLibrary || isInside || (image && !hasUserCode(image))) };
}

function goForward(context: Context, course: Course): void {
  const knowsOfDeadlock = context.runner.halt?.text === 'deadlock';
  context.runner.start(runForward(context.stopped, { ...course, knowsOfDeadlock }));
}

function step(context: Context, kind: StepKind, args: StepArguments, stepSize = strideOf(context, args)): void {
  const { threadId, singleThread } = args;
  const debuggee = context.stopped;
  const hasEnded = !debuggee.kernel.processes.threads.has(threadId) && context.runner.shows(threadId);
  const goal = hasEnded
    ? anyStatement(undefined, { ...stepSize, seesLibrary: false })
    : stepGoal(debuggee.roster.living(threadId), kind, stepSize);
  goForward(context, { goal, isSolo: singleThread && !hasEnded });
}

/** A client does not know that a custom request moves the machine. */
function announcing<Arguments>(move: (context: Context, args: Arguments) => void): typeof move {
  return (context, args) => {
    const threadId = context.runner.halt?.threadId ?? context.debuggee.firstPid;
    move(context, args);
    context.client.send('continued', { threadId, allThreadsContinued: true });
  };
}

export const EXECUTION_REQUESTS: Handlers = {
  continue(context, { threadId, singleThread }) {
    const { runner, debuggee } = context;
    const { halt } = runner;
    const isOver = halt?.reason === 'end' && (runner.isWhereItStopped || debuggee.kernel.processes.threads.size === 0);
    if (isOver) runner.terminate(halt.exitCode);
    else if (singleThread)
      goForward(context, { goal: { threadId: debuggee.roster.living(threadId).id }, isSolo: true });
    else if (!runner.isMoving) goForward(context, {});
    return { allThreadsContinued: !singleThread };
  },

  next: (context, args) => step(context, 'over', args),
  stepIn: (context, args) => step(context, 'in', args),
  stepOut: (context, args) => step(context, 'out', args),
  pause: ({ runner }, { threadId }) => runner.pause(threadId),

  stepBack(context, args) {
    if (!context.runner.shows(args.threadId)) throw errors.noThread(args.threadId);
    context.runner.start(stepBack(context.stopped, args.threadId, strideOf(context, args)), true);
  },

  reverseContinue: (context) => context.runner.start(reverseContinue(context.stopped), true),

  stepProcess: announcing((context, { step: kind = 'over', ...args }) =>
    step(context, kind, { ...args, singleThread: true }),
  ),

  stepIntoLibrary: announcing((context, args) => step(context, 'in', args, { granularity: 'line', seesLibrary: true })),

  nextSystemCall: announcing((context, { threadId }) => {
    if (threadId !== undefined) context.debuggee.roster.living(threadId);
    goForward(context, { goal: systemCallGoal(threadId) });
  }),

  previousSystemCall: announcing((context, { threadId }) =>
    context.runner.start(previousSystemCall(context.stopped, threadId), true),
  ),

  goToMoment: announcing(({ debuggee, runner }, { moment }) => {
    if (wholeNumber('moment', moment) > debuggee.history.log.end.moment) throw errors.noMoment(moment);
    runner.abandon();
    runner.start(goToMoment(debuggee, moment), true);
  }),

  goToEvent: announcing(({ debuggee, runner }, { index }) => {
    if (!Number.isInteger(index) || index < debuggee.trace.first || index >= debuggee.trace.end)
      throw errors.noEvent(index);
    runner.abandon();
    runner.start(goToEvent(debuggee, index), true);
  }),
};

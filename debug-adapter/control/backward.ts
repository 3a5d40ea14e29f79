import { message, textOf } from '../../common';
import type { Observer } from '../../kernel';
import { afterEvent, compare, START, type Position } from '../../machine';
import type { Debuggee } from '../debuggee';
import { anyStatement, statementsAround, visibleFrames, type Goal, type StepSize } from './goals';
import type { Motion } from './halt';
import { findFirst, findLast, scan, travel, type Found } from './search';

const USERS_LINES: StepSize = { granularity: 'line', seesLibrary: false };

/** Goes to the first statement of the first program. */
function* goToStart(debuggee: Debuggee, origin: Position): Motion {
  const threadId = debuggee.firstPid;
  const hasProgram = Boolean(debuggee.attributes.program ?? debuggee.attributes.programs?.length);
  const goal = anyStatement(threadId, USERS_LINES);
  if (!hasProgram || !(yield* findFirst(debuggee, { goal }, origin))) yield* travel(debuggee, START);
  return { reason: 'entry', threadId, description: textOf(message('stop.atStart')) };
}

function birthOf({ roster }: Debuggee, threadId: number): number {
  return roster.births.get(threadId)?.moment ?? 0;
}

/** The statement that ran last in a thread's innermost call or its callers; else in the thread; else in its creator. */
function* previousStatement(debuggee: Debuggee, threadId: number, stepSize: StepSize): Motion<Found | undefined> {
  let origin = debuggee.history.position;
  const frames = visibleFrames(debuggee.roster.find(threadId)?.stack, stepSize);
  if (frames.length > 0) {
    const goal = statementsAround(threadId, frames, stepSize, false);
    const found = yield* findLast(debuggee, { goal }, origin, birthOf(debuggee, threadId));
    if (found) return found;
  }
  for (let id: number | undefined = threadId; id !== undefined; id = debuggee.roster.births.get(id)?.creator) {
    const birth = birthOf(debuggee, id);
    const found = yield* findLast(debuggee, { goal: anyStatement(id, stepSize) }, origin, birth);
    if (found || birth > origin.moment) return found;
    origin = afterEvent(birth);
  }
  return undefined;
}

/** Goes to where the thread came to the line of `statement`. */
function* goToStartOfLine(debuggee: Debuggee, statement: Found, stepSize: StepSize): Motion<void> {
  const { position, halt, frame } = statement;
  const threadId = halt.threadId!;
  const frames = visibleFrames(frame, stepSize);
  const birth = birthOf(debuggee, threadId);
  const before = yield* findLast(
    debuggee,
    { goal: statementsAround(threadId, frames, stepSize, true) },
    position,
    birth,
  );
  const onLine = statementsAround(threadId, frames.slice(0, 1), stepSize, false);
  const goal: Goal = {
    ...onLine,
    acceptsTick: (_, { base, line }) => base === frames[0].base && line === frames[0].line,
  };
  yield* findFirst(debuggee, { goal }, position, before?.position ?? afterEvent(birth));
}

/** The mirror of Step Over. */
export function* stepBack(debuggee: Debuggee, threadId: number, stepSize: StepSize): Motion {
  const origin = debuggee.history.position;
  const statement = yield* previousStatement(debuggee, threadId, stepSize);
  if (!statement) return yield* goToStart(debuggee, origin);
  if (stepSize.granularity === 'line') yield* goToStartOfLine(debuggee, statement, stepSize);
  else yield* travel(debuggee, statement.position);
  return statement.halt;
}

export function* reverseContinue(debuggee: Debuggee): Motion {
  const origin = debuggee.history.position;
  const arming = { honoursBreakpoints: true };
  const uncounted = debuggee.breakpoints.triggers().filter(({ needsCounting }) => needsCounting);
  if (uncounted.length > 0) {
    yield* travel(debuggee, START);
    yield* scan(debuggee, arming, origin, () => true);
    for (const trigger of uncounted) trigger.isCountedFromStart = true;
  }
  const found = yield* findLast(debuggee, arming, origin);
  if (!found) return yield* goToStart(debuggee, origin);
  yield* travel(debuggee, found.position);
  return found.halt;
}

export function* goToMoment(debuggee: Debuggee, moment: number): Motion {
  yield* travel(debuggee, afterEvent(moment));
  return { reason: 'step' };
}

/** Goes to just after an event of the trace, which may lie ahead. */
export function* goToEvent(debuggee: Debuggee, index: number): Motion {
  const { moment, pid } = debuggee.trace.at(index);
  yield* travel(debuggee, afterEvent(moment));
  return { reason: 'step', threadId: pid, description: debuggee.trace.wholeTextAt(index) };
}

export function* previousSystemCall(debuggee: Debuggee, threadId: number | undefined): Motion {
  const { trace, history } = debuggee;
  const origin = history.position;
  const isWanted = (index: number): boolean =>
    ['call', 'resumed'].includes(trace.shapeAt(index).kind) && (threadId ?? trace.pidAt(index)) === trace.pidAt(index);
  for (let index = debuggee.traceEnd - 1; index >= trace.first; index--) {
    if (!isWanted(index)) continue;
    const halt = yield* goToEvent(debuggee, index);
    // A call that ends a process is over only when the process is, which may be where the machine was.
    if (history.position.moment < origin.moment || (origin.settled && compare(history.position, origin) < 0))
      return halt;
  }
  return yield* goToStart(debuggee, origin);
}

/** If a process has ended at this very moment, replays its end to keep what it was just before. */
export function* recallEnded(debuggee: Debuggee): Motion<void> {
  const { trace, history, machine, traceEnd } = debuggee;
  const { position } = history;
  const last = traceEnd > trace.first ? trace.at(traceEnd - 1) : undefined;
  if (last?.kind !== 'exit' || last.moment !== position.moment) return;
  const observer: Observer = {
    processEnding({ pid }, status) {
      if (pid === last.pid) debuggee.roster.remains = { pid, status, checkpoint: machine.checkpoint() };
    },
  };
  history.observe(observer);
  try {
    history.approach(afterEvent(position.moment - 1));
    yield* history.runTo(position);
  } finally {
    history.unobserve(observer);
  }
}

/** Turns the ending of a run, or a standstill, into a stop of the debugger. */
import { cleanVerdict, describeWait, explainDeadlock, firstInDeadlock, threadName } from '../../analysis';
import { listOf, message, textOf } from '../../common';
import type { Thread } from '../../kernel';
import { exitCodeOf, type Deadlock, type Ending, type Progress } from '../../machine';
import type { Debuggee } from '../debuggee';
import { describeStatus } from '../inspect/meanings';
import type { Halt } from './halt';

export function haltAtEnd({ run, output }: Debuggee, ending: Ending & { kind: 'ended' }): Halt {
  run.finish(ending);
  for (const { threads } of ending.survivors) output.say(message('run.survivor', { thread: threadName(threads[0]) }));
  const verdict = run.launch.check && cleanVerdict(run.kernel, ending.status);
  if (verdict) output.say(verdict);
  const description = textOf(message('run.ended', { status: describeStatus(ending.status) }));
  return { reason: 'end', description, exitCode: exitCodeOf(ending) };
}

function whyStepIsStuck(thread: Thread): string {
  const wait = describeWait(thread);
  const name = threadName(thread);
  return textOf(wait ? message('step.blocked', { thread: name, wait }) : message('step.frozen', { thread: name }));
}

function haltAtFrozen({ output }: Debuggee, frozen: readonly Thread[], stepped: Thread | undefined): Halt {
  const threads = listOf(frozen.map(threadName));
  const description = textOf(
    stepped ? message('step.held', { why: whyStepIsStuck(stepped), threads }) : message('run.held', { threads }),
  );
  output.say(description);
  return { reason: 'pause', threadId: (stepped ?? frozen[0]).id, description };
}

function haltAtDeadlock(
  { run, kernel, output, hasTerminals, attributes, breakpoints }: Debuggee,
  deadlock: Deadlock,
  stepped: Thread | undefined,
  wasTold: boolean,
): Halt | undefined {
  if (hasTerminals && (wasTold || deadlock.awaitsOutsider)) {
    if (stepped) output.say(message('step.waits', { thread: threadName(stepped), wait: describeWait(stepped)! }));
    return undefined;
  }
  const details = textOf(explainDeadlock(kernel));
  const stuck = stepped && whyStepIsStuck(stepped);
  if (stuck) output.say(stuck);
  // In a checked run a finding explains it.
  if (!wasTold && !run.launch.check) output.say(details);
  run.finish(deadlock);
  const threadId = (stepped ?? firstInDeadlock(kernel))?.id;
  const description = textOf(message('run.deadlock'));
  const stops = !attributes.noDebug && (stepped !== undefined || (breakpoints.filters.deadlock && !wasTold));
  if (stops) return { reason: 'exception', threadId, description: stuck ?? description, text: 'deadlock', details };
  return hasTerminals ? undefined : { reason: 'end', threadId, description, exitCode: exitCodeOf(deadlock) };
}

/** For a machine in which nothing will run without the user. Undefined if waiting for the user still makes sense. */
export function haltAtStandstill(
  debuggee: Debuggee,
  progress: Progress,
  steppedId: number | undefined,
  wasTold: boolean,
): Halt | undefined {
  const { threads } = debuggee.kernel.processes;
  const stepped = steppedId === undefined ? undefined : threads.get(steppedId);
  const frozen = [...threads.values()].filter((thread) => thread.frozen && thread.state === 'ready');
  if (frozen.length === 0)
    return progress.kind === 'deadlock' ? haltAtDeadlock(debuggee, progress, stepped, wasTold) : undefined;
  // A shell at its prompt is no help to a step that waits for a frozen process.
  const userCanHelp = stepped ? stepped.wait?.forUser : progress.kind === 'waiting';
  return userCanHelp ? undefined : haltAtFrozen(debuggee, frozen, stepped);
}

import { describeWait, explainDeadlock, threadName } from '../../analysis';
import { textOf } from '../../common';
import { shellStatus, type Thread } from '../../kernel';
import { GRACE } from '../../machine';
import type { Debuggee } from '../debuggee';
import { describeStatus } from '../inspect/meanings';
import type { Halt } from './halt';

const STUCK_STATUS = 124;
/** Calls in which a program commonly waits for Ctrl-C, or for a program that is yet to be started. */
const OPEN_TO_OUTSIDERS = /^(pause|rt_sig|accept|recv|open|msgrcv|mq_timedreceive|p?poll|p?select|epoll_)/;

/** The end of the run, if it has come. */
export function endingOf(debuggee: Debuggee, isIdle: boolean): Halt | undefined {
  const { processes, clock } = debuggee.kernel;
  if (debuggee.hasTerminals && processes.threads.size > 0) return undefined;
  if (debuggee.pids.some((pid) => processes.launchedStatuses.get(pid) === undefined)) return undefined;
  const isHeldByUser = [...processes.threads.values()].some(({ frozen }) => frozen);
  const isOver = (isIdle ? clock.nextAlarm : clock.now) > debuggee.lastEnding + GRACE && !isHeldByUser;
  if (processes.threads.size > 0 && !isOver) return undefined;
  debuggee.checker?.finish('ended');
  const status = processes.launchedStatuses.get(debuggee.pids[0])!;
  for (const { threads } of processes.living())
    debuggee.say(`${textOf(threadName(threads[0]))} was still there when the run ended`);
  return { reason: 'end', description: `Program ended: ${describeStatus(status)}`, exitCode: shellStatus(status) };
}

function awaitsOutsider({ call, process }: Thread): boolean {
  return process.stoppedBy !== 0 || OPEN_TO_OUTSIDERS.test(call?.syscall.name ?? '');
}

/** For a machine in which nothing can run and no alarm is set. Undefined if waiting for the user still makes sense. */
export function standstillOf(debuggee: Debuggee, stepped: number | undefined, wasTold: boolean): Halt | undefined {
  const { kernel, hasTerminals, attributes, breakpoints } = debuggee;
  const threads = [...kernel.processes.threads.values()];
  const thread = threads.find(({ id }) => id === stepped);
  const free = threads.filter(({ frozen }) => !frozen);
  const frozen = threads.filter((each) => each.frozen && each.state === 'ready');
  // A shell at its prompt is no help to a step that waits for a frozen process.
  if ((thread && frozen.length > 0 ? [thread] : free).some(({ wait }) => wait?.forUser)) return undefined;
  const blocked =
    thread && `The step cannot finish: ${textOf(threadName(thread))} is ${textOf(describeWait(thread) ?? 'frozen')}`;
  if (frozen.length > 0) {
    const description = `${blocked ?? 'Nothing can run'}; held: ${frozen.map(threadName).map(textOf).join(', ')}`;
    debuggee.say(description);
    return { reason: 'pause', threadId: (thread ?? frozen[0]).id, description };
  }
  const details = textOf(explainDeadlock(kernel));
  const stops = !attributes.noDebug && (thread !== undefined || breakpoints.filters.deadlock);
  if (hasTerminals && (wasTold || threads.some(awaitsOutsider))) {
    if (thread)
      debuggee.say(
        `${textOf(threadName(thread))} is ${textOf(describeWait(thread)!)}. The step ends when that call does.`,
      );
    return undefined;
  }
  if (!wasTold || thread) debuggee.say(blocked ? `${blocked}\n${details}` : details);
  debuggee.checker?.finish('deadlock');
  const threadId = (thread ?? threads[0]).id;
  if (stops && (thread || !wasTold))
    return { reason: 'exception', threadId, description: blocked ?? 'Deadlock', text: 'deadlock', details };
  return hasTerminals ? undefined : { reason: 'end', threadId, description: 'Deadlock', exitCode: STUCK_STATUS };
}

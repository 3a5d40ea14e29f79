import { message, type Message } from '../../common/messages/message';
import { LockTable } from '../../kernel/files/locks';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import type { Call } from '../../kernel/syscalls/entry/call';
import type { SyncKind } from '../../kernel/threads/sync-table';
import { firstFew, processLabel, threadLabel } from '../threads/actors';
import { describeAwaited, syncWaitOf } from '../threads/describe';
import { located, type Location } from './finding';
import { pipeObstacle } from './pipe-obstacle';

/** What stands in the way of a blocked thread. */
export interface Obstacle {
  /** Such as `pid 2 waits for pid 3 to end`. */
  readonly clause: Message;
  /** The threads that could end the wait, where the object tells. */
  readonly holders: readonly Thread[];
  /** It only waits for another to end, so the cause is that other's. */
  readonly awaitsEnd?: boolean;
  readonly advice?: Message;
  readonly locations?: readonly (Location | undefined)[];
}

/** The other kinds are locks. */
const SYNC_ADVICE: Partial<Record<SyncKind, Message>> = {
  condition: message('advice.condition'),
  semaphore: message('advice.semaphore'),
  barrier: message('advice.barrier'),
};

function lockObstacle(call: Call): Obstacle | undefined {
  const { kernel, thread } = call;
  const table = kernel.subsystemIfAny(LockTable);
  const wanted = table?.waiting.get(call);
  if (!table || !wanted) return undefined;
  const blockers = table.blockersOf(wanted);
  const holds = (process: Process): boolean =>
    blockers.some(
      ({ owner }) => owner === process || process.descriptors.entries().some(([, { file }]) => file === owner),
    );
  const holders = kernel.processes.living().filter(holds);
  return {
    clause: message('stuck.onFileLock', { thread: threadLabel(thread), holders: firstFew(holders.map(processLabel)) }),
    holders: holders.flatMap(({ threads }) => threads),
    advice: message('advice.fileLockOrder'),
    locations: blockers.map(({ site, pid }) => located(site, message('place.tookLock', { pid }))),
  };
}

function childObstacle({ thread, process: { children } }: Call): Obstacle | undefined {
  const { wait } = thread;
  if (wait?.on[0] !== children) return undefined;
  const awaited = [...children].filter(({ pid }) => pid === (wait.forChild ?? pid));
  const names = firstFew(awaited.map(processLabel));
  return {
    clause:
      awaited.length > 1
        ? message('stuck.onEndOfAny', { thread: threadLabel(thread), others: names })
        : message('stuck.onEnd', { thread: threadLabel(thread), other: names }),
    holders: awaited.flatMap(({ threads }) => threads),
    awaitsEnd: true,
  };
}

function signalObstacle({ thread, syscall: { traits } }: Call): Obstacle | undefined {
  // A signal that is taken without a handler stays pending until then, so it cannot have come too early.
  if (traits.waitsFor !== 'signal' || traits.takesSignal) return undefined;
  const clause = message('stuck.onSignal', { thread: threadLabel(thread) });
  return { clause, holders: [], advice: message('advice.lostSignal') };
}

function syncObstacle(thread: Thread): Obstacle | undefined {
  const awaited = syncWaitOf(thread);
  if (!awaited) return undefined;
  const holders = awaited.holders.flatMap((id) => thread.kernel.processes.threads.get(id) ?? []);
  const [label, object] = [threadLabel(thread), describeAwaited(thread, awaited)];
  if (awaited.kind === 'join')
    return { clause: message('stuck.onEnd', { thread: label, other: object }), holders, awaitsEnd: true };
  const advice = SYNC_ADVICE[awaited.kind] ?? message('advice.lockOrder');
  return { clause: message('stuck.onObject', { thread: label, object }), holders, advice };
}

export function obstacleOf(thread: Thread): Obstacle {
  const { call, wait, frozen } = thread;
  const label = threadLabel(thread);
  if (!call || !wait)
    return { clause: message(frozen ? 'stuck.frozen' : 'stuck.stopped', { thread: label }), holders: [] };
  const known =
    pipeObstacle(thread) ?? lockObstacle(call) ?? childObstacle(call) ?? signalObstacle(call) ?? syncObstacle(thread);
  if (known) return known;
  const called = call.site?.callee ?? call.syscall.name;
  return { clause: message('stuck.inCall', { thread: label, function: called, reason: wait.why }), holders: [] };
}

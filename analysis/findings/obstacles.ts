import { textOf } from '../../common/messages/text';
import type { CallSite } from '../../kernel/cpu/image';
import type { Descriptor } from '../../kernel/files/descriptor-table';
import { LockTable, type Lock } from '../../kernel/files/locks';
import { Pipe, PipeEnd } from '../../kernel/files/pipe';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { describeSyncWait, syncWaitOf } from '../threads/describe';
import { located, type Location } from './finding';

/** What stands in the way of a blocked thread. */
export interface Obstacle {
  /** Follows the thread's name, as in `waits for child 3 to end`. */
  readonly phrase: string;
  /** The threads that could end the wait, where the object tells. */
  readonly holders: readonly Thread[];
  /** What the holders are to the object, such as `writer`. */
  readonly role?: string;
  readonly advice?: string;
  readonly locations?: readonly (Location | undefined)[];
}

const MAX_NAMED = 3;

export function listed(items: readonly string[]): string {
  const named =
    items.length > MAX_NAMED + 1 ? [...items.slice(0, MAX_NAMED), `${items.length - MAX_NAMED} more`] : items;
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named.join();
}

function originOf(
  { forkedAt }: Process,
  { site, inherited }: Descriptor,
): { verb: string; site: CallSite } | undefined {
  if (inherited) return forkedAt && { verb: 'inherited', site: forkedAt };
  return site && { verb: 'opened', site };
}

function lockObstacle({ kernel }: Thread, wanted: Lock, table: LockTable): Obstacle {
  const blockers = table.blockersOf(wanted);
  const holds = (process: Process): boolean =>
    blockers.some(
      ({ owner }) => owner === process || process.descriptors.entries().some(([, { file }]) => file === owner),
    );
  const holders = kernel.processes.living().filter(holds);
  return {
    phrase: `waits for a file lock that is held by ${listed(holders.map(({ pid }) => `pid ${pid}`))}`,
    holders: holders.flatMap(({ threads }) => threads),
    advice: 'Take locks in one order everywhere, and release a lock before waiting for a process that needs it.',
    locations: blockers.map(({ site, pid }) => located(site, `pid ${pid} took the lock here`)),
  };
}

function pipeObstacle(thread: Thread, pipe: Pipe, isReading: boolean): Obstacle {
  const ends = thread.kernel.processes.living().flatMap((process) => {
    const isOtherEnd = ({
      inode,
      isReadable,
      isWritable,
    }: { inode: object } & Pick<PipeEnd, 'isReadable' | 'isWritable'>): boolean =>
      inode === pipe && (isReading ? isWritable : isReadable);
    const held = process.descriptors.entries().find(([, { file }]) => isOtherEnd(file));
    return held ? [{ process, number: held[0], origin: originOf(process, held[1]) }] : [];
  });
  const own = ends.find(({ process }) => process === thread.process);
  const side = isReading ? 'write' : 'read';
  const holding = ({ number, origin }: (typeof ends)[number]): string =>
    `as fd ${number}${origin ? `, ${origin.verb} at line ${origin.site.line}` : ''}`;
  const others = ends.filter((end) => end !== own).map((end) => `pid ${end.process.pid} still holds, ${holding(end)}`);
  // Its own read end is what a writer usually has left over, but the reader that does not read is the cause.
  const blamesSelf = own && (isReading || others.length === 0);
  const who = blamesSelf ? `it still holds itself, ${holding(own)}` : listed(others);
  return {
    phrase: `waits for ${isReading ? 'end of file on' : 'room in'} a pipe whose ${side} end ${who || 'is in a message that nobody has received'}`,
    holders: ends.flatMap(({ process }) => process.threads),
    role: isReading ? 'writer' : 'reader',
    advice: isReading
      ? 'Close every end of a pipe that a process does not use, before it reads or waits.'
      : 'Read the pipe to its end before you wait for the writer.',
    locations: (blamesSelf ? [own] : ends)
      .slice(0, MAX_NAMED)
      .map(({ process, number, origin }) =>
        located(origin?.site, `fd ${number} of pid ${process.pid} is ${origin?.verb} here`),
      ),
  };
}

function childObstacle({ call }: Thread, children: Set<Process>): Obstacle {
  const wanted = call?.syscall.name === 'wait4' && call.args[0] > 0 ? call.args[0] : undefined;
  const awaited = [...children].filter(({ pid }) => pid === (wanted ?? pid));
  const names = listed(awaited.map(({ pid }) => `pid ${pid}`));
  return {
    phrase: `waits for ${awaited.length > 1 ? 'one of ' : ''}${names} to end`,
    holders: awaited.flatMap(({ threads }) => threads),
  };
}

function syncObstacle(thread: Thread): Obstacle | undefined {
  const awaited = syncWaitOf(thread);
  if (!awaited) return undefined;
  const advice = {
    join: undefined,
    condition: 'Wait in a loop that tests the condition under the mutex, and signal after each change to it.',
    semaphore: "Check the semaphore's first value, and that every path which waits is matched by a post.",
    barrier: "The barrier's count must be the number of threads that reach it.",
  } as Record<string, string | undefined>;
  return {
    phrase: describeSyncWait(thread)!.replace(/^waiting/, 'waits'),
    holders: awaited.holders.flatMap((id) => thread.kernel.processes.threads.get(id) ?? []),
    advice:
      awaited.kind in advice
        ? advice[awaited.kind]
        : 'Take locks in one order everywhere, and release each on every path.',
  };
}

export function obstacleOf(thread: Thread): Obstacle {
  const { call, wait, process } = thread;
  if (!call || !wait) return { phrase: thread.frozen ? 'is frozen' : 'is stopped by a signal', holders: [] };
  const [object] = wait.on;
  const { name } = call.syscall;
  if (object instanceof Pipe && /read|write/.test(name)) return pipeObstacle(thread, object, name.includes('read'));
  const locks = thread.kernel.subsystemIfAny(LockTable);
  const wanted = locks?.waiting.get(call);
  if (locks && wanted) return lockObstacle(thread, wanted, locks);
  if (object === process.children) return childObstacle(thread, process.children);
  if (/^(pause|rt_sigsuspend)$/.test(name)) {
    const advice = 'If the signal can come before the wait, block it, test the flag, and then wait with sigsuspend.';
    return { phrase: 'waits for a signal that nobody will send', holders: [], advice };
  }
  return (
    syncObstacle(thread) ?? {
      phrase: `is blocked in ${call.site?.callee ?? name} (${textOf(wait.why)})`,
      holders: [],
    }
  );
}

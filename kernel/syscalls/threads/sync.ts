import { SyncCalls } from '../../../common/constants/threads';
import { ERRNO_NAMES, fail } from '../../errors';
import type { Thread } from '../../process/thread';
import { Barrier, Condition } from '../../threads/condition';
import { libraryDeadline } from '../../threads/deadlines';
import { Mutex } from '../../threads/mutex';
import type { Deadline, Primitive } from '../../threads/primitive';
import { ReadWriteLock } from '../../threads/rwlock';
import { Semaphore } from '../../threads/semaphore';
import { Join, LibraryLock, Once, SpinLock } from '../../threads/small-locks';
import type { SyncKind } from '../../threads/sync-table';
import { timespecIn } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome, Wait } from '../entry/call';
import { numberedSyscall, type Syscall, type SyscallOptions } from '../entry/row';

type WithoutPrefix<Key> = Key extends `SYS_${infer Name}` ? Name : never;

/** `errno | Wait`, where zero or nothing is success. */
type Result = number | Wait | void;

function outcomeOf(result: Result): Outcome {
  return typeof result === 'number' && result !== 0 ? fail(ERRNO_NAMES.get(result)!) : (result ?? 0);
}

/**
 * Nobody can wake a lone thread from an object that is not process-shared. It must not even look again, or an ignored
 * signal would end a wait that on Linux lasts for ever.
 */
function isHopeless({ process }: Call, view: Primitive, { until }: Wait): boolean {
  return until === undefined && process.threads.length === 1 && !view.isShared;
}

class HopelessWait {
  constructor(readonly wait: Wait) {}
}

/** A call on the object that its first argument points to. Its thread is unwound, so that locals can name it. */
function row<View extends Primitive>(
  name: WithoutPrefix<keyof typeof SyncCalls>,
  View: new (thread: Thread, address: number) => View,
  args: readonly arg.Argument[],
  operate: (view: View, call: Call) => Outcome,
  options: SyscallOptions = {},
): Syscall {
  const viewOf = (call: Call): View => new View(call.thread, call.args[0]);
  const handler = (call: Call): Outcome => {
    const view = viewOf(call);
    const outcome = call.recall(HopelessWait)?.wait ?? operate(view, call);
    if (typeof outcome === 'object' && isHopeless(call, view, outcome)) call.remember(new HopelessWait(outcome));
    return outcome;
  };
  return numberedSyscall({ name, number: SyncCalls[`SYS_${name}`] }, [], args, handler, {
    needsFrames: true,
    standsForFutex: true,
    abandon: (call) => viewOf(call).passOn(),
    ...options,
  });
}

/** The last two arguments of a timed call are the time and its clock. */
function deadlineOf(call: Call): Deadline {
  const isTimed = call.syscall.args.at(-1) === clock;
  return () => (isTimed ? libraryDeadline(call, call.args.at(-2)!, call.args.at(-1)!) : undefined);
}

const object: arg.Argument = {
  type: 'long',
  show: (address, { call, showSyncObject }) => showSyncObject(call.thread, address),
};

/** An object that the caller has to wait for, and why. */
function awaited(kind: SyncKind): arg.Argument {
  return { type: 'long', show: (address, { call, showSyncObject }) => showSyncObject(call.thread, address, kind) };
}

const hidden: arg.Argument = { type: 'long', show: () => undefined };
const clock: arg.Argument = { type: 'int', show: () => undefined };
const threadId: arg.Argument = { type: 'int', show: (id) => `thread ${id}` };
const TIMED = [
  { ...timespecIn, show: (at, context) => (at ? timespecIn.show(at, context) : undefined) } satisfies arg.Argument,
  clock,
];
const UNTRACED = { untraced: true, needsFrames: false };
const WAITS: SyscallOptions = { waitsFor: 'thread', neverInterrupted: true };

const lockMutex = (mutex: Mutex, call: Call): Outcome => outcomeOf(mutex.lock(deadlineOf(call)));
const lockToRead = (lock: ReadWriteLock, call: Call): Outcome => outcomeOf(lock.lock(false, deadlineOf(call)));
const lockToWrite = (lock: ReadWriteLock, call: Call): Outcome => outcomeOf(lock.lock(true, deadlineOf(call)));
const waitAtSemaphore = (semaphore: Semaphore, call: Call): Outcome => semaphore.wait(deadlineOf(call));
const waitAtCondition = (condition: Condition, call: Call): Outcome =>
  outcomeOf(condition.wait(call.args[1], deadlineOf(call)));

function waitAtBarrier(barrier: Barrier): Outcome {
  const result = barrier.wait();
  return typeof result === 'boolean' ? Number(result) : result;
}

const serial: arg.Argument = { type: 'int', show: (isLast) => (isLast ? 'PTHREAD_BARRIER_SERIAL_THREAD' : '0') };

/** The C library makes these only where it has to sleep or to wake, as glibc does with `futex`. */
export const SYNC_CALLS = [
  row('library_lock', LibraryLock, [hidden, arg.int], (lock, { args }) => lock.lock(args[1] !== 0), {
    ...UNTRACED,
    ...WAITS,
  }),
  row('library_unlock', LibraryLock, [hidden], (lock) => outcomeOf(lock.passOn()), UNTRACED),
  row('pthread_join', Join, [hidden, threadId, ...TIMED], (join, call) => join.wait(deadlineOf(call)), WAITS),
  row('pthread_once', Once, [awaited('once')], (once) => once.wait(), WAITS),
  row('pthread_mutex_lock', Mutex, [awaited('mutex')], lockMutex, WAITS),
  row('pthread_mutex_timedlock', Mutex, [awaited('mutex'), ...TIMED], lockMutex, WAITS),
  row('pthread_mutex_unlock', Mutex, [object], (mutex) => outcomeOf(mutex.unlock())),
  row('pthread_cond_wait', Condition, [object, object], waitAtCondition, WAITS),
  row('pthread_cond_timedwait', Condition, [object, object, ...TIMED], waitAtCondition, WAITS),
  row('pthread_cond_signal', Condition, [object], (condition) => outcomeOf(condition.signal(1))),
  row('pthread_cond_broadcast', Condition, [object], (condition) => outcomeOf(condition.signal(Infinity))),
  row('pthread_cond_destroy', Condition, [object], (condition) => condition.destroy(), WAITS),
  row('pthread_rwlock_rdlock', ReadWriteLock, [awaited('rwlock')], lockToRead, WAITS),
  row('pthread_rwlock_timedrdlock', ReadWriteLock, [awaited('rwlock'), ...TIMED], lockToRead, WAITS),
  row('pthread_rwlock_wrlock', ReadWriteLock, [awaited('rwlock')], lockToWrite, { ...WAITS, locksToWrite: true }),
  row('pthread_rwlock_timedwrlock', ReadWriteLock, [awaited('rwlock'), ...TIMED], lockToWrite, {
    ...WAITS,
    locksToWrite: true,
  }),
  row('pthread_rwlock_unlock', ReadWriteLock, [object], (lock) => outcomeOf(lock.unlock())),
  row('pthread_spin_lock', SpinLock, [awaited('spin lock')], (lock) => lock.lock(), WAITS),
  row('pthread_barrier_wait', Barrier, [awaited('barrier')], waitAtBarrier, { result: serial, ...WAITS }),
  row('sem_wait', Semaphore, [object], waitAtSemaphore, { waitsFor: 'semaphore' }),
  row('sem_timedwait', Semaphore, [object, ...TIMED], waitAtSemaphore, { waitsFor: 'semaphore' }),
  row('sem_post', Semaphore, [object], (semaphore) => outcomeOf(semaphore.post())),
];

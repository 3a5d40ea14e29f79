import { Errno } from '../../common/constants/errno';
import { SignalFrame } from '../../kernel/cpu/frame';
import type { RoutineCall, Routines } from '../../kernel/cpu/routine';
import type { Thread } from '../../kernel/process/thread';
import { leaveCondition } from '../../kernel/threads/condition';
import { Mutex } from '../../kernel/threads/mutex';
import { ReadWriteLock } from '../../kernel/threads/rwlock';
import { Semaphore } from '../../kernel/threads/semaphore';
import { LibraryLock, Once, SpinLock } from '../../kernel/threads/small-locks';
import { SyncTable, type SyncKind } from '../../kernel/threads/sync-table';

/** Tells observers of the object in the first argument. It returns the thread's id, for a mutex to keep. */
function notify(event: 'acquired' | 'released', kind: SyncKind): (call: RoutineCall) => number {
  return (call) => {
    const { thread } = call;
    const { kernel, process } = thread;
    for (const observer of kernel.observers)
      observer[event]?.(thread, kernel.subsystem(SyncTable).objectAt(process, call.long(0), kind, true));
    return thread.id;
  };
}

/** Whether one of the signal handlers that are running has interrupted a call that was waiting. */
function hasInterruptedCall({ stack }: Thread): boolean {
  for (let entry = stack; entry; entry = entry.caller)
    if (entry instanceof SignalFrame && (entry.restart || entry.context.result === -Errno.EINTR)) return true;
  return false;
}

/** What threads do without entering the kernel on Linux: operations that neither sleep nor, as a rule, wake anyone. */
export const THREAD_ROUTINES: Routines = {
  thread_id: ({ thread }) => thread.id,
  thread_pointer: ({ thread }) => thread.threadPointer,
  has_interrupted_call: { needsFrames: true, run: ({ thread }) => Number(hasInterruptedCall(thread)) },
  acquired: notify('acquired', 'futex'),
  released: notify('released', 'futex'),
  mutex_acquired: notify('acquired', 'mutex'),
  mutex_released: notify('released', 'mutex'),
  mutex_trylock: (call) => new Mutex(call.thread, call.long(0)).tryLock(),
  mutex_unlock: (call) => new Mutex(call.thread, call.long(0)).unlock(),
  cond_leave: ({ thread }) => Number(leaveCondition(thread)),
  rwlock_trylock: (call) => new ReadWriteLock(call.thread, call.long(0)).tryLock(call.int(1) !== 0),
  rwlock_unlock: (call) => new ReadWriteLock(call.thread, call.long(0)).unlock(),
  sem_trywait: (call) => new Semaphore(call.thread, call.long(0)).tryWait(),
  sem_post: (call) => new Semaphore(call.thread, call.long(0)).post(),
  spin_trylock: (call) => new SpinLock(call.thread, call.long(0)).tryLock(),
  spin_unlock: (call) => new SpinLock(call.thread, call.long(0)).unlock(),
  once_begin: (call) => new Once(call.thread, call.long(0)).tryBegin(),
  once_end: (call) => new Once(call.thread, call.long(0)).end(call.int(1) !== 0),
  library_trylock: (call) => new LibraryLock(call.thread, call.long(0)).tryLock(true),
};

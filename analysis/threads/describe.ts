import { verbatim, type Message } from '../../common/messages/message';
import { textOf } from '../../common/messages/text';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { showAddress } from '../../kernel/syscalls/entry/arguments';
import { Barrier, Condition } from '../../kernel/threads/condition';
import { ignoringFaults } from '../../kernel/threads/faults';
import { Mutex } from '../../kernel/threads/mutex';
import type { Primitive } from '../../kernel/threads/primitive';
import { ReadWriteLock } from '../../kernel/threads/rwlock';
import { Semaphore } from '../../kernel/threads/semaphore';
import { Join, LibraryLock, Once, SpinLock } from '../../kernel/threads/small-locks';
import { SyncObject, type SyncKind } from '../../kernel/threads/sync-table';
import { pointerExpression, staticObjects } from './names';

/** A synchronisation object as the debugger, the trace and the reports speak of it. */
export interface SyncDescription {
  readonly kind: SyncKind;
  readonly address: number;
  /** As the user's code would spell it, such as `forks[2]`, or else its address. */
  readonly name: string;
  /** The ids of the threads that hold it, which may have ended. For a join, the thread that is waited for. */
  readonly holders: readonly number[];
  /** Such as `held by thread 3` or `value 0`. Absent if there is nothing to say. */
  readonly state?: Message;
  /** A semaphore's. */
  readonly value?: number;
}

const VIEWS: Record<SyncKind, (new (thread: Thread, address: number) => Primitive) | undefined> = {
  mutex: Mutex,
  rwlock: ReadWriteLock,
  'spin lock': SpinLock,
  condition: Condition,
  semaphore: Semaphore,
  barrier: Barrier,
  once: Once,
  join: Join,
  'library lock': LibraryLock,
  futex: undefined,
};

const KINDS_BY_TYPE = new Map<string, SyncKind>([
  ['pthread_mutex_t', 'mutex'],
  ['mtx_t', 'mutex'],
  ['pthread_rwlock_t', 'rwlock'],
  ['pthread_spinlock_t', 'spin lock'],
  ['pthread_cond_t', 'condition'],
  ['cnd_t', 'condition'],
  ['sem_t', 'semaphore'],
  ['pthread_barrier_t', 'barrier'],
]);

/** The kind of object that a typedef name stands for. */
export function kindOfType(typeName: string | undefined): SyncKind | undefined {
  return KINDS_BY_TYPE.get(typeName ?? '');
}

function holderName({ kernel, process }: Thread, id: number): string {
  const holder = kernel.processes.threads.get(id);
  if (!holder) return `thread ${id}, which has ended`;
  return holder.process === process ? `thread ${id}` : `thread ${id} of pid ${holder.process.pid}`;
}

function stateOf(view: Primitive, viewer: Thread): string {
  const holders = view.holders.map((id) => holderName(viewer, id)).join(' and ');
  if (view instanceof Semaphore) return `value ${view.value}`;
  if (view instanceof Barrier) return `${view.arrived} of ${view.count} arrived`;
  if (!holders || view instanceof Join) return '';
  if (view instanceof ReadWriteLock) return `held for ${view.isWriteLocked ? 'writing' : 'reading'} by ${holders}`;
  return `${view instanceof Once ? 'being run' : 'held'} by ${holders}`;
}

/** Who holds the object at `address` in the process of `viewer`, or what else there is to know of it. */
export function syncState(
  viewer: Thread,
  kind: SyncKind,
  address: number,
): Pick<SyncDescription, 'holders' | 'state' | 'value'> {
  const View = VIEWS[kind];
  const view = View && new View(viewer, address);
  const known =
    view &&
    ignoringFaults(() => ({
      holders: view.holders,
      state: stateOf(view, viewer) ? verbatim(stateOf(view, viewer)) : undefined,
      value: view instanceof Semaphore ? view.value : undefined,
    }));
  return known ?? { holders: [] };
}

/** The value that a debugger shows for the object at `address`. */
export function summariseSyncObject(viewer: Thread, kind: SyncKind, address: number): Message {
  return syncState(viewer, kind, address).state ?? verbatim(/lock|mutex/.test(kind) ? 'unlocked' : kind);
}

export function describeSyncObject(viewer: Thread, kind: SyncKind, address: number): SyncDescription {
  const { holders, state, value } = syncState(viewer, kind, address);
  const pointer = kind === 'join' || kind === 'library lock' ? undefined : pointerExpression(viewer, address);
  const name = kind === 'join' ? `thread ${holders[0]}` : (pointer?.replace(/^&/, '') ?? showAddress(address));
  return { kind, address, name, holders, state, value };
}

/** An argument in the trace, such as `&lock`, with its state in a comment if `kind` is given. */
export function showSyncObject(viewer: Thread, address: number, kind?: SyncKind): string {
  const pointer = pointerExpression(viewer, address) ?? showAddress(address);
  const state = kind && syncState(viewer, kind, address).state;
  return state ? `${pointer} /* ${textOf(state)} */` : pointer;
}

/** The object that a blocked thread waits for, if it is one of these. */
export function syncWaitOf(thread: Thread): SyncDescription | undefined {
  const object = thread.wait?.on[0];
  return object instanceof SyncObject ? describeSyncObject(thread, object.kind, thread.call!.args[0]) : undefined;
}

/** A shared object that was not made process-shared: wake-ups from another process never arrive. */
function lacksSharing(thread: Thread, { kind, address }: SyncDescription): boolean {
  const View = VIEWS[kind];
  if (!View || !thread.process.space.find(address)?.shared) return false;
  return ignoringFaults(() => !new View(thread, address).isShared) ?? false;
}

/** What a blocked thread waits for, such as `waiting for mutex forks[2], held by thread 4`. */
export function describeSyncWait(thread: Thread): string | undefined {
  const awaited = syncWaitOf(thread);
  if (!awaited) return undefined;
  const { kind, name, holders } = awaited;
  if (kind === 'join') return `waiting for ${name} to end`;
  const subject = kind === 'library lock' ? 'a lock inside the C library' : `${kind} ${name}`;
  const isOwn = holders.length === 1 && holders[0] === thread.id;
  const state = isOwn ? 'which it holds itself' : textOf(awaited.state ?? '');
  const warning = lacksSharing(thread, awaited) ? ' (it is in shared memory, but was not made process-shared)' : '';
  return `waiting for ${subject}${state && `, ${state}`}${warning}`;
}

/** The objects of a process that have static storage or that a thread waits for, each with the ids of its waiters. */
export function syncObjectsOf(process: Process): (SyncDescription & { waiters: number[] })[] {
  const [viewer] = process.threads;
  const found = new Map<number, SyncDescription & { waiters: number[] }>();
  for (const { name, address, typeName } of viewer ? staticObjects(process) : []) {
    const kind = kindOfType(typeName);
    if (kind) found.set(address, { kind, address, name, ...syncState(viewer, kind, address), waiters: [] });
  }
  for (const thread of process.threads) {
    const object = thread.wait?.on[0];
    if (!(object instanceof SyncObject) || object.kind === 'join' || object.kind === 'library lock') continue;
    const [address] = thread.call!.args;
    if (!found.has(address)) found.set(address, { ...describeSyncObject(thread, object.kind, address), waiters: [] });
    found.get(address)!.waiters.push(thread.id);
  }
  return [...found.values()];
}

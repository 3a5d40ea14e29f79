import { listOf, message, type Message, type MessageId } from '../../common/messages/message';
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
import { objectName, pointerExpression, staticObjects } from './names';
import { kindOfType } from './types';

interface SyncState {
  /** The ids of the threads that hold it, which may have ended. For a join, the thread that is waited for. */
  readonly holders: readonly number[];
  /** Such as `held by thread 3` or `value 0`. Absent if there is nothing to say. */
  readonly state?: Message;
  /** A semaphore's. */
  readonly value?: number;
}

/** A synchronisation object as the debugger, the trace and the reports speak of it. */
export interface SyncDescription extends SyncState {
  readonly kind: SyncKind;
  readonly address: number;
  /** As the user's code would spell it, such as `forks[2]`, or else its address. */
  readonly name: string;
}

const TITLES = {
  mutex: 'sync.mutex',
  rwlock: 'sync.rwlock',
  'spin lock': 'sync.spinLock',
  condition: 'sync.condition',
  semaphore: 'sync.semaphore',
  barrier: 'sync.barrier',
  once: 'sync.once',
  futex: 'sync.futex',
} as const satisfies Partial<Record<SyncKind, MessageId>>;

/** What is shown of an object that is no lock, when there is nothing to say of its state. */
const WITHOUT_STATE: Partial<Record<SyncKind, Message>> = {
  condition: message('sync.someCondition'),
  semaphore: message('sync.someSemaphore'),
  barrier: message('sync.someBarrier'),
};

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

function holderName({ kernel, process }: Thread, id: number): Message {
  const holder = kernel.processes.threads.get(id);
  if (!holder) return message('actor.endedThread', { id });
  if (holder.process === process) return message('actor.thread', { id });
  return message('actor.threadOf', { id, pid: holder.process.pid });
}

function stateOf(view: Primitive, viewer: Thread): Message | undefined {
  if (view instanceof Semaphore) return message('sync.value', { value: view.value });
  if (view instanceof Barrier) return message('sync.arrived', { arrived: view.arrived, total: view.count });
  const names = view.holders.map((id) => holderName(viewer, id));
  if (names.length === 0 || view instanceof Join) return undefined;
  const holders = listOf(names, 'and');
  if (view instanceof ReadWriteLock)
    return message(view.isWriteLocked ? 'sync.heldForWriting' : 'sync.heldForReading', { holders });
  return message(view instanceof Once ? 'sync.beingRun' : 'sync.held', { holders });
}

/** Who holds the object at `address` in the process of `viewer`, or what else there is to know of it. */
function syncState(viewer: Thread, kind: SyncKind, address: number): SyncState {
  const View = VIEWS[kind];
  if (!View) return { holders: [] };
  const view = new View(viewer, address);
  const read = (): SyncState => ({
    holders: view.holders,
    state: stateOf(view, viewer),
    value: view instanceof Semaphore ? view.value : undefined,
  });
  return ignoringFaults(read) ?? { holders: [] };
}

/** The value that a debugger shows for the object at `address`. */
export function summariseSyncObject(viewer: Thread, kind: SyncKind, address: number): Message {
  return syncState(viewer, kind, address).state ?? WITHOUT_STATE[kind] ?? message('sync.unlocked');
}

function describeSyncObject(viewer: Thread, kind: SyncKind, address: number): SyncDescription {
  const isUsers = kind !== 'join' && kind !== 'library lock';
  const name = (isUsers && objectName(viewer, address)) || showAddress(address);
  return { kind, address, name, ...syncState(viewer, kind, address) };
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

/** Such as `mutex forks[2], held by thread 4`. For a join, the thread that is to end. */
export function describeAwaited(waiter: Thread, awaited: SyncDescription): Message {
  const { kind, name, holders, state } = awaited;
  if (kind === 'join') return message('actor.thread', { id: holders[0] });
  let object = kind === 'library lock' ? message('sync.libraryLock') : message(TITLES[kind], { name });
  if (holders.length === 1 && holders[0] === waiter.id) object = message('sync.heldByWaiter', { object });
  else if (state) object = message('sync.inState', { object, state });
  return lacksSharing(waiter, awaited) ? message('sync.notShared', { object }) : object;
}

/** What a blocked thread waits for, such as `waiting for mutex forks[2], held by thread 4`. */
export function describeSyncWait(thread: Thread): Message | undefined {
  const awaited = syncWaitOf(thread);
  if (!awaited) return undefined;
  const object = describeAwaited(thread, awaited);
  return awaited.kind === 'join'
    ? message('waiting.onEnd', { other: object })
    : message('waiting.onObject', { object });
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

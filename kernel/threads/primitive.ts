import type { Message } from '../../common/messages/message';
import { fail } from '../errors';
import type { UserMemory } from '../memory/user-memory';
import type { Thread } from '../process/thread';
import type { Wait } from '../syscalls/entry/call';
import { SyncTable, type SyncKind, type SyncObject } from './sync-table';

/** Reads the time at which a wait gives up, in nanoseconds since boot. It is asked only if there is a need to wait. */
export type Deadline = () => number | undefined;

/**
 * One thread's view of a synchronisation object in the guest's memory, laid out as in `<bits/pthread-types.h>`.
 * The C library reaches it through a routine when nobody has to sleep or be woken, and else through a call that the
 * trace shows. A view is made for one operation, and is not machine state.
 */
export abstract class Primitive {
  abstract readonly kind: SyncKind;
  private readonly memory: UserMemory;

  constructor(
    protected readonly thread: Thread,
    readonly address: number,
  ) {
    this.memory = thread.process.unobservedMemory;
  }

  /** The ids of the threads that hold it. */
  get holders(): number[] {
    return [];
  }

  /** Waits and wake-ups cross between processes. */
  get isShared(): boolean {
    return false;
  }

  protected get(offset: number): number {
    return this.memory.readInt(this.address + offset);
  }

  protected set(offset: number, value: number): void {
    this.memory.writeInt(this.address + offset, value);
  }

  protected add(offset: number, change: number): number {
    const value = this.get(offset) + change;
    this.set(offset, value);
    return value;
  }

  protected get table(): SyncTable {
    return this.thread.kernel.subsystem(SyncTable);
  }

  get queue(): SyncObject {
    return this.table.objectAt(this.thread.process, this.address, this.kind, this.isShared);
  }

  get sleepers(): Thread[] {
    return this.thread.kernel.scheduler.waitersOn(this.queue);
  }

  /** For a thread that gives up waiting: a wake-up that was meant for it must not be lost. */
  passOn(): void {}

  protected wakeFirst(): void {
    const [first] = this.sleepers;
    if (first) this.thread.kernel.scheduler.wakeThread(first);
  }

  protected livingThread(id: number): Thread | undefined {
    return this.thread.kernel.processes.threads.get(id);
  }

  /** ETIMEDOUT once `until` has come. */
  protected sleep(why: Message, until: number | undefined, on: readonly object[] = [this.queue]): Wait {
    if (until !== undefined && until <= this.thread.kernel.clock.now) fail('ETIMEDOUT');
    return { why, on, until, restart: 'always' };
  }

  protected get identity(): SyncObject {
    return this.table.objectAt(this.thread.process, this.address, this.kind, true);
  }

  protected noteAcquired(): void {
    for (const observer of this.thread.kernel.observers) observer.acquired?.(this.thread, this.identity);
  }

  protected noteReleased(): void {
    for (const observer of this.thread.kernel.observers) observer.released?.(this.thread, this.identity);
  }
}

import { ignoringFaults } from './faults';
import type { Kernel, Subsystem } from '../kernel';
import type { Process } from '../process/process';
import type { Thread } from '../process/thread';

export type SyncKind =
  'mutex' | 'rwlock' | 'spin lock' | 'condition' | 'semaphore' | 'barrier' | 'once' | 'join' | 'library lock' | 'futex';

/**
 * Stands for a mutex, a semaphore or the like, whose own state is in the guest's memory. Threads sleep on it, and
 * observers know it by this identity, which is the same in every process that shares the memory.
 */
export class SyncObject {
  /** In order of arrival, for the kinds that choose whom to wake. */
  readonly tickets = new Set<Ticket>();
  /** A second identity for observers: the readers' side of a rwlock, or the present round of a barrier. */
  companion: object = {};

  constructor(
    public kind: SyncKind,
    /** In the process that last used it. */
    public address: number,
  ) {}

  /** Wakes up to `limit` of the threads that hold a ticket, and returns how many there were. */
  callTickets(limit: number, source: object = this, bits = -1): number {
    let called = 0;
    for (const ticket of this.tickets) {
      if (called >= limit) break;
      if (!(ticket.bits & bits)) continue;
      this.tickets.delete(ticket);
      ticket.calledBy = source;
      ticket.thread.kernel.scheduler.wakeThread(ticket.thread);
      called++;
    }
    return called;
  }
}

/** A place in a queue. Once it is called, its thread leaves the object's memory alone, for that may be gone. */
export class Ticket {
  /** What the thread acquires when it goes on. */
  calledBy?: object;

  constructor(
    readonly thread: Thread,
    /** As the thread gave it. */
    readonly address: number,
    public object: SyncObject,
    readonly bits = -1,
  ) {
    object.tickets.add(this);
  }

  withdraw(): void {
    this.object.tickets.delete(this);
  }
}

export class SyncTable implements Subsystem {
  static readonly key = 'threads';
  /** By address space and address, or by shared pages and offset. */
  private readonly homes = new Map<object, Map<number, SyncObject>>();
  /** Places at conditions and barriers, which a thread keeps while a signal handler runs. */
  readonly tickets = new Map<Thread, Ticket>();
  /** Where each thread's id is cleared when it ends. */
  readonly idAddresses = new Map<Thread, number>();

  constructor(private readonly kernel: Kernel) {}

  /** An object that is not `isShared` is a different one in each process, even in shared memory. */
  objectAt({ space }: Process, address: number, kind: SyncKind, isShared: boolean): SyncObject {
    const mapping = isShared ? space.find(address) : undefined;
    const pages = mapping?.shared ? mapping.backing?.pages : undefined;
    const place = pages ? address - mapping!.start + mapping!.offset : address;
    const home = this.homeIn(pages ?? space);
    let object = home.get(place);
    if (!object) {
      object = new SyncObject(kind, address);
      home.set(place, object);
    }
    object.kind = kind;
    object.address = address;
    return object;
  }

  private homeIn(memory: object): Map<number, SyncObject> {
    let home = this.homes.get(memory);
    if (!home) {
      home = new Map();
      this.homes.set(memory, home);
    }
    return home;
  }

  dropTicket(thread: Thread): Ticket | undefined {
    const ticket = this.tickets.get(thread);
    ticket?.withdraw();
    this.tickets.delete(thread);
    return ticket;
  }

  threadEnding(thread: Thread): void {
    this.dropTicket(thread);
    this.clearId(thread);
    this.kernel.wake(thread);
    // Some locks pass on when their owner is gone, so those who wait for one sleep on this table too.
    this.kernel.wake(this);
  }

  private clearId(thread: Thread): void {
    const { process } = thread;
    const address = this.idAddresses.get(thread);
    if (!this.idAddresses.delete(thread) || !address) return;
    const object = this.objectAt(process, address, 'join', true);
    thread.release(object);
    ignoringFaults(() => process.unobservedMemory.writeInt(address, 0));
    object.callTickets(1);
  }

  executing(process: Process): void {
    for (const thread of process.threads) {
      this.dropTicket(thread);
      this.idAddresses.delete(thread);
    }
    this.processEnding(process);
    this.kernel.wake(this);
  }

  processEnding({ space }: Process): void {
    if (space.users === 1) this.homes.delete(space);
  }
}

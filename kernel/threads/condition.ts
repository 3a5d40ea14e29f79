/**
 * Condition variables and barriers, at which threads queue until another thread calls them.
 *
 * A condition has no memory: a signal that finds nobody waiting is lost. So a wait unlocks the mutex and joins the
 * queue in one step, which leaves no gap for a signal to fall into. A signal calls the thread that has waited longest,
 * and a broadcast calls all.
 *
 * A thread that is called must lock the mutex again, and another may get it first and change the state. That is why a
 * program has to test its condition in a loop, although there are no spurious wake-ups here.
 *
 * A barrier holds threads until as many have come as its count says. The last lets them all go, and the barrier is then
 * ready for the next round.
 */
import { Errno } from '../../common/constants/errno';
import { message } from '../../common/messages/message';
import type { Thread } from '../process/thread';
import type { Wait } from '../syscalls/entry/call';
import { Mutex } from './mutex';
import { Primitive, type Deadline } from './primitive';
import { SyncTable, Ticket } from './sync-table';

/** The offsets of the fields of a `pthread_cond_t` or a `pthread_barrier_t`. */
const [WAITERS, SHARED, COUNT] = [0, 4, 8];

/** An object at which threads queue until another calls them. */
abstract class MeetingPoint extends Primitive {
  override get isShared(): boolean {
    return this.get(SHARED) !== 0;
  }

  /** The place that the thread has from an earlier attempt, or from before a signal handler. */
  protected get ticket(): Ticket | undefined {
    const ticket = this.table.tickets.get(this.thread);
    return ticket?.address === this.address ? ticket : undefined;
  }

  protected takeTicket(): Ticket {
    const ticket = new Ticket(this.thread, this.address, this.queue);
    this.table.dropTicket(this.thread);
    this.table.tickets.set(this.thread, ticket);
    return ticket;
  }

  protected goOn(source: object): void {
    this.table.dropTicket(this.thread);
    this.thread.acquire(source);
  }
}

/** A `pthread_cond_t`. */
export class Condition extends MeetingPoint {
  readonly kind = 'condition';

  /** Unlocks the mutex and joins the queue in one step. The C library locks the mutex again. */
  wait(mutex: number, deadline: Deadline): number | Wait {
    let { ticket } = this;
    if (ticket?.calledBy) {
      this.goOn(ticket.calledBy);
      return 0;
    }
    const until = deadline();
    if (!ticket) {
      const error = new Mutex(this.thread, mutex).unlockForCondition();
      if (error) return error;
      ticket = this.takeTicket();
    }
    const isLate = until !== undefined && until <= this.thread.kernel.clock.now;
    if (isLate) this.table.dropTicket(this.thread);
    this.countWaiters();
    return isLate ? Errno.ETIMEDOUT : this.sleep(message('blocked.condition'), until, [ticket.object]);
  }

  signal(limit: number): void {
    const { queue, thread } = this;
    thread.release(queue);
    queue.callTickets(limit);
    this.countWaiters();
  }

  /** As in glibc, it waits for as long as other threads do. */
  destroy(): number | Wait {
    const { queue } = this;
    return queue.tickets.size === 0
      ? 0
      : this.sleep(message('blocked.conditionInUse'), undefined, [queue, queue.companion]);
  }

  private countWaiters(): void {
    const { tickets, companion } = this.queue;
    this.set(WAITERS, tickets.size);
    if (tickets.size === 0) this.thread.kernel.wake(companion);
  }
}

/** For a thread that is cancelled: a signal that it was given goes to another. Returns whether it was waiting. */
export function leaveCondition(thread: Thread): boolean {
  const ticket = thread.kernel.subsystem(SyncTable).dropTicket(thread);
  if (!ticket) return false;
  if (ticket.calledBy) ticket.object.callTickets(1);
  thread.kernel.wake(ticket.object.companion);
  return true;
}

/** A `pthread_barrier_t`. */
export class Barrier extends MeetingPoint {
  readonly kind = 'barrier';

  get arrived(): number {
    return this.get(WAITERS);
  }

  get count(): number {
    return this.get(COUNT);
  }

  /** Whether the thread was the last to arrive. */
  wait(): boolean | Wait {
    const { ticket, thread } = this;
    if (ticket?.calledBy) {
      this.goOn(ticket.calledBy);
      return false;
    }
    const { queue } = this;
    const round = queue.companion;
    if (!ticket) {
      thread.release(round);
      if (this.add(WAITERS, 1) === this.count) {
        this.set(WAITERS, 0);
        queue.companion = {};
        queue.callTickets(Infinity, round);
        this.goOn(round);
        return true;
      }
      this.takeTicket();
    }
    return this.sleep(message('blocked.barrier'), undefined);
  }
}

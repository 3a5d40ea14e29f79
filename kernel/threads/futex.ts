/**
 * A futex: a word of memory that threads can sleep on. What the word means is up to the program.
 *
 * A wait names the value that the caller last saw, and fails with EAGAIN if the word no longer holds it. The comparison
 * and the falling asleep are one step, so a change followed by a wake-up cannot be missed. A wake-up calls up to a
 * given number of sleepers, oldest first, and is not remembered if there are none.
 *
 * Processes meet at a futex in shared memory even if they have it at different addresses, unless they call it private.
 */
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import type { Call, Outcome } from '../syscalls/entry/call';
import { SyncTable, Ticket, type SyncObject } from './sync-table';

export class Futex {
  private readonly object: SyncObject;

  constructor(
    private readonly call: Call,
    private readonly address: number,
    isShared: boolean,
  ) {
    if (address % 4 !== 0) fail('EINVAL');
    if (isShared && !call.recall(Ticket)) call.memory.check(address, 4, false);
    this.object = call.kernel.subsystem(SyncTable).objectAt(call.process, address, 'futex', isShared);
  }

  expect(value: number): void {
    if (this.call.process.unobservedMemory.readInt(this.address) !== value) fail('EAGAIN');
  }

  private joinQueue(expected: number, bits: number): Ticket {
    this.expect(expected);
    return this.call.remember(new Ticket(this.call.thread, this.address, this.object, bits));
  }

  wait(expected: number, until: number | undefined, bits: number): Outcome {
    const { call } = this;
    const ticket = call.recall(Ticket) ?? this.joinQueue(expected, bits);
    if (ticket.calledBy) {
      call.acquire(ticket.calledBy);
      return 0;
    }
    if (until !== undefined && until <= call.kernel.clock.now) {
      ticket.withdraw();
      fail('ETIMEDOUT');
    }
    const restart = until === undefined ? 'withFlag' : 'never';
    return { why: message('blocked.futex'), on: [ticket.object], until, restart };
  }

  wake(limit: number, bits = -1): number {
    this.call.release(this.object);
    return this.object.callTickets(limit, this.object, bits);
  }

  /** Returns how many sleepers were moved. */
  requeue(target: Futex, limit: number): number {
    const moved = [...this.object.tickets].slice(0, limit);
    for (const ticket of moved) {
      ticket.withdraw();
      ticket.object = target.object;
      target.object.tickets.add(ticket);
    }
    return moved.length;
  }
}

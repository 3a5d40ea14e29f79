import { message } from '../../common/messages/message';
import { fail } from '../errors';
import type { Call, Outcome } from '../syscalls/entry/call';
import { SyncTable, Ticket, type SyncObject } from './sync-table';

/** A word of memory that threads sleep on. What it means is up to the program. */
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

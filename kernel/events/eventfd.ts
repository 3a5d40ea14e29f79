/**
 * An eventfd: a 64-bit counter behind a descriptor, with which one thread or process wakes another.
 *
 * A write of eight bytes adds to the counter, and waits if that would make it too large. A read waits while it is zero,
 * and then takes the whole count, or just 1 under EFD_SEMAPHORE.
 */
import { PollEvents } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import type { Transfer } from '../files/transfer';
import type { Kernel } from '../kernel';
import type { Call, Wait } from '../syscalls/entry/call';
import { COUNTER_BYTES, counterBytes, EventFile } from './event-file';

const LARGEST = 2n ** 64n - 2n;

export class EventCounter extends EventFile {
  constructor(
    kernel: Kernel,
    public count: bigint,
    private readonly isSemaphore: boolean,
  ) {
    super(kernel, 'eventfd');
  }

  override read(call: Call, transfer: Transfer): Wait | undefined {
    if (transfer.length < COUNTER_BYTES) fail('EINVAL');
    if (this.count === 0n) return { why: message('blocked.counterZero'), on: [this], restart: 'withFlag' };
    const taken = this.isSemaphore ? 1n : this.count;
    transfer.give(counterBytes(taken));
    this.count -= taken;
    call.acquire(this);
    call.kernel.wake(this);
    return undefined;
  }

  override write(call: Call, transfer: Transfer): Wait | undefined {
    if (transfer.length !== COUNTER_BYTES) fail('EINVAL');
    const added = new DataView(transfer.take().buffer).getBigUint64(0, true);
    if (added > LARGEST) fail('EINVAL');
    if (this.count + added > LARGEST) {
      transfer.done = 0;
      return { why: message('blocked.counterFull'), on: [this], restart: 'withFlag' };
    }
    this.count += added;
    call.release(this);
    call.kernel.wake(this);
    return undefined;
  }

  override poll(): number {
    return (this.count > 0n ? PollEvents.POLLIN : 0) | (this.count < LARGEST ? PollEvents.POLLOUT : 0);
  }
}

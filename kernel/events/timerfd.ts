/**
 * A timerfd: a timer that is read, and sends no signal.
 *
 * A read waits for the first expiry, and returns how many there have been since the last read or setting. They are
 * worked out from the clock when somebody asks, so a fast timer costs nothing.
 */
import { PollEvents } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import type { Alarm } from '../clock';
import { fail } from '../errors';
import type { Transfer } from '../files/transfer';
import type { Kernel } from '../kernel';
import type { Call, Wait } from '../syscalls/entry/call';
import { TIMER_SLACK, type GuestClock } from '../time/clocks';
import { COUNTER_BYTES, counterBytes, EventFile } from './event-file';

export class TimerFile extends EventFile implements Alarm {
  /** The first expiry that has not been read, on its own clock. */
  expiry?: number;
  interval = 0;

  constructor(
    kernel: Kernel,
    readonly clock: GuestClock,
  ) {
    super(kernel, 'timerfd');
  }

  get expiries(): number {
    const late = this.clock.now - (this.expiry ?? Infinity);
    if (late < 0) return 0;
    return this.interval === 0 ? 1 : Math.floor(late / this.interval) + 1;
  }

  get remaining(): number {
    if (this.expiry === undefined) return 0;
    const next = this.expiry + this.expiries * this.interval;
    return Math.max(0, next - this.clock.now);
  }

  set(expiry: number | undefined, interval: number): void {
    const { clock } = this.inode.kernel;
    this.expiry = expiry;
    this.interval = interval;
    clock.cancel(this);
    if (expiry !== undefined) clock.set(this, this.clock.checkTime(expiry) + TIMER_SLACK);
  }

  expire(kernel: Kernel): void {
    if (this.expiries > 0) kernel.wake(this);
    else this.set(this.expiry, this.interval);
  }

  override read(_call: Call, transfer: Transfer): Wait | undefined {
    const { expiries, interval } = this;
    if (transfer.length < COUNTER_BYTES) fail('EINVAL');
    if (expiries === 0) return { why: message('blocked.timerRunning'), on: [this], restart: 'withFlag' };
    transfer.give(counterBytes(BigInt(expiries)));
    this.set(interval > 0 ? this.expiry! + expiries * interval : undefined, interval);
    return undefined;
  }

  override poll(): number {
    return this.expiries > 0 ? PollEvents.POLLIN : 0;
  }

  protected override closed(): void {
    this.set(undefined, 0);
  }
}

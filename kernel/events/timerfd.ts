import { PollEvents } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import type { Alarm } from '../clock';
import { fail } from '../errors';
import type { Transfer } from '../files/transfer';
import type { Kernel } from '../kernel';
import type { Call, Wait } from '../syscalls/entry/call';
import { TIMER_SLACK, type GuestClock } from '../time/clocks';
import { counterBytes, EventFile } from './event-file';

/** A timer whose expiries are read. They are counted when asked for, so a fast timer costs nothing. */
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
    return late < 0 ? 0 : this.interval === 0 ? 1 : Math.floor(late / this.interval) + 1;
  }

  get remaining(): number {
    return Math.max(
      0,
      (this.expiry ?? 0) + this.expiries * this.interval - (this.expiry === undefined ? 0 : this.clock.now),
    );
  }

  set(expiry: number | undefined, interval: number): void {
    const { clock } = this.inode.kernel;
    Object.assign(this, { expiry, interval });
    clock.cancel(this);
    if (expiry !== undefined) clock.set(this, this.clock.checkTime(expiry) + TIMER_SLACK);
  }

  expire(kernel: Kernel): void {
    if (this.expiries > 0) kernel.wake(this);
    else this.set(this.expiry, this.interval);
  }

  override read(_call: Call, transfer: Transfer): Wait | undefined {
    const { expiries, interval } = this;
    if (transfer.length < 8) fail('EINVAL');
    if (expiries === 0) return { why: message('blocked.timerRunning'), on: [this], restart: 'withFlag' };
    transfer.give(counterBytes(BigInt(expiries)));
    return void this.set(interval > 0 ? this.expiry! + expiries * interval : undefined, interval);
  }

  override poll(): number {
    return this.expiries > 0 ? PollEvents.POLLIN : 0;
  }

  protected override closed(): void {
    this.set(undefined, 0);
  }
}

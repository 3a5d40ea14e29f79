/**
 * A timer sends a signal when a clock reaches a time, and perhaps again at intervals. `alarm`, `setitimer` and
 * `timer_create` all use it. The clock may be one of CPU time, which stands still while the process sleeps.
 *
 * A timer has at most one signal pending. Until that is taken the timer does not run, so a fast one costs nothing. The
 * expiries that it has missed are then counted as its overrun. Later expiries keep to the original rhythm, however late
 * a signal was taken.
 */
import { Resource } from '../../common/constants/processes';
import { Signal } from '../../common/constants/signals';
import { MICROSECOND, SECOND, type Alarm } from '../clock';
import type { Process } from '../process/process';
import type { Thread } from '../process/thread';
import { fromKernel, sendToProcess, sendToThread } from '../signal/sending';
import type { SignalInfo } from '../signal/signal-info';
import { CpuClock, type GuestClock } from './clocks';

/** After its signal a timer pauses for this long, or a very fast one would leave the program no time to run. */
const LEAST_PAUSE = 50_000;
const MAX_OVERRUN = 2 ** 31 - 1;

export class Timer implements Alarm {
  /** On its own clock. Absent when it is disarmed. */
  expiry?: number;
  interval = 0;
  /** How many expiries were missed before its last signal was taken. */
  overrun = 0;
  private isPending = false;

  /** Without `info` it only counts down. Without `target` it signals the whole process. */
  constructor(
    readonly process: Process,
    readonly clock: GuestClock,
    readonly info: SignalInfo | undefined,
    private readonly target?: Thread,
  ) {}

  get remaining(): number {
    if (this.expiry === undefined) return 0;
    const left = this.expiry + this.missed * this.interval - this.clock.now;
    if (left > 0) return left;
    // Zero would say that it is disarmed, although its signal is still to come.
    return this.info ? MICROSECOND : 0;
  }

  private get missed(): number {
    const late = this.clock.now - (this.expiry ?? Infinity);
    return late < 0 || this.interval === 0 ? 0 : Math.floor(late / this.interval) + 1;
  }

  set(expiry: number | undefined, interval = 0): void {
    this.expiry = expiry;
    this.interval = expiry === undefined ? 0 : interval;
    this.overrun = 0;
    this.schedule();
  }

  schedule(pause = 0): void {
    const { clock, expiry, process } = this;
    process.kernel.clock.cancel(this);
    if (expiry === undefined || !this.info) return;
    const time = Math.max(clock.checkTime(expiry), process.kernel.clock.now + pause);
    if (clock instanceof CpuClock && clock.isStandingStill) {
      clock.process.restingTimers ??= new Set();
      clock.process.restingTimers.add(this);
    } else if (time < Infinity) process.kernel.clock.set(this, time);
  }

  expire(): void {
    if (this.expiry === undefined || this.clock.now < this.expiry) return this.schedule();
    this.expiry = this.interval > 0 ? this.expiry + this.interval : undefined;
    if (!this.isPending) this.isPending = this.fire();
    if (!this.isPending) this.resume();
  }

  /** Its signal has been taken or thrown away. Returns the overrun. */
  resume(): number {
    const { missed } = this;
    this.isPending = false;
    if (this.expiry !== undefined) this.expiry += missed * this.interval;
    this.schedule(LEAST_PAUSE);
    this.overrun = Math.min(missed, MAX_OVERRUN);
    return this.overrun;
  }

  /** Returns whether to wait for the signal to be taken. */
  protected fire(): boolean {
    const info = { ...this.info!, timer: this };
    return this.target ? sendToThread(this.target, info) : sendToProcess(this.process, info);
  }
}

/** RLIMIT_CPU: SIGXCPU at the soft limit, which then rises by a second, and SIGKILL at the hard one. */
export class CpuLimitTimer extends Timer {
  constructor(process: Process) {
    super(process, new CpuClock(process), fromKernel(Signal.SIGXCPU));
  }

  followLimit(): void {
    this.set(this.process.limit(Resource.RLIMIT_CPU) * SECOND);
  }

  protected override fire(): boolean {
    const { process } = this;
    const { soft, hard } = process.limits[Resource.RLIMIT_CPU];
    const isFatal = this.clock.now >= hard * SECOND;
    sendToProcess(process, fromKernel(isFatal ? Signal.SIGKILL : Signal.SIGXCPU));
    if (isFatal) return false;
    process.limits = process.limits.with(Resource.RLIMIT_CPU, { soft: soft + 1, hard });
    this.followLimit();
    return false;
  }
}

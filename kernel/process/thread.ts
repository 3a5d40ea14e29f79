/**
 * A thread: one flow of control in a process, and the thing that the scheduler runs.
 *
 * It has a stack, a signal mask and thread-local variables of its own, and signals that were sent to it alone. All else
 * it shares with the other threads of its process. The id of the first thread is the pid.
 *
 * A thread is ready, blocked or ended. It blocks only in a system call, and `wait` then says why. A ready thread does
 * not run while it is held: while a signal has stopped its process, or the debugger has frozen it.
 */
import type { ByteString } from '../../common/bytes';
import type { Alarm } from '../clock';
import type { EntryCall, StackEntry } from '../cpu/frame';
import type { CallSite } from '../cpu/image';
import type { Kernel } from '../kernel';
import type { AlternateStack } from '../signal/alternate-stack';
import type { SignalInfo } from '../signal/signal-info';
import type { Call, Wait } from '../syscalls/entry/call';
import type { ClockPolling } from '../time/polling';
import type { Process } from './process';
import { DEFAULT_SCHEDULING } from './scheduling';

export class Thread implements Alarm {
  /** `ready` includes running. */
  state: 'ready' | 'blocked' | 'ended' = 'ready';
  /** The system call that it is in. */
  call?: Call;
  wait?: Wait;
  /** Held by the debugger. */
  frozen = false;

  /** The innermost frame. While the thread is on the CPU, the frames that are running are not here. */
  stack?: StackEntry;
  entryCall?: EntryCall;
  /** What the call that the top frame made has returned. */
  result = 0;
  /** Program-wide points: the user's latest call out of their file, and in a checked build their running statement. */
  site = 0;
  statement = 0;
  /** The stack overflows below this address. */
  stackFloor = 0;
  threadPointer = 0;

  /** Bit `n - 1` stands for signal `n`. */
  signalMask = 0n;
  /** The mask to put back after a call that waits under another, such as `sigsuspend`. */
  maskToRestore?: bigint;
  pendingSignals: SignalInfo[] = [];
  alternateStack?: AlternateStack;

  scheduling = DEFAULT_SCHEDULING;

  ticks = 0;
  systemNanoseconds = 0;
  clockPolling?: ClockPolling;
  private ownName: ByteString = '';

  constructor(
    readonly kernel: Kernel,
    readonly process: Process,
    public id: number,
  ) {}

  /** The first thread's name is the process's. */
  get name(): ByteString {
    return this.id === this.process.pid ? this.process.name : this.ownName;
  }

  set name(name: ByteString) {
    if (this.id === this.process.pid) this.process.name = name;
    else this.ownName = name;
  }

  get isHeld(): boolean {
    return this.frozen || this.process.stoppedBy !== 0;
  }

  get callSite(): CallSite | undefined {
    return this.process.image.callSite(this.site);
  }

  charge(ticks: number): void {
    this.ticks += ticks;
    this.process.ticks += ticks;
    this.kernel.clock.moment += ticks;
    if (this.process.restingTimers) this.process.resumeTimers();
  }

  chargeSystemTime(nanoseconds: number): void {
    this.systemNanoseconds += nanoseconds;
    this.process.systemNanoseconds += nanoseconds;
    this.kernel.clock.skip(nanoseconds);
  }

  /** As `Call.release`, for what a thread does outside a call. */
  release(object: object): void {
    for (const observer of this.kernel.observers) observer.released?.(this, object);
  }

  acquire(object: object): void {
    for (const observer of this.kernel.observers) observer.acquired?.(this, object);
  }

  /** The time-out of its wait. */
  expire(kernel: Kernel): void {
    kernel.scheduler.wakeThread(this);
  }
}

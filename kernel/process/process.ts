/**
 * A process: a running program, with all that its threads share. That is its memory, descriptors, current directory,
 * ids, limits and signal actions. What runs, waits and is scheduled is a `Thread`.
 *
 * `fork.ts` makes a process, `exec.ts` changes its program, and `exit.ts` ends it. One that has ended stays in the
 * process table as a zombie, with no threads, memory or descriptors, until its parent has waited for it.
 *
 * Each process is in one group, and each group in one session; see `groups.ts`. Init, pid 1, is no `Process`: the
 * kernel plays its part.
 */
import type { ByteString } from '../../common/bytes';
import { Signal } from '../../common/constants/signals';
import type { CallSite, Image } from '../cpu/image';
import type { DescriptorTable } from '../files/descriptor-table';
import type { FileContext } from '../files/file-context';
import type { Kernel } from '../kernel';
import type { AddressSpace } from '../memory/address-space';
import { UserMemory } from '../memory/user-memory';
import type { SignalAction } from '../signal/actions';
import type { SignalInfo } from '../signal/signal-info';
import type { Timer } from '../time/timer';
import type { Credentials } from './credentials';
import { DEFAULT_LIMITS } from './limits';
import type { Thread } from './thread';
import { NO_USAGE } from './usage';

export const INIT_PID = 1;

export class Process {
  /** Absent when the parent is init, which the kernel itself plays. */
  parent?: Process;
  readonly children = new Set<Process>();
  /** Those that have not ended. */
  threads: Thread[] = [];
  /** Where its parent made it. */
  forkedAt?: CallSite;
  groupId: number;
  sessionId: number;
  /** What its parent is sent when it ends. Only `clone` makes it anything else. */
  exitSignal: number = Signal.SIGCHLD;
  /** What it is sent when its parent ends, or zero. */
  parentDeathSignal = 0;
  /** It adopts the orphans among its descendants, in place of init. */
  isSubreaper = false;
  /** The thread that is held in `vfork` until this process executes a program or ends. */
  vforkParent?: Thread;
  /** `clone` has let it share its descriptors or its file context with another process. */
  mayShare = false;

  image!: Image;
  space!: AddressSpace;
  /** The last part of the program's path, as `ps` shows it. */
  name: ByteString = '';
  executablePath: ByteString = '';
  argv: readonly ByteString[] = [];
  environment: readonly ByteString[] = [];
  /** Since it was forked. Its parent can then no longer change its group. */
  hasExecuted = false;
  /** Set-id bits are ignored when it executes a program. */
  noNewPrivileges = false;
  isDumpable = true;

  /** Nanoseconds since boot. */
  readonly startTime: number;
  /** Of all its threads, living or not. */
  ticks = 0;
  systemNanoseconds = 0;
  /** The most pages that it had in a memory that it has given up. */
  peakPages = 0;
  /** Of the children that it has waited for, and theirs. */
  childrenUsage = NO_USAGE;
  /** Timers on its CPU time, which rest while none of its threads can run. */
  restingTimers?: Set<Timer>;

  limits = DEFAULT_LIMITS;
  /** A signal that is not here has its default action. */
  signalActions = new Map<number, SignalAction>();
  pendingSignals: SignalInfo[] = [];
  /** The signal that stopped it, or zero. */
  stoppedBy = 0;
  /** Set once it has ended, in the form that `wait` gives. It is a zombie until it is reaped. */
  exitStatus?: number;
  /** A stop or a continuation that the parent has not waited for, in the same form. */
  unreportedStatus?: number;
  /** A dying thread's call is being given up. What that writes must not be blamed on the thread that is running. */
  isEndingCall = false;

  constructor(
    readonly kernel: Kernel,
    readonly pid: number,
    public credentials: Credentials,
    public descriptors: DescriptorTable,
    readonly fileContext: FileContext,
  ) {
    this.groupId = this.sessionId = pid;
    this.startTime = kernel.clock.now;
  }

  get parentId(): number {
    return this.parent?.pid ?? INIT_PID;
  }

  get hasEnded(): boolean {
    return this.exitStatus !== undefined;
  }

  /** Its memory, as its own system calls reach it. */
  get memory(): UserMemory {
    const { hardware } = this.kernel;
    return hardware.cpu.mmu.space === this.space && !this.isEndingCall
      ? hardware.cpu.mmu.memory
      : this.unobservedMemory;
  }

  /** Its memory, for those who only look. */
  get unobservedMemory(): UserMemory {
    return new UserMemory(this.kernel.hardware, this.space, false);
  }

  resumeTimers(): void {
    const timers = this.restingTimers ?? [];
    this.restingTimers = undefined;
    for (const timer of timers) timer.schedule();
  }

  limit(resource: number): number {
    return this.limits[resource].soft;
  }
}

import { Clocks } from '../../common/constants/processes';
import { NANOSECONDS_PER_TICK, SECOND, toTimespec, type Clock, type Timespec } from '../clock';
import { fail } from '../errors';
import { INIT_PID, type Process } from '../process/process';
import type { Thread } from '../process/thread';

/** Linux lets every sleep last this much longer, so that wake-ups fall together. */
export const TIMER_SLACK = 50_000;

/** CPU time is looked at no more often than this, as Linux does it on its timer interrupt. */
const CPU_CHECK_INTERVAL = 1_000_000;
/** A wait that is longer never ends. Further on, a number no longer holds single nanoseconds. */
const LONGEST_WAIT = 90 * 86_400 * SECOND;

const REAL_TIME_CLOCKS = new Set<number>([
  Clocks.CLOCK_REALTIME,
  Clocks.CLOCK_REALTIME_COARSE,
  Clocks.CLOCK_REALTIME_ALARM,
  Clocks.CLOCK_TAI,
]);

/** A clock that a program can name. */
export abstract class GuestClock {
  /** Nanoseconds since `epoch`. */
  abstract get now(): number;

  /** The second from which `now` counts. */
  get epoch(): number {
    return 0;
  }

  get reading(): Timespec {
    const { seconds, nanoseconds } = toTimespec(this.now);
    return { seconds: seconds + this.epoch, nanoseconds };
  }

  /** When to see whether this clock has reached `time`, in nanoseconds since boot. */
  checkTime(time: number): number {
    return time - this.now > LONGEST_WAIT ? Infinity : this.earliestArrival(time);
  }

  protected abstract earliestArrival(time: number): number;
}

export class WallClock extends GuestClock {
  constructor(
    private readonly clock: Clock,
    private readonly showsDate = false,
  ) {
    super();
  }

  get now(): number {
    return this.clock.now;
  }

  override get epoch(): number {
    return this.showsDate ? this.clock.bootTime : 0;
  }

  protected earliestArrival(time: number): number {
    return time;
  }
}

/** The time for which a process, or one of its threads, has run. */
export class CpuClock extends GuestClock {
  constructor(
    readonly process: Process,
    private readonly worker: Pick<Thread, 'ticks' | 'systemNanoseconds'> = process,
    private readonly countsSystemTime = true,
  ) {
    super();
  }

  get now(): number {
    return this.worker.ticks * NANOSECONDS_PER_TICK + (this.countsSystemTime ? this.worker.systemNanoseconds : 0);
  }

  get isStandingStill(): boolean {
    return this.process.stoppedBy !== 0 || !this.process.threads.some(({ state }) => state === 'ready');
  }

  protected earliestArrival(time: number): number {
    return this.process.kernel.clock.now + Math.max(time - this.now, CPU_CHECK_INTERVAL);
  }
}

/** A negative id holds the complement of a process or thread id, a bit for "thread", and two for the kind of time. */
const OWNER_SHIFT = 3;
const THREAD_BIT = 0b100;
const KIND_BITS = 0b11;
const USER_TIME_ONLY = 1;
const INVALID_KIND = 3;

function cpuClockNamed(caller: Thread, id: number): CpuClock {
  const owner = ~(id >> OWNER_SHIFT);
  const isThread = (id & THREAD_BIT) !== 0;
  const kind = id & KIND_BITS;
  const { process: own, kernel } = caller;
  if (kind === INVALID_KIND) fail('EINVAL');
  if (isThread) {
    const thread = owner === 0 ? caller : (own.threads.find((other) => other.id === owner) ?? fail('EINVAL'));
    return new CpuClock(own, thread, kind !== USER_TIME_ONLY);
  }
  if (owner === INIT_PID) return new CpuClock(own, { ticks: 0, systemNanoseconds: 0 });
  const process = owner === 0 ? own : (kernel.processes.byId.get(owner) ?? fail('EINVAL'));
  return new CpuClock(process, process, kind !== USER_TIME_ONLY);
}

export function clockNamed(caller: Thread, id: number): GuestClock {
  if (id < 0) return cpuClockNamed(caller, id);
  if (id === Clocks.CLOCK_PROCESS_CPUTIME_ID) return new CpuClock(caller.process);
  if (id === Clocks.CLOCK_THREAD_CPUTIME_ID) return new CpuClock(caller.process, caller);
  if (id > Clocks.CLOCK_BOOTTIME_ALARM && id !== Clocks.CLOCK_TAI) fail('EINVAL');
  return new WallClock(caller.kernel.clock, REAL_TIME_CLOCKS.has(id));
}

export function isCoarse(id: number): boolean {
  return id === Clocks.CLOCK_REALTIME_COARSE || id === Clocks.CLOCK_MONOTONIC_COARSE;
}

/** As `clockNamed`, for a sleep or a timer. Some clocks can only be read. */
export function timingClockNamed(caller: Thread, id: number): GuestClock {
  const isAlarm = id === Clocks.CLOCK_REALTIME_ALARM || id === Clocks.CLOCK_BOOTTIME_ALARM;
  return isAlarm || isCoarse(id) || id === Clocks.CLOCK_MONOTONIC_RAW ? fail('EOPNOTSUPP') : clockNamed(caller, id);
}

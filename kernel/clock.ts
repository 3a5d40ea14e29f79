/**
 * Virtual time. Nothing here reads the host's clock, so a replayed run sees the same times again.
 *
 * Time advances by two nanoseconds with each tick of a program, and by a cost for each system call. When no thread can
 * run, it can jump to the next alarm.
 */
import type { Kernel } from './kernel';

export const NANOSECONDS_PER_TICK = 2;
/** In nanoseconds, as all times in the kernel are. */
export const MICROSECOND = 1e3;
export const MILLISECOND = 1e6;
export const SECOND = 1e9;

export interface Timespec {
  readonly seconds: number;
  readonly nanoseconds: number;
}

/** Something that happens at a time. */
export interface Alarm {
  expire(kernel: Kernel): void;
}

export function toTimespec(nanoseconds: number, secondsBefore = 0): Timespec {
  const seconds = Math.floor(nanoseconds / SECOND);
  // `%` on doubles is slow, and every read and write of a file comes here.
  const rest = nanoseconds < 2 ** 52 ? nanoseconds - seconds * SECOND : nanoseconds % SECOND;
  return { seconds: seconds + secondsBefore, nanoseconds: rest | 0 };
}

export class Clock {
  /** Counts ticks and kernel events alike, so it orders all that happens. It stands still while the machine is idle. */
  moment = 0;
  /** Nanoseconds that passed without ticks. */
  private skipped = 0;
  /** Soonest last. */
  private alarms: { time: number; alarm: Alarm }[] = [];

  /** `bootTime` is in seconds since the epoch. */
  constructor(public bootTime: number) {}

  /** Nanoseconds since boot. */
  get now(): number {
    return this.moment * NANOSECONDS_PER_TICK + this.skipped;
  }

  get realTime(): Timespec {
    return toTimespec(this.now, this.bootTime);
  }

  /** When the next alarm is due, or infinity. */
  get nextAlarm(): number {
    return this.alarms.length > 0 ? this.alarms[this.alarms.length - 1].time : Infinity;
  }

  get nextAlarmMoment(): number {
    return Math.ceil((this.nextAlarm - this.skipped) / NANOSECONDS_PER_TICK);
  }

  skip(nanoseconds: number): void {
    this.skipped += nanoseconds;
  }

  /** `time` is in nanoseconds since boot. An alarm that is set already must be cancelled first. */
  set(alarm: Alarm, time: number): void {
    this.alarms.splice(this.alarms.findLastIndex((entry) => entry.time > time) + 1, 0, { time, alarm });
  }

  cancel(alarm: Alarm): void {
    const index = this.alarms.findLastIndex((entry) => entry.alarm === alarm);
    if (index >= 0) this.alarms.splice(index, 1);
  }

  ringDueAlarms(kernel: Kernel): void {
    while (this.nextAlarmMoment <= this.moment) this.alarms.pop()!.alarm.expire(kernel);
  }
}

import type { Clock } from '../kernel';
import { realMilliseconds } from './real-time';

export const MILLISECOND = 1e6;
const [MIN_TICKS, MAX_TICKS] = [2000, 4_000_000];
const SLICE_MILLISECONDS = 8;
/** A slice that takes longer was held up by the host, as when it builds a program. The guest does not feel that. */
const STALL_MILLISECONDS = 40;

/** Relates virtual time to real time, and sizes the machine's slices so that each takes a few real milliseconds. */
export class Pace {
  private ticks = 100_000;
  /** The real time at which the virtual clock would have been zero. */
  private origin = 0;

  constructor(private readonly clock: Clock) {
    this.forgive();
  }

  /** How many milliseconds virtual time is ahead. */
  get lead(): number {
    return this.clock.now / MILLISECOND - (realMilliseconds() - this.origin);
  }

  /** Declares the two clocks level. */
  forgive(): void {
    this.origin += -this.lead;
  }

  runSlice<T>(run: (ticks: number) => T): T {
    const [start, { moment }] = [realMilliseconds(), this.clock];
    const result = run(this.ticks);
    const took = realMilliseconds() - start;
    if (took > STALL_MILLISECONDS) this.origin += took - SLICE_MILLISECONDS;
    if (took > SLICE_MILLISECONDS)
      this.ticks = Math.max(MIN_TICKS, Math.floor((this.ticks * SLICE_MILLISECONDS) / took));
    else if (this.clock.moment - moment >= this.ticks) this.ticks = Math.min(MAX_TICKS, 2 * this.ticks);
    return result;
  }

  /** Moves virtual time up to real time, but not past an alarm, so that sleepers still wake one after another. */
  catchUp(): void {
    const { clock } = this;
    clock.skip(Math.max(0, Math.min(Math.ceil(-this.lead * MILLISECOND), clock.nextAlarm - clock.now)));
  }
}

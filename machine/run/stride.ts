export interface StrideLimits {
  readonly least: number;
  readonly first: number;
  readonly most: number;
  /** How long a stretch should take at most. */
  readonly milliseconds: number;
}

/** The ticks in one stretch of running. The number adapts, since a tick can hide a large `memset` or a `printf`. */
export class Stride {
  ticks: number;

  constructor(private readonly limits: StrideLimits) {
    this.ticks = limits.first;
  }

  adapt(spentMilliseconds: number, usedAllTicks: boolean): void {
    const { least, most, milliseconds } = this.limits;
    if (spentMilliseconds > milliseconds)
      this.ticks = Math.max(least, Math.floor((this.ticks * milliseconds) / (2 * spentMilliseconds)));
    else if (usedAllTicks) this.ticks = Math.min(most, 2 * this.ticks);
  }
}

import type { Clock } from '../../kernel/clock';
import type { Endings, Progress } from './endings';
import type { Timeline } from './timeline';

/**
 * How virtual time relates to real time.
 *
 * - `virtual`: not at all. Every wait is skipped.
 * - `patient`: a wait is skipped unless the user's input could end it first.
 * - `real`: the two keep pace, for a person at a terminal.
 */
export type Tempo = 'virtual' | 'patient' | 'real';

const MILLISECOND = 1e6;
/** How far virtual time may be ahead before the machine rests, and behind before time is added. */
const MAX_LEAD = 30;
const MAX_LAG = 20;
/** A stretch that takes longer was held up by the host, as when it builds a program. The guest does not feel that. */
const STALL = 40;
/** A shorter wait for piped input takes no virtual time, so that the host's timing does not show in a run. */
const NOTICEABLE = 200;
/** A timer of the host's is no finer than this. */
const SHORTEST_REST = 1;

/** Tells a front end how long to rest between stretches, and lets the guest's time pass. Times are in milliseconds. */
export class Pacer {
  /** The real time at which the virtual clock would have been zero. */
  private origin = 0;
  /** The tempo of the rest that is going on. */
  private resting?: Tempo;

  constructor(
    private readonly timeline: Timeline,
    private readonly endings: Endings,
    private readonly now: () => number,
  ) {
    this.reset();
  }

  private get clock(): Clock {
    return this.timeline.machine.kernel.clock;
  }

  /** How far virtual time is ahead. */
  private get lead(): number {
    return this.clock.now / MILLISECOND - (this.now() - this.origin);
  }

  /** The real time that has passed so far does not count. */
  reset(): void {
    this.origin -= this.lead;
  }

  /** To be called after each stretch. Returns how long to rest unless input comes, or nothing to go straight on. */
  restAfter(progress: Progress, tempo: Tempo): number | undefined {
    if (progress.kind === 'running') return tempo === 'real' ? this.whileBusy() : undefined;
    const forUser = progress.kind === 'waiting' && progress.forUser;
    if (tempo === 'real' || (tempo === 'patient' && forUser)) return this.whileIdle(tempo);
    if (this.clock.nextAlarm === Infinity) return Infinity;
    this.endings.noteSkip();
    this.timeline.skipToAlarm();
    return undefined;
  }

  private whileBusy(): number | undefined {
    const { stretchMilliseconds } = this.timeline;
    if (stretchMilliseconds > STALL) this.origin += stretchMilliseconds - STALL;
    const { lead } = this;
    if (lead < -MAX_LAG) this.catchUp();
    return lead > MAX_LEAD ? lead : undefined;
  }

  private whileIdle(tempo: Tempo): number | undefined {
    if (!this.resting) this.beginRest(tempo);
    const rest = (this.clock.nextAlarm - this.clock.now) / MILLISECOND + this.lead;
    this.resting = rest > SHORTEST_REST ? tempo : undefined;
    if (this.resting) return rest;
    this.timeline.skipToAlarm();
    return undefined;
  }

  /** A timer of the host's fires a little late, which the next sleep makes up for. A longer lag is forgiven. */
  private beginRest(tempo: Tempo): void {
    if (tempo === 'real') this.origin -= Math.min(0, this.lead + MAX_LAG);
    else this.reset();
  }

  /** Counts the time spent resting, when input or a pause cuts a rest short. */
  wake(): void {
    const { resting } = this;
    this.resting = undefined;
    if (resting === 'real' || (resting === 'patient' && this.lead < -NOTICEABLE)) this.catchUp();
  }

  /** Moves virtual time up to real time, but not past an alarm, so that sleepers still wake one after another. */
  private catchUp(): void {
    const { nextAlarm, now } = this.clock;
    const nanoseconds = Math.min(Math.round(-this.lead * MILLISECOND), nextAlarm - now);
    if (nanoseconds > 0) this.timeline.record({ kind: 'time', nanoseconds });
  }
}

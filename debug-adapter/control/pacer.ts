import type { History } from '../../machine';

const MILLISECOND = 1e6;
/** How far virtual time may be ahead before the machine rests, and behind before time is added. */
const MAX_LEAD = 30;
const MAX_LAG = 250;
/** A timer of the host's fires a little late, which the next sleep may make up for. */
const FORGIVEN_LAG = 20;

/** Makes virtual time keep pace with real time, for a person at a terminal. Times are in milliseconds. */
export class Pacer {
  private offset = 0;
  private isResting = false;

  constructor(private readonly history: History) {
    this.reset();
  }

  private get lead(): number {
    return this.history.machine.kernel.clock.now / MILLISECOND - performance.now() - this.offset;
  }

  /** What real time has passed so far does not count. */
  reset(): void {
    this.offset += this.lead;
  }

  /** For a machine that computes. Returns how long to rest. */
  whileBusy(): number | undefined {
    const { lead } = this;
    this.isResting = false;
    if (lead < -MAX_LAG) this.history.record({ kind: 'time', nanoseconds: Math.round(-lead * MILLISECOND) });
    return lead > MAX_LEAD ? lead : undefined;
  }

  /** For a machine in which nothing can run. Returns how long to rest, or else moves time on to the next alarm. */
  whileIdle(): number | undefined {
    const { nextAlarm, now } = this.history.machine.kernel.clock;
    if (!this.isResting) this.offset += Math.min(0, this.lead + FORGIVEN_LAG);
    const rest = (nextAlarm - now) / MILLISECOND + this.lead;
    this.isResting = rest > 1;
    if (!this.isResting) this.history.skipToAlarm();
    return this.isResting ? rest : undefined;
  }

  /** Counts the time spent resting, when input or a pause cuts a rest short. */
  wake(): void {
    const { nextAlarm, now } = this.history.machine.kernel.clock;
    const nanoseconds = Math.min(Math.round(-this.lead * MILLISECOND), nextAlarm - now);
    if (this.isResting && nanoseconds > 0) this.history.record({ kind: 'time', nanoseconds });
    this.isResting = false;
  }
}

import { Frame } from '../cpu/frame';
import type { Thread } from '../process/thread';
import { Random } from '../state/random';
import { DEFAULT_SEED, QUANTUM, RoundRobin, type Policy } from './policy';

/** After this many picks the slices double, so that a long run does not spend its time switching. */
const PICKS_PER_DOUBLING = 1500;
/** The least that a thread is kept for the others. */
const GATHERING_TICKS = 4000;
/** A thread that is picked this often in a row in the user's code may be spinning for a held one. */
const MOST_LONE_PICKS = 300;
/** A thread that runs this long while a rival is ready may be spinning for it. The limit rises with each such run. */
const FIRST_STREAK = 5000;
const STREAK_GROWTH = 1.1;

/** Where one ready thread is as likely as another to be picked, and slices are short enough to end between any two statements. */
class CoinToss implements Policy {
  protected grain: number;
  private readonly callOdds: number;
  private picks = 0;

  constructor(protected readonly random: Random) {
    this.grain = 2 << random.below(6);
    this.callOdds = 1 + random.below(3);
  }

  pick(ready: readonly Thread[]): Thread {
    return ready[this.random.below(ready.length)];
  }

  quantum(_thread: Thread, hasRivals: boolean): number {
    if (!hasRivals) return QUANTUM;
    return 1 + this.random.below(Math.min(QUANTUM, this.grain * 2 ** (this.picks++ / PICKS_PER_DOUBLING)));
  }

  preemptsAfterCall(_thread: Thread, ranAlone: boolean): boolean {
    return ranAlone || this.random.below(this.callOdds) === 0;
  }
}

/** Keeps some threads back where they were stopped in the user's code, until nobody else can run or they have waited long enough. */
abstract class Holding extends CoinToss {
  /** Each thread that is held, longest first, and the moment at which it is let go. */
  protected readonly held = new Map<Thread, number>();
  private last?: Thread;
  private lonePicks = 0;

  /** For how many ticks to hold a thread that has stopped in this frame. Zero is not at all. */
  protected abstract holdFor(frame: Frame): number;
  protected abstract pickHeld(ready: readonly Thread[]): Thread;

  override pick(ready: readonly Thread[]): Thread {
    const { last, held } = this;
    const { moment } = ready[0].kernel.clock;
    const frame = last && ready.includes(last) && last.stack instanceof Frame ? last.stack : undefined;
    const isInOwnCode = frame !== undefined && !frame.code.info.isSystem;
    const ticks = isInOwnCode ? this.holdFor(frame) : 0;
    if (ticks > 0) held.set(last!, moment + ticks);
    for (const [thread, until] of held) if (until <= moment || thread.state === 'ended') held.delete(thread);
    const others = ready.filter((thread) => !held.has(thread));
    this.last = others.length > 0 ? super.pick(others) : this.pickHeld(ready);
    const isUnchanged = others.length === 1 && this.last === last;
    this.lonePicks = isUnchanged ? this.lonePicks + Number(isInOwnCode) : 0;
    held.delete(this.last);
    if (this.lonePicks >= MOST_LONE_PICKS) held.clear();
    return this.last;
  }

  override preemptsAfterCall(): boolean {
    return true;
  }
}

/**
 * Now and then leaves a thread where it is. That holds a narrow window open, such as the one between a load and its
 * store, or between a test and `pause`.
 */
class Starvation extends Holding {
  private readonly odds = 3 << this.random.below(4);

  protected holdFor({ point, code }: Frame): number {
    const isMidUpdate = !(point in code.info.statements);
    return this.random.below(isMidUpdate ? 2 : this.odds) === 0 ? QUANTUM >> this.random.below(10) : 0;
  }

  protected pickHeld(ready: readonly Thread[]): Thread {
    return ready[this.random.below(ready.length)];
  }
}

/**
 * Chooses some places, and keeps every thread that comes to one there. That finds the faults that need all threads at
 * the same step, such as each holding its first lock.
 */
class Gathering extends Holding {
  private readonly isMeetingPlace = new Map<number, boolean>();
  private readonly odds = 3 << this.random.below(3);
  private readonly patience = GATHERING_TICKS << this.random.below(5);
  protected override grain = 1;

  protected holdFor({ point, code }: Frame): number {
    const place = code.firstPoint + point;
    if (!this.isMeetingPlace.has(place)) this.isMeetingPlace.set(place, this.random.below(this.odds) === 0);
    return this.isMeetingPlace.get(place) ? this.patience : 0;
  }

  protected pickHeld(ready: readonly Thread[]): Thread {
    return [...this.held.keys()].find((thread) => ready.includes(thread))!;
  }
}

/**
 * Probabilistic concurrency testing: the ready thread with the highest random priority runs, and at a few random ticks
 * the running thread drops to the lowest. So does one that has run for long.
 */
class Priorities implements Policy {
  private readonly priorities = new Map<Thread, number>();
  /** Counted in ticks that were run while another thread was ready. The soonest is last. */
  private readonly changePoints: number[];
  private readonly callOdds: number;
  private contested = 0;
  private lowest = 0;
  private slice?: { thread: Thread; startTicks: number; hasRivals: boolean };
  private streak = 0;
  private longestStreak: number;

  constructor(private readonly random: Random) {
    // The length of the run is not known, so each seed bets on one.
    const horizon = 32 << random.below(9);
    this.changePoints = Array.from({ length: random.below(5) }, () => 1 + random.below(horizon)).sort((a, b) => b - a);
    this.longestStreak = FIRST_STREAK + horizon;
    this.callOdds = 4 << random.below(6);
  }

  private demote(thread: Thread): void {
    this.priorities.set(thread, --this.lowest);
    this.streak = 0;
  }

  private accountForLastSlice(): void {
    const { slice } = this;
    if (slice?.thread.state === 'ended') this.priorities.delete(slice.thread);
    if (!slice?.hasRivals || slice.thread.state === 'ended') return;
    this.contested += slice.thread.ticks - slice.startTicks;
    this.streak += slice.thread.ticks - slice.startTicks;
    const isChangePoint = this.contested >= (this.changePoints.at(-1) ?? Infinity);
    if (isChangePoint) this.changePoints.pop();
    const mayBeSpinning = this.streak >= this.longestStreak;
    if (mayBeSpinning) this.longestStreak = Math.min(QUANTUM, Math.floor(this.longestStreak * STREAK_GROWTH));
    if (isChangePoint || mayBeSpinning) this.demote(slice.thread);
  }

  pick(ready: readonly Thread[]): Thread {
    this.accountForLastSlice();
    for (const thread of ready) if (!this.priorities.has(thread)) this.priorities.set(thread, this.random.next());
    return ready.reduce((best, thread) => (this.priorities.get(thread)! > this.priorities.get(best)! ? thread : best));
  }

  quantum(thread: Thread, hasRivals: boolean): number {
    this.slice = { thread, startTicks: thread.ticks, hasRivals };
    const untilChange = hasRivals ? (this.changePoints.at(-1) ?? Infinity) - this.contested : Infinity;
    const usual = hasRivals ? this.longestStreak : QUANTUM;
    return Math.max(1, Math.min(untilChange, usual + this.random.below(usual >> 3)));
  }

  preemptsAfterCall(thread: Thread): boolean {
    if (this.random.below(this.callOdds) === 0) this.demote(thread);
    return true;
  }
}

/** The default seed is calm. The others take turns among the ways of looking for trouble. */
export function policyFor(seed: number): Policy {
  if (seed === DEFAULT_SEED) return new RoundRobin();
  const kinds = [CoinToss, Priorities, Starvation, Gathering, Starvation];
  return new kinds[seed % kinds.length](new Random(seed));
}

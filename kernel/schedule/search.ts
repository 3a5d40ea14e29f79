import { Frame } from '../cpu/frame';
import type { Thread } from '../process/thread';
import { Random } from '../state/random';
import { DEFAULT_SEED, QUANTUM, RoundRobin, type Policy } from './policy';

/** After this many picks the slices double, so that a long run does not spend its time switching. */
const PICKS_PER_DOUBLING = 1500;
/** How long a thread is kept for the others. One of them may be spinning for it, a switch at every statement. */
const GATHERING_TICKS = 2000;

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

/**
 * Now and then leaves a thread that was stopped in the user's code where it is, until nobody else can run. That holds
 * a narrow window open, such as the one between a load and its store, or between a test and `pause`.
 */
class Starvation extends CoinToss {
  /** Each starved thread, and the moment at which it has waited long enough. */
  private readonly starved = new Map<Thread, number>();
  private readonly odds = 3 << this.random.below(4);
  private last?: Thread;

  override pick(ready: readonly Thread[]): Thread {
    const { last, starved, random } = this;
    const { moment } = ready[0].kernel.clock;
    const frame = last && ready.includes(last) && last.stack instanceof Frame ? last.stack : undefined;
    if (last && frame && !frame.code.info.isSystem) {
      const isMidUpdate = !(frame.point in frame.code.info.statements);
      if (random.below(isMidUpdate ? 2 : this.odds) === 0) starved.set(last, moment + (QUANTUM >> random.below(10)));
    }
    for (const [thread, until] of starved) if (until <= moment || thread.state === 'ended') starved.delete(thread);
    const others = ready.filter((thread) => !starved.has(thread));
    this.last = super.pick(others.length > 0 ? others : ready);
    starved.delete(this.last);
    return this.last;
  }

  override preemptsAfterCall(): boolean {
    return true;
  }
}

/**
 * Chooses some places in the user's code, and keeps every thread that comes to one there until nobody else can run. That
 * finds the faults that need all threads at the same step, such as each holding its first lock.
 */
class Gathering extends CoinToss {
  private readonly isMeetingPlace = new Map<number, boolean>();
  /** Each thread that is kept, longest first, and the moment at which it has waited long enough. */
  private readonly kept = new Map<Thread, number>();
  private readonly odds = 3 << this.random.below(3);
  protected override grain = 1;
  private last?: Thread;

  private hasArrived({ stack }: Thread): boolean {
    if (!(stack instanceof Frame) || stack.code.info.isSystem) return false;
    const place = stack.code.firstPoint + stack.point;
    if (!this.isMeetingPlace.has(place)) this.isMeetingPlace.set(place, this.random.below(this.odds) === 0);
    return this.isMeetingPlace.get(place)!;
  }

  override pick(ready: readonly Thread[]): Thread {
    const { last, kept } = this;
    const { moment } = ready[0].kernel.clock;
    if (last && ready.includes(last) && this.hasArrived(last)) kept.set(last, moment + GATHERING_TICKS);
    for (const [thread, until] of kept) if (until <= moment || thread.state === 'ended') kept.delete(thread);
    const others = ready.filter((thread) => !kept.has(thread));
    this.last = others.length > 0 ? super.pick(others) : [...kept.keys()].find((thread) => ready.includes(thread))!;
    kept.delete(this.last);
    return this.last;
  }

  override preemptsAfterCall(): boolean {
    return true;
  }
}

/**
 * Probabilistic concurrency testing: the ready thread with the highest random priority runs, and at a few random ticks
 * the running thread drops to the lowest. So does one that uses a whole quantum, since it may be spinning for another.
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

  constructor(private readonly random: Random) {
    // The length of the run is not known, so each seed bets on one.
    const horizon = 32 << random.below(9);
    this.changePoints = Array.from({ length: random.below(5) }, () => 1 + random.below(horizon)).sort((a, b) => b - a);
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
    if (isChangePoint || this.streak >= QUANTUM) this.demote(slice.thread);
  }

  pick(ready: readonly Thread[]): Thread {
    this.accountForLastSlice();
    for (const thread of ready) if (!this.priorities.has(thread)) this.priorities.set(thread, this.random.next());
    return ready.reduce((best, thread) => (this.priorities.get(thread)! > this.priorities.get(best)! ? thread : best));
  }

  quantum(thread: Thread, hasRivals: boolean): number {
    this.slice = { thread, startTicks: thread.ticks, hasRivals };
    const untilChange = hasRivals ? (this.changePoints.at(-1) ?? Infinity) - this.contested : Infinity;
    return Math.max(1, Math.min(untilChange, QUANTUM + this.random.below(QUANTUM / 10)));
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

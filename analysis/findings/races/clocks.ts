import type { Thread } from '../../../kernel/process/thread';

/** For each thread, by its index, how much of its work is known to have happened. */
export type VectorClock = number[];

export interface ThreadClock {
  readonly index: number;
  readonly time: VectorClock;
}

function join(into: VectorClock, from: VectorClock): void {
  while (into.length < from.length) into.push(0);
  for (let index = 0; index < from.length; index++) if (from[index] > into[index]) into[index] = from[index];
}

/** The happens-before order. */
export class Clocks {
  static readonly key = 'clocks';
  private readonly threads = new Map<Thread, ThreadClock>();
  private readonly objects = new Map<object, VectorClock>();
  private retired: Thread[] = [];
  private count = 0;

  of(thread: Thread): ThreadClock {
    const known = this.threads.get(thread);
    if (known) return known;
    const clock = { index: this.count++, time: new Array<number>(this.count).fill(0) };
    clock.time[clock.index] = 1;
    this.threads.set(thread, clock);
    return clock;
  }

  start(thread: Thread, creator: Thread): void {
    this.releaseInto(creator, this.of(thread).time);
  }

  /** Its clock is kept while others are told of its end, and dropped with the next that retires. */
  retire(thread: Thread): void {
    for (const old of this.retired.filter(({ process }) => process !== thread.process)) this.threads.delete(old);
    this.retired = [...this.retired.filter(({ process }) => process === thread.process), thread];
  }

  private releaseInto(thread: Thread, target: VectorClock): void {
    const { index, time } = this.of(thread);
    join(target, time);
    time[index]++;
  }

  release(thread: Thread, object: object): void {
    if (!this.objects.has(object)) this.objects.set(object, []);
    this.releaseInto(thread, this.objects.get(object)!);
  }

  acquire(thread: Thread, object: object): void {
    join(this.of(thread).time, this.objects.get(object) ?? []);
  }
}

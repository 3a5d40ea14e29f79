import type { Lock } from './locks';

type Range = Pick<Lock, 'start' | 'end'>;

/** What is left of a lock outside a range. */
function without(lock: Lock, { start, end }: Range): Lock[] {
  const below = lock.start < start ? [{ ...lock, end: Math.min(lock.end, start) }] : [];
  return lock.end > end ? [...below, { ...lock, start: Math.max(lock.start, end) }] : below;
}

/** Sorts locks, and joins neighbours of the same type. */
function merged(locks: Lock[]): Lock[] {
  const result: Lock[] = [];
  for (const lock of locks.sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last?.end === lock.start && last.isExclusive === lock.isExclusive)
      result[result.length - 1] = { ...last, end: lock.end };
    else result.push(lock);
  }
  return result;
}

/** One owner's locks of one kind on one file. They never overlap, and stand by rising offset. */
export class LockRanges {
  readonly locks: Lock[] = [];

  constructor(
    readonly owner: Lock['owner'],
    readonly kind: Lock['kind'],
  ) {}

  /** How many locks pass a test that, along the file, holds up to some point and then no more. */
  private countWhile(holds: (lock: Lock) => boolean): number {
    let [low, high] = [0, this.locks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (holds(this.locks[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  within({ start, end }: Range): Lock[] {
    return this.locks.slice(
      this.countWhile((lock) => lock.end <= start),
      this.countWhile((lock) => lock.start < end),
    );
  }

  /** The locks that only touch the range are taken too, since they may merge with the replacement. */
  replace(range: Range, replacement: readonly Lock[]): void {
    const first = this.countWhile((lock) => lock.end < range.start);
    const affected = this.locks.slice(
      first,
      this.countWhile((lock) => lock.start <= range.end),
    );
    const left = affected.flatMap((lock) => without(lock, range));
    this.locks.splice(first, affected.length, ...merged([...left, ...replacement]));
  }
}

/**
 * Advisory locks: they stop other locks, never a read or a write.
 *
 * A record lock covers a range of bytes and belongs to a process. A new lock replaces whatever its owner held in that
 * range, so ranges split and merge. The process loses all its locks on a file when it closes any descriptor of that
 * file. An open-file lock is the same, but belongs to the open file, and so lasts until its last descriptor is closed.
 * An `flock` covers the whole file, belongs to the open file, and meets only other `flock`s.
 */
import type { CallSite } from '../cpu/image';
import { fail } from '../errors';
import type { Kernel, Subsystem } from '../kernel';
import type { Process } from '../process/process';
import type { Call, Wait } from '../syscall/call';
import type { Inode } from './inode';
import type { OpenFile } from './open-file';

export interface Lock {
  readonly kind: 'record' | 'openFile' | 'flock';
  readonly owner: Process | OpenFile;
  readonly inode: Inode;
  readonly isExclusive: boolean;
  readonly start: number;
  /** Just past the last byte, or infinity. */
  readonly end: number;
  /** Who took it, through which descriptor, and where. */
  readonly pid: number;
  readonly fd: number;
  readonly site?: CallSite;
}

/** Linux gives up looking for a cycle after this many processes. */
const MAX_DEADLOCK_STEPS = 12;

function isSameFamily(first: Lock, second: Lock): boolean {
  return (first.kind === 'flock') === (second.kind === 'flock');
}

function meet(first: Lock, second: Lock): boolean {
  return isSameFamily(first, second) && first.start < second.end && second.start < first.end;
}

function conflict(held: Lock, wanted: Lock): boolean {
  return meet(held, wanted) && held.owner !== wanted.owner && (held.isExclusive || wanted.isExclusive);
}

/** What is left of a lock outside a range. */
function without(lock: Lock, { start, end }: Lock): Lock[] {
  const below = lock.start < start ? [{ ...lock, end: Math.min(lock.end, start) }] : [];
  return lock.end > end ? [...below, { ...lock, start: Math.max(lock.start, end) }] : below;
}

/** Sorts one owner's locks, and joins neighbours of the same type. */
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

export class LockTable implements Subsystem {
  static readonly key = 'locks';
  /** Each owner's locks stand together, by rising offset. Those who wait for one sleep on the inode. */
  readonly held = new Map<Inode, readonly Lock[]>();
  /** The calls that wait, and the lock that each one wants. */
  readonly waiting = new Map<Call, Lock>();

  constructor(private readonly kernel: Kernel) {}

  all(): Lock[] {
    return [...this.held.values()].flat();
  }

  /** The locks that stand in the way of one. */
  blockersOf(wanted: Lock): Lock[] {
    return (this.held.get(wanted.inode) ?? []).filter((lock) => conflict(lock, wanted));
  }

  /** What the owner of a range holds in it. */
  ownedWithin(range: Lock): Lock[] {
    return (this.held.get(range.inode) ?? []).filter((lock) => lock.owner === range.owner && meet(lock, range));
  }

  /** Takes a lock, or says why the call must wait for it. */
  acquire(call: Call, wanted: Lock, mayWait: boolean): Wait | undefined {
    const blocker = this.blockersOf(wanted).at(0);
    this.waiting.delete(call);
    if (!blocker) {
      this.replaceRange(wanted, [wanted]);
      call.acquire(wanted.inode);
      return undefined;
    }
    if (!mayWait) fail('EAGAIN');
    if (wanted.kind === 'record' && this.waitsFor(blocker.owner, wanted.owner)) fail('EDEADLK');
    this.waiting.set(call, wanted);
    return { why: `lock held by pid ${blocker.pid}`, on: [wanted.inode], restart: 'withFlag' };
  }

  /** Clears a range of its owner's locks. */
  unlock(range: Lock): void {
    this.replaceRange(range, []);
  }

  private waitsFor(first: Lock['owner'], goal: Lock['owner']): boolean {
    let owner: Lock['owner'] | undefined = first;
    for (let step = 1; owner && step < MAX_DEADLOCK_STEPS; step++) {
      const wanted = [...this.waiting.values()].find((lock) => lock.kind === 'record' && lock.owner === owner);
      owner = wanted && this.blockersOf(wanted).at(0)?.owner;
      if (owner === goal) return true;
    }
    return false;
  }

  private replaceRange(range: Lock, replacement: Lock[]): void {
    const locks = this.held.get(range.inode) ?? [];
    const isOwn = (lock: Lock): boolean => lock.owner === range.owner && isSameFamily(lock, range);
    const own = merged([...locks.filter(isOwn).flatMap((lock) => without(lock, range)), ...replacement]);
    const others = locks.filter((lock) => !isOwn(lock));
    const place = locks.some(isOwn) ? locks.findIndex(isOwn) : others.length;
    this.store(range.inode, [...others.slice(0, place), ...own, ...others.slice(place)]);
  }

  private store(inode: Inode, locks: readonly Lock[]): void {
    if (locks.length > 0) this.held.set(inode, locks);
    else this.held.delete(inode);
    this.kernel.scheduler.current?.release(inode);
    this.kernel.wake(inode);
  }

  /** Returns what the owner held. */
  removeAll(inode: Inode, owner: Lock['owner']): Lock[] {
    const locks = this.held.get(inode) ?? [];
    const removed = locks.filter((lock) => lock.owner === owner);
    if (removed.length > 0)
      this.store(
        inode,
        locks.filter((lock) => lock.owner !== owner),
      );
    return removed;
  }

  descriptorClosing(process: Process, fd: number, { inode }: OpenFile): void {
    const lost = this.removeAll(inode, process).filter((lock) => lock.fd !== fd);
    if (lost.length === 0 || process.threads.length === 0) return;
    for (const observer of this.kernel.observers) observer.locksLost?.(process, fd, lost);
  }

  leftovers(): string[] {
    return [...this.all(), ...this.waiting.values()].map(({ kind, inode }) => `${kind} lock on inode ${inode.number}`);
  }
}

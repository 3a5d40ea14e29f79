/**
 * Advisory locks: they stop other locks, never a read or a write.
 *
 * A record lock covers a range of bytes and belongs to a process. A new lock replaces whatever its owner held in that
 * range, so ranges split and merge. The process loses all its locks on a file when it closes any descriptor of that
 * file. An open-file lock is the same, but belongs to the open file, and so lasts until its last descriptor is closed.
 * An `flock` covers the whole file, belongs to the open file, and meets only other `flock`s.
 */
import { message } from '../../common/messages/message';
import type { CallSite } from '../cpu/image';
import { fail } from '../errors';
import type { Kernel, Subsystem } from '../kernel';
import type { Process } from '../process/process';
import type { Call, Wait } from '../syscalls/entry/call';
import type { Inode } from './inode';
import { LockRanges } from './lock-ranges';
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
/** Of one owner on one file. Linux goes on until its memory runs out. */
const MAX_RANGES = 1_000_000;

function areRivals(ranges: LockRanges, wanted: Lock): boolean {
  return ranges.owner !== wanted.owner && (ranges.kind === 'flock') === (wanted.kind === 'flock');
}

export class LockTable implements Subsystem {
  static readonly key = 'locks';
  /** Those who wait for a lock sleep on the inode. */
  private readonly holders = new Map<Inode, readonly LockRanges[]>();
  /** The calls that wait, and the lock that each one wants. */
  readonly waiting = new Map<Call, Lock>();

  constructor(private readonly kernel: Kernel) {}

  all(): Lock[] {
    return [...this.holders.keys()].flatMap((inode) => this.heldOn(inode));
  }

  /** Each owner's locks stand together, by rising offset. */
  heldOn(inode: Inode): Lock[] {
    return this.holdersOf(inode).flatMap(({ locks }) => locks);
  }

  /** The locks that stand in the way of one. */
  blockersOf(wanted: Lock): Lock[] {
    return this.holdersOf(wanted.inode)
      .flatMap((ranges) => (areRivals(ranges, wanted) ? ranges.within(wanted) : []))
      .filter((lock) => lock.isExclusive || wanted.isExclusive);
  }

  /** What the owner of a range holds in it. */
  ownedWithin(range: Lock): Lock[] {
    return this.rangesOf(range)?.within(range) ?? [];
  }

  /** Takes a lock, or says why the call must wait for it. */
  acquire(call: Call, wanted: Lock, mayWait: boolean): Wait | undefined {
    const blocker = this.blockersOf(wanted).at(0);
    this.waiting.delete(call);
    if (!blocker) {
      if ((this.rangesOf(wanted)?.locks.length ?? 0) >= MAX_RANGES) fail('ENOLCK');
      this.replaceRange(wanted, [wanted]);
      call.acquire(wanted.inode);
      return undefined;
    }
    if (!mayWait) fail('EAGAIN');
    if (wanted.kind === 'record' && this.waitsFor(blocker.owner, wanted.owner)) fail('EDEADLK');
    this.waiting.set(call, wanted);
    return { why: message('blocked.fileLock', { pid: blocker.pid }), on: [wanted.inode], restart: 'withFlag' };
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

  private holdersOf(inode: Inode): readonly LockRanges[] {
    return this.holders.get(inode) ?? [];
  }

  private rangesOf({ inode, owner, kind }: Lock): LockRanges | undefined {
    return this.holdersOf(inode).find((ranges) => ranges.owner === owner && ranges.kind === kind);
  }

  private replaceRange(range: Lock, replacement: Lock[]): void {
    const known = this.rangesOf(range);
    const ranges = known ?? new LockRanges(range.owner, range.kind);
    ranges.replace(range, replacement);
    this.store(range.inode, [...this.holdersOf(range.inode), ...(known ? [] : [ranges])]);
  }

  private store(inode: Inode, holders: readonly LockRanges[]): void {
    const kept = holders.filter(({ locks }) => locks.length > 0);
    if (kept.length > 0) this.holders.set(inode, kept);
    else this.holders.delete(inode);
    this.kernel.scheduler.current?.release(inode);
    this.kernel.wake(inode);
  }

  /** Returns what the owner held. */
  removeAll(inode: Inode, owner: Lock['owner']): Lock[] {
    const holders = this.holdersOf(inode);
    const others = holders.filter((ranges) => ranges.owner !== owner);
    if (others.length < holders.length) this.store(inode, others);
    return holders.flatMap((ranges) => (ranges.owner === owner ? ranges.locks : []));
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

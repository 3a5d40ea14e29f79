/**
 * A `pthread_rwlock_t`: a lock for any number of readers, or for one writer.
 *
 * By default a reader gets in whenever no writer holds the lock, even past writers that wait, so a stream of readers
 * can starve them. A lock that was made to prefer writers keeps new readers out while a writer waits. A writer that
 * locks it again gets EDEADLK. A reader that asks to write waits for itself.
 */
import { Errno } from '../../common/constants/errno';
import { message } from '../../common/messages/message';
import type { Thread } from '../process/thread';
import type { Wait } from '../syscalls/entry/call';
import { Primitive, type Deadline } from './primitive';

/** The offsets of the fields of a `pthread_rwlock_t`. */
const [FLAGS, SHARED, READERS, WRITER, HAS_WAITERS] = [0, 4, 8, 12, 16];
/** The rest of it holds the ids of as many readers as fit. */
const READER_IDS = [20, 24, 28, 32, 36, 40, 44, 48, 52];
const PREFERS_WRITERS = 2;

function wantsToWrite({ call }: Thread): boolean {
  return call?.syscall.traits.locksToWrite === true;
}

/** Operations return zero or an errno. */
export class ReadWriteLock extends Primitive {
  readonly kind = 'rwlock';

  /** Of many readers, only the first few are known. */
  override get holders(): number[] {
    return [...new Set([WRITER, ...READER_IDS].map((offset) => this.get(offset)))].filter((id) => id > 0);
  }

  override get isShared(): boolean {
    return this.get(SHARED) !== 0;
  }

  get isWriteLocked(): boolean {
    return this.get(WRITER) !== 0;
  }

  private get favouredWriter(): Thread | undefined {
    return this.get(FLAGS) === PREFERS_WRITERS ? this.sleepers.find(wantsToWrite) : undefined;
  }

  private replaceReader(from: number, to: number): void {
    const slot = READER_IDS.find((offset) => this.get(offset) === from);
    if (slot) this.set(slot, to);
  }

  tryLock(forWriting: boolean): number {
    const { thread } = this;
    if (this.isWriteLocked || (forWriting ? this.get(READERS) > 0 : this.favouredWriter)) return Errno.EBUSY;
    this.noteAcquired();
    if (forWriting) {
      this.set(WRITER, thread.id);
      for (const observer of thread.kernel.observers) observer.acquired?.(thread, this.identity.companion);
    } else {
      this.add(READERS, 1);
      this.replaceReader(0, thread.id);
    }
    return 0;
  }

  lock(forWriting: boolean, deadline: Deadline): number | Wait {
    if (this.get(WRITER) === this.thread.id) return Errno.EDEADLK;
    if (this.tryLock(forWriting) === 0) return 0;
    this.set(HAS_WAITERS, 1);
    const until = deadline();
    if (until !== undefined && until <= this.thread.kernel.clock.now) this.passOn();
    return this.sleep(message(this.isWriteLocked ? 'blocked.rwlockWritten' : 'blocked.rwlockRead'), until);
  }

  /** Readers are not ordered among themselves, so what they release is for writers only. */
  unlock(): void {
    const { thread } = this;
    if (this.get(WRITER) === thread.id) {
      this.noteReleased();
      this.set(WRITER, 0);
    } else if (this.get(READERS) > 0) {
      for (const observer of thread.kernel.observers) observer.released?.(thread, this.identity.companion);
      this.add(READERS, -1);
      this.replaceReader(thread.id, 0);
    }
    if (this.get(HAS_WAITERS)) this.passOn();
  }

  /** Wakes those who could now have the lock. */
  override passOn(): void {
    if (this.isWriteLocked) return;
    const { sleepers } = this;
    const readers = this.favouredWriter ? [] : sleepers.filter((sleeper) => !wantsToWrite(sleeper));
    const writers = this.get(READERS) > 0 ? [] : sleepers.filter(wantsToWrite).slice(0, 1);
    const chosen = readers.length > 0 ? readers : writers;
    for (const sleeper of chosen) this.thread.kernel.scheduler.wakeThread(sleeper);
    this.set(HAS_WAITERS, Number(chosen.length < sleepers.length));
  }
}

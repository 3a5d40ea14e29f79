/**
 * A `pthread_mutex_t`: a lock that one thread holds at a time. Its state is in the program's memory.
 *
 * Unlocking wakes the thread that has waited longest, but does not hand the mutex to it, so a running thread may take
 * it first. A signal handler does not end the wait.
 *
 * A plain mutex checks nothing: its owner waits for ever if it locks it again, and any thread can unlock it. An
 * error-checking one answers those with EDEADLK and EPERM. A recursive one counts its owner's locks, and needs as many
 * unlocks. If an owner ends, the mutex stays locked, unless it is robust: the next thread then gets it, with
 * EOWNERDEAD.
 */
import { Errno } from '../../common/constants/errno';
import { MutexStates } from '../../common/constants/threads';
import { message } from '../../common/messages/message';
import type { Wait } from '../syscalls/entry/call';
import { Primitive, type Deadline } from './primitive';

const { MUTEX_FREE, MUTEX_HELD, MUTEX_CONTENDED, MUTEX_INCONSISTENT, MUTEX_UNRECOVERABLE } = MutexStates;
const { MUTEX_TYPE_MASK, MUTEX_RECURSIVE, MUTEX_CHECKS_ERRORS, MUTEX_ROBUST, MUTEX_SHARED } = MutexStates;
const { MUTEX_INHERITS_PRIORITY, MUTEX_DESTROYED } = MutexStates;
/** The offsets of the fields of a `pthread_mutex_t`. */
const [STATE, COUNT, OWNER, USERS, KIND, CONSISTENCY] = [0, 4, 8, 12, 16, 20];

/** Its operations return zero or an errno, because with EOWNERDEAD they have succeeded too. */
export class Mutex extends Primitive {
  readonly kind = 'mutex';

  override get holders(): number[] {
    return this.get(STATE) !== MUTEX_FREE && this.get(OWNER) > 0 ? [this.get(OWNER)] : [];
  }

  override get isShared(): boolean {
    return (this.get(KIND) & (MUTEX_SHARED | MUTEX_ROBUST)) !== 0;
  }

  private get type(): number {
    return this.get(KIND) & MUTEX_TYPE_MASK;
  }

  private get isOwn(): boolean {
    return this.get(OWNER) === this.thread.id;
  }

  /** Its owner has ended, or has left the memory behind by running another program. */
  private get isAbandoned(): boolean {
    const pages = this.thread.process.space.find(this.address)?.backing?.pages;
    const owner = this.livingThread(this.get(OWNER));
    return !owner?.process.space.mappings.some(({ backing }) => backing?.pages === pages);
  }

  tryLock(): number {
    const kind = this.get(KIND);
    if (kind === MUTEX_DESTROYED) return Errno.EINVAL;
    const isRobust = (kind & MUTEX_ROBUST) !== 0;
    if (isRobust && this.get(CONSISTENCY) === MUTEX_UNRECOVERABLE) return Errno.ENOTRECOVERABLE;
    if (this.get(STATE) === MUTEX_FREE) {
      this.set(STATE, MUTEX_HELD);
      this.add(USERS, 1);
      this.own();
      return 0;
    }
    if (this.type === MUTEX_RECURSIVE && this.isOwn) {
      this.add(COUNT, 1);
      return 0;
    }
    if (!isRobust || !this.isAbandoned) return Errno.EBUSY;
    this.set(CONSISTENCY, MUTEX_INCONSISTENT);
    this.own();
    return Errno.EOWNERDEAD;
  }

  private own(): void {
    this.set(OWNER, this.thread.id);
    this.set(COUNT, 1);
    this.noteAcquired();
  }

  lock(deadline: Deadline): number | Wait {
    const error = this.tryLock();
    if (error === Errno.ENOTRECOVERABLE) this.wakeFirst();
    else if (error === Errno.EBUSY || this.sleepers.length > 0) this.set(STATE, MUTEX_CONTENDED);
    if (error !== Errno.EBUSY) return error;
    if (this.type === MUTEX_CHECKS_ERRORS && this.isOwn) return Errno.EDEADLK;
    const on = this.get(KIND) & MUTEX_ROBUST ? [this.queue, this.table] : [this.queue];
    return this.sleep(message('blocked.mutex'), deadline(), on);
  }

  override passOn(): void {
    if (this.get(STATE) === MUTEX_FREE) this.wakeFirst();
    else if (this.sleepers.length > 0) this.set(STATE, MUTEX_CONTENDED);
  }

  /** A plain mutex does not check who unlocks it. */
  unlock(): number {
    const { type } = this;
    const kind = this.get(KIND);
    if (kind === MUTEX_DESTROYED) return Errno.EINVAL;
    const checksOwner =
      type === MUTEX_RECURSIVE || type === MUTEX_CHECKS_ERRORS || kind & (MUTEX_ROBUST | MUTEX_INHERITS_PRIORITY);
    if (checksOwner && !this.isOwn) return Errno.EPERM;
    if (type === MUTEX_RECURSIVE && this.add(COUNT, -1) > 0) return 0;
    if (this.get(CONSISTENCY) === MUTEX_INCONSISTENT) this.set(CONSISTENCY, MUTEX_UNRECOVERABLE);
    this.noteReleased();
    if (this.get(STATE) === MUTEX_CONTENDED) this.wakeFirst();
    this.set(STATE, MUTEX_FREE);
    this.set(OWNER, 0);
    this.add(USERS, -1);
    return 0;
  }

  /** A thread that waits at a condition still counts as a user, so that the mutex cannot be destroyed under it. */
  unlockForCondition(): number {
    const error = this.unlock();
    if (!error) this.add(USERS, 1);
    return error;
  }
}

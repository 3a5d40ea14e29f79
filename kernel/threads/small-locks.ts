import { Errno } from '../../common/constants/errno';
import { message } from '../../common/messages/message';
import type { Thread } from '../process/thread';
import type { Wait } from '../syscalls/entry/call';
import { Primitive, type Deadline } from './primitive';

/** As on x86-64, so a spin lock that was never initialised is locked. While it is held, it is minus the owner's id. */
const SPIN_FREE = 1;

/** A `pthread_spinlock_t`. On one processor spinning is in vain, so its waiters sleep. */
export class SpinLock extends Primitive {
  readonly kind = 'spin lock';

  override get holders(): number[] {
    return this.get(0) < 0 ? [-this.get(0)] : [];
  }

  override get isShared(): boolean {
    return true;
  }

  tryLock(): number {
    if (this.get(0) !== SPIN_FREE) return Errno.EBUSY;
    this.set(0, -this.thread.id);
    this.noteAcquired();
    return 0;
  }

  lock(): number | Wait {
    return this.tryLock() === 0 ? 0 : this.sleep(message('blocked.spinLock'), undefined);
  }

  override passOn(): void {
    if (this.get(0) === SPIN_FREE) this.wakeFirst();
  }

  unlock(): void {
    this.noteReleased();
    this.set(0, SPIN_FREE);
    this.wakeFirst();
  }
}

/** While its function runs, a `pthread_once_t` is minus the runner's id. */
const ONCE_DONE = 2;
export const ONCE_TO_RUN = 1;

export class Once extends Primitive {
  readonly kind = 'once';

  override get holders(): number[] {
    return this.runner ? [this.runner.id] : [];
  }

  /** After a fork, a function that was running in the parent has to be run again. */
  private get runner(): Thread | undefined {
    const runner = this.livingThread(-this.get(0));
    return runner?.process === this.thread.process ? runner : undefined;
  }

  /** Zero if the function has been run, `ONCE_TO_RUN` if the caller is to run it, or EBUSY. */
  tryBegin(): number {
    if (this.runner) return Errno.EBUSY;
    this.noteAcquired();
    if (this.get(0) === ONCE_DONE) return 0;
    this.set(0, -this.thread.id);
    return ONCE_TO_RUN;
  }

  wait(): number | Wait {
    return this.runner ? this.sleep(message('blocked.once'), undefined) : 0;
  }

  end(isDone: boolean): void {
    this.noteReleased();
    this.set(0, isDone ? ONCE_DONE : 0);
    this.thread.kernel.wake(this.queue);
  }
}

/** The word that holds a thread's id until the thread ends. */
export class Join extends Primitive {
  readonly kind = 'join';

  override get holders(): number[] {
    return this.get(0) > 0 ? [this.get(0)] : [];
  }

  wait(deadline: Deadline): number | Wait {
    const target = this.livingThread(this.get(0));
    if (target) return this.sleep(message('blocked.join'), deadline(), [this.queue, target]);
    this.noteAcquired();
    return 0;
  }
}

/** The offsets of the fields of a `struct __lock`. */
const [DEPTH, OWNER, HAS_WAITERS] = [0, 4, 8];

/**
 * A `struct __lock`, with which the C library guards its own state. Observers are not told of it: a program must not
 * seem free of races just because its threads print or allocate.
 */
export class LibraryLock extends Primitive {
  readonly kind = 'library lock';

  override get holders(): number[] {
    return this.owner ? [this.owner.id] : [];
  }

  private get owner(): Thread | undefined {
    const { process } = this.thread;
    const owner = this.get(DEPTH) > 0 ? this.livingThread(this.get(OWNER) || process.pid) : undefined;
    return owner?.process === process ? owner : undefined;
  }

  tryLock(isRecursive: boolean): number {
    const { owner, thread } = this;
    if (owner && !(isRecursive && owner === thread)) return Errno.EBUSY;
    this.set(DEPTH, owner ? this.get(DEPTH) + 1 : 1);
    this.set(OWNER, thread.id);
    return 0;
  }

  lock(isRecursive: boolean): number | Wait {
    if (this.tryLock(isRecursive) === 0) return 0;
    this.set(HAS_WAITERS, 1);
    return this.sleep(message('blocked.libraryLock'), undefined, [this.queue, this.table]);
  }

  /** Also called when the library has freed the lock. */
  override passOn(): void {
    if (!this.owner) this.wakeFirst();
    this.set(HAS_WAITERS, Number(this.sleepers.length > 0));
  }
}

/**
 * A POSIX semaphore, `sem_t`: a counter that never goes below zero.
 *
 * A wait subtracts one, and sleeps while the value is zero. A post adds one, and wakes the thread that has slept
 * longest, though a running thread may take the unit first. Unlike a mutex it has no owner, and unlike a condition it
 * remembers a post that nobody was waiting for. A signal handler can end a wait with EINTR.
 */
import { Errno } from '../../common/constants/errno';
import { message } from '../../common/messages/message';
import type { Wait } from '../syscalls/entry/call';
import { Primitive, type Deadline } from './primitive';

/** The offsets of the fields of a `sem_t`. */
const [VALUE, HAS_WAITERS, SHARED] = [0, 4, 8];
const SEM_VALUE_MAX = 2 ** 31 - 1;

/** Operations return zero or an errno. */
export class Semaphore extends Primitive {
  readonly kind = 'semaphore';

  override get isShared(): boolean {
    return this.get(SHARED) !== 0;
  }

  get value(): number {
    return this.get(VALUE);
  }

  tryWait(): number {
    if (this.value === 0) return Errno.EAGAIN;
    this.add(VALUE, -1);
    this.noteAcquired();
    return 0;
  }

  /** As for any wait on a futex, SA_RESTART restarts it only if it has no deadline. */
  wait(deadline: Deadline): number | Wait {
    if (this.tryWait() === 0) return 0;
    const until = deadline();
    const wait = this.sleep(message('blocked.semaphore'), until);
    this.set(HAS_WAITERS, 1);
    return { ...wait, restart: until === undefined ? 'withFlag' : 'never' };
  }

  override passOn(): void {
    if (this.value > 0) this.wakeFirst();
  }

  post(): number {
    if (this.value === SEM_VALUE_MAX) return Errno.EOVERFLOW;
    this.noteReleased();
    this.add(VALUE, 1);
    if (this.get(HAS_WAITERS)) {
      this.wakeFirst();
      this.set(HAS_WAITERS, Number(this.sleepers.length > 0));
    }
    return 0;
  }
}

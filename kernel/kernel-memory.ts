import type { ErrnoName } from '../common/constants/errno';
import { fail } from './errors';

export const KERNEL_MEMORY_LIMIT = 768 << 20;
/** About what the host needs to keep one packet, message or semaphore, beside its bytes. */
export const BYTES_PER_RECORD = 256;

/**
 * What socket buffers, message queues and semaphores take together. They live outside the machine's pages, and the
 * limits that Linux sets on each one would multiply to more than the host has.
 */
export class KernelMemory {
  static readonly key = 'kernel memory';
  used = 0;

  get isFull(): boolean {
    return this.used >= KERNEL_MEMORY_LIMIT;
  }

  checkHasRoom(error: ErrnoName): void {
    if (this.isFull) fail(error);
  }
}

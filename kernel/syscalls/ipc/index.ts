import type { Syscall } from '../entry/row';
import { MESSAGE_CALLS } from './messages';
import { POSIX_QUEUE_CALLS } from './posix-queues';
import { SEMAPHORE_CALLS } from './semaphores';
import { SHARED_MEMORY_CALLS } from './shared-memory';

export const IPC_CALLS: Syscall[] = [
  ...SHARED_MEMORY_CALLS,
  ...SEMAPHORE_CALLS,
  ...MESSAGE_CALLS,
  ...POSIX_QUEUE_CALLS,
];

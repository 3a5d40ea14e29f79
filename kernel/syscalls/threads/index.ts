import type { Syscall } from '../../syscall/syscall';

export const THREAD_CALLS: Syscall[] = [];

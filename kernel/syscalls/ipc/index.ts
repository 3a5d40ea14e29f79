import type { Syscall } from '../../syscall/syscall';

export const IPC_CALLS: Syscall[] = [];

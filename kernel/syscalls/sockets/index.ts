import type { Syscall } from '../../syscall/syscall';

export const SOCKET_CALLS: Syscall[] = [];

import { SyscallNumbers } from './syscall-numbers';

/** The kernel's own headers spell `SYS_read` as `__NR_read`. */
export const KernelSyscallNumbers = Object.fromEntries(
  Object.entries(SyscallNumbers).map(([name, number]) => [name.replace('SYS_', '__NR_'), number]),
);

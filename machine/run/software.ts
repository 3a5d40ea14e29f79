import type { Software } from '../../kernel/software';
import { allSyscalls } from '../../kernel/syscalls/all';
import { SyscallTable } from '../../kernel/syscalls/entry/table';
import { allRoutines } from '../routines/table';
import type { Programs } from '../toolchain/programs';

export function softwareWith(programs: Programs): Software {
  return { syscalls: new SyscallTable(allSyscalls()), routines: allRoutines(programs), programs };
}

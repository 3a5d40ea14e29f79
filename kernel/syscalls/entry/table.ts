import { SyscallNumbers } from '../../../common/constants/syscall-numbers';
import { NotModelled } from '../../errors';
import { nameOf } from './arguments';
import { numberedSyscall, type Syscall } from './row';

function unmodelled(number: number): Syscall {
  const name = nameOf(SyscallNumbers, number)?.slice('SYS_'.length) ?? `syscall_0x${(number >>> 0).toString(16)}`;
  const handler = (): never => {
    throw new NotModelled(name);
  };
  return numberedSyscall({ name, number }, [], [], handler);
}

/** The rows by their numbers. A number that has no row fails with ENOSYS. */
export class SyscallTable {
  private readonly byNumber: (Syscall | undefined)[] = [];

  constructor(rows: readonly Syscall[]) {
    for (const row of rows) this.byNumber[row.number] = row;
  }

  numbered(number: number): Syscall {
    return this.byNumber[number] ?? unmodelled(number);
  }
}

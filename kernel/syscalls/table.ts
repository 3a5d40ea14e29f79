import { SyscallNumbers } from '../constants/syscall-numbers';
import { NotModelled } from '../errors';
import { share } from '../state/copy';
import { nameOf } from '../syscall/arguments';
import type { Syscall } from '../syscall/syscall';
import { FILE_CALLS } from './files/index';
import { IPC_CALLS } from './ipc/index';
import { SOCKET_CALLS } from './sockets/index';
import { THREAD_CALLS } from './threads/index';
import { MEMORY_CALLS } from './memory/index';
import { PROCESS_CALLS } from './processes/index';

let byNumber: (Syscall | undefined)[] | undefined;

/** Every call that is modelled. */
export function allSyscalls(): Syscall[] {
  return [...FILE_CALLS, ...MEMORY_CALLS, ...PROCESS_CALLS, ...THREAD_CALLS, ...IPC_CALLS, ...SOCKET_CALLS];
}

function unmodelled(number: number): Syscall {
  const name = nameOf(SyscallNumbers, number)?.slice('SYS_'.length) ?? `syscall_0x${(number >>> 0).toString(16)}`;
  const handler = (): never => {
    throw new NotModelled(name);
  };
  return share({ name, number, classes: [], args: [], handler });
}

export function syscallNumbered(number: number): Syscall {
  if (!byNumber) {
    byNumber = [];
    for (const entry of allSyscalls()) byNumber[entry.number] = entry;
  }
  return byNumber[number] ?? unmodelled(number);
}

import type { Syscall } from './entry/row';
import { EVENT_CALLS } from './events';
import { FILE_CALLS } from './files';
import { IPC_CALLS } from './ipc';
import { MEMORY_CALLS } from './memory';
import { PROCESS_CALLS } from './processes';
import { SOCKET_CALLS } from './sockets';
import { THREAD_CALLS } from './threads';

/** Every call that is modelled. The kernel is handed these at boot, and does not import them. */
export function allSyscalls(): Syscall[] {
  return [
    ...FILE_CALLS,
    ...MEMORY_CALLS,
    ...PROCESS_CALLS,
    ...THREAD_CALLS,
    ...IPC_CALLS,
    ...SOCKET_CALLS,
    ...EVENT_CALLS,
  ];
}

import { fail } from '../../errors';
import { INIT_PID, type Process } from '../../process/process';
import type { Call } from '../entry/call';

/** A thread's id leads to its process too. Init is not found, since the kernel plays it. */
export function findProcess({ kernel: { processes } }: Call, id: number): Process | undefined {
  return processes.byId.get(id) ?? processes.threads.get(id)?.process;
}

/** The process that a call is to act on. Zero is the caller's, and init is out of everyone's reach. */
export function targetProcess(call: Call, id: number): Process {
  return id === 0 ? call.process : (findProcess(call, id) ?? fail(id === INIT_PID ? 'EPERM' : 'ESRCH'));
}

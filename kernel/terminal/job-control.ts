import { Signal, SignalOrigin } from '../constants/signals';
import { fail } from '../errors';
import type { Kernel } from '../kernel';
import type { Process } from '../process/process';
import { actionFor, SIG_IGN } from '../signal/actions';
import { isBlocked, sendToProcess } from '../signal/sending';
import type { Call, Wait } from '../syscall/call';
import type { Terminal } from './terminal';
import { controllingTerminal } from './terminals';

export function signalProcess(process: Process, signal: number): void {
  sendToProcess(process, { signal, code: SignalOrigin.SI_KERNEL });
}

export function signalGroup(kernel: Kernel, groupId: number, signal: number): void {
  for (const process of kernel.processes.inGroup(groupId)) signalProcess(process, signal);
}

/**
 * Keeps a background job away from its terminal: its group gets SIGTTIN for reading, or SIGTTOU for changing
 * something, and the call is made again when the job continues. An orphaned group gets an error, since nobody would
 * continue it.
 */
export function checkForeground(
  call: Call,
  terminal: Terminal,
  signal: number,
  orphanError: 'EIO' | 'ENOTTY' = 'EIO',
): Wait | undefined {
  const { kernel, process, thread } = call;
  if (process.groupId === terminal.foregroundGroup || controllingTerminal(process) !== terminal) return undefined;
  if (isBlocked(thread, signal) || actionFor(process, signal).handler === SIG_IGN) {
    return signal === Signal.SIGTTIN ? fail('EIO') : undefined;
  }
  if (isOrphanedGroup(kernel, process.groupId)) fail(orphanError);
  signalGroup(kernel, process.groupId, signal);
  return { why: 'not in the foreground', on: [terminal], restart: 'withFlag' };
}

function isOrphanedGroup(kernel: Kernel, groupId: number): boolean {
  return !kernel.processes
    .inGroup(groupId)
    .some(({ parent, sessionId }) => parent?.sessionId === sessionId && parent.groupId !== groupId);
}

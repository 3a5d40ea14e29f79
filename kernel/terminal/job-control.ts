import { Signal } from '../../common/constants/signals';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import { isOrphanedGroup } from '../process/groups';
import { actionFor, SIG_IGN } from '../signal/actions';
import { fromKernel, isBlocked, sendToGroup } from '../signal/sending';
import type { Call, Wait } from '../syscalls/entry/call';
import type { Terminal } from './terminal';
import { controllingTerminal } from './terminals';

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
  sendToGroup(kernel, process.groupId, fromKernel(signal));
  return { why: message('blocked.inBackground'), on: [terminal], restart: 'withFlag' };
}

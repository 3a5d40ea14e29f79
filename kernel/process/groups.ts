/**
 * Process groups and sessions, on which a shell builds job control.
 *
 * A group is a job, such as the commands of one pipeline, and can be signalled as a whole. A session is all the groups
 * of one login, and has at most one controlling terminal. Each is named by the pid of its leader, the process that made
 * it. A child starts in the group and session of its parent.
 *
 * A group is orphaned when no member has a parent in another group of the same session, so that no shell is left to
 * continue it.
 */
import { Signal } from '../../common/constants/signals';
import { fail } from '../errors';
import type { Kernel } from '../kernel';
import { fromKernel, sendToGroup } from '../signal/sending';
import type { Process } from './process';

/** Whether its parent is in the same session but another group, and so can be the shell that continues its group. */
export function isAnchor({ kernel, pid, parent, groupId, sessionId }: Process): boolean {
  if (parent) return parent.groupId !== groupId && parent.sessionId === sessionId;
  return kernel.processes.launchedStatuses.has(pid) && sessionId !== pid;
}

/** Nobody would continue an orphaned group, so the terminal's stop signals do not stop it. */
export function isOrphanedGroup(kernel: Kernel, groupId: number): boolean {
  return !kernel.processes.inGroup(groupId).some((member) => !member.hasEnded && isAnchor(member));
}

/** To be called when a group has lost an anchor. If that was the last, stopped members would stay so for ever. */
export function hangUpIfOrphaned(kernel: Kernel, groupId: number): void {
  const hasStoppedMember = kernel.processes.inGroup(groupId).some((member) => member.stoppedBy !== 0);
  if (!hasStoppedMember || !isOrphanedGroup(kernel, groupId)) return;
  sendToGroup(kernel, groupId, fromKernel(Signal.SIGHUP));
  sendToGroup(kernel, groupId, fromKernel(Signal.SIGCONT));
}

/** `setpgid`: a process may move itself, or a child that still runs the same program, within its session. */
export function moveToGroup(caller: Process, target: Process, groupId: number): void {
  if (target !== caller) {
    if (target.parent !== caller) fail('ESRCH');
    if (target.sessionId !== caller.sessionId) fail('EPERM');
    if (target.hasExecuted) fail('EACCES');
  }
  if (target.sessionId === target.pid) fail('EPERM');
  const isInSession = (member: Process): boolean => member.sessionId === caller.sessionId;
  if (groupId !== target.pid && !caller.kernel.processes.inGroup(groupId).some(isInSession)) fail('EPERM');
  target.groupId = groupId;
}

/** `setsid`. The new session has no controlling terminal. */
export function startSession(process: Process): void {
  if (process.sessionId === process.pid || process.kernel.processes.inGroup(process.pid).length > 0) fail('EPERM');
  process.groupId = process.sessionId = process.pid;
}

import { ChildCodes, Signal, SignalActionFlags } from '../constants/signals';
import { actionFor, SIG_IGN } from '../signal/actions';
import { sendToProcess } from '../signal/sending';
import { abandonCall, finishCall } from '../syscall/dispatch';
import type { Process } from './process';
import type { Thread } from './thread';

export const CONTINUED_STATUS = 0xffff;

export function exitedStatus(code: number): number {
  return (code & 0xff) << 8;
}

export function stoppedStatus(signal: number): number {
  return (signal << 8) | 0x7f;
}

/** What a shell would put in `$?`. */
export function shellStatus(status: number): number {
  return status & 0x7f ? 128 + (status & 0x7f) : status >> 8;
}

/** A wait status as the `si_code` and `si_status` of SIGCHLD. */
export function childEvent(status: number): { code: number; status: number } {
  if (status === CONTINUED_STATUS) return { code: ChildCodes.CLD_CONTINUED, status: Signal.SIGCONT };
  if ((status & 0x7f) === 0x7f) return { code: ChildCodes.CLD_STOPPED, status: status >> 8 };
  if ((status & 0x7f) === 0) return { code: ChildCodes.CLD_EXITED, status: status >> 8 };
  return { code: status & 0x80 ? ChildCodes.CLD_DUMPED : ChildCodes.CLD_KILLED, status: status & 0x7f };
}

function removeThread(thread: Thread): void {
  const { kernel, process, call } = thread;
  if (call) {
    abandonCall(call);
    finishCall(call, undefined);
  }
  for (const observer of kernel.observers) observer.threadEnding?.(thread);
  for (const subsystem of kernel.allSubsystems()) subsystem.threadEnding?.(thread);
  kernel.scheduler.remove(thread);
  kernel.processes.threads.delete(thread.id);
  process.threads = process.threads.filter((other) => other !== thread);
  thread.state = 'ended';
  thread.stack = undefined;
}

export function endOtherThreads(survivor: Thread): void {
  for (const thread of survivor.process.threads) if (thread !== survivor) removeThread(thread);
}

/** Ends one thread, and the process with it if it is the last. */
export function endThread(thread: Thread, code: number): void {
  if (thread.process.threads.length > 1) removeThread(thread);
  else endProcess(thread.process, exitedStatus(code));
}

export function reap(zombie: Process): void {
  zombie.parent?.children.delete(zombie);
  zombie.kernel.processes.byId.delete(zombie.pid);
}

/** Tells the parent that a child has ended, stopped or continued. A `wait` sleeps on the parent's set of children. */
export function notifyParent(child: Process, status: number): void {
  const { parent } = child;
  if (!parent) return;
  const { handler, flags } = actionFor(parent, Signal.SIGCHLD);
  const isWanted = handler !== SIG_IGN && (child.hasEnded || !(flags & SignalActionFlags.SA_NOCLDSTOP));
  if (isWanted)
    sendToProcess(parent, {
      signal: Signal.SIGCHLD,
      pid: child.pid,
      uid: child.credentials.user.real,
      ...childEvent(status),
    });
  child.kernel.wake(parent.children);
}

function leavesZombie({ parent }: Process): boolean {
  if (!parent) return false;
  const { handler, flags } = actionFor(parent, Signal.SIGCHLD);
  return handler !== SIG_IGN && !(flags & SignalActionFlags.SA_NOCLDWAIT);
}

export function endProcess(process: Process, status: number): void {
  const { kernel } = process;
  for (const observer of kernel.observers) observer.processEnding?.(process, status);
  for (const thread of process.threads) removeThread(thread);
  for (const subsystem of kernel.allSubsystems()) subsystem.processEnding?.(process);
  process.exitStatus = status;
  process.stoppedBy = 0;
  process.descriptors.closeAll(process);
  process.fileContext.release();
  process.space.release();
  for (const orphan of process.children) {
    if (orphan.hasEnded) reap(orphan);
    orphan.parent = undefined;
  }
  process.children.clear();
  const { launchedStatuses } = kernel.processes;
  if (launchedStatuses.has(process.pid)) launchedStatuses.set(process.pid, status);
  notifyParent(process, status);
  if (!leavesZombie(process)) reap(process);
  kernel.clock.moment++;
  for (const observer of kernel.observers) observer.processEnded?.(process);
}

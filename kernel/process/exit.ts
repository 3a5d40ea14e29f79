/**
 * The end of a thread or a process.
 *
 * A process ends when any of its threads calls `exit_group`, when its last thread ends, or when a signal kills it. Its
 * descriptors are closed and its memory is freed. Its parent is sent SIGCHLD, and woken if it is in `wait`.
 *
 * What remains is a zombie, which keeps the pid, the status and the CPU times until the parent reaps it with `wait`.
 * There is no zombie if the parent has set SIGCHLD to SIG_IGN, or has asked for SA_NOCLDWAIT.
 *
 * Its children are not ended. These orphans go to the nearest ancestor that is a subreaper, or else to init, which
 * reaps each as soon as it ends.
 */
import { Signal, SignalActionFlags } from '../../common/constants/signals';
import { actionFor, SIG_IGN } from '../signal/actions';
import { sendToProcess, sentBy, wakeTakers } from '../signal/sending';
import type { SignalInfo } from '../signal/signal-info';
import { abandonCall, finishCall } from '../syscalls/entry/dispatch';
import { hangUpIfOrphaned, isAnchor } from './groups';
import type { Process } from './process';
import { isShared, releaseVforkParent } from './sharing';
import { childEvent, exitedStatus } from './status';
import type { Thread } from './thread';
import { peakPagesOf, toClockTicks, usageOf } from './usage';

export { exitedStatus, shellStatus } from './status';

function removeThread(thread: Thread): void {
  const { kernel, process, call } = thread;
  if (call) {
    process.isEndingCall = true;
    abandonCall(call);
    process.isEndingCall = false;
    finishCall(call, undefined);
  }
  thread.release(process);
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
  if (thread.process.threads.length === 1) return endProcess(thread.process, exitedStatus(code));
  removeThread(thread);
  wakeTakers(thread.process);
}

export function reap(zombie: Process): void {
  zombie.parent?.children.delete(zombie);
  zombie.kernel.processes.byId.delete(zombie.pid);
}

/** What SIGCHLD and `waitid` tell of a child. */
export function childSignalInfo(child: Process, status: number, signal: number = Signal.SIGCHLD): SignalInfo {
  const { userTime, systemTime } = usageOf(child);
  const { code, status: cause } = childEvent(status);
  const { pid, credentials } = child;
  return {
    signal,
    code,
    pid,
    uid: credentials.user.real,
    status: cause,
    userTime: toClockTicks(userTime),
    systemTime: toClockTicks(systemTime),
  };
}

/** Tells the parent that a child has ended, stopped or continued. A `wait` sleeps on the parent's set of children. */
export function notifyParent(child: Process, status: number): void {
  const { parent, hasEnded } = child;
  if (!parent) return;
  const signal = hasEnded ? child.exitSignal : Signal.SIGCHLD;
  const { handler, flags } = actionFor(parent, signal);
  const isWanted = signal !== 0 && handler !== SIG_IGN && (hasEnded || !(flags & SignalActionFlags.SA_NOCLDSTOP));
  if (isWanted) sendToProcess(parent, childSignalInfo(child, status, signal));
  child.kernel.wake(parent.children);
}

/** Leaves a zombie for the parent to wait for, unless the parent has said that it will not. Init reaps at once. */
function reportEnd(child: Process, status: number): void {
  const { parent } = child;
  notifyParent(child, status);
  if (!parent) return reap(child);
  const { handler, flags } = actionFor(parent, Signal.SIGCHLD);
  const isUnwanted = handler === SIG_IGN || flags & SignalActionFlags.SA_NOCLDWAIT;
  if (isUnwanted && child.exitSignal === Signal.SIGCHLD) reap(child);
}

function giveChildrenAway(process: Process): void {
  let adopter = process.parent;
  while (adopter && !adopter.isSubreaper) adopter = adopter.parent;
  for (const orphan of process.children) {
    const wasAnchor = isAnchor(orphan);
    orphan.parent = adopter;
    orphan.exitSignal = Signal.SIGCHLD;
    adopter?.children.add(orphan);
    if (orphan.parentDeathSignal) sendToProcess(orphan, sentBy(process, orphan.parentDeathSignal));
    if (orphan.exitStatus !== undefined) reportEnd(orphan, orphan.exitStatus);
    else if (wasAnchor) hangUpIfOrphaned(process.kernel, orphan.groupId);
  }
  process.children.clear();
}

export function endProcess(process: Process, status: number): void {
  const { kernel, parent } = process;
  for (const observer of kernel.observers) observer.processEnding?.(process, status);
  releaseVforkParent(process);
  for (const thread of process.threads) {
    if (parent) thread.release(parent);
    removeThread(thread);
  }
  for (const subsystem of kernel.allSubsystems()) subsystem.processEnding?.(process);
  process.peakPages = peakPagesOf(process);
  process.exitStatus = status;
  process.stoppedBy = 0;
  process.unreportedStatus = undefined;
  if (!isShared(process, 'descriptors')) process.descriptors.closeAll(process);
  if (!isShared(process, 'fileContext')) process.fileContext.release();
  process.space.release();
  giveChildrenAway(process);
  if (isAnchor(process)) hangUpIfOrphaned(kernel, process.groupId);
  const { launchedStatuses } = kernel.processes;
  if (launchedStatuses.has(process.pid)) launchedStatuses.set(process.pid, status);
  reportEnd(process, status);
  kernel.clock.moment++;
  for (const observer of kernel.observers) observer.processEnded?.(process);
}

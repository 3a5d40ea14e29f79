/**
 * Sending a signal only makes it pending. A thread acts on it later, before it next runs the program's code; see
 * `delivery.ts`.
 *
 * A signal is sent to one thread, or to a process, where any thread that does not block it may take it. A blocked
 * signal is not lost: it stays pending until it is unblocked, or taken with `sigwait` or from a signalfd.
 *
 * Standard signals are not counted. One that is pending already is not added again, so a single SIGCHLD may stand for
 * many children. Real-time signals queue, and those of one number arrive in the order of sending.
 *
 * SIGCONT and SIGKILL make a stopped process run again as soon as they are sent.
 */
import { Signal, SignalOrigin } from '../../common/constants/signals';
import type { Kernel } from '../kernel';
import { notifyParent } from '../process/exit';
import type { Process } from '../process/process';
import { CONTINUED_STATUS } from '../process/status';
import type { Thread } from '../process/thread';
import { effectOf, FAULT_SIGNALS, STOP_SIGNALS } from './actions';
import { FIRST_REALTIME_SIGNAL, signalBit, type SignalInfo } from './signal-info';

type Holder = Process | Thread;

export function isBlocked(thread: Thread, signal: number): boolean {
  return (thread.signalMask & signalBit(signal)) !== 0n;
}

/** The thread that runs the handler of a signal to the whole process: the oldest that does not block it. */
function takerOf(process: Process, signal: number): Thread | undefined {
  return process.threads.find((thread) => !isBlocked(thread, signal));
}

/** Whether a thread acts on a signal that is pending for `holder`. One without a handler concerns every thread. */
export function isDueFor(thread: Thread, signal: number, holder: Holder): boolean {
  const { process } = thread;
  if (isBlocked(thread, signal)) return false;
  return holder === thread || takerOf(process, signal) === thread || effectOf(process, signal) !== 'handle';
}

function hasDueSignal(thread: Thread, holder: Thread | Process): boolean {
  const { pendingSignals } = holder;
  for (let index = 0; index < pendingSignals.length; index++)
    if (isDueFor(thread, pendingSignals[index].signal, holder)) return true;
  return false;
}

export function hasSignalToTake(thread: Thread): boolean {
  return hasDueSignal(thread, thread) || hasDueSignal(thread, thread.process);
}

export function pendingSet(thread: Thread): bigint {
  const pending = [...thread.pendingSignals, ...thread.process.pendingSignals];
  return pending.reduce((set, { signal }) => set | signalBit(signal), 0n);
}

/** To be called when a thread that may have been chosen for a signal has blocked it or has ended. */
export function wakeTakers(process: Process): void {
  for (const { signal } of process.pendingSignals) {
    const taker = takerOf(process, signal);
    if (taker) process.kernel.scheduler.wakeThread(taker);
  }
}

export function discardPending(process: Process, isUnwanted: (signal: number, info: SignalInfo) => boolean): void {
  for (const holder of [process, ...process.threads]) {
    const unwanted = new Set(holder.pendingSignals.filter((info) => isUnwanted(info.signal, info)));
    holder.pendingSignals = holder.pendingSignals.filter((info) => !unwanted.has(info));
    for (const { timer } of unwanted) timer?.resume();
  }
}

/** Stop signals and SIGCONT cancel each other, and SIGCONT continues a process whatever its action is. */
function applyJobControl(process: Process, signal: number): void {
  if (STOP_SIGNALS.has(signal)) discardPending(process, (pending) => pending === Signal.SIGCONT);
  if (signal === Signal.SIGCONT) discardPending(process, (pending) => STOP_SIGNALS.has(pending));
  if (process.stoppedBy === 0 || (signal !== Signal.SIGCONT && signal !== Signal.SIGKILL)) return;
  process.stoppedBy = 0;
  process.unreportedStatus = signal === Signal.SIGCONT ? CONTINUED_STATUS : undefined;
  process.resumeTimers();
  if (signal === Signal.SIGCONT) notifyParent(process, CONTINUED_STATUS);
}

/** A standard signal merges with one that is pending. Real-time signals queue, and so does each POSIX timer's. */
function merges({ pendingSignals }: Holder, { signal, timerId }: SignalInfo): boolean {
  if (signal >= FIRST_REALTIME_SIGNAL || timerId !== undefined) return false;
  return pendingSignals.some((pending) => pending.signal === signal);
}

/** An ignored signal is queued too, so that the trace can show it, as strace does. Taking it disturbs nothing. */
function enqueue(process: Process, holder: Holder, taker: Thread | undefined, info: SignalInfo): boolean {
  if (process.hasEnded) return false;
  applyJobControl(process, info.signal);
  if (merges(holder, info)) return false;
  holder.pendingSignals.push(info);
  if (taker) process.kernel.scheduler.wakeThread(taker);
  // `sigwait` and `signalfd` sleep on the process itself, and want blocked signals too.
  process.kernel.wake(process);
  return true;
}

/** Returns whether the signal was added to the pending ones. */
export function sendToProcess(process: Process, info: SignalInfo): boolean {
  return enqueue(process, process, takerOf(process, info.signal), info);
}

export function sendToThread(thread: Thread, info: SignalInfo): boolean {
  if (info.signal === Signal.SIGKILL) return sendToProcess(thread.process, info);
  return enqueue(thread.process, thread, isBlocked(thread, info.signal) ? undefined : thread, info);
}

export function sendToGroup(kernel: Kernel, groupId: number, info: SignalInfo): void {
  for (const member of kernel.processes.inGroup(groupId)) sendToProcess(member, info);
}

export function sentBy({ pid, credentials }: Process, signal: number, code: number = SignalOrigin.SI_USER): SignalInfo {
  return { signal, code, pid, uid: credentials.user.real };
}

export function fromKernel(signal: number): SignalInfo {
  return { signal, code: SignalOrigin.SI_KERNEL };
}

/** SIGKILL comes first, then faults, then the others by their numbers. */
function rankOf(signal: number): number {
  if (signal === Signal.SIGKILL) return 0;
  return FAULT_SIGNALS.has(signal) ? signal : FIRST_REALTIME_SIGNAL + signal;
}

/** Removes the pending signal that is due first among those that `isWanted`. */
export function dequeueSignal(
  thread: Thread,
  isWanted: (signal: number, holder: Holder) => boolean,
): SignalInfo | undefined {
  const isKilled = thread.process.pendingSignals.some(({ signal }) => signal === Signal.SIGKILL);
  for (const holder of isKilled ? [thread.process] : [thread, thread.process]) {
    let first: SignalInfo | undefined;
    for (const info of holder.pendingSignals)
      if ((!first || rankOf(info.signal) < rankOf(first.signal)) && isWanted(info.signal, holder)) first = info;
    if (!first) continue;
    holder.pendingSignals.splice(holder.pendingSignals.indexOf(first), 1);
    thread.acquire(thread.process);
    const overrun = first.timer?.resume();
    return first.timerId === undefined ? first : { ...first, overrun };
  }
  return undefined;
}

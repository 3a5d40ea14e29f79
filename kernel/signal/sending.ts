import { Signal, SignalOrigin } from '../constants/signals';
import { CONTINUED_STATUS, notifyParent } from '../process/exit';
import type { Process } from '../process/process';
import type { Thread } from '../process/thread';
import { STOP_SIGNALS } from './actions';
import { FIRST_REALTIME_SIGNAL, signalBit, type SignalInfo } from './signal-info';

export function isBlocked(thread: Thread, signal: number): boolean {
  return (thread.signalMask & signalBit(signal)) !== 0n;
}

export function hasSignalToTake(thread: Thread): boolean {
  const { pendingSignals, process } = thread;
  if (pendingSignals.length === 0 && process.pendingSignals.length === 0) return false;
  return [...pendingSignals, ...process.pendingSignals].some(({ signal }) => !isBlocked(thread, signal));
}

export function discardPending(process: Process, isUnwanted: (signal: number) => boolean): void {
  for (const holder of [process, ...process.threads]) {
    holder.pendingSignals = holder.pendingSignals.filter(({ signal }) => !isUnwanted(signal));
  }
}

/** Stop signals and SIGCONT cancel each other, and SIGCONT continues a process whatever its action is. */
function applyJobControl(process: Process, signal: number): void {
  if (STOP_SIGNALS.has(signal)) discardPending(process, (pending) => pending === Signal.SIGCONT);
  if (signal === Signal.SIGKILL) process.stoppedBy = 0;
  if (signal !== Signal.SIGCONT) return;
  discardPending(process, (pending) => STOP_SIGNALS.has(pending));
  if (process.stoppedBy === 0) return;
  process.stoppedBy = 0;
  process.unreportedStatus = CONTINUED_STATUS;
  notifyParent(process, CONTINUED_STATUS);
}

/** An ignored signal is queued too, so that the trace can show it, as strace does. Taking it disturbs nothing. */
function enqueue(process: Process, holder: Process | Thread, takers: readonly Thread[], info: SignalInfo): void {
  const { signal } = info;
  if (process.hasEnded) return;
  applyJobControl(process, signal);
  if (signal < FIRST_REALTIME_SIGNAL && holder.pendingSignals.some((pending) => pending.signal === signal)) return;
  holder.pendingSignals.push(info);
  const taker = takers.find((thread) => !isBlocked(thread, signal));
  if (taker) process.kernel.scheduler.wakeThread(taker);
  // `sigwait` and `signalfd` sleep on the process itself, and want blocked signals too.
  process.kernel.wake(process);
}

export function sendToProcess(process: Process, info: SignalInfo): void {
  enqueue(process, process, process.threads, info);
}

export function sendToThread(thread: Thread, info: SignalInfo): void {
  enqueue(thread.process, thread, [thread], info);
}

export function sentBy({ pid, credentials }: Process, signal: number, code: number = SignalOrigin.SI_USER): SignalInfo {
  return { signal, code, pid, uid: credentials.user.real };
}

/** Removes the pending signal that is due first among those that `isWanted`. */
export function dequeueSignal(thread: Thread, isWanted: (signal: number) => boolean): SignalInfo | undefined {
  for (const holder of [thread, thread.process]) {
    const candidates = holder.pendingSignals.filter(({ signal }) => isWanted(signal));
    const first =
      candidates.find(({ signal }) => signal === Signal.SIGKILL) ??
      candidates.sort((a, b) => a.signal - b.signal).at(0);
    if (first) return holder.pendingSignals.splice(holder.pendingSignals.indexOf(first), 1)[0];
  }
  return undefined;
}

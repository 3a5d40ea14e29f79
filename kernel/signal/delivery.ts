/**
 * Delivering a signal: a thread takes one that is pending and not blocked, and ignores it, stops, ends or runs a
 * handler. Stopping and ending apply to the whole process.
 *
 * A handler interrupts a call that is waiting. If the call has moved some bytes, it returns their count. If not, it
 * fails with EINTR, or is made again after the handler: `Wait.restart` says which, and for most calls that depends on
 * SA_RESTART. Sleeps, `poll` and `select` are never made again. A signal that runs no handler does not interrupt a
 * call.
 *
 * A bad access or division raises its signal in the thread that made it, and cannot be blocked or ignored.
 */
import { PAGE_SIZE } from '../../common/abi';
import { Errno } from '../../common/constants/errno';
import { Resource } from '../../common/constants/processes';
import {
  ArithmeticCodes,
  BusCodes,
  SegmentationCodes,
  Signal,
  SignalActionFlags,
  SignalOrigin,
} from '../../common/constants/signals';
import { message } from '../../common/messages/message';
import { MemoryFault } from '../errors';
import { endProcess, notifyParent } from '../process/exit';
import { isOrphanedGroup } from '../process/groups';
import type { Process } from '../process/process';
import { CORE_DUMPED, stoppedStatus } from '../process/status';
import type { Thread } from '../process/thread';
import type { Call, Wait } from '../syscalls/entry/call';
import { abandonCall, finishCall } from '../syscalls/entry/dispatch';
import { actionFor, CORE_SIGNALS, effectOf, resetHandler, type SignalAction, type SignalEffect } from './actions';
import { enterHandler } from './handler-frame';
import { dequeueSignal, isBlocked, isDueFor, sendToThread } from './sending';
import { signalBit, type SignalInfo } from './signal-info';

export { returnFromHandler } from './handler-frame';

const { SA_RESETHAND, SA_RESTART } = SignalActionFlags;

/** The one place that settles what a handler does to a waiting call. Returns the call to make again, if any. */
function interruptCall(call: Call, { restart }: Wait, { flags }: SignalAction): number[] | undefined {
  const mayRestart = restart === 'withFlag' ? (flags & SA_RESTART) !== 0 : restart === 'always';
  const restarts = mayRestart && call.progress === 0;
  abandonCall(call);
  call.willRestart = restarts;
  finishCall(call, restarts ? undefined : call.progress || -Errno.EINTR);
  return restarts ? [call.syscall.number, ...call.args] : undefined;
}

function handle(thread: Thread, info: SignalInfo, action: SignalAction, restart: number[] | undefined): void {
  try {
    enterHandler(thread, info, action, restart);
    if (action.flags & SA_RESETHAND) resetHandler(thread.process, info.signal);
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
    if (info.signal === Signal.SIGSEGV) resetHandler(thread.process, info.signal);
    raiseFault(thread, error);
  }
}

function stop(thread: Thread, signal: number): void {
  const { process } = thread;
  thread.release(process);
  process.stoppedBy = signal;
  process.unreportedStatus = stoppedStatus(signal);
  notifyParent(process, process.unreportedStatus);
}

function end(process: Process, signal: number): void {
  const dumps = CORE_SIGNALS.has(signal) && process.isDumpable && process.limit(Resource.RLIMIT_CORE) >= PAGE_SIZE;
  if (dumps) process.kernel.notice(message('notice.noCoreFiles'));
  endProcess(process, dumps ? signal | CORE_DUMPED : signal);
}

/** The terminal's stop signals spare an orphaned group. Ctrl-Z also spares a launched job: it has no shell. */
function effectNow(process: Process, { signal, code }: SignalInfo): SignalEffect {
  const { kernel, groupId } = process;
  const effect = effectOf(process, signal);
  if (effect !== 'stop' || signal === Signal.SIGSTOP) return effect;
  const isKey = signal === Signal.SIGTSTP && code === SignalOrigin.SI_KERNEL;
  return (isKey && kernel.processes.launchedStatuses.has(groupId)) || isOrphanedGroup(kernel, groupId)
    ? 'ignore'
    : effect;
}

/** Acts on the next signal of a thread that is off the CPU. `interrupted` is what its call would otherwise wait for. */
export function takeSignal(thread: Thread, interrupted?: Wait): void {
  const { kernel, process } = thread;
  const info = dequeueSignal(thread, (signal, holder) => isDueFor(thread, signal, holder))!;
  const action = actionFor(process, info.signal);
  const effect = effectNow(process, info);
  const restart = interrupted && effect === 'handle' ? interruptCall(thread.call!, interrupted, action) : undefined;
  thread.charge(1);
  for (const observer of kernel.observers) observer.signalTaken?.(thread, info, effect);
  if (effect === 'handle') handle(thread, info, action, restart);
  else if (effect === 'end') end(process, info.signal);
  else if (effect === 'stop') stop(thread, info.signal);
}

function faultInfo(fault: MemoryFault | undefined): SignalInfo {
  if (!fault) return { signal: Signal.SIGFPE, code: ArithmeticCodes.FPE_INTDIV, address: 0 };
  const { address, reason, isWrite } = fault;
  const where = { address, fault: { reason, isWrite } };
  if (reason === 'outOfMemory') return { signal: Signal.SIGKILL, code: SignalOrigin.SI_KERNEL, ...where };
  if (reason === 'beyondFile') return { signal: Signal.SIGBUS, code: BusCodes.BUS_ADRERR, ...where };
  return {
    signal: Signal.SIGSEGV,
    code: reason === 'unmapped' ? SegmentationCodes.SEGV_MAPERR : SegmentationCodes.SEGV_ACCERR,
    ...where,
  };
}

/** Turns a memory fault, or else a bad division, into its signal. Blocking or ignoring that only makes it fatal. */
export function raiseFault(thread: Thread, fault: MemoryFault | undefined): void {
  const info = faultInfo(fault);
  if (isBlocked(thread, info.signal) || effectOf(thread.process, info.signal) === 'ignore') {
    resetHandler(thread.process, info.signal);
    thread.signalMask &= ~signalBit(info.signal);
  }
  sendToThread(thread, info);
}

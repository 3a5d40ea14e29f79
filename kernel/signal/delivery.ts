import { Errno } from '../constants/errno';
import {
  ArithmeticCodes,
  BusCodes,
  SegmentationCodes,
  Signal,
  SignalActionFlags,
  SignalOrigin,
} from '../constants/signals';
import { framesOf, SignalFrame } from '../cpu/frame';
import { MemoryFault } from '../errors';
import { endProcess, notifyParent, stoppedStatus } from '../process/exit';
import type { Thread } from '../process/thread';
import { Call, type Wait } from '../syscall/call';
import { abandonCall, beginCall, finishCall } from '../syscall/dispatch';
import { syscallNumbered } from '../syscalls/table';
import { actionFor, effectOf, UNBLOCKABLE, type SignalAction } from './actions';
import { dequeueSignal, isBlocked, sendToThread } from './sending';
import { SigInfo, signalBit, type SignalInfo } from './signal-info';

const { SA_NODEFER, SA_RESETHAND, SA_RESTART } = SignalActionFlags;
/** Room for the `ucontext_t` that a handler's third argument points to. */
const CONTEXT_BYTES = 976;

/** The one place that settles what a handler does to a waiting call. Returns the call to make again, if any. */
function interruptCall(call: Call, { restart }: Wait, { flags }: SignalAction): number[] | undefined {
  const restarts =
    call.progress === 0 && (restart === 'always' || (restart === 'withFlag' && (flags & SA_RESTART) !== 0));
  abandonCall(call);
  call.willRestart = restarts;
  finishCall(call, restarts ? undefined : call.progress || -Errno.EINTR);
  return restarts ? [call.syscall.number, ...call.args] : undefined;
}

function enterHandler(thread: Thread, info: SignalInfo, action: SignalAction, restart: number[] | undefined): void {
  const { process, launch, result, site, stackFloor } = thread;
  const [innermost] = framesOf(thread.stack);
  const infoAddress = (launch ?? innermost).stackPointer - CONTEXT_BYTES - SigInfo.size;
  try {
    SigInfo.write(process.unobservedMemory, infoAddress, info);
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
    return endProcess(process, Signal.SIGSEGV);
  }
  const mask = thread.maskToRestore ?? thread.signalMask;
  thread.stack = new SignalFrame(info.signal, { launch, result, site, stackFloor }, mask, restart, thread.stack);
  thread.launch = {
    address: action.handler,
    stackPointer: infoAddress,
    args: [info.signal, infoAddress, infoAddress + SigInfo.size],
  };
  thread.maskToRestore = undefined;
  thread.signalMask |= (action.mask | (action.flags & SA_NODEFER ? 0n : signalBit(info.signal))) & ~UNBLOCKABLE;
  if (action.flags & SA_RESETHAND) process.signalActions.delete(info.signal);
}

/** Acts on the next signal of a thread that is off the CPU. `interrupted` is what its call would otherwise wait for. */
export function takeSignal(thread: Thread, interrupted?: Wait): void {
  const { kernel, process } = thread;
  const info = dequeueSignal(thread, (signal) => !isBlocked(thread, signal))!;
  const action = actionFor(process, info.signal);
  const effect = effectOf(process, info.signal);
  const restart = interrupted && effect === 'handle' ? interruptCall(thread.call!, interrupted, action) : undefined;
  thread.charge(1);
  for (const observer of kernel.observers) observer.signalTaken?.(thread, info, effect);
  if (effect === 'handle') enterHandler(thread, info, action, restart);
  else if (effect === 'end') endProcess(process, info.signal);
  else if (effect === 'stop') {
    process.stoppedBy = info.signal;
    process.unreportedStatus = stoppedStatus(info.signal);
    notifyParent(process, process.unreportedStatus);
  }
}

export function returnFromHandler(thread: Thread, { context, mask, restart, caller }: SignalFrame): void {
  Object.assign(thread, context, { stack: caller, signalMask: mask });
  if (restart) beginCall(new Call(thread, syscallNumbered(restart[0]), restart.slice(1)));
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
    thread.process.signalActions.delete(info.signal);
    thread.signalMask &= ~signalBit(info.signal);
  }
  sendToThread(thread, info);
}

/**
 * Running a signal handler.
 *
 * The thread calls the handler as if from the place where it was interrupted, on the same stack, or under SA_ONSTACK on
 * its alternate one. Meanwhile the signal itself is blocked, unless SA_NODEFER is set, and so are those in the action's
 * mask. When the handler returns, the old mask comes back, and the thread goes on where it was.
 */
import { SignalActionFlags } from '../../common/constants/signals';
import { SyscallNumbers } from '../../common/constants/syscall-numbers';
import { framesOf, SignalFrame } from '../cpu/frame';
import { MemoryFault } from '../errors';
import { Struct } from '../memory/struct';
import type { Thread } from '../process/thread';
import { Call } from '../syscalls/entry/call';
import { beginCall, finishCall } from '../syscalls/entry/dispatch';
import type { SignalAction } from './actions';
import { describeAlternateStack, isOnAlternateStack } from './alternate-stack';
import { setSignalMask } from './masks';
import { SigInfo, signalBit, writeSignalInfo, type SignalInfo } from './signal-info';

const { SA_NODEFER, SA_ONSTACK } = SignalActionFlags;
const MASK_OFFSET = 296;
/** Bits of the error code of an x86 page fault. */
const [FAULT_ON_WRITE, FAULT_IN_USER_MODE] = [2, 4];

/** The `ucontext_t` that a handler's third argument points to. It describes; changing it has no effect. */
const UserContext = new Struct(976, {
  base: [16, 'i64'],
  flags: [24, 'i32'],
  size: [32, 'i64'],
  stackPointer: [160, 'i64'],
  faultCode: [192, 'i64'],
  faultAddress: [216, 'i64'],
});

/** Makes the thread call the handler next. Throws a `MemoryFault`, and changes nothing, if its stack has no room. */
export function enterHandler(thread: Thread, info: SignalInfo, action: SignalAction, restart?: number[]): void {
  const { process, entryCall, result, site, stackFloor } = thread;
  const [innermost] = framesOf(thread.stack);
  const { stackPointer } = entryCall ?? innermost;
  const alternate = action.flags & SA_ONSTACK && !isOnAlternateStack(thread) ? thread.alternateStack : undefined;
  const top = alternate ? alternate.base + alternate.size : stackPointer;
  const floor = alternate?.base ?? stackFloor;
  const contextAddress = top - (top % 16) - UserContext.size;
  const infoAddress = contextAddress - SigInfo.size;
  if (infoAddress < floor) throw new MemoryFault(infoAddress, 'unmapped', true);

  const memory = process.unobservedMemory;
  const mask = thread.maskToRestore ?? thread.signalMask;
  const faultCode = info.fault && FAULT_IN_USER_MODE | (info.fault.isWrite ? FAULT_ON_WRITE : 0);
  const context = { ...describeAlternateStack(thread), stackPointer, faultCode, faultAddress: info.address };
  UserContext.write(memory, contextAddress, context);
  memory.writeBits(contextAddress + MASK_OFFSET, mask);
  writeSignalInfo(memory, infoAddress, info);

  thread.stack = new SignalFrame(info.signal, { entryCall, result, site, stackFloor }, mask, restart, thread.stack);
  thread.entryCall = {
    address: action.handler,
    stackPointer: infoAddress,
    args: [info.signal, infoAddress, contextAddress],
  };
  thread.stackFloor = floor;
  thread.maskToRestore = undefined;
  setSignalMask(thread, thread.signalMask | action.mask | (action.flags & SA_NODEFER ? 0n : signalBit(info.signal)));
}

/** On Linux a handler returns into a call of `rt_sigreturn`, whose result is that of what was interrupted. */
export function returnFromHandler(thread: Thread, { context, mask, restart, caller }: SignalFrame): void {
  const { syscalls } = thread.kernel.hardware;
  const sigreturn = new Call(thread, syscalls.numbered(SyscallNumbers.SYS_rt_sigreturn), [0]);
  beginCall(sigreturn);
  thread.stack = caller;
  setSignalMask(thread, mask);
  finishCall(sigreturn, restart?.[0] ?? context.result);
  Object.assign(thread, context);
  if (restart) beginCall(new Call(thread, syscalls.numbered(restart[0]), restart.slice(1)));
}

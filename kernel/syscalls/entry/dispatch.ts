/**
 * The way from a program's system call to its handler, and back.
 *
 * The call's number picks a row, whose argument kinds say how to read the arguments. The handler then does one of three
 * things. It returns a result. Or it throws an errno, which the program gets as a negative result. Or it returns a
 * `Wait`, and the thread blocks.
 *
 * A handler is never suspended halfway. When the thread is woken, the handler is run again from its start, with only
 * what it has kept in the `Call`. No other thread runs during an attempt, so the kernel needs no locks of its own.
 */
import { Control } from '../../../common/abi';
import { message } from '../../../common/messages/message';
import { NotModelled, SystemError } from '../../errors';
import type { PhysicalMemory } from '../../memory/physical';
import type { Thread } from '../../process/thread';
import { takeSignal } from '../../signal/delivery';
import { hasSignalToTake } from '../../signal/sending';
import type { Argument } from './arguments';
import { Call, type Outcome, type Wait } from './call';
import type { Syscall } from './row';

/** About what entering the kernel costs on real hardware. */
export const CALL_NANOSECONDS = 400;

function readArgument(physical: PhysicalMemory, index: number, type: Argument['type']): number {
  const address = Control.integerArguments + 8 * index;
  if (type === 'int') return physical.words[address >> 2];
  if (type === 'uint') return physical.words[address >> 2] >>> 0;
  const value = physical.getLong(address);
  return type === 'ulong' && value < 0 ? value + 2 ** 64 : value;
}

function announce(call: Call): void {
  call.thread.call = call;
  for (const observer of call.kernel.observers) observer.callEntered?.(call);
}

export function beginCall(call: Call): void {
  call.thread.chargeSystemTime(CALL_NANOSECONDS);
  announce(call);
}

/** Ends a call. Without a result, the guest is not told: the call will be restarted, or the thread is gone. */
export function finishCall(call: Call, result: number | undefined): void {
  const { thread, kernel } = call;
  thread.call = undefined;
  thread.result = result ?? 0;
  thread.charge(1);
  for (const observer of kernel.observers) observer.callFinished?.(call, result);
  kernel.scheduler.afterCall(thread);
}

/** Gives up a call that has waited. */
export function abandonCall(call: Call): void {
  try {
    if (call.attempts > 0) call.syscall.abandon?.(call);
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
  }
}

function outcomeOf(call: Call): Outcome {
  try {
    return call.kernel.interceptor?.intercept(call) ?? call.syscall.handler(call, ...call.args);
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    if (error instanceof NotModelled)
      call.kernel.notice(message('notice.notModelled', { feature: error.feature }), call.site);
    return call.progress > 0 ? call.progress : -error.errno;
  }
}

function isInterrupted(thread: Thread, wait: Wait): boolean {
  return wait.restart !== 'uninterruptible' && hasSignalToTake(thread);
}

/** Runs the handler once. Returns the reason to wait if a signal stands in the way of waiting. */
function tryHandler(call: Call): Wait | undefined {
  const { thread, kernel } = call;
  const outcome = outcomeOf(call);
  if (thread.call !== call) return undefined;
  if (typeof outcome === 'number') {
    finishCall(call, outcome);
    return undefined;
  }
  if (call.attempts++ === 0) {
    thread.charge(1);
    for (const observer of kernel.observers) observer.callBlocked?.(call);
  }
  if (isInterrupted(thread, outcome)) return outcome;
  kernel.scheduler.block(thread, outcome);
  return undefined;
}

/** Tries the call of a thread that is off the CPU: for the first time, or after it was woken. */
export function attemptCall(call: Call): void {
  const interrupted = tryHandler(call);
  if (interrupted) takeSignal(call.thread, interrupted);
}

/** Returns whether it finished the call. */
function tryShortCut(thread: Thread, syscall: Syscall, physical: PhysicalMemory): boolean {
  const { kernel } = thread;
  if (!syscall.shortCut || kernel.interceptor || kernel.hardware.callsAreObserved) return false;
  const first = Control.integerArguments + 8;
  try {
    const result = syscall.shortCut(
      thread,
      physical.words[first >> 2],
      physical.getLong(first + 8),
      physical.getLong(first + 16),
    );
    if (result === undefined) return false;
    thread.result = result;
  } catch (error) {
    if (error instanceof SystemError) return false;
    throw error;
  }
  thread.charge(1);
  kernel.scheduler.afterCall(thread);
  return true;
}

function runHandler(thread: Thread, syscall: Syscall, physical: PhysicalMemory): boolean {
  const { kernel } = thread;
  const args = new Array<number>(syscall.args.length);
  for (let index = 0; index < args.length; index++)
    args[index] = readArgument(physical, index + 1, syscall.args[index].type);
  const call = new Call(thread, syscall, args);
  announce(call);
  // A signal can be taken only once the thread is unwound, so an interrupted call is left to be tried again.
  if (!syscall.needsFrames) tryHandler(call);
  const isUndisturbed =
    !thread.call && kernel.scheduler.current === thread && !thread.isHeld && !hasSignalToTake(thread);
  return isUndisturbed && !kernel.hardware.pauseRequested;
}

/** Carries out the call whose number and arguments are in the control block. Returns whether the thread can run straight on. */
export function systemCallFromCpu(thread: Thread, physical: PhysicalMemory): boolean {
  const syscall = thread.kernel.hardware.syscalls.numbered(physical.words[Control.integerArguments >> 2]);
  thread.chargeSystemTime(CALL_NANOSECONDS);
  return tryShortCut(thread, syscall, physical) || runHandler(thread, syscall, physical);
}

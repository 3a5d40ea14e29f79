import {
  SignalActionFlags,
  SignalMaskChange,
  SignalRestorer,
  SignalStackFlags,
} from '../../../common/constants/signals';
import { message } from '../../../common/messages/message';
import { SignalFrame } from '../../cpu/frame';
import { fail, NotModelled } from '../../errors';
import { Struct } from '../../memory/struct';
import type { UserMemory } from '../../memory/user-memory';
import { actionFor, effectOf, SIG_DFL, SIG_IGN, UNBLOCKABLE, type SignalAction } from '../../signal/actions';
import { describeAlternateStack, isOnAlternateStack, StackRecord } from '../../signal/alternate-stack';
import { checkSetSize, readMask, setSignalMask, waitUnderMask } from '../../signal/masks';
import { dequeueSignal, discardPending, pendingSet } from '../../signal/sending';
import { showInfoAt, showSignalSet, signalNumber, signalSetIn, signalSetOut } from '../../signal/show';
import { isSignal, signalBit, signalName, writeSignalInfo } from '../../signal/signal-info';
import { WallClock } from '../../time/clocks';
import { TIMESPEC, timespecIn } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome, Wait } from '../entry/call';
import { syscall } from '../entry/row';

const { SA_NOCLDSTOP, SA_NOCLDWAIT, SA_NODEFER, SA_ONSTACK, SA_RESETHAND, SA_RESTART, SA_SIGINFO } = SignalActionFlags;
const { SA_RESTORER } = SignalRestorer;
const SA_INTERRUPT = 0x20000000;
/** In strace's order. */
const ACTION_FLAGS = {
  SA_RESTORER,
  SA_ONSTACK,
  SA_RESTART,
  SA_INTERRUPT,
  SA_NODEFER,
  SA_RESETHAND,
  SA_SIGINFO,
  SA_NOCLDSTOP,
  SA_NOCLDWAIT,
};
const KNOWN_FLAGS = Object.values(SignalActionFlags).reduce<number>((all, flag) => all | flag, SA_RESTORER);
const MIN_ALTERNATE_STACK = 2048;
const NO_SIGNAL: Wait = { why: message('blocked.anySignal'), on: [], restart: 'never' };

/** The mask follows these fields. */
const ActionRecord = new Struct(24, { handler: [0, 'i64'], flags: [8, 'u32'], restorer: [16, 'i64'] });

function readAction(memory: UserMemory, address: number): Required<SignalAction> {
  return { ...ActionRecord.read(memory, address), mask: memory.readBits(address + ActionRecord.size) };
}

function sigaction({ process, memory }: Call, signal: number, address: number, old: number, size: number): number {
  checkSetSize(size);
  const wanted = address ? readAction(memory, address) : undefined;
  if (!isSignal(signal) || (wanted && signalBit(signal) & UNBLOCKABLE)) fail('EINVAL');
  const previous = actionFor(process, signal);
  if (wanted) {
    const flags = (wanted.flags & KNOWN_FLAGS) >>> 0;
    process.signalActions.set(signal, { ...wanted, flags, mask: wanted.mask & ~UNBLOCKABLE });
    if (effectOf(process, signal) === 'ignore') discardPending(process, (pending) => pending === signal);
  }
  if (old) {
    ActionRecord.write(memory, old, previous);
    memory.writeBits(old + ActionRecord.size, previous.mask);
  }
  return 0;
}

function changedMask(mask: bigint, how: number, set: bigint): bigint {
  if (how === SignalMaskChange.SIG_BLOCK) return mask | set;
  if (how === SignalMaskChange.SIG_UNBLOCK) return mask & ~set;
  return how === SignalMaskChange.SIG_SETMASK ? set : fail('EINVAL');
}

function sigprocmask({ thread, memory }: Call, how: number, address: number, old: number, size: number): number {
  checkSetSize(size);
  const { signalMask } = thread;
  if (address) setSignalMask(thread, changedMask(signalMask, how, memory.readBits(address)));
  if (old) memory.writeBits(old, signalMask);
  return 0;
}

function sigpending({ thread, memory }: Call, address: number, size: number): number {
  checkSetSize(size);
  memory.writeBits(address, pendingSet(thread) & thread.signalMask);
  return 0;
}

/** The mask of a `sigsuspend`, which is read only once. */
class Suspension {
  constructor(readonly mask: bigint) {}
}

function sigsuspend(call: Call, address: number, size: number): Outcome {
  checkSetSize(size);
  const { mask } = call.recall(Suspension) ?? call.remember(new Suspension(call.memory.readBits(address)));
  return waitUnderMask(call, mask, () => NO_SIGNAL);
}

function sigtimedwait(call: Call, address: number, infoAddress: number, timeout: number, size: number): Outcome {
  const { thread, process, memory, kernel } = call;
  const wanted = readMask(memory, address, size);
  const deadline = timeout ? call.deadline(TIMESPEC.read(memory, timeout)) : Infinity;
  const info = dequeueSignal(thread, (signal) => (wanted & signalBit(signal)) !== 0n);
  if (info && infoAddress) writeSignalInfo(memory, infoAddress, info);
  if (info) return info.signal;
  if (kernel.clock.now >= deadline) fail('EAGAIN');
  const until = new WallClock(kernel.clock).checkTime(deadline);
  const why = message('blocked.signalOfSet', { signals: showSignalSet(wanted) });
  return { why, on: [process], until, restart: 'never' };
}

function sigaltstack({ thread, memory }: Call, address: number, old: number): number {
  const previous = describeAlternateStack(thread);
  if (address) {
    const { base, flags, size } = StackRecord.read(memory, address);
    const disables = flags === SignalStackFlags.SS_DISABLE;
    if (isOnAlternateStack(thread)) fail('EPERM');
    if (!disables && flags !== 0 && flags !== SignalStackFlags.SS_ONSTACK) fail('EINVAL');
    if (!disables && size >= 0 && size < MIN_ALTERNATE_STACK) fail('ENOMEM');
    thread.alternateStack = disables ? undefined : { base, size };
  }
  if (old) StackRecord.write(memory, old, previous);
  return 0;
}

/** The kernel makes this call for a handler that returns, without coming here. */
function sigreturn(): never {
  throw new NotModelled(message('feature.directSigreturn'));
}

function showAction(address: number, { memory }: arg.ShowContext): string {
  const { handler, mask, flags, restorer } = readAction(memory, address);
  const fields = [
    `sa_handler=${arg.nameOf({ SIG_DFL, SIG_IGN, SIG_ERR: -1 }, handler) ?? arg.hex(handler)}`,
    `sa_mask=${showSignalSet(mask)}`,
    `sa_flags=${arg.showFlags(ACTION_FLAGS, flags)}`,
  ];
  if (flags & SA_RESTORER) fields.push(`sa_restorer=${arg.showAddress(restorer)}`);
  return `{${fields.join(', ')}}`;
}

function showStack(address: number, { memory }: arg.ShowContext): string {
  const { base, flags, size } = StackRecord.read(memory, address);
  return `{ss_sp=${arg.showAddress(base)}, ss_flags=${arg.showFlags(SignalStackFlags, flags)}, ss_size=${size}}`;
}

const restoredMask: arg.Argument = {
  type: 'int',
  show: (_value, { call: { thread } }) =>
    `{mask=${showSignalSet(thread.stack instanceof SignalFrame ? thread.stack.mask : thread.signalMask)}}`,
};
const takenSignal: arg.Argument = { type: 'int', show: (signal) => `${signal} (${signalName(signal)})` };
const AWAITS_SIGNAL = { waitsFor: 'signal', awaitsOutsider: true } as const;

export const SIGNAL_CALLS = [
  syscall(
    'rt_sigaction',
    ['signal'],
    [signalNumber, arg.input(showAction), arg.output(showAction), arg.size],
    sigaction,
  ),
  syscall(
    'rt_sigprocmask',
    ['signal'],
    [arg.choice(SignalMaskChange), signalSetIn, signalSetOut, arg.size],
    sigprocmask,
  ),
  syscall('rt_sigpending', ['signal'], [signalSetOut, arg.size], sigpending),
  syscall('rt_sigsuspend', ['signal'], [signalSetIn, arg.size], sigsuspend, AWAITS_SIGNAL),
  syscall('rt_sigtimedwait', ['signal'], [signalSetIn, arg.output(showInfoAt), timespecIn, arg.size], sigtimedwait, {
    result: takenSignal,
    ...AWAITS_SIGNAL,
    takesSignal: true,
  }),
  syscall('rt_sigreturn', ['signal'], [restoredMask], sigreturn),
  syscall('sigaltstack', ['signal'], [arg.input(showStack), arg.output(showStack)], sigaltstack),
  syscall('pause', ['signal'], [], () => NO_SIGNAL, AWAITS_SIGNAL),
];

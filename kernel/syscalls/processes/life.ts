import { CloneFlags, WideCloneFlags } from '../../../common/constants/processes';
import { Signal } from '../../../common/constants/signals';
import { message } from '../../../common/messages/message';
import { fail, MemoryFault, NotModelled } from '../../errors';
import { Struct } from '../../memory/struct';
import { endProcess } from '../../process/exit';
import { fork, type ForkOptions } from '../../process/fork';
import { Process } from '../../process/process';
import { exitedStatus } from '../../process/status';
import { effectOf } from '../../signal/actions';
import { isBlocked } from '../../signal/sending';
import { LAST_SIGNAL, signalBit, signalName } from '../../signal/signal-info';
import { cloneThread } from '../../threads/clone';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall, type SyscallOptions } from '../entry/row';

const { CLONE_CHILD_CLEARTID, CLONE_CHILD_SETTID, CLONE_PARENT_SETTID, CLONE_SETTLS } = CloneFlags;
const { CLONE_SIGHAND, CLONE_THREAD, CLONE_VFORK, CLONE_VM } = CloneFlags;
const EXIT_SIGNAL_BITS = 0xff;
const { CLONE_NEWNS, CLONE_NEWCGROUP, CLONE_NEWUTS, CLONE_NEWIPC, CLONE_NEWUSER, CLONE_NEWPID, CLONE_NEWNET } =
  CloneFlags;
const NEW_NAMESPACES =
  CLONE_NEWNS | CLONE_NEWCGROUP | CLONE_NEWUTS | CLONE_NEWIPC | CLONE_NEWUSER | CLONE_NEWPID | CLONE_NEWNET;
const UNMODELLED_FLAGS = Object.entries(CloneFlags).filter(
  ([, bit]) => bit & (NEW_NAMESPACES | CloneFlags.CLONE_PIDFD),
);

const CloneArguments = new Struct(64, {
  flags: [0, 'i64'],
  childTid: [16, 'i64'],
  parentTid: [24, 'i64'],
  exitSignal: [32, 'i64'],
  stack: [40, 'i64'],
  stackSize: [48, 'i64'],
  tls: [56, 'i64'],
});

interface CloneRequest extends ForkOptions {
  readonly parentTid?: number;
  readonly childTid?: number;
}

/** Linux ignores a bad address here. */
function storeId(process: Process, address: number | undefined, id: number): void {
  try {
    process.memory.writeInt(address ?? 0, id);
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
  }
}

/** The caller of `vfork` runs no handler until its child lets go, but it can be killed. */
function awaitChild(call: Call, child: Process): Outcome {
  const { thread, process } = call;
  if (!child.vforkParent) {
    call.acquire(child);
    return child.pid;
  }
  const fatal = [...thread.pendingSignals, ...process.pendingSignals].find(
    ({ signal }) => !isBlocked(thread, signal) && effectOf(process, signal) === 'end',
  );
  if (fatal) thread.signalMask = BigInt.asUintN(LAST_SIGNAL, ~signalBit(fatal.signal));
  const why = message('blocked.lentMemory', { pid: child.pid });
  return { why, on: [child], restart: fatal ? 'never' : 'uninterruptible' };
}

function createProcess(call: Call, request: CloneRequest): Outcome {
  const borrower = call.recall(Process);
  if (borrower) return awaitChild(call, borrower);
  const { flags, exitSignal } = request;
  const unmodelled = UNMODELLED_FLAGS.find(([, bit]) => flags & bit);
  if (unmodelled) throw new NotModelled(message('feature.callWithFlags', { call: 'clone', flags: unmodelled[0] }));
  if (exitSignal > LAST_SIGNAL || (flags & CLONE_SIGHAND && !(flags & CLONE_VM))) fail('EINVAL');
  const child = fork(call.thread, request);
  if (flags & CLONE_PARENT_SETTID) storeId(call.process, request.parentTid, child.pid);
  if (flags & CLONE_CHILD_SETTID) storeId(child, request.childTid, child.pid);
  return flags & CLONE_VFORK ? awaitChild(call, call.remember(child)) : child.pid;
}

function clone(call: Call, flags: number, stack: number, parentTid: number, childTid: number, tls: number): Outcome {
  if (flags & CLONE_THREAD) {
    if (!(flags & CLONE_SIGHAND && flags & CLONE_VM)) fail('EINVAL');
    return cloneThread(call, flags, stack, parentTid, childTid, tls);
  }
  const threadPointer = flags & CLONE_SETTLS ? tls : undefined;
  return createProcess(call, {
    flags,
    exitSignal: flags & EXIT_SIGNAL_BITS,
    stack,
    parentTid,
    childTid,
    threadPointer,
  });
}

function clone3(call: Call, address: number, size: number): Outcome {
  const borrower = call.recall(Process);
  if (borrower) return awaitChild(call, borrower);
  if (size < CloneArguments.size) fail('EINVAL');
  const { flags, exitSignal, stack, parentTid, childTid } = CloneArguments.read(call.memory, address);
  if (stack !== 0 || flags & (CLONE_THREAD | CLONE_SETTLS)) throw new NotModelled(message('feature.clone3Stack'));
  const clearsHandlers = flags >= WideCloneFlags.CLONE_CLEAR_SIGHAND;
  return createProcess(call, { flags: flags >>> 0, exitSignal: exitSignal >>> 0, parentTid, childTid, clearsHandlers });
}

function forkWith(flags: number): (call: Call) => Outcome {
  return (call) => createProcess(call, { flags, exitSignal: Signal.SIGCHLD });
}

function exitGroup({ process }: Call, code: number): number {
  endProcess(process, exitedStatus(code));
  return 0;
}

function showCloneFlags(flags: number): string {
  const signal = flags & EXIT_SIGNAL_BITS;
  const named = arg.showFlags(CloneFlags, flags & ~EXIT_SIGNAL_BITS);
  if (signal === 0) return named;
  return named === '0' ? signalName(signal) : `${named}|${signalName(signal)}`;
}

/** strace shows the arguments of `clone` by name, in an order of its own, and only those that the flags ask for. */
function cloneArgument(type: arg.Argument['type'], name: string, index: number, needs = 0): arg.Argument {
  return {
    type,
    show(_value, { call: { args } }) {
      if (needs && !(args[0] & needs)) return undefined;
      return `${name}=${index === 0 ? showCloneFlags(args[0]) : arg.showAddress(args[index])}`;
    },
  };
}

const CLONE_ARGUMENTS = [
  cloneArgument('uint', 'child_stack', 1),
  cloneArgument('long', 'flags', 0),
  cloneArgument('long', 'parent_tid', 2, CLONE_PARENT_SETTID),
  cloneArgument('long', 'tls', 4, CLONE_SETTLS),
  cloneArgument('long', 'child_tidptr', 3, CLONE_CHILD_SETTID | CLONE_CHILD_CLEARTID),
];

const cloneArguments = arg.input((address, { memory }) => {
  const { flags, exitSignal, stack, stackSize } = CloneArguments.read(memory, address);
  const wide = flags >= WideCloneFlags.CLONE_CLEAR_SIGHAND ? '|CLONE_CLEAR_SIGHAND' : '';
  const place = `stack=${arg.showAddress(stack)}, stack_size=${arg.hex(stackSize)}`;
  return `{flags=${arg.showFlags(CloneFlags, flags)}${wide}, exit_signal=${signalName(exitSignal)}, ${place}}`;
});

const CREATES: SyscallOptions = { needsFrames: true, life: 'creates', usesUnlistedDescriptors: true };
const MAY_LEND_MEMORY: SyscallOptions = { ...CREATES, waitsFor: 'lentMemory', neverInterrupted: true };

export const LIFE_CALLS = [
  syscall('clone', ['process'], CLONE_ARGUMENTS, clone, MAY_LEND_MEMORY),
  syscall('clone3', ['process'], [cloneArguments, arg.size], clone3, MAY_LEND_MEMORY),
  syscall('fork', ['process'], [], forkWith(0), CREATES),
  syscall('vfork', ['process'], [], forkWith(CLONE_VM | CLONE_VFORK), MAY_LEND_MEMORY),
  syscall('exit_group', ['process'], [arg.int], exitGroup, { needsFrames: true, life: 'exits' }),
];

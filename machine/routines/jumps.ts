import { Frame, framesOf, type StackEntry } from '../../kernel/cpu/frame';
import type { RoutineCall, Routines } from '../../kernel/cpu/routine';
import { MemoryFault } from '../../kernel/errors';
import type { Subsystem } from '../../kernel/kernel';
import { Struct } from '../../kernel/memory/struct';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';

/** It names the frame that called `setjmp`, whose variables then keep their latest values, as without optimisation. */
const JumpBuffer = new Struct(32, {
  base: [0, 'i64'],
  stackPointer: [8, 'i64'],
  stackFloor: [16, 'i64'],
  function: [24, 'i32'],
  point: [28, 'i32'],
});
/** In place of a function's index, for a context that has not started. Its `base` is then the function to call. */
const NOT_STARTED = -1;

type Target = ReturnType<typeof JumpBuffer.read>;

/** The stacks that threads have jumped away from, as with `swapcontext`, each under its lowest address. */
class ParkedStacks implements Subsystem {
  static readonly key = 'parked stacks';
  readonly byProcess = new Map<Process, Map<number, StackEntry | undefined>>();

  forked(parent: Process, child: Process): void {
    if (this.byProcess.has(parent)) this.byProcess.set(child, new Map(this.byProcess.get(parent)));
  }

  executing(process: Process): void {
    this.byProcess.delete(process);
  }

  processEnding(process: Process): void {
    this.byProcess.delete(process);
  }
}

function parkedStacksOf({ kernel, process }: Thread): Map<number, StackEntry | undefined> {
  const { byProcess } = kernel.subsystem(ParkedStacks);
  if (!byProcess.has(process)) byProcess.set(process, new Map());
  return byProcess.get(process)!;
}

function frameIn(stack: StackEntry | undefined, target: Target): Frame | undefined {
  for (const { base, code, words, caller } of framesOf(stack)) {
    if (base !== target.base || code.index !== target.function || !(target.point in code.info.lines)) continue;
    return new Frame(code, target.point, words, caller).withLong(code.info.stackRegister, target.stackPointer);
  }
  return undefined;
}

function setjmp({ thread, memory }: RoutineCall, buffer: number): void {
  const [, { base, stackPointer, code, point }] = framesOf(thread.stack);
  const { stackFloor } = thread;
  JumpBuffer.write(memory, buffer, { base, stackPointer, stackFloor, function: code.index, point });
}

function longjmp({ thread, memory }: RoutineCall, buffer: number): void {
  const target = JumpBuffer.read(memory, buffer);
  const { base, stackPointer, stackFloor } = target;
  const starts = target.function === NOT_STARTED;
  const own = frameIn(thread.stack, target);
  const frame = own ?? frameIn(parkedStacksOf(thread).get(stackFloor), target);
  // The function that called `setjmp` has returned, or the buffer was never filled.
  if (!frame && !starts) throw new MemoryFault(base, 'unmapped', false);
  if (!own) parkedStacksOf(thread).set(thread.stackFloor, thread.stack);
  if (starts) thread.entryCall = { address: base, stackPointer, args: [stackPointer] };
  thread.stack = frame;
  thread.stackFloor = stackFloor;
}

export const JUMP_ROUTINES: Routines = {
  setjmp: { needsFrames: true, run: (call) => setjmp(call, call.long(0)) },
  longjmp: {
    needsFrames: true,
    run(call) {
      longjmp(call, call.long(0));
      return call.int(1);
    },
  },
  prepare_jump(call) {
    const [base, stackFloor, stackPointer] = [call.long(1), call.long(2), call.long(3)];
    JumpBuffer.write(call.memory, call.long(0), { base, stackFloor, stackPointer, function: NOT_STARTED });
  },
};

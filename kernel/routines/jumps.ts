import { Frame, framesOf } from '../cpu/frame';
import { MemoryFault } from '../errors';
import { Struct } from '../memory/struct';
import type { RoutineCall, Routines } from './routine';

/** It names the frame that called `setjmp`, whose variables then keep their latest values, as they do without optimisation. */
const JumpBuffer = new Struct(32, {
  base: [0, 'i64'],
  stackPointer: [8, 'i64'],
  stackFloor: [16, 'i64'],
  function: [24, 'i32'],
  point: [28, 'i32'],
});

/** `__host_setjmp(buffer)`, called by the library function that the user called. */
function save({ thread, memory }: RoutineCall, buffer: number): void {
  const [, { base, stackPointer, code, point }] = framesOf(thread.stack);
  const { stackFloor } = thread;
  JumpBuffer.write(memory, buffer, { base, stackPointer, stackFloor, function: code.index, point });
}

/** `__host_longjmp(buffer, value)` */
function restore({ thread, memory }: RoutineCall, buffer: number): void {
  const saved = JumpBuffer.read(memory, buffer);
  for (const frame of framesOf(thread.stack)) {
    const { code, words, caller } = frame;
    if (frame.base !== saved.base || code.index !== saved.function || !(saved.point in code.info.lines)) continue;
    thread.stack = new Frame(code, saved.point, words, caller).withLong(code.info.stackRegister, saved.stackPointer);
    thread.stackFloor = saved.stackFloor;
    return;
  }
  // The function that called `setjmp` has returned, or the buffer was never filled.
  throw new MemoryFault(saved.base, 'unmapped', false);
}

export const JUMP_ROUTINES: Routines = {
  setjmp: { needsFrames: true, run: (call) => save(call, call.long(0)) },
  longjmp: {
    needsFrames: true,
    run(call) {
      restore(call, call.long(0));
      return call.int(1) || 1;
    },
  },
};

/** Once `main` has returned, its frame is gone and `exit` has the stack. History still has both. */
import { framesOf, MemoryFault, type Frame, type Thread } from '../../kernel';
import type { Debuggee } from '../debuggee';
import type { ReturnedCall } from '../debuggee/roster';
import { anyStatement, firstStatement, hasUserCode, visibleFrames, type StepSize } from './goals';
import type { Motion } from './halt';
import { findLast, travel } from './search';

const USERS_CODE: StepSize = { granularity: 'instruction', seesLibrary: false };

/** The call of `exit` that the library makes with the value of `main`, if the thread is in that. */
function finalExitOf({ stack }: Thread): Frame | undefined {
  const outer = [...framesOf(stack)].at(-2);
  return outer?.code.info.traits?.includes('exits') ? outer : undefined;
}

/** Whether the outermost of the user's functions in this thread is over. */
export function hasLeftUsersCode({ kernel }: Debuggee, thread: Thread): boolean {
  if (!hasUserCode(thread.process.image)) return false;
  const hasEnded = thread.kernel !== kernel;
  return finalExitOf(thread) !== undefined || (hasEnded && visibleFrames(thread.stack, USERS_CODE).length === 0);
}

function memoryOf({ process }: Thread, frame: Frame): Pick<ReturnedCall, 'address' | 'bytes'> {
  const address = Math.min(frame.base, frame.stackPointer);
  try {
    return {
      address,
      bytes: process.unobservedMemory.read(address, frame.base + frame.code.info.frameSize - address).slice(),
    };
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
    return { address, bytes: new Uint8Array() };
  }
}

/** Finds that function's frame at its last statement, and the frame's memory as it returned. It comes back afterwards. */
export function* recallReturned(debuggee: Debuggee, thread: Thread): Motion<void> {
  const { history, roster } = debuggee;
  const origin = history.position;
  const { id } = thread;
  const { functions } = thread.process.image.executable;
  const birth = roster.births.get(id)?.moment;
  const exit = finalExitOf(thread)?.code;
  const entersExit = exit && { threadId: id, points: () => [firstStatement(exit)] };
  const entry = entersExit && (yield* findLast(debuggee, { goal: entersExit }, origin, birth));
  const last = yield* findLast(debuggee, { goal: anyStatement(id, USERS_CODE) }, entry?.position ?? origin, birth);
  const frame = visibleFrames(last?.frame, USERS_CODE).at(-1);
  if (last && frame && functions[frame.code.index] === frame.code) {
    const { position } = entry ?? last;
    yield* travel(debuggee, position);
    roster.returned.set(id, { frame, moment: position.moment, ...memoryOf(roster.living(id), frame) });
  }
  yield* travel(debuggee, origin);
}

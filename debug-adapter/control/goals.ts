import type { LinkedFunction } from '../../common';
import { framesOf, type Call, type Frame, type Image, type Thread } from '../../kernel';
import type { StepKind } from '../protocol';

/** What a motion looks for, apart from the user's breakpoints. */
export interface Goal {
  /** Only this thread can reach it. */
  readonly threadId?: number;
  /** The ticks at which to ask `acceptsTick`, as program-wide points. */
  points?(image: Image, thread: Thread): readonly number[];
  acceptsTick?(thread: Thread, frame: Frame): boolean;
  /** False if no tick is accepted before this frame returns. A deep recursion then runs at full speed. */
  liesWithin?(thread: Thread, frame: Frame): boolean;
  acceptsCall?(call: Call): boolean;
}

export type Granularity = 'line' | 'statement' | 'instruction';

export interface StepSize {
  readonly granularity: Granularity;
  /** Frames of the C library count as much as the user's own. */
  readonly seesLibrary: boolean;
}

function pointsOf({ info, firstPoint }: LinkedFunction, granularity: Granularity, exceptLine?: number): number[] {
  const points = granularity === 'instruction' ? [...info.lines.keys()] : Object.keys(info.statements).map(Number);
  return points.filter((point) => info.lines[point] !== exceptLine).map((point) => firstPoint + point);
}

export function firstStatement({ info, firstPoint }: LinkedFunction): number {
  return firstPoint + Number(Object.keys(info.statements)[0]);
}

function visibleFunctions({ executable }: Image, { seesLibrary }: StepSize): readonly LinkedFunction[] {
  return executable.functions.filter(({ info }) => seesLibrary || !info.isSystem);
}

export function hasUserCode({ executable }: Image): boolean {
  return executable.functions.some(({ info }) => !info.isSystem);
}

export function visibleFrames(top: Thread['stack'], { seesLibrary }: StepSize): Frame[] {
  return [...framesOf(top)].filter(({ code }) => seesLibrary || !code.info.isSystem);
}

/** Any statement that one thread, or any thread, comes to. */
export function anyStatement(threadId: number | undefined, stepSize: StepSize): Goal {
  return {
    threadId,
    points: (image) => visibleFunctions(image, stepSize).flatMap((code) => pointsOf(code, stepSize.granularity)),
  };
}

/**
 * The statements of the first of `frames` and of its callers, in those very calls. With `leavesLine`, not those of the
 * line that the first is at, which lets a loop on one line run at full speed.
 */
export function statementsAround(
  threadId: number,
  frames: readonly Frame[],
  stepSize: StepSize,
  leavesLine: boolean,
): Goal {
  const [top] = frames;
  // A handler's stack may lie anywhere, so the order of addresses alone does not tell a caller.
  const bases = new Set(frames.map(({ base }) => base));
  const functions = new Set(frames.map(({ code }) => code));
  const isAround = (_thread: Thread, { base }: Frame): boolean => base >= top.base || bases.has(base);
  return {
    threadId,
    points: ({ executable }) =>
      [...functions]
        .filter((code) => executable.functions[code.index] === code)
        .flatMap((code) =>
          pointsOf(code, stepSize.granularity, leavesLine && code === top.code ? top.line : undefined),
        ),
    acceptsTick: isAround,
    liesWithin: isAround,
  };
}

function stepInto(thread: Thread, top: Frame, stepSize: StepSize): Goal {
  const byLine = stepSize.granularity === 'line';
  return {
    points: (image) => [
      ...visibleFunctions(image, stepSize).flatMap((code) =>
        pointsOf(code, stepSize.granularity, byLine && code === top.code ? top.line : undefined),
      ),
      // A function on one line may call itself.
      firstStatement(top.code),
    ],
    acceptsTick: (_thread, { code, line, base }) =>
      !byLine || code !== top.code || line !== top.line || base !== top.base,
    threadId: thread.id,
  };
}

/** Where a step forwards ends. After an `exec`, that is the first statement of the new program. */
export function stepGoal(thread: Thread, kind: StepKind, stepSize: StepSize): Goal {
  const { id, ticks, process } = thread;
  const { space } = process;
  const frames = visibleFrames(thread.stack, stepSize).slice(kind === 'out' ? 1 : 0);
  const anywhere = anyStatement(id, stepSize);
  const leavesLine = kind === 'over' && stepSize.granularity === 'line';
  const hasStarted = kind === 'out' || frames.length > 0;
  let goal: Goal = hasStarted ? {} : anywhere;
  if (frames.length > 0)
    goal = kind === 'in' ? stepInto(thread, frames[0], stepSize) : statementsAround(id, frames, stepSize, leavesLine);
  const current = (now: Thread): Goal => (now.process.space === space ? goal : anywhere);
  return {
    threadId: id,
    points: (image, now) => current(now).points?.(image, now) ?? [],
    acceptsTick: (now, frame) => now.ticks > ticks && (current(now).acceptsTick?.(now, frame) ?? true),
    liesWithin: (now, frame) => current(now).liesWithin?.(now, frame) ?? true,
  };
}

export function systemCallGoal(threadId: number | undefined): Goal {
  return { threadId, acceptsCall: ({ syscall }) => !syscall.untraced };
}

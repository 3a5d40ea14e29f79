import type { Instruction, Target } from './ir';

const NO_TARGETS: readonly Target[] = [];

export function targetsOf(instruction: Instruction): readonly Target[] {
  if (instruction.op === 'table') return [...instruction.targets, instruction.otherwise];
  return instruction.op === 'jump' || instruction.op === 'branch' ? [instruction.target] : NO_TARGETS;
}

/** For each point, the points that can come next. */
export type Successors = readonly (readonly number[])[];

export function successorsIn(instructions: readonly Instruction[]): Successors {
  return instructions.map((instruction, point) => {
    const { op } = instruction;
    const goesOn = op !== 'jump' && op !== 'table' && op !== 'return' && point + 1 < instructions.length;
    const next = goesOn ? [point + 1] : [];
    for (const target of targetsOf(instruction)) next.push(target.point);
    return next;
  });
}

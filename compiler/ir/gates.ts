/**
 * A gate is a point after which the fast body makes sure that the budget covers every tick up to the next gate, so that
 * the ticks themselves need no test. A breakpoint closes the gate before it, which leaves that stretch to the careful body.
 */
import type { Successors } from './flow';
import type { Instruction } from './ir';

function leavesLoop(instructions: readonly Instruction[], from: number, to: number): boolean {
  const before = instructions[to - 1];
  return to > from && before.op === 'jump' && before.target.point <= from;
}

/** The user's code has more gates than the library's, so that a breakpoint in a rare branch does not slow the loop around it. */
function findGates(instructions: readonly Instruction[], successors: Successors, isSystem: boolean): Uint8Array {
  const isGate = new Uint8Array(instructions.length);
  isGate[0] = 1;
  instructions.forEach((instruction, from) => {
    if (instruction.op === 'result') isGate[from] = 1;
    if (instruction.op === 'branch' && !isSystem && !leavesLoop(instructions, from, instruction.target.point))
      isGate[from] = 1;
    if (instruction.op !== 'branch' && instruction.op !== 'jump' && instruction.op !== 'table') return;
    for (const to of successors[from].slice(instruction.op === 'branch' ? 1 : 0))
      if (to <= from || !isSystem) isGate[to] = 1;
  });
  return isGate;
}

/** The gates that have ticks behind them, in order, each with the most ticks on a way from there to another gate. */
export function gatesOf(
  instructions: readonly Instruction[],
  successors: Successors,
  isSystem: boolean,
): Map<number, number> {
  const isGate = findGates(instructions, successors, isSystem);
  const ticksFrom = new Int32Array(instructions.length + 1);
  const gates: [number, number][] = [];
  for (let point = instructions.length - 1; point >= 0; point--) {
    if (isGate[point]) {
      if (ticksFrom[point + 1] > 0) gates.push([point, ticksFrom[point + 1]]);
      continue;
    }
    for (const next of successors[point]) ticksFrom[point] = Math.max(ticksFrom[point], ticksFrom[next]);
    if (instructions[point].op === 'tick') ticksFrom[point]++;
  }
  return new Map(gates.reverse());
}

import { HOST_PREFIX } from '../../common/abi';
import type { Instruction, IrFunction, Value } from '../ir/ir';

/** One bit each. A function that has more is slower, and no less right. */
const MAX_FOLLOWED = 31;

/**
 * Finds where registers that no debugger shows stop being needed. They are zeroed there. Otherwise the saving
 * of the frame would keep each alive everywhere, and the engine would run out of the processor's registers.
 */
export class DeadRegisters {
  private readonly followed: readonly number[];
  private readonly bits = new Map<number, number>();
  /** For each point, the registers that are read later, and those that may hold something. */
  private readonly needed: Int32Array;
  private readonly held: Int32Array;

  constructor({ instructions, successors, hiddenRegisters }: IrFunction) {
    this.followed = hiddenRegisters.slice(0, MAX_FOLLOWED);
    this.followed.forEach((register, index) => this.bits.set(register, 1 << index));
    const needed = (this.needed = Int32Array.from(instructions, (each) => this.readBy(each)));
    instructions.forEach((each, point) => {
      // A routine of the machine's is called again after a fault, so its arguments outlast the call.
      if (each.op === 'call' && typeof each.callee === 'string' && each.callee.startsWith(HOST_PREFIX))
        needed[point + 1] |= needed[point];
    });
    const written = Int32Array.from(instructions, (each) => this.writtenBy(each));
    for (let hasChanged = this.followed.length > 0; hasChanged;) {
      hasChanged = false;
      for (let point = instructions.length - 1; point >= 0; point--) {
        const before = needed[point];
        for (const next of successors[point]) needed[point] |= needed[next] & ~written[point];
        hasChanged ||= needed[point] !== before;
      }
    }
    this.held = new Int32Array(instructions.length);
    successors.forEach((all, point) => {
      // A loop is also entered with a frame that the careful body has saved.
      for (const next of all) this.held[next] |= next <= point ? -1 : needed[point] | written[point];
    });
  }

  /** Those that have died on the way to a point. */
  at(point: number): number[] {
    const dead = this.held[point] & ~this.needed[point];
    return dead === 0 ? [] : this.followed.filter((_, index) => dead & (1 << index));
  }

  private writtenBy(instruction: Instruction): number {
    const register = instruction.op === 'set' || instruction.op === 'result' ? instruction.register : undefined;
    return register ? (this.bits.get(register.index) ?? 0) : 0;
  }

  private readBy(instruction: Instruction): number {
    switch (instruction.op) {
      case 'set':
      case 'return':
        return this.readIn(instruction.value);
      case 'store':
        return this.readIn(instruction.address) | this.readIn(instruction.value);
      case 'branch':
      case 'trapIf':
        return this.readIn(instruction.test);
      case 'table':
        return this.readIn(instruction.index);
      case 'call': {
        const { callee, args } = instruction;
        return this.readInAll(args) | (typeof callee === 'string' ? 0 : this.readIn(callee));
      }
      default:
        return 0;
    }
  }

  private readIn(value: Value): number {
    if (value.op === 'register') return this.bits.get(value.index) ?? 0;
    if (value.op === 'load') return this.readIn(value.address);
    return value.op === 'compute' ? this.readInAll(value.operands) : 0;
  }

  private readInAll(values: readonly Value[]): number {
    let bits = 0;
    for (const value of values) bits |= this.readIn(value);
    return bits;
  }
}

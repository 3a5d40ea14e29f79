import { sameValue, type Access, type Instruction, type Value } from '../ir/ir';
import { KEPT_TRANSLATIONS, Local } from './body';

/** How many instructions after a load are searched for a store to the same place. */
const LOOK_AHEAD = 6;

interface Translation extends Access {
  readonly isForWriting: boolean;
}

function someIn(value: Value, test: (part: Value) => boolean): boolean {
  return test(value) || (value.op === 'compute' && value.operands.some((operand) => someIn(operand, test)));
}

/** The physical addresses that the fast body has just looked up, and keeps in locals. They hold until a call or a label. */
export class Translations {
  private readonly kept: (Translation | undefined)[] = [];
  private next = 0;

  constructor(private readonly instructions: readonly Instruction[]) {}

  /** The local that has the physical address. */
  find({ address, size }: Access, isWrite: boolean): number | undefined {
    const index = this.kept.findIndex(
      (each) => each && size <= each.size && (each.isForWriting || !isWrite) && sameValue(each.address, address),
    );
    return index < 0 ? undefined : Local.translations + index;
  }

  /** The local to keep it in, unless the address depends on memory. */
  keep({ address, size }: Access, isForWriting: boolean): number | undefined {
    if (someIn(address, ({ op }) => op === 'load')) return undefined;
    const index = this.next++ % KEPT_TRANSLATIONS;
    this.kept[index] = { address, size, isForWriting };
    return Local.translations + index;
  }

  /** Whether what is loaded at a point is about to be stored to, so that one lookup can serve both. */
  isStoredSoon({ address }: Access, point: number): boolean {
    for (const instruction of this.instructions.slice(point + 1, point + 1 + LOOK_AHEAD)) {
      if (instruction.op === 'store' && sameValue(instruction.address, address)) return true;
      if (!['store', 'set', 'tick', 'note'].includes(instruction.op)) break;
      if (instruction.op === 'set' && this.uses(address, instruction.register.index)) break;
    }
    return false;
  }

  private uses(address: Value, register: number): boolean {
    return someIn(address, (part) => part.op === 'register' && part.index === register);
  }

  /** Forgets what an instruction has made stale. */
  passOver(instruction: Instruction): void {
    if (instruction.op === 'call') this.forget();
    if (instruction.op !== 'set') return;
    this.kept.forEach((each, index) => {
      if (each && this.uses(each.address, instruction.register.index)) this.kept[index] = undefined;
    });
  }

  forget(): void {
    this.kept.length = 0;
  }
}

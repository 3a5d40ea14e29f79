import { Control, Note, RED_ZONE, Trap } from '../../common/abi';
import type { LocalInfo } from '../../common/formats/object-file';
import { sizeOf, type CType } from '../../common/types/ctype';
import type { Variable } from '../parse/ast';
import type { Position, SourceFile } from '../source/source-file';
import { alignUp } from '../types/ctype';
import {
  arithmetic,
  constant,
  offsetBy,
  type Instruction,
  type Register,
  type Target,
  type Value,
  type ValueType,
} from './ir';

/** Records and arrays are handled by their address. */
export function valueTypeOf(type: CType): ValueType {
  if (type.kind === 'float') return type.size === 4 ? 'f32' : 'f64';
  return type.kind === 'void' || (type.kind === 'integer' && type.size <= 4) ? 'i32' : 'i64';
}

export interface Emitted {
  readonly instruction: Instruction;
  readonly line: number;
}

/** Collects the instructions, registers and frame of one function. */
export class Builder {
  readonly emitted: Emitted[] = [];
  readonly registers: ValueType[] = [];
  readonly frameBase = this.newRegister('i64');
  /** The same as the frame base until something allocates on the stack. */
  readonly stackPointer = { ...this.frameBase };
  readonly scopes: { local: LocalInfo; start: Target; end: Target }[] = [];
  readonly frameObjects: [offset: number, size: number][] = [];
  frameBytes = 0;
  frameAlign = 16;
  /** What the variables held in registers would take in a real frame. */
  registerBytes = 0;
  line = 0;
  /** Above zero inside an atomic operation. */
  indivisible = 0;
  private readonly temporaries: Record<ValueType, Register[]> = { i32: [], i64: [], f32: [], f64: [] };
  private temporariesInUse = { i32: 0, i64: 0, f32: 0, f64: 0 };

  constructor(
    readonly file: SourceFile,
    readonly symbolOf: (variable: Variable) => string,
  ) {}

  emit(instruction: Instruction): void {
    this.emitted.push({ instruction, line: this.line });
  }

  /** Text included into the middle of a function keeps the line of what came before it. */
  moveTo(at: Position): void {
    if (at.file === this.file) this.line = at.file.lineAt(at.offset);
  }

  startStatement(at: Position): void {
    this.moveTo(at);
    this.emit({ op: 'tick', column: at.file.columnAt(at.offset) });
  }

  allowPreemption(): void {
    if (this.indivisible === 0 && !this.file.isSystem) this.emit({ op: 'tick', column: 0 });
  }

  newTarget(): Target {
    return { point: -1 };
  }

  place(target: Target = this.newTarget()): Target {
    this.emit({ op: 'label', target });
    return target;
  }

  jump(target: Target): void {
    this.emit({ op: 'jump', target });
  }

  set(register: Register, value: Value): Register {
    this.emit({ op: 'set', register, value });
    return register;
  }

  newRegister(type: ValueType): Register {
    return { op: 'register', type, index: this.registers.push(type) - 1 };
  }

  registerFor(type: CType): Register {
    this.registerBytes += sizeOf(type);
    return this.newRegister(valueTypeOf(type));
  }

  temporary(type: ValueType): Register {
    return (this.temporaries[type][this.temporariesInUse[type]++] ??= this.newRegister(type));
  }

  /** Temporaries, and in the library its variables too. The frame's base and stack pointer are not among them. */
  get hiddenRegisters(): number[] {
    if (!this.file.isSystem) return Object.values(this.temporaries).flatMap((all) => all.map(({ index }) => index));
    return [...this.registers.keys()].filter((index) => index !== 0 && index !== this.stackPointer.index);
  }

  releaseTemporaries(): void {
    this.temporariesInUse = { i32: 0, i64: 0, f32: 0, f64: 0 };
  }

  /** A value that stays as it is now, whatever is stored later. */
  snapshot(value: Value): Value {
    return value.op === 'constant' || value.op === 'symbol' ? value : this.set(this.temporary(value.type), value);
  }

  /** A value that is cheap to use twice. */
  stable(value: Value): Value {
    return isCheap(value) ? value : this.snapshot(value);
  }

  /** Evaluates `value` before the instructions that were emitted since `mark`, if there are any. */
  stableSince(mark: number, value: Value): Value {
    if (mark === this.emitted.length || isCheap(value)) return value;
    const register = this.temporary(value.type);
    this.emitted.splice(mark, 0, { instruction: { op: 'set', register, value }, line: this.emitted[mark].line });
    return register;
  }

  reserve(size: number, align: number): number {
    const gap = this.file.isSystem ? 0 : RED_ZONE;
    const offset = alignUp(this.frameBytes + gap, align);
    if (gap > 0) this.frameObjects.push([offset, size]);
    this.frameBytes = offset + size;
    this.frameAlign = Math.max(this.frameAlign, align);
    return offset;
  }

  /** Gives the stack pointer a register of its own, so that it can move. */
  movableStackPointer(): Register {
    if (this.stackPointer.index === 0) this.stackPointer.index = this.newRegister('i64').index;
    return this.stackPointer;
  }

  probeStack(): void {
    const limit: Value = { op: 'control', type: 'i64', address: Control.stackLimit };
    this.emit({ op: 'trapIf', test: arithmetic('lt_s', this.stackPointer, limit), trap: Trap.stack });
  }

  note(kind: number, operands: Value[], test?: Value): void {
    if (!this.file.isSystem) this.emit({ op: 'note', kind, operands, test });
  }

  allocateOnStack(size: Value): Value {
    const pointer = this.movableStackPointer();
    const bytes = this.stable(size);
    this.set(
      pointer,
      arithmetic('and', offsetBy(arithmetic('sub', pointer, bytes), -2 * RED_ZONE), constant('i64', -16)),
    );
    this.probeStack();
    const block = this.snapshot(offsetBy(pointer, RED_ZONE));
    this.note(Note.allocate, [block, bytes]);
    return block;
  }
}

function isCheap(value: Value): boolean {
  if (value.op === 'compute')
    return value.opcode === 'i64.add' && isCheap(value.operands[0]) && value.operands[1].op === 'constant';
  return value.op !== 'load';
}

import { Control, DIRECT_ARGUMENTS, Routine } from '../../common/abi';
import { RelocationKind, type Code } from '../../common/formats/object-file';
import {
  constant,
  isFloat,
  type Access,
  type Call,
  type Instruction,
  type IrFunction,
  type Register,
  type Target,
  type Value,
  type ValueType,
} from '../ir/ir';
import { ADDRESS_WIDTH, Assembler, INDEX_WIDTH } from './assembler';
import type { DeadRegisters } from './dead-registers';
import type { Opcode } from './opcodes';

export const KEPT_TRANSLATIONS = 4;
/** The parameters, then scratch locals, then the function's registers. */
export const Local = {
  stackPointer: 0,
  budget: 1,
  arguments: 2,
  point: 5,
  entry: 6,
  goal: 7,
  remaining: 8,
  offset: 9,
  result: 10,
  translations: 11,
  registers: 11 + KEPT_TRANSLATIONS,
} as const;
const SCRATCH_TYPES: ValueType[] = [
  'i32',
  'i32',
  'i32',
  'i32',
  'i64',
  'i64',
  ...Array<ValueType>(KEPT_TRANSLATIONS).fill('i32'),
];

/** The block after which the frame is saved. */
export const EXIT = 'exit';
/** x86-64 has this many integer argument registers. */
const ARGUMENT_REGISTERS = 6;

function byteSize(type: ValueType): number {
  return type === 'i32' || type === 'f32' ? 4 : 8;
}

export function loadOpcode(type: ValueType, size: number, signed: boolean): Opcode {
  return (size === byteSize(type) ? `${type}.load` : `${type}.load${8 * size}_${signed ? 's' : 'u'}`) as Opcode;
}

export function storeOpcode(type: ValueType, size: number): Opcode {
  return (size === byteSize(type) ? `${type}.store` : `${type}.store${8 * size}`) as Opcode;
}

/** Each argument's place in the control block. Integers and floats are numbered apart. */
function argumentSlots(values: readonly Value[]): { slots: number[]; integers: number; floats: number } {
  let [integers, floats] = [0, 0];
  const slots = values.map(({ type }) =>
    isFloat(type) ? Control.floatArguments + 8 * floats++ : Control.integerArguments + 8 * integers++,
  );
  return { slots, integers, floats };
}

/** Which parameter stands in for an argument slot, if one does. */
function directIndex(slot: number): number | undefined {
  const index = (slot - Control.integerArguments) / 8;
  return index < DIRECT_ARGUMENTS ? index : undefined;
}

/** Puts the arguments that came as parameters into their slots, where the machine looks for them. */
export function storeDirectArguments(out: Assembler): void {
  for (let index = 0; index < DIRECT_ARGUMENTS; index++) {
    out.storeFixed('i64', Control.integerArguments + 8 * index, () => out.get(Local.arguments + index));
  }
}

/** What the fast and the careful body of a function have in common. They count ticks alike and hand frames to each other. */
export abstract class Body {
  protected readonly out = new Assembler();
  protected point = 0;
  private readonly relocations: number[] = [];
  private pointIsSet = false;

  constructor(
    protected readonly source: IrFunction,
    private readonly dead: DeadRegisters,
    private readonly referenceIndex: (symbol: string) => number,
  ) {}

  protected abstract emitInstructions(): void;
  /** Runs with the frame saved and the budget not negative. */
  protected abstract emitExit(): void;
  /** Leaves the physical address to load from. */
  protected abstract readAddress(access: Access): void;
  protected abstract store(access: Access, value: Value): void;
  protected abstract jump(target: Target): void;
  protected abstract returnValue(value: Value): void;
  protected abstract tick(): void;
  protected abstract trap(code: number): void;
  protected abstract note(note: Instruction & { op: 'note' }): void;

  emit(): Code {
    const { out } = this;
    out.locals([...SCRATCH_TYPES, ...this.source.registers]);
    this.emitEntry();
    out.open('block', EXIT);
    this.emitInstructions();
    out.end();
    this.saveFrame();
    out.get(Local.budget).i32(0).op('i32.ge_s').open('if');
    this.emitExit();
    out.end().op('i32.const');
    this.relocate(RelocationKind.ownIndex);
    out.call(Routine.suspend).i32(-1).i64(0).op('end');
    return { bytes: out.bytes.slice(), relocations: this.relocations };
  }

  protected emitEntry(): void {
    this.out.get(Local.stackPointer).op('i64.eqz').open('if');
    this.restoreFrame();
    this.out.op('else');
    this.enterFrame();
    this.out.end();
  }

  /** Both bodies do so, so that a frame does not depend on which of them ran. */
  private forgetDead(point: number): void {
    for (const index of this.dead.at(point))
      this.out.constant(this.source.registers[index], 0).set(Local.registers + index);
  }

  protected relocate(kind: number, operand = 0): void {
    this.relocations.push(this.out.length, kind, operand);
    this.out.gap(kind === RelocationKind.address ? ADDRESS_WIDTH : INDEX_WIDTH);
  }

  /** Carries on in the function's other body, with the frame that was just saved. */
  protected handOver(kind: number): void {
    this.out.i64(0).get(Local.budget);
    for (let index = 0; index < DIRECT_ARGUMENTS; index++) this.out.i64(0);
    this.out.op('return_call');
    this.relocate(kind);
  }

  protected storeOwnPoint(address: number): void {
    this.out.storeFixed('i32', address, () => {
      this.out.op('i32.const');
      this.relocate(RelocationKind.point, this.point);
    });
  }

  /** To be called before a branch to `EXIT` that resumes at the current instruction. */
  protected mayExit(): void {
    if (!this.pointIsSet) this.out.i32(this.point).set(Local.point);
    this.pointIsSet = true;
  }

  private restoreFrame(): void {
    this.source.registers.forEach((type, index) =>
      this.out.loadFixed(type, Control.slots + 8 * index).set(Local.registers + index),
    );
    this.out.loadFixed('i32', Control.point).set(Local.goal).loadFixed('i64', Control.result).set(Local.result);
  }

  private saveFrame(): void {
    const { out } = this;
    this.source.registers.forEach((type, index) => {
      out.storeFixed('i64', Control.slots + 8 * index, () => this.bits({ op: 'register', type, index }));
    });
    out.storeFixed('i32', Control.point, () => out.get(Local.point));
  }

  protected enterFrame(): void {
    const { out } = this;
    const { info, frameAlign, parameters, spilled } = this.source;
    out.get(Local.stackPointer).i64(info.frameSize).op('i64.sub');
    if (frameAlign > 16) out.i64(-frameAlign).op('i64.and');
    out.tee(Local.registers).set(Local.registers + info.stackRegister);
    const { slots } = argumentSlots(parameters);
    parameters.forEach(({ type, index }, position) => {
      const direct = directIndex(slots[position]);
      if (direct === undefined) out.loadFixed(type, slots[position]);
      else this.narrowed(Local.arguments + direct, type);
      out.set(Local.registers + index);
    });
    if (spilled) this.spillArguments(spilled.integers, spilled.floats);
  }

  private narrowed(local: number, type: ValueType): void {
    this.out.get(local);
    if (type === 'i32') this.out.op('i32.wrap_i64');
  }

  private spillArguments(integers: Register, floats: Register): void {
    const { out } = this;
    storeDirectArguments(out);
    out.get(Local.registers);
    for (const [register, countAt] of [
      [floats, Control.argumentCounts + 2],
      [integers, Control.argumentCounts],
    ] as const) {
      out
        .i32(0)
        .memory('i64.load16_u', countAt)
        .i64(8)
        .op('i64.mul')
        .op('i64.sub')
        .tee(Local.registers + register.index);
    }
    out
      .i64(-16)
      .op('i64.and')
      .set(Local.registers + this.source.info.stackRegister);
    out
      .storeFixed('i64', Control.address, () => out.get(Local.registers + integers.index))
      .call(Routine.spillArguments);
  }

  protected value(value: Value): void {
    const { out } = this;
    switch (value.op) {
      case 'constant':
        return void out.constant(value.type, value.value);
      case 'register':
        return void out.get(Local.registers + value.index);
      case 'control':
        return void out.loadFixed(value.type, value.address);
      case 'symbol':
        out.op('i64.const');
        return this.relocate(RelocationKind.address, this.referenceIndex(value.symbol));
      case 'functionCount':
        out.op('i32.const');
        return this.relocate(RelocationKind.functionCount);
      case 'load':
        this.readAddress(value);
        return void out.memory(loadOpcode(value.type, value.size, value.signed));
      case 'compute':
        for (const operand of value.operands) this.value(operand);
        return void out.op(value.opcode);
    }
  }

  /** Leaves the bits of a value as an i64, extended with zeros as an x86-64 register would be. */
  protected bits(value: Value): void {
    this.value(value);
    if (value.type === 'f64') this.out.op('i64.reinterpret_f64');
    if (value.type === 'f32') this.out.op('i32.reinterpret_f32');
    if (byteSize(value.type) === 4) this.out.op('i64.extend_i32_u');
  }

  protected instruction(instruction: Instruction, point: number): void {
    const { out } = this;
    this.point = point;
    this.pointIsSet = false;
    if (instruction.op !== 'result') this.forgetDead(point);
    switch (instruction.op) {
      case 'label':
        return;
      case 'tick':
        return this.tick();
      case 'set':
        this.value(instruction.value);
        return void out.set(Local.registers + instruction.register.index);
      case 'store':
        return this.store(instruction, instruction.value);
      case 'call':
        return this.call(instruction);
      case 'result': {
        if (!instruction.register) return;
        const { type, index } = instruction.register;
        if (isFloat(type)) out.loadFixed(type, Control.floatResult);
        else this.narrowed(Local.result, type);
        return void out.set(Local.registers + index);
      }
      case 'jump':
        return this.jump(instruction.target);
      case 'branch':
        return this.onlyIf(instruction.test, () => this.jump(instruction.target));
      case 'table':
        return this.table(instruction.index, [...instruction.targets, instruction.otherwise]);
      case 'trapIf':
        this.mayExit();
        return this.onlyIf(instruction.test, () => this.trap(instruction.trap));
      case 'note':
        return this.note(instruction);
      case 'return':
        if (point in this.source.info.callees) this.storeOwnPoint(Control.site);
        return this.returnValue(instruction.value);
    }
  }

  /** Leaves the integer result. */
  protected result(value: Value): void {
    if (isFloat(value.type)) this.out.storeFixed('i64', Control.floatResult, () => this.bits(value)).i64(0);
    else this.bits(value);
  }

  protected onlyIf(test: Value, emitBody: () => void): void {
    this.value(test);
    this.out.open('if');
    emitBody();
    this.out.end();
  }

  /** Leaves a point's entry in the cost table. */
  protected loadCost(point: number): void {
    this.out.i32(0).op('i32.load').byte(0);
    this.relocate(RelocationKind.cost, point);
  }

  private table(index: Value, targets: readonly Target[]): void {
    const { out } = this;
    const distinct = [...new Set(targets)];
    for (const target of distinct.toReversed()) out.open('block', target);
    this.value(index);
    out.branchTable(targets);
    for (const target of distinct) {
      out.end();
      this.jump(target);
    }
  }

  private call({ callee, args, foreign, unchecked }: Call): void {
    const { out } = this;
    const { info } = this.source;
    const { slots, integers, floats } = argumentSlots(args);
    args.forEach((argument, index) => {
      if (directIndex(slots[index]) === undefined) out.storeFixed('i64', slots[index], () => this.bits(argument));
    });
    // What is left in a slot depends on who ran before, and no program may be able to see that.
    for (let index = Math.max(integers, DIRECT_ARGUMENTS); unchecked && index < ARGUMENT_REGISTERS; index++) {
      out.storeFixed('i64', Control.integerArguments + 8 * index, () => out.i64(0));
    }
    if (foreign) out.storeFixed('i32', Control.argumentCounts, () => out.i32(integers | (floats << 16)));
    if (foreign && !info.isSystem) this.storeOwnPoint(Control.site);
    out.get(Local.registers + info.stackRegister).get(Local.budget);
    const direct = args.filter(({ type }) => !isFloat(type));
    for (let index = 0; index < DIRECT_ARGUMENTS; index++) this.bits(direct[index] ?? constant('i64', 0));
    if (typeof callee !== 'string') this.value(callee);
    this.forgetDead(this.point + 1);
    if (typeof callee === 'string') {
      out.op('call');
      this.relocate(RelocationKind.call, this.referenceIndex(callee));
    } else out.op('call_indirect').byte(0).byte(0);
    out
      .set(Local.result)
      .i32(this.point + 1)
      .set(Local.point);
    out.tee(Local.budget).i32(0).op('i32.lt_s').branch('br_if', EXIT);
  }
}

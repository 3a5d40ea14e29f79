import type { FunctionInfo } from '../../common/formats/object-file';
import type { Opcode } from '../emit/opcodes';
import type { Successors } from './flow';

export type ValueType = 'i32' | 'i64' | 'f32' | 'f64';

export interface Register {
  readonly op: 'register';
  readonly type: ValueType;
  readonly index: number;
}

export interface Access {
  readonly address: Value;
  readonly size: number;
  readonly atomic?: boolean;
}

/** A tree without side effects. So an instruction that faults half way can simply be run again. */
export type Value =
  | Register
  | ({ readonly type: ValueType } & (
      | { readonly op: 'constant'; readonly value: bigint | number }
      /** For a thread-local symbol, its offset in the thread's block. */
      | { readonly op: 'symbol'; readonly symbol: string }
      | { readonly op: 'control'; readonly address: number }
      | { readonly op: 'functionCount' }
      | ({ readonly op: 'load'; readonly signed: boolean } & Access)
      | { readonly op: 'compute'; readonly opcode: Opcode; readonly operands: readonly Value[] }
    ));

/** A place to jump to. Compared by identity. */
export interface Target {
  /** Its index in the function's instructions, once they are final. */
  point: number;
}

export interface Call {
  readonly op: 'call';
  /** A symbol, or an index in the table of functions. */
  readonly callee: string | Value;
  readonly args: readonly Value[];
  /** The callee may be variadic, or in another file. */
  readonly foreign: boolean;
  /** The callee may read more arguments than it is given. */
  readonly unchecked: boolean;
}

/** A thread can be suspended and resumed before any instruction. Its index is its "point". */
export type Instruction =
  | Call
  /** Spends one tick. `column` is zero for the hidden tick between the load and the store of an update. */
  | { readonly op: 'tick'; readonly column: number }
  | { readonly op: 'set'; readonly register: Register; readonly value: Value }
  | ({ readonly op: 'store'; readonly value: Value } & Access)
  /** Follows every call, and takes what it returned. */
  | { readonly op: 'result'; readonly register?: Register }
  | { readonly op: 'label'; readonly target: Target }
  | { readonly op: 'jump'; readonly target: Target }
  | { readonly op: 'branch'; readonly test: Value; readonly target: Target }
  | { readonly op: 'table'; readonly index: Value; readonly targets: readonly Target[]; readonly otherwise: Target }
  | { readonly op: 'trapIf'; readonly test: Value; readonly trap: number }
  /** Tells the machine a `Note`, if the build is checked and `test` holds. */
  | { readonly op: 'note'; readonly kind: number; readonly operands: readonly Value[]; readonly test?: Value }
  | { readonly op: 'return'; readonly value: Value };

export interface IrFunction {
  readonly info: FunctionInfo;
  readonly registers: readonly ValueType[];
  /** The registers that receive the arguments, in order. */
  readonly parameters: readonly Register[];
  /** For a variadic function: the registers that point to the copies of all its arguments. */
  readonly spilled?: { readonly integers: Register; readonly floats: Register };
  readonly frameAlign: number;
  readonly instructions: readonly Instruction[];
  readonly successors: Successors;
  /** The most ticks that follow each gate. */
  readonly gates: ReadonlyMap<number, number>;
  /** The registers that only the function's own instructions read. */
  readonly hiddenRegisters: readonly number[];
}

export function isFloat(type: ValueType): boolean {
  return type === 'f32' || type === 'f64';
}

export function constant(type: ValueType, value: bigint | number): Value {
  return {
    op: 'constant',
    type,
    value: isFloat(type) ? Number(value) : BigInt.asIntN(type === 'i32' ? 32 : 64, BigInt(value)),
  };
}

export function compute(type: ValueType, opcode: Opcode, ...operands: Value[]): Value {
  return { op: 'compute', type, opcode, operands };
}

/** An operation named without its type, such as `add`, on operands of one type. */
export function arithmetic(name: string, ...operands: Value[]): Value {
  const { type } = operands[0];
  return compute(/^(eqz?|ne|[lg][te](_[su])?)$/.test(name) ? 'i32' : type, `${type}.${name}` as Opcode, ...operands);
}

export function offsetBy(address: Value, offset: number): Value {
  return offset === 0 ? address : arithmetic('add', address, constant('i64', offset));
}

export function sameValue(a: Value, b: Value): boolean {
  if (a.op === 'constant' && b.op === 'constant') return a.value === b.value;
  if (a.op === 'symbol' && b.op === 'symbol') return a.symbol === b.symbol;
  if (a.op === 'load' && b.op === 'load') return sameValue(a.address, b.address);
  if (a.op !== 'compute' || b.op !== 'compute') return a === b;
  return a.opcode === b.opcode && a.operands.every((operand, index) => sameValue(operand, b.operands[index]));
}

export function loadsFrom(value: Value, address: Value): boolean {
  if (value.op === 'load') return sameValue(value.address, address);
  return value.op === 'compute' && value.operands.some((operand) => loadsFrom(operand, address));
}

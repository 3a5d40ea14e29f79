import type { ValueType } from '../ir/ir';
import { OPCODES, TYPE_CODES, type Opcode } from './opcodes';

/** The widths of numbers that the linker fills in. */
export const INDEX_WIDTH = 4;
export const ADDRESS_WIDTH = 7;

/** Writes a non-negative number as a LEB128 of fixed width. */
export function patchNumber(bytes: Uint8Array, offset: number, width: number, value: number): void {
  let rest = value;
  for (let index = 0; index < width; index++, rest = Math.floor(rest / 128)) {
    bytes[offset + index] = (rest % 128) | (index < width - 1 ? 0x80 : 0);
  }
}

/** Writes WebAssembly's binary format. */
export class Assembler {
  private buffer = new Uint8Array(1024);
  length = 0;
  /** The depth of each open block, by the name that it was opened with. */
  private readonly depths = new Map<unknown, number>();
  private depth = 0;

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = new Uint8Array(Math.max(2 * this.buffer.length, this.length + count));
    larger.set(this.buffer);
    this.buffer = larger;
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  byte(value: number): this {
    if (this.length === this.buffer.length) this.reserve(1);
    this.buffer[this.length++] = value;
    return this;
  }

  append(bytes: ArrayLike<number>): this {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  /** Leaves room for a number that is not known yet. */
  gap(width: number): this {
    this.reserve(width);
    this.length += width;
    return this;
  }

  unsigned(value: number): this {
    let rest = value;
    for (; rest > 0x7f; rest >>>= 7) this.byte((rest & 0x7f) | 0x80);
    return this.byte(rest);
  }

  signed(value: number): this {
    let rest = value;
    for (; rest > 63 || rest < -64; rest >>= 7) this.byte((rest & 0x7f) | 0x80);
    return this.byte(rest & 0x7f);
  }

  name(text: string): this {
    return this.unsigned(text.length).append([...text].map((character) => character.charCodeAt(0)));
  }

  /** Writes what `fill` writes, preceded by its length. */
  sized(fill: () => void): this {
    const start = this.gap(5).length;
    fill();
    patchNumber(this.buffer, start - 5, 5, this.length - start);
    return this;
  }

  op(opcode: Opcode): this {
    const code = OPCODES[opcode];
    return code > 0xff ? this.byte(code >> 8).byte(code & 0xff) : this.byte(code);
  }

  get(local: number): this {
    return this.byte(OPCODES['local.get']).unsigned(local);
  }

  set(local: number): this {
    return this.byte(OPCODES['local.set']).unsigned(local);
  }

  tee(local: number): this {
    return this.byte(OPCODES['local.tee']).unsigned(local);
  }

  i32(value: number): this {
    return this.byte(OPCODES['i32.const']).signed(value);
  }

  i64(value: bigint | number): this {
    this.byte(OPCODES['i64.const']);
    if (value >= -0x80000000 && value <= 0x7fffffff) return this.signed(Number(value));
    let rest = BigInt(value);
    for (; rest > 63n || rest < -64n; rest >>= 7n) this.byte(Number(rest & 0x7fn) | 0x80);
    return this.byte(Number(rest & 0x7fn));
  }

  constant(type: ValueType, value: bigint | number): this {
    if (type === 'i32') return this.i32(Number(value));
    if (type === 'i64') return this.i64(value);
    const packed = type === 'f32' ? Float32Array.of(Number(value)) : Float64Array.of(Number(value));
    return this.op(`${type}.const`).append(new Uint8Array(packed.buffer));
  }

  /** A load or store at the address on the stack plus `offset`. */
  memory(opcode: Opcode, offset = 0): this {
    return this.op(opcode).byte(0).unsigned(offset);
  }

  loadFixed(type: ValueType, address: number): this {
    return this.i32(0).memory(`${type}.load`, address);
  }

  storeFixed(type: ValueType, address: number, pushValue: () => unknown): this {
    this.i32(0);
    pushValue();
    return this.memory(`${type}.store`, address);
  }

  call(functionIndex: number): this {
    return this.op('call').unsigned(functionIndex);
  }

  open(kind: 'block' | 'loop' | 'if', name?: unknown): this {
    this.depths.set(name, this.depth++);
    return this.op(kind).byte(TYPE_CODES.none);
  }

  end(): this {
    this.depth--;
    return this.op('end');
  }

  /** Writes the relative depth of an open block. */
  reference(name: unknown): this {
    return this.unsigned(this.depth - 1 - this.depths.get(name)!);
  }

  branch(kind: 'br' | 'br_if', name: unknown): this {
    return this.op(kind).reference(name);
  }

  /** Branches to `names[index]`, or to the last if the index is beyond them. */
  branchTable(names: readonly unknown[]): this {
    this.op('br_table').unsigned(names.length - 1);
    for (const name of names) this.reference(name);
    return this;
  }

  locals(types: readonly ValueType[]): this {
    this.unsigned(types.length);
    for (const type of types) this.byte(1).byte(TYPE_CODES[type]);
    return this;
  }
}

import { Control, HOST_PREFIX } from '../../common/abi';
import type { VariableLocation } from '../../common/formats/object-file';
import { sizeOf, type BitField, type CType } from '../../common/types/ctype';
import type { Variable } from '../parse/ast';
import { alignOf, isScalar, isSigned, runtimeSizeOf } from '../types/ctype';
import { valueTypeOf, type Builder } from './builder';
import { arithmetic, constant, offsetBy, type Register, type Value } from './ir';
import { resize } from './scalars';

export interface MemoryPlace {
  readonly address: Value;
  readonly type: CType;
  readonly bits?: BitField;
  /** In this function's own frame. */
  readonly isLocal?: boolean;
}

/** Where an object is. */
export type Place = MemoryPlace | { readonly register: Register; readonly type: CType };

const MAX_INLINE_COPY = 64;

/** A `long double` is a double in the first half of its 16 bytes. */
function accessSize(type: CType): number {
  return Math.min(sizeOf(type), 8);
}

function pieces(size: number): { offset: number; size: number }[] {
  const list = [];
  let offset = 0;
  for (const piece of [8, 4, 2, 1]) for (; size - offset >= piece; offset += piece) list.push({ offset, size: piece });
  return list;
}

export function rawLoad(address: Value, size: number): Value {
  return { op: 'load', type: 'i64', address, size, signed: false };
}

/** The low `width` bits of an i64, as a value of the field's type. */
function fieldValue(bits: Value, type: CType, { width }: BitField, shift: number): Value {
  const atTop = arithmetic('shl', bits, constant('i64', 64 - width - shift));
  return resize(
    arithmetic(isSigned(type) ? 'shr_s' : 'shr_u', atTop, constant('i64', 64 - width)),
    valueTypeOf(type),
    true,
  );
}

/** Gives variables their places, and reads and writes places. */
export class Places {
  private readonly locations = new Map<Variable, VariableLocation>();
  private readonly registers = new Map<Variable, Register>();

  constructor(private readonly builder: Builder) {}

  locate(variable: Variable): VariableLocation {
    const location = this.locations.get(variable) ?? this.allocate(variable);
    this.locations.set(variable, location);
    return location;
  }

  private allocate(variable: Variable): VariableLocation {
    const { type, storage } = variable;
    if (storage !== 'automatic') return { kind: storage, symbol: this.builder.symbolOf(variable) };
    const size = runtimeSizeOf(type);
    if (size)
      return { kind: 'dynamic', register: this.registerOf(variable).index, sizeRegister: this.registerOf(size).index };
    if (isScalar(type) && !variable.addressTaken)
      return { kind: 'register', register: this.registerOf(variable).index };
    const natural = type.kind === 'array' && sizeOf(type) >= 16 ? 16 : 1;
    return {
      kind: 'frame',
      offset: this.builder.reserve(sizeOf(type), Math.max(natural, alignOf(type), variable.attributes.align ?? 1)),
    };
  }

  /** The register that holds a scalar, or the address of a variable-length array. */
  registerOf(variable: Variable): Register {
    const register = this.registers.get(variable) ?? this.builder.registerFor(variable.type);
    this.registers.set(variable, register);
    return register;
  }

  of(variable: Variable): Place {
    const { type } = variable;
    const location = this.locate(variable);
    switch (location.kind) {
      case 'register':
        return { register: this.registerOf(variable), type };
      case 'dynamic':
        return { address: this.registerOf(variable), type, isLocal: true };
      case 'frame':
        return { address: offsetBy(this.builder.frameBase, location.offset), type, isLocal: true };
      default: {
        const symbol: Value = { op: 'symbol', type: 'i64', symbol: location.symbol };
        if (location.kind === 'static') return { address: symbol, type };
        return {
          address: arithmetic('add', { op: 'control', type: 'i64', address: Control.threadPointer }, symbol),
          type,
        };
      }
    }
  }

  scratch(type: CType): Value {
    return offsetBy(this.builder.frameBase, this.builder.reserve(sizeOf(type), alignOf(type)));
  }

  stable(place: Place): Place {
    return 'register' in place ? place : { ...place, address: this.builder.stable(place.address) };
  }

  /** What is not a scalar reads as its address. */
  read(place: Place): Value {
    if ('register' in place) return place.register;
    const { address, type, bits } = place;
    if (!isScalar(type)) return address;
    if (bits) return fieldValue(rawLoad(address, bits.bytes), type, bits, bits.shift);
    return {
      op: 'load',
      type: valueTypeOf(type),
      address,
      size: accessSize(type),
      signed: isSigned(type),
      atomic: type.isAtomic,
    };
  }

  /** What the place would read as after `value` is written to it. */
  asStored(place: Place, value: Value): Value {
    return 'address' in place && place.bits
      ? fieldValue(resize(value, 'i64', false), place.type, place.bits, 0)
      : value;
  }

  write(place: Place, value: Value): void {
    const { builder } = this;
    if ('register' in place) return void builder.set(place.register, value);
    const { type, bits } = place;
    if (!isScalar(type)) return this.copy(place.address, value, sizeOf(type));
    if (!bits)
      return builder.emit({
        op: 'store',
        address: place.address,
        value,
        size: accessSize(type),
        atomic: type.isAtomic,
      });
    const address = builder.stable(place.address);
    const mask = ((1n << BigInt(bits.width)) - 1n) << BigInt(bits.shift);
    const others = arithmetic('and', rawLoad(address, bits.bytes), constant('i64', ~mask));
    const field = arithmetic(
      'and',
      arithmetic('shl', resize(value, 'i64', false), constant('i64', bits.shift)),
      constant('i64', mask),
    );
    builder.emit({ op: 'store', address, value: arithmetic('or', others, field), size: bits.bytes });
  }

  private callHost(name: string, ...args: Value[]): void {
    this.builder.emit({ op: 'call', callee: HOST_PREFIX + name, args, foreign: true, unchecked: false });
    this.builder.emit({ op: 'result' });
  }

  copy(destination: Value, source: Value, bytes: number): void {
    if (bytes > MAX_INLINE_COPY) return this.callHost('memmove', destination, source, constant('i64', bytes));
    const [to, from] = [this.builder.stable(destination), this.builder.stable(source)];
    for (const { offset, size } of pieces(bytes)) {
      this.builder.emit({
        op: 'store',
        address: offsetBy(to, offset),
        value: rawLoad(offsetBy(from, offset), size),
        size,
      });
    }
  }

  zero(address: Value, bytes: number): void {
    if (bytes > MAX_INLINE_COPY) this.callHost('memset', address, constant('i32', 0), constant('i64', bytes));
    else this.writeBytes(address, new Uint8Array(bytes));
  }

  writeBytes(address: Value, bytes: Uint8Array): void {
    for (const { offset, size } of pieces(bytes.length)) {
      const bits = bytes.subarray(offset, offset + size).reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
      this.builder.emit({ op: 'store', address: offsetBy(address, offset), value: constant('i64', bits), size });
    }
  }
}

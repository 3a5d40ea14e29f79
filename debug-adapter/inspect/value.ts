import { sizeOf, type BitField, type CType } from '../../common';
import { isSigned, wrapTo } from '../../compiler';
import type { Frame } from '../../kernel';
import { errors } from '../errors';
import type { Meaning } from './origins';
import type { FrameScope } from './scope';

export type Place = { readonly address: number } | { readonly register: number } | { readonly bytes: Uint8Array };

/** An object of the stopped program, or the result of an expression. It is read only when it is shown. */
export interface Value {
  readonly type: CType;
  readonly place: Place;
  readonly bits?: BitField;
  readonly scope: FrameScope;
  /** What it stands for in Unix, if its type does not tell. It holds for the elements of an array too. */
  readonly meaning?: Meaning;
}

/** Integers and pointers are bigints; floating values are numbers. */
export type Scalar = bigint | number;

export function registerBytes({ words }: Frame, register: number, size: number): Uint8Array {
  return new Uint8Array(Int32Array.of(words[2 * register], words[2 * register + 1]).buffer).slice(0, size);
}

export function bytesOf({ place, scope }: Value, size: number): Uint8Array {
  if ('bytes' in place) return place.bytes.slice(0, size);
  return 'address' in place ? scope.read(place.address, size) : registerBytes(scope.frame!, place.register, size);
}

function toInteger(bytes: Uint8Array): bigint {
  return bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
}

function fromInteger(value: bigint, size: number): Uint8Array {
  return Uint8Array.from({ length: size }, (_, index) => Number((value >> BigInt(8 * index)) & 0xffn));
}

function encode(type: CType, scalar: Scalar): Uint8Array {
  if (type.kind !== 'float') return fromInteger(BigInt(scalar), sizeOf(type));
  return new Uint8Array((type.size === 4 ? Float32Array : Float64Array).of(Number(scalar)).buffer);
}

export function readScalar(value: Value): Scalar {
  const { type, bits } = value;
  // A `long double` is a double in the first half of its bytes.
  const bytes = bytesOf(value, bits?.bytes ?? Math.min(sizeOf(type), 8));
  if (type.kind === 'float') return new (type.size === 4 ? Float32Array : Float64Array)(bytes.buffer as ArrayBuffer)[0];
  const whole = toInteger(bytes) >> BigInt(bits?.shift ?? 0);
  return (isSigned(type) ? BigInt.asIntN : BigInt.asUintN)(bits?.width ?? 8 * sizeOf(type), whole);
}

export function temporary(type: CType, scalar: Scalar, scope: FrameScope): Value {
  return { type, place: { bytes: encode(type, scalar) }, scope };
}

/** The part of a value that lies `offset` bytes in. */
export function partOf({ place, scope }: Value, offset: number, type: CType, bits?: BitField): Value {
  if ('register' in place) throw errors.noAddress();
  const part = 'address' in place ? { address: place.address + offset } : { bytes: place.bytes.subarray(offset) };
  return { type, place: part, bits, scope };
}

export function pointee(pointer: Value, type: CType): Value {
  return { type, place: { address: Number(readScalar(pointer)) }, scope: pointer.scope };
}

/** Stores `source`, which has the type of `target`. */
export function assign(target: Value, source: Value): void {
  const { place, type, bits, scope } = target;
  if ('bytes' in place) throw errors.noAddress();
  if ('register' in place) {
    // A register holds a narrow integer extended.
    const bytes = type.kind === 'float' ? bytesOf(source, 8) : fromInteger(wrapTo(type, BigInt(readScalar(source))), 8);
    const wide = toInteger(bytes);
    return scope.writeRegister(place.register, [
      Number(BigInt.asIntN(32, wide)),
      Number(BigInt.asIntN(32, wide >> 32n)),
    ]);
  }
  if (!bits) return scope.write(place.address, bytesOf(source, sizeOf(type)));
  const mask = ((1n << BigInt(bits.width)) - 1n) << BigInt(bits.shift);
  const field = (BigInt(readScalar(source)) << BigInt(bits.shift)) & mask;
  scope.write(place.address, fromInteger((toInteger(bytesOf(target, bits.bytes)) & ~mask) | field, bits.bytes));
}

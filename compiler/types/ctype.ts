/** The basic types, and what the compiler asks of any type. */
import {
  sizeOf,
  type ArithmeticType,
  type ArrayType,
  type CType,
  type FloatType,
  type FunctionType,
  type IntegerType,
  type Member,
  type PointerType,
  type Qualifiers,
  type RecordLayout,
  type VoidType,
} from '../../common/types/ctype';
import type { Dialect } from '../options';
import type { Variable } from '../parse/ast';

export * from '../../common/types/ctype';

function integer(name: string, size: number, signed: boolean, rank: number): IntegerType {
  return { kind: 'integer', name, size, signed, rank };
}

export const VOID: VoidType = { kind: 'void' };
export const BOOL = integer('_Bool', 1, false, 0);
export const CHAR = integer('char', 1, true, 1);
const CHAR_WITHOUT_SIGN = integer('char', 1, false, 1);
export const SCHAR = integer('signed char', 1, true, 1);
export const UCHAR = integer('unsigned char', 1, false, 1);
export const SHORT = integer('short', 2, true, 2);
export const USHORT = integer('unsigned short', 2, false, 2);
export const INT = integer('int', 4, true, 3);
export const UINT = integer('unsigned int', 4, false, 3);
export const LONG = integer('long', 8, true, 4);
export const ULONG = integer('unsigned long', 8, false, 4);
export const LLONG = integer('long long', 8, true, 5);
export const ULLONG = integer('unsigned long long', 8, false, 5);
export const FLOAT: FloatType = { kind: 'float', name: 'float', size: 4 };
export const DOUBLE: FloatType = { kind: 'float', name: 'double', size: 8 };
export const LDOUBLE: FloatType = { kind: 'float', name: 'long double', size: 16 };
export const VOID_POINTER = pointerTo(VOID);

export function plainCharOf({ unsignedChar }: Dialect): IntegerType {
  return unsignedChar ? CHAR_WITHOUT_SIGN : CHAR;
}

export function pointerTo(to: CType): PointerType {
  return { kind: 'pointer', to };
}

export function arrayOf(of: CType, length?: number): ArrayType {
  return { kind: 'array', of, length };
}

export function unprototyped(returns: CType): FunctionType {
  return { kind: 'function', returns, parameters: [], variadic: false, prototyped: false };
}

export function isBool(type: CType): boolean {
  return type.kind === 'integer' && type.rank === 0;
}

export function isArithmetic(type: CType): type is ArithmeticType {
  return type.kind === 'integer' || type.kind === 'float';
}

export function isScalar(type: CType): type is ArithmeticType | PointerType {
  return isArithmetic(type) || type.kind === 'pointer';
}

export function isSigned(type: CType): boolean {
  return type.kind === 'integer' && type.signed;
}

export function isComplete(type: CType): boolean {
  if (type.kind === 'array') return type.length !== undefined || type.runtimeSize !== undefined;
  return type.kind === 'record' ? type.layout.members !== undefined : type.kind !== 'void';
}

export function runtimeSizeOf(type: CType): Variable | undefined {
  return type.kind === 'array' ? type.runtimeSize : undefined;
}

export function alignOf(type: CType): number {
  if (type.align) return type.align;
  if (type.kind === 'array') return alignOf(type.of);
  return type.kind === 'record' ? type.layout.align : sizeOf(type);
}

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

export function hasQualifiers(type: Qualifiers): boolean {
  return Boolean(type.isConst || type.isVolatile || type.isAtomic);
}

/** Qualifiers on an array belong to its elements. */
export function qualify(type: CType, added: Qualifiers): CType {
  if (!hasQualifiers(added)) return type;
  if (type.kind === 'array') return { ...type, of: qualify(type.of, added) };
  return {
    ...type,
    isConst: type.isConst || added.isConst,
    isVolatile: type.isVolatile || added.isVolatile,
    isAtomic: type.isAtomic || added.isAtomic,
  };
}

export function unqualified<T extends CType>(type: T): T {
  return hasQualifiers(type) ? { ...type, isConst: false, isVolatile: false, isAtomic: false } : type;
}

/** The value that an object of this integer or pointer type holds after `value` is stored in it. */
export function wrapTo(type: CType, value: bigint): bigint {
  if (isBool(type)) return value === 0n ? 0n : 1n;
  return isSigned(type) ? BigInt.asIntN(8 * sizeOf(type), value) : BigInt.asUintN(8 * sizeOf(type), value);
}

/** The chain of members that leads to `name`, through anonymous structs and unions. */
export function findMember(layout: RecordLayout, name: string): Member[] | undefined {
  for (const member of layout.members ?? []) {
    if (member.name === name) return [member];
    const inner = !member.name && member.type.kind === 'record' && findMember(member.type.layout, name);
    if (inner) return [member, ...inner];
  }
  return undefined;
}

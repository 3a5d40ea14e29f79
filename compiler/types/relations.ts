import type { ArithmeticType, CType, FunctionType } from '../../common/types/ctype';
import * as types from './ctype';

export function promote(type: CType): CType {
  return type.kind === 'integer' && type.rank < types.INT.rank ? types.INT : types.unqualified(type);
}

/** What an argument becomes when no prototype says otherwise. */
export function promoteArgument(type: CType): CType {
  return type.kind === 'float' && type.size === 4 ? types.DOUBLE : promote(type);
}

/** The usual arithmetic conversions. */
export function commonType(left: ArithmeticType, right: ArithmeticType): CType {
  if (left.kind === 'float' || right.kind === 'float') {
    const size = Math.max(left.kind === 'float' ? left.size : 0, right.kind === 'float' ? right.size : 0);
    return size === 4 ? types.FLOAT : size === 8 ? types.DOUBLE : types.LDOUBLE;
  }
  const rank = Math.max(left.rank, right.rank, types.INT.rank);
  const size = rank === types.INT.rank ? 4 : 8;
  const unsigned = (!left.signed && left.size === size) || (!right.signed && right.size === size);
  const ladder = unsigned ? [types.UINT, types.ULONG, types.ULLONG] : [types.INT, types.LONG, types.LLONG];
  return ladder[rank - types.INT.rank];
}

/** Typedefs of function types can share their parts, so that comparing them afresh would take exponential time. */
const knownCompatible = new WeakMap<FunctionType, WeakSet<FunctionType>>();

function compatibleFunctions(a: FunctionType, b: FunctionType): boolean {
  if (knownCompatible.get(a)?.has(b)) return true;
  if (!compatibleSignatures(a, b)) return false;
  knownCompatible.set(a, (knownCompatible.get(a) ?? new WeakSet()).add(b));
  return true;
}

function compatibleSignatures(a: FunctionType, b: FunctionType): boolean {
  if (!compatibleUnqualified(a.returns, b.returns)) return false;
  if (!a.prototyped || !b.prototyped) return true;
  return (
    a.variadic === b.variadic &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every((parameter, index) => compatibleUnqualified(parameter.type, b.parameters[index].type))
  );
}

export function compatibleUnqualified(a: CType, b: CType): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case 'void':
      return b.kind === 'void';
    case 'integer':
      if (b.kind !== 'integer' || a.name !== b.name) return false;
      return !a.enumeration || !b.enumeration || a.enumeration === b.enumeration;
    case 'float':
      return b.kind === 'float' && a.size === b.size;
    case 'pointer':
      return b.kind === 'pointer' && compatible(a.to, b.to);
    case 'array':
      if (b.kind !== 'array' || !compatible(a.of, b.of)) return false;
      return a.length === undefined || b.length === undefined || a.length === b.length;
    case 'record':
      return b.kind === 'record' && a.layout === b.layout;
    case 'function':
      return b.kind === 'function' && compatibleFunctions(a, b);
  }
}

export function compatible(a: CType, b: CType): boolean {
  const sameQualifiers = !a.isConst === !b.isConst && !a.isVolatile === !b.isVolatile && !a.isAtomic === !b.isAtomic;
  return sameQualifiers && compatibleUnqualified(a, b);
}

/** Of two compatible declarations, the type that says more. */
export function composite(earlier: CType, later: CType): CType {
  if (later.kind === 'array' && later.length === undefined) return earlier;
  return later.kind === 'function' && !later.prototyped && earlier.kind === 'function' && earlier.prototyped
    ? earlier
    : later;
}

import type { ArithmeticType, CType, FloatType, RecordType } from '../../common/types/ctype';
import { makeToken } from '../source/lexer';
import { SourceFile } from '../source/source-file';
import * as types from './ctype';

const NOWHERE = { file: new SourceFile('<built-in>', '', true), offset: 0 };

/** A complex number is laid out, copied and passed as a struct of its two parts, so only the checker knows the difference. */
function pairOf(part: FloatType): RecordType {
  const members = ['real', 'imaginary'].map((name, index) => {
    return { name, type: part, at: makeToken('name', name, NOWHERE), offset: index * part.size };
  });
  return { kind: 'record', layout: { keyword: 'struct', members, size: 2 * part.size, align: part.size, part } };
}

const BY_PART_SIZE = new Map([types.FLOAT, types.DOUBLE, types.LDOUBLE].map((part) => [part.size, pairOf(part)]));

export function complexOf({ size }: FloatType): RecordType {
  return BY_PART_SIZE.get(size)!;
}

export function isComplex(type: CType): boolean {
  return type.kind === 'record' && type.layout.part !== undefined;
}

/** The type of a number's real part, or undefined for what is no number. */
export function realTypeOf(type: CType): ArithmeticType | undefined {
  if (type.kind === 'record') return type.layout.part;
  return types.isArithmetic(type) ? type : undefined;
}

/** Whether both are numbers, and at least one is complex. */
export function isComplexPair(a: CType, b: CType): boolean {
  return (isComplex(a) || isComplex(b)) && realTypeOf(a) !== undefined && realTypeOf(b) !== undefined;
}

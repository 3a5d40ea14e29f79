import { sizeOf, type CType, type Member } from '../../common';
import { isComplete } from '../../compiler';
import { RequestError } from '../errors';
import { MEANINGS_OF_MEMBERS } from './meanings';
import { originOf, type Meaning } from './origins';
import type { FrameScope } from './scope';
import { partOf, pointee, readScalar, type Value } from './value';

/** A value under the name that a list shows, and the expression that leads to it. */
export interface Named {
  readonly name: string;
  readonly expression?: string;
  readonly value: Value;
}

/** Vectors of strings that end in a null pointer. */
const VECTORS = /^(argv|envp|env|environ|args)$/;
const MAX_VECTOR = 1000;

export function isCharacter(type: CType): boolean {
  return type.kind === 'integer' && type.rank === 1 && !/int8_t$/.test(type.alias ?? '');
}

export function elementOf(array: Value, of: CType, index: number): Value {
  return { ...partOf(array, index * sizeOf(of), of), meaning: array.meaning };
}

export function meaningOfMember(member: Member, scope: FrameScope): Meaning | undefined {
  return member.at.file.isSystem ? MEANINGS_OF_MEMBERS.get(member.name ?? '') : scope.meaningOf(originOf(member));
}

/** The members of anonymous structs and unions count as the outer one's. `prefix` is an expression up to the member. */
export function membersOf(record: Value, prefix?: string): Named[] {
  const members = record.type.kind === 'record' ? record.type.layout.members : undefined;
  return (members ?? []).flatMap((member) => {
    const { name } = member;
    const part = partOf(record, member.offset, member.type, member.bits);
    if (!name) return membersOf(part, prefix);
    const meaning = meaningOfMember(member, record.scope);
    return { name, expression: prefix && prefix + name, value: { ...part, meaning } };
  });
}

function asOperand(expression: string | undefined): string | undefined {
  return expression && (/^[\w.[\]]+(->[\w.[\]]+)*$/.test(expression) ? expression : `(${expression})`);
}

function vectorLength(first: Value): number {
  let length = 0;
  try {
    while (length < MAX_VECTOR && readScalar(elementOf(first, first.type, length++)) !== 0n);
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
  }
  return length;
}

export function hasParts(value: Value): boolean {
  const { type } = value;
  if (type.kind === 'pointer') return isComplete(type.to) && type.to.kind !== 'function' && readScalar(value) !== 0n;
  return type.kind === 'record' || (type.kind === 'array' && Boolean(type.length));
}

/** What opens under a value. `start` and `count` choose among the elements of an array. */
export function partsOf({ name, expression, value }: Named, start = 0, count = Infinity): Named[] {
  const { type } = value;
  const operand = asOperand(expression);
  const elements = (first: Value, of: CType, length: number): Named[] =>
    Array.from({ length: Math.max(0, Math.min(count, length - start)) }, (_, step) => {
      const index = `[${start + step}]`;
      return { name: index, expression: operand && operand + index, value: elementOf(first, of, start + step) };
    });
  if (type.kind === 'array') return elements(value, type.of, type.length ?? 0);
  if (type.kind !== 'pointer') return membersOf(value, operand && `${operand}.`);
  const target = { ...pointee(value, type.to), meaning: value.meaning };
  if (type.to.kind === 'record') return membersOf(target, operand && `${operand}->`);
  if (type.to.kind === 'pointer' && VECTORS.test(name)) return elements(target, type.to, vectorLength(target));
  return [{ name: `*${asOperand(name)}`, expression: operand && `*${operand}`, value: target }];
}

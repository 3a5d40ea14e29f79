import { message, type Message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import type { Expression } from '../parse/ast';
import type { Diagnostics } from '../source/diagnostics';
import type { Token } from '../source/lexer';
import { isComplex, isComplexPair, realTypeOf } from '../types/complex';
import * as types from '../types/ctype';
import { compatibleUnqualified, promote, promoteArgument } from '../types/relations';
import { convertComplex } from './complex';
import { folded, integerValue } from './constant';

export function integerNode(value: bigint | number, type: CType, at: Token): Expression {
  return { kind: 'integer', value: BigInt(value), type, at };
}

export function isLvalue(expression: Expression): boolean {
  if (expression.kind === 'member') return isLvalue(expression.base);
  return ['variable', 'string', 'compoundLiteral', 'dereference'].includes(expression.kind);
}

export function addressNode(operand: Expression, type: CType, at = operand.at): Expression {
  if (operand.kind === 'variable' || operand.kind === 'compoundLiteral') operand.variable.addressTaken = true;
  return { kind: 'address', operand, type, at };
}

/** An expression as an operand: arrays and functions become pointers, and narrow bit-fields become `int`. */
export function valueOf(expression: Expression): Expression {
  const { type } = expression;
  if (type.kind === 'array') return addressNode(expression, types.pointerTo(type.of));
  if (type.kind === 'function') return addressNode(expression, types.pointerTo(type));
  const bits = expression.kind === 'member' ? expression.member.bits : undefined;
  return bits && bits.width < 32 ? convert(expression, types.INT) : expression;
}

/** Converts without asking whether C allows it. */
export function convert(operand: Expression, to: CType, at = operand.at): Expression {
  if (operand.type === to) return operand;
  if (isComplexPair(operand.type, to) && !compatibleUnqualified(operand.type, to))
    return convertComplex(operand, types.unqualified(to), at);
  if (to.kind === 'record') return operand;
  return folded({ kind: 'cast', operand, type: types.unqualified(to), at }, operand);
}

export function promoted(operand: Expression): Expression {
  const value = valueOf(operand);
  return convert(value, promote(value.type));
}

export function promotedArgument(operand: Expression): Expression {
  const value = valueOf(operand);
  return convert(value, promoteArgument(value.type));
}

export function isNullConstant(expression: Expression): boolean {
  const { type } = expression;
  if (type.kind !== 'pointer') return integerValue(expression) === 0n;
  return type.to.kind === 'void' && !type.to.isConst && expression.kind === 'integer' && expression.value === 0n;
}

export function asCondition(operand: Expression, diagnostics: Diagnostics): Expression {
  const value = valueOf(operand);
  if (isComplex(value.type)) return convert(value, types.BOOL);
  if (!types.isScalar(value.type))
    diagnostics.abandon(value.at, message('check.notScalar', { type: describeType(value.type) }));
  return value;
}

function checkPointerTargets(
  to: types.PointerType,
  value: Expression,
  occasion: Message,
  diagnostics: Diagnostics,
): void {
  if (value.type.kind !== 'pointer') return;
  const [wanted, given] = [to.to, value.type.to];
  const differInSign = wanted.kind === 'integer' && given.kind === 'integer' && wanted.rank === given.rank;
  const isSocketAddress = (type: CType): boolean => type.kind === 'record' && type.layout.tag === 'sockaddr';
  if (wanted.kind !== 'void' && given.kind !== 'void' && !differInSign && !compatibleUnqualified(wanted, given)) {
    const facts = { occasion, wanted: describeType(to), given: describeType(value.type) };
    if (isSocketAddress(wanted)) diagnostics.warn(value.at, message('check.uncastAddress', facts), 'uncast-address');
    else diagnostics.warn(value.at, message('check.incompatiblePointer', facts), 'incompatible-pointer-types');
  } else if (given.isConst && !wanted.isConst) {
    diagnostics.warn(value.at, message('check.discardsConst', { occasion }), 'discarded-qualifiers');
  }
}

/** Converts as if by assignment. `occasion` names it in messages. What gcc 12 only warns about is a warning. */
export function convertForAssignment(
  operand: Expression,
  to: CType,
  occasion: Message,
  diagnostics: Diagnostics,
): Expression {
  const value = valueOf(operand);
  const from = value.type;
  if (from.kind === 'void') diagnostics.abandon(value.at, message('check.voidValue'));
  if (to.kind === 'pointer' && from.kind === 'pointer') {
    checkPointerTargets(to, value, occasion, diagnostics);
  } else if (to.kind === 'pointer' && from.kind === 'integer') {
    if (!isNullConstant(value))
      diagnostics.warn(value.at, message('check.integerToPointer', { occasion }), 'int-conversion');
  } else if (to.kind === 'integer' && from.kind === 'pointer') {
    if (!types.isBool(to))
      diagnostics.warn(value.at, message('check.pointerToInteger', { occasion }), 'int-conversion');
  } else if (!(realTypeOf(to) && realTypeOf(from)) && !compatibleUnqualified(to, from)) {
    diagnostics.abandon(
      value.at,
      message('check.incompatibleTypes', { occasion, wanted: describeType(to), given: describeType(from) }),
    );
  }
  return convert(value, to);
}

export function explicitCast(operand: Expression, to: CType, at: Token, diagnostics: Diagnostics): Expression {
  const value = valueOf(operand);
  const from = value.type;
  if (isComplexPair(to, from) || (to.kind === 'record' && compatibleUnqualified(to, from)))
    return convert(value, to, at);
  const kinds = [to.kind, from.kind];
  const mixesPointerAndFloat = kinds.includes('pointer') && kinds.includes('float');
  if (to.kind !== 'void' && (!types.isScalar(to) || !types.isScalar(from) || mixesPointerAndFloat)) {
    diagnostics.abandon(at, message('check.badCast', { from: describeType(from), to: describeType(to) }));
  }
  return folded({ kind: 'cast', operand: value, type: types.unqualified(to), at }, value);
}

import type { CType } from '../../common/types/ctype';
import { newVariable, type BinaryOperator, type Expression, type Variable } from '../parse/ast';
import type { Token } from '../source/lexer';
import { unqualified } from '../types/ctype';
import { folded } from './constant';

export function variableNode(variable: Variable, at: Token): Expression {
  variable.used = true;
  return { kind: 'variable', variable, type: variable.type, at };
}

export function temporary(type: CType, at: Token): Expression {
  return variableNode(newVariable('', unqualified(type), at), at);
}

export function binaryNode(
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  type: CType,
  at: Token,
): Expression {
  return folded({ kind: 'binary', operator, left, right, type, at }, left, right);
}

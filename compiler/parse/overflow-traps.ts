/** `-ftrapv`: signed arithmetic becomes a call of a library function that aborts if the result does not fit. */
import { evaluate } from '../check/constant';
import { convert, integerNode } from '../check/conversions';
import { variableNode } from '../check/nodes';
import { makeToken } from '../source/lexer';
import * as types from '../types/ctype';
import type { Expression } from './ast';
import { declareImplicitly } from './implicit-functions';
import type { Parser } from './parser';

const CHECKED_OPERATIONS = new Map([
  ['+', '__builtin_trapping_add'],
  ['-', '__builtin_trapping_subtract'],
  ['*', '__builtin_trapping_multiply'],
]);

function checkedCall(
  parser: Parser,
  node: Expression,
  operator: string,
  left: Expression,
  right: Expression,
): Expression {
  const { type, at } = node;
  const name = CHECKED_OPERATIONS.get(operator);
  if (!name || !types.isSigned(type) || evaluate(node) !== undefined) return node;
  const callee = variableNode(declareImplicitly(parser, makeToken('name', name, at)), at);
  const size = integerNode(types.sizeOf(type), types.INT, at);
  return convert(parser.operators.call(callee, [left, right, size]), type);
}

/** Takes what one operator has just made. Its operands have been here before. */
export function withOverflowTrap(parser: Parser, node: Expression): Expression {
  if (!parser.dialect.trapsOverflow || parser.isInStaticInitializer) return node;
  switch (node.kind) {
    case 'binary':
      return checkedCall(parser, node, node.operator, node.left, node.right);
    case 'negate':
      return checkedCall(parser, node, '-', integerNode(0, node.type, node.at), node.operand);
    case 'update': {
      const { target, value } = node;
      if (target.type.isAtomic) return node;
      const operation = value.kind === 'cast' ? value.operand : value;
      return { ...node, value: convert(withOverflowTrap(parser, operation), value.type) };
    }
    default:
      return node;
  }
}

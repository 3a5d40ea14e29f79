import { message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import { integerValue } from '../check/constant';
import { explicitCast, integerNode, valueOf } from '../check/conversions';
import { temporary } from '../check/nodes';
import { commaNode, sizeNode } from '../check/operators';
import type { Token } from '../source/lexer';
import * as types from '../types/ctype';
import { BINARY_PRECEDENCE, newVariable, type BinaryOperator, type Expression } from './ast';
import { typeName } from './declarators';
import { initialize } from './initializers';
import { foldLibraryCall } from './library-calls';
import { withOverflowTrap } from './overflow-traps';
import type { Parser } from './parser';
import { primary } from './primary';
import { startsSpecifiers } from './specifiers';
import { quotedToken } from './token-cursor';

const COMPOUND_ASSIGNMENTS = new Set(['+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=']);
/** Later phases recurse over a chain such as `a + b + c`, so its length is bounded like nesting. */
const MAX_CHAIN = 1500;

function checkChain(parser: Parser, length: number): void {
  if (length > MAX_CHAIN) parser.diagnostics.fatal(parser.token, message('parse.expressionTooLong'));
}

// expression: assignment ("," assignment)*
export function expression(parser: Parser): Expression {
  let result = assignment(parser);
  for (let length = 0; parser.accept(','); checkChain(parser, ++length)) result = commaNode(result, assignment(parser));
  return result;
}

// assignment: conditional (assignment-operator assignment)?
export function assignment(parser: Parser): Expression {
  const target = conditional(parser);
  const at = parser.token;
  if (at.text !== '=' && !COMPOUND_ASSIGNMENTS.has(at.text)) return target;
  parser.advance();
  const value = parser.nested(() => assignment(parser));
  if (at.text === '=') return parser.operators.assign(target, value, at);
  return withOverflowTrap(parser, parser.operators.update(at.text.slice(0, -1) as BinaryOperator, target, value, at));
}

export function constantInteger(parser: Parser): bigint {
  const at = parser.token;
  return integerValue(conditional(parser)) ?? parser.diagnostics.abandon(at, message('parse.notConstant'));
}

// conditional: binary ("?" expression? ":" conditional)?
function conditional(parser: Parser): Expression {
  const test = binary(parser, 1);
  const at = parser.token;
  if (!parser.accept('?')) return test;
  const { operators } = parser;
  return parser.nested(() => {
    if (parser.accept(':')) {
      if (test.kind === 'integer') return operators.conditional(test, test, conditional(parser), at);
      const kept = temporary(valueOf(test).type, at);
      return operators.conditional(operators.assign(kept, test, at), kept, conditional(parser), at);
    }
    const whenTrue = expression(parser);
    parser.expect(':');
    return operators.conditional(test, whenTrue, conditional(parser), at);
  });
}

// binary: cast (binary-operator cast)*, by precedence
function binary(parser: Parser, minimum: number): Expression {
  let left = cast(parser);
  for (let length = 0; ; checkChain(parser, ++length)) {
    const at = parser.token;
    const precedence = BINARY_PRECEDENCE.get(at.text) ?? 0;
    if (precedence < minimum) return left;
    parser.advance();
    const right = binary(parser, precedence + 1);
    if (at.text === '&&' || at.text === '||')
      left = parser.operators.logical(at.text === '&&' ? 'and' : 'or', left, right, at);
    else left = withOverflowTrap(parser, parser.operators.binary(at.text as BinaryOperator, left, right, at));
  }
}

function startsParenthesizedType(parser: Parser): boolean {
  return parser.is('(') && startsSpecifiers(parser, parser.peek());
}

/** Reads `(type-name)` and builds an expression from it, which first computes any array sizes in the type. */
function withParenthesizedType(parser: Parser, build: (type: CType, at: Token) => Expression): Expression {
  const pending = parser.pendingSizes.length;
  const at = parser.advance();
  const type = typeName(parser);
  parser.expect(')');
  const sizes = parser.takePendingSizes(pending);
  return sizes.reduceRight((rest, size) => commaNode(size, rest), build(type, at));
}

// compound-literal: "(" type-name ")" "{" initializers "}"
function compoundLiteral(parser: Parser, type: CType, at: Token): Expression {
  const variable = parser.openFunction ? newVariable('', type, at) : parser.newStatic('', type, at);
  initialize(parser, variable);
  return postfix(parser, { kind: 'compoundLiteral', variable, type: variable.type, at });
}

// cast: "(" type-name ")" cast | compound-literal | unary
function cast(parser: Parser): Expression {
  return parser.nested(() => {
    if (!startsParenthesizedType(parser)) return unary(parser);
    return withParenthesizedType(parser, (type, at) =>
      parser.is('{') ? compoundLiteral(parser, type, at) : explicitCast(cast(parser), type, at, parser.diagnostics),
    );
  });
}

// size-query: ("sizeof" | "_Alignof") ("(" type-name ")" | unary)
function sizeQuery(parser: Parser): Expression {
  const at = parser.advance();
  const answer = (type: CType, align = 0): Expression => {
    if (type.kind !== 'void' && !types.isComplete(type)) {
      parser.diagnostics.abandon(
        at,
        message('parse.sizeOfIncomplete', { operator: at.text, type: describeType(type) }),
      );
    }
    return at.text === 'sizeof'
      ? sizeNode(type, at)
      : integerNode(Math.max(align, types.alignOf(type)), types.ULONG, at);
  };
  if (startsParenthesizedType(parser)) {
    return withParenthesizedType(parser, (type) =>
      answer(parser.is('{') ? compoundLiteral(parser, type, at).type : type),
    );
  }
  const operand = cast(parser);
  return answer(operand.type, operand.kind === 'variable' ? operand.variable.attributes.align : 0);
}

function labelAddress(parser: Parser, at: Token): Expression {
  const label = parser.namedLabel(parser.expectIdentifier());
  label.addressNumber ||= parser.functionAround(at).addressedLabels.push(label);
  return { kind: 'labelAddress', label, type: types.VOID_POINTER, at };
}

function increment(parser: Parser, target: Expression, at: Token, yieldsOld: boolean): Expression {
  const one = integerNode(1, types.INT, at);
  return withOverflowTrap(parser, parser.operators.update(at.text === '++' ? '+' : '-', target, one, at, yieldsOld));
}

// unary: ("+" | "-" | "~" | "!" | "*" | "&" | "++" | "--" | "__real__" | "__imag__") cast
//   | "&&" identifier | size-query | postfix
function unary(parser: Parser): Expression {
  const at = parser.token;
  if (at.text === 'sizeof' || at.text === '_Alignof') return sizeQuery(parser);
  if (parser.accept('__real__') || parser.accept('__imag__')) return parser.operators.part(at, cast(parser));
  if (at.kind !== 'punctuator' || at.text === '(') return postfix(parser, primary(parser));
  if (parser.accept('*')) return parser.operators.dereference(cast(parser), at);
  if (parser.accept('&')) return parser.operators.address(cast(parser), at);
  if (parser.accept('&&')) return labelAddress(parser, at);
  if (parser.accept('++') || parser.accept('--')) return increment(parser, cast(parser), at, false);
  return '+-~!'.includes(at.text)
    ? withOverflowTrap(parser, parser.operators.unary(parser.advance(), cast(parser)))
    : parser.expected(message('parse.anExpression'));
}

// arguments: (assignment ("," assignment)*)? ")"
export function argumentList(parser: Parser): Expression[] {
  const list: Expression[] = [];
  while (!parser.accept(')')) {
    if (list.length > 0 && !parser.accept(',')) parser.expected(quotedToken(')'));
    list.push(assignment(parser));
  }
  return list;
}

export function selectMember(parser: Parser, base: Expression): Expression {
  parser.awaits('member', base.type);
  const name = parser.expectIdentifier();
  const selected = parser.operators.member(base, name);
  parser.refer(name, { kind: 'member', member: selected.member, owner: base.type });
  return selected;
}

// postfix: primary ("[" expression "]" | "(" arguments | ("." | "->") identifier | "++" | "--")*
export function postfix(parser: Parser, start: Expression): Expression {
  const { operators } = parser;
  let result = start;
  for (let length = 0; ; checkChain(parser, ++length)) {
    const at = parser.token;
    if (parser.accept('[')) {
      result = operators.subscript(result, expression(parser), at);
      parser.expect(']');
    } else if (parser.accept('(')) result = foldLibraryCall(parser, operators.call(result, argumentList(parser)));
    else if (parser.accept('.')) result = selectMember(parser, result);
    else if (parser.accept('->')) result = selectMember(parser, operators.dereference(result, at));
    else if (parser.accept('++') || parser.accept('--')) result = increment(parser, result, at, true);
    else return result;
  }
}

import { message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import { integerValue } from '../check/constant';
import { convert } from '../check/conversions';
import { sizeNode } from '../check/operators';
import type { Token } from '../source/lexer';
import * as types from '../types/ctype';
import { newVariable, type Attributes, type Expression, type Variable } from './ast';
import { attributes } from './attributes';
import { assignment } from './expressions';
import { Scope, type Parser } from './parser';
import { qualifiers, specifiers, startsSpecifiers, startsUnknownType } from './specifiers';
import { isIdentifier, quotedToken } from './token-cursor';

export interface Declarator {
  /** Absent in an abstract declarator. */
  readonly name?: Token;
  readonly type: CType;
}

/** The scope of each parameter list, which a function body carries on. */
export const parameterScopes = new WeakMap<CType, Scope>();

export const MAX_OBJECT_SIZE = 2 ** 46;

export function adjustParameterType(type: CType): CType {
  if (type.kind === 'array') return types.pointerTo(type.of);
  return type.kind === 'function' ? types.pointerTo(type) : type;
}

function declareParameter(parser: Parser, name: Token | undefined, type: CType): Variable {
  const variable = newVariable(name?.text ?? '', adjustParameterType(type), name ?? parser.previous);
  if (!name) return variable;
  if (parser.scope.names.has(name.text))
    parser.diagnostics.error(name, message('parse.duplicateParameter', { name: name.text }));
  parser.bind(name, { kind: 'variable', variable });
  return variable;
}

// parameter: specifiers declarator
function parameter(parser: Parser): Variable {
  parser.awaits('type');
  if (!startsSpecifiers(parser) && !startsUnknownType(parser)) {
    if (isIdentifier(parser.token))
      parser.diagnostics.abandon(parser.token, message('parse.unknownType', { name: parser.token.text }));
    parser.expected(message('parse.aParameter'));
  }
  const common = specifiers(parser);
  const { name, type } = declarator(parser, common.type, common.attributes);
  if (type.kind === 'void' && name)
    parser.diagnostics.abandon(name, message('parse.voidParameter', { name: name.text }));
  return Object.assign(declareParameter(parser, name, type), { attributes: common.attributes });
}

// parameters: "(" ("void" | identifier ("," identifier)* | parameter ("," parameter)* ("," "...")?)? ")"
function parameters(parser: Parser): Omit<types.FunctionType, 'returns'> {
  const pending = parser.pendingSizes.length;
  const list: Variable[] = [];
  const namesOnly = isIdentifier(parser.token) && !startsSpecifiers(parser) && [',', ')'].includes(parser.peek().text);
  const prototyped = !namesOnly && !parser.is(')');
  let variadic = false;
  while (!variadic && !parser.is(')')) {
    if (list.length > 0 && !parser.accept(',')) parser.expected(message('parse.commaOrParenthesis'));
    variadic = parser.accept('...');
    if (!variadic)
      list.push(namesOnly ? declareParameter(parser, parser.expectIdentifier(), types.INT) : parameter(parser));
  }
  parser.expect(')');
  const voidParameter = list.find(({ type }) => type.kind === 'void');
  if (voidParameter && list.length > 1)
    parser.diagnostics.abandon(voidParameter.at, message('parse.voidAmongParameters'));
  return {
    kind: 'function',
    parameters: voidParameter ? [] : list,
    variadic,
    prototyped,
    sizeSetup: parser.takePendingSizes(pending),
  };
}

function functionSuffix(parser: Parser, base: CType): CType {
  const at = parser.advance();
  const scope = new Scope(parser.scope);
  const signature = parser.inScope(() => parameters(parser), scope);
  const returns = suffixes(parser, base);
  if (returns.kind === 'array' || returns.kind === 'function')
    parser.diagnostics.abandon(at, message('parse.badReturnType', { type: describeType(returns) }));
  const type = { ...signature, returns };
  parameterScopes.set(type, scope);
  return type;
}

function variableLengthArray(parser: Parser, of: CType, length: Expression): CType {
  const { at } = length;
  if (parser.scope === parser.fileScope) parser.diagnostics.abandon(at, message('parse.variableArrayAtFileScope'));
  const runtimeSize = newVariable('', types.ULONG, at);
  const type: CType = { kind: 'array', of, runtimeSize };
  const bytes = parser.operators.binary('*', convert(length, types.ULONG), sizeNode(of, at), at);
  parser.pendingSizes.push(parser.operators.assign(sizeNode(type, at), bytes, at));
  return type;
}

function arraySuffix(parser: Parser, base: CType): CType {
  const at = parser.advance();
  do qualifiers(parser, base);
  while (parser.accept('static'));
  const unspecified = parser.peek().text === ']' && parser.accept('*');
  const length = parser.is(']') ? undefined : assignment(parser);
  parser.expect(']');
  const of = suffixes(parser, base);
  if (of.kind === 'function' || !types.isComplete(of))
    parser.diagnostics.abandon(at, message('parse.incompleteElement', { type: describeType(of) }));
  if (!length)
    return unspecified ? { kind: 'array', of, runtimeSize: newVariable('', types.ULONG, at) } : types.arrayOf(of);
  if (length.type.kind !== 'integer') parser.diagnostics.abandon(length.at, message('parse.sizeNotInteger'));
  const count = integerValue(length);
  if (count === undefined || types.runtimeSizeOf(of)) return variableLengthArray(parser, of, length);
  if (count < 0n) parser.diagnostics.abandon(length.at, message('parse.sizeNegative'));
  if (Number(count) * types.sizeOf(of) > MAX_OBJECT_SIZE)
    parser.diagnostics.abandon(length.at, message('parse.sizeTooLarge'));
  return types.arrayOf(of, Number(count));
}

// suffixes: ("[" length? "]" | parameters)*
function suffixes(parser: Parser, base: CType): CType {
  if (parser.is('(')) return parser.nested(() => functionSuffix(parser, base));
  return parser.is('[') ? parser.nested(() => arraySuffix(parser, base)) : base;
}

/** Whether the `(` at the cursor groups a declarator, as opposed to opening a parameter list. */
function opensGroup(parser: Parser): boolean {
  const start = parser.index;
  parser.advance();
  while (parser.accept('__attribute__')) parser.skipBalanced();
  const groups = !parser.is(')') && !parser.is('...') && !startsSpecifiers(parser);
  parser.index = start;
  return groups;
}

/** What follows the parentheses applies first, so it is read first. */
function groupedDeclarator(parser: Parser, base: CType, into: Attributes): Declarator {
  const inside = parser.index + 1;
  parser.skipBalanced();
  const type = suffixes(parser, base);
  const after = parser.index;
  parser.index = inside;
  const result = parser.nested(() => declarator(parser, type, into));
  parser.expect(')');
  parser.index = after;
  return result;
}

// declarator: ("*" qualifiers)* ("(" declarator ")" | identifier)? suffixes attributes
export function declarator(parser: Parser, base: CType, into: Attributes): Declarator {
  let type = base;
  attributes(parser, into);
  while (parser.accept('*')) type = qualifiers(parser, types.pointerTo(type), into);
  if (parser.is('&')) parser.diagnostics.abandon(parser.token, message('parse.reference'));
  const result =
    parser.is('(') && opensGroup(parser)
      ? groupedDeclarator(parser, type, into)
      : { name: isIdentifier(parser.token) ? parser.advance() : undefined, type: suffixes(parser, type) };
  attributes(parser, into);
  return result;
}

// type-name: specifiers abstract-declarator
export function typeName(parser: Parser): CType {
  const start = parser.token;
  const common = parser.nested(() => specifiers(parser));
  if (parser.token === start) parser.expected(message('parse.aType'));
  const { name, type } = declarator(parser, common.type, {});
  if (name)
    parser.diagnostics.abandon(name, message('parse.expectedBefore', { what: quotedToken(')'), next: name.text }));
  return type;
}

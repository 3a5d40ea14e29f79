import { message, verbatim } from '../../common/messages/message';
import { describeType } from '../../common/types/describe';
import { complexNode, zero } from '../check/complex';
import { convert, integerNode, valueOf } from '../check/conversions';
import { variableNode } from '../check/nodes';
import { Abandoned } from '../source/diagnostics';
import { makeToken, type Token } from '../source/lexer';
import { readCharacter, readNumber, readString } from '../source/literals';
import * as types from '../types/ctype';
import { compatible } from '../types/relations';
import type { Expression, Statement } from './ast';
import { builtin } from './builtins';
import { typeName } from './declarators';
import { assignment, expression } from './expressions';
import { declareImplicitly } from './implicit-functions';
import type { Parser } from './parser';
import { block } from './statements';
import { isIdentifier } from './token-cursor';

const FUNCTION_NAMES = new Set(['__func__', '__FUNCTION__', '__PRETTY_FUNCTION__']);

function realNumberNode({ dialect, diagnostics }: Parser, number: Token, at: Token): Expression {
  const node = Object.assign(readNumber(number, diagnostics), { at });
  return dialect.floatConstants && node.type === types.DOUBLE ? convert(node, types.FLOAT) : node;
}

/** GNU C marks an imaginary constant with `i` or `j` among its suffixes. */
function numberNode(parser: Parser, at: Token): Expression {
  const text = at.text.replace(/(?<=[\d.][fl]?)[ij](?=[fl]?$)/i, '');
  if (text === at.text) return realNumberNode(parser, at, at);
  const size = realNumberNode(parser, makeToken('number', text, at), at);
  const part = size.type.kind === 'float' ? size.type : types.DOUBLE;
  return complexNode(zero(part, at), size, part, at);
}

function stringNode(parser: Parser, tokens: Token[]): Expression {
  const { bytes, unit } = readString(tokens, parser.dialect, parser.diagnostics);
  const type = types.arrayOf(unit, bytes.length / unit.size);
  // The object is constant, and so read-only at run time, though the expression's type is not.
  const variable = parser.newStatic('', types.qualify(type, { isConst: true }), tokens[0]);
  variable.initializer = [{ offset: 0, bytes }];
  return { kind: 'string', variable, bytes, type, at: tokens[0] };
}

// generic-selection: "_Generic" "(" assignment ("," (type-name | "default") ":" assignment)+ ")"
function genericSelection(parser: Parser): Expression {
  const at = parser.advance();
  parser.expect('(');
  const type = types.unqualified(valueOf(assignment(parser)).type);
  let chosen: Expression | undefined;
  let fallback: Expression | undefined;
  while (parser.accept(',')) {
    const candidate = parser.accept('default') ? undefined : typeName(parser);
    parser.expect(':');
    const value = assignment(parser);
    if (!candidate) fallback = value;
    else if (compatible(candidate, type)) chosen = value;
  }
  parser.expect(')');
  return (
    chosen ?? fallback ?? parser.diagnostics.abandon(at, message('parse.noAssociation', { type: describeType(type) }))
  );
}

/** Splits off the expression statement that ends a list, even behind labels. */
function splitResult(statements: readonly Statement[]): { statements: readonly Statement[]; result?: Expression } {
  const last = statements.at(-1);
  if (last?.kind === 'expression') return { statements: statements.slice(0, -1), result: valueOf(last.value) };
  if (last?.kind !== 'sequence' || last.statements[0]?.kind !== 'label') return { statements };
  return splitResult([...statements.slice(0, -1), ...last.statements]);
}

// statement-expression: "(" block ")"
function statementExpression(parser: Parser): Expression {
  const at = parser.token;
  parser.functionAround(at);
  const outerSizes = parser.takePendingSizes();
  const whole = block(parser);
  parser.pendingSizes = outerSizes;
  const { statements, result } = splitResult(whole.statements);
  return {
    kind: 'statements',
    body: { ...whole, statements },
    result,
    type: types.unqualified(result?.type ?? types.VOID),
    at,
  };
}

function identifier(parser: Parser): Expression {
  parser.awaits('expression');
  const name = parser.advance();
  const binding = parser.scope.find(name.text);
  if (binding) {
    parser.refer(name, binding);
    const warning = binding.kind === 'variable' && binding.variable.attributes.warning;
    if (warning && !name.file.isSystem) parser.diagnostics.warn(name, verbatim(warning), 'attribute-warning');
    if (binding.kind === 'typedef')
      parser.diagnostics.abandon(
        name,
        message('parse.expectedBefore', { what: message('parse.anExpression'), next: name.text }),
      );
    return binding.kind === 'variable'
      ? variableNode(binding.variable, name)
      : integerNode(binding.value, binding.type, name);
  }
  if (FUNCTION_NAMES.has(name.text))
    return stringNode(parser, [makeToken('string', `"${parser.openFunction?.name ?? ''}"`, name)]);
  if (parser.is('(')) return builtin(parser, name) ?? variableNode(declareImplicitly(parser, name), name);
  if (parser.reportedUndeclared.has(name.text)) throw new Abandoned();
  parser.reportedUndeclared.add(name.text);
  return parser.diagnostics.abandon(name, parser.aboutUnknown(name, 'parse.undeclared'));
}

// primary: number | character | string+ | identifier | "(" expression ")" | statement-expression | generic-selection
export function primary(parser: Parser): Expression {
  const at = parser.token;
  if (at.kind === 'number') return numberNode(parser, parser.advance());
  if (at.kind === 'character')
    return { kind: 'integer', ...readCharacter(parser.advance(), parser.dialect, parser.diagnostics), at };
  if (at.kind === 'string') {
    const tokens: Token[] = [];
    while (parser.token.kind === 'string') tokens.push(parser.advance());
    return stringNode(parser, tokens);
  }
  if (parser.accept('(')) {
    const inner = parser.is('{') ? statementExpression(parser) : expression(parser);
    parser.expect(')');
    return inner;
  }
  if (at.text === '_Generic') return genericSelection(parser);
  return isIdentifier(at) ? identifier(parser) : parser.expected(message('parse.anExpression'));
}

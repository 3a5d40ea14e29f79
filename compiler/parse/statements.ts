import { message } from '../../common/messages/message';
import { asCondition, convert, convertForAssignment, integerNode, promoted, valueOf } from '../check/conversions';
import { localPointedTo } from '../check/local-address';
import { commaNode } from '../check/operators';
import type { Token } from '../source/lexer';
import * as types from '../types/ctype';
import type { Block, Expression, Label, Loop, Statement } from './ast';
import { attributes } from './attributes';
import { declaration } from './declarations';
import { constantInteger, expression } from './expressions';
import { asLibraryStatement } from './library-calls';
import type { OpenFunction, OpenSwitch, Parser } from './parser';
import { startsSpecifiers, startsUnknownType } from './specifiers';
import { isIdentifier, quotedToken } from './token-cursor';

const IN_RETURN = message('check.inReturn');

function sequence(at: Token, statements: Statement[] = []): Statement {
  return { kind: 'sequence', statements, at };
}

function startsDeclaration(parser: Parser): boolean {
  if (parser.peek().text === ':') return false;
  return parser.is('_Static_assert') || startsSpecifiers(parser) || startsUnknownType(parser);
}

function condition(parser: Parser): Expression {
  parser.expect('(');
  const test = asCondition(expression(parser), parser.diagnostics);
  parser.expect(')');
  return test;
}

type JumpTargets = Pick<OpenFunction, 'breakLabel' | 'continueLabel' | 'openSwitch'>;

function bodyWith(parser: Parser, at: Token, targets: JumpTargets): Statement {
  const open = parser.functionAround(at);
  const { breakLabel, continueLabel, openSwitch } = open;
  Object.assign(open, targets);
  try {
    return statement(parser);
  } finally {
    Object.assign(open, { breakLabel, continueLabel, openSwitch });
  }
}

function loopBody(parser: Parser, at: Token): Omit<Loop, 'testsFirst'> {
  const labels = { breakLabel: parser.newLabel(at), continueLabel: parser.newLabel(at) };
  return { kind: 'loop', at, ...labels, body: bodyWith(parser, at, labels) };
}

// if: "if" "(" expression ")" statement ("else" statement)?
function ifStatement(parser: Parser, at: Token): Statement {
  const test = condition(parser);
  const whenTrue = statement(parser);
  return { kind: 'if', at, test, whenTrue, whenFalse: parser.accept('else') ? statement(parser) : undefined };
}

// while: "while" "(" expression ")" statement
function whileStatement(parser: Parser, at: Token): Statement {
  return { test: condition(parser), testsFirst: true, ...loopBody(parser, at) };
}

// do: "do" statement "while" "(" expression ")" ";"
function doStatement(parser: Parser, at: Token): Statement {
  const body = loopBody(parser, at);
  parser.awaits('statement');
  parser.expect('while');
  const test = condition(parser);
  parser.expectSemicolon();
  return { ...body, test, testsFirst: false };
}

// for: "for" "(" (declaration | expression? ";") expression? ";" expression? ")" statement
function forStatement(parser: Parser, at: Token): Statement {
  return parser.inScope(() => {
    parser.expect('(');
    const declares = startsDeclaration(parser);
    if (declares && parser.dialect.year < 1999)
      parser.diagnostics.warn(at, message('parse.declarationInFor'), 'violation');
    const start = declares ? declaration(parser) : [expressionStatement(parser)];
    const test = parser.is(';') ? undefined : asCondition(expression(parser), parser.diagnostics);
    parser.expect(';');
    const step = parser.is(')') ? undefined : expression(parser);
    parser.expect(')');
    const loop = { ...loopBody(parser, at), test, step, testsFirst: true };
    return { kind: 'block', at, end: parser.previous, statements: [...start, loop] };
  });
}

// switch: "switch" "(" expression ")" statement
function switchStatement(parser: Parser, at: Token): Statement {
  const value = promoted(condition(parser));
  if (value.type.kind !== 'integer') parser.diagnostics.abandon(value.at, message('parse.switchNotInteger'));
  const openSwitch: OpenSwitch = { type: value.type, cases: [] };
  const breakLabel = parser.newLabel(at);
  const body = bodyWith(parser, at, { breakLabel, openSwitch });
  return {
    kind: 'switch',
    at,
    value,
    cases: openSwitch.cases,
    defaultLabel: openSwitch.defaultLabel,
    body,
    breakLabel,
  };
}

// case: "case" constant ("..." constant)? ":" | "default" ":"
function caseLabel(parser: Parser): Label {
  const at = parser.advance();
  const open =
    parser.functionAround(at).openSwitch ??
    parser.diagnostics.abandon(at, message('parse.outsideSwitch', { keyword: at.text }));
  const label = parser.newLabel(at);
  if (at.text === 'default') {
    if (open.defaultLabel) parser.diagnostics.error(at, message('parse.duplicateDefault'));
    open.defaultLabel = label;
  } else {
    const low = types.wrapTo(open.type, constantInteger(parser));
    const high = parser.accept('...') ? types.wrapTo(open.type, constantInteger(parser)) : low;
    const isHighest = low > (open.highest ?? low - 1n);
    if (!isHighest && open.cases.some((other) => other.low <= high && low <= other.high))
      parser.diagnostics.error(at, message('parse.duplicateCase'));
    if (high > (open.highest ?? high - 1n)) open.highest = high;
    if (low <= high) open.cases.push({ low, high, label });
  }
  parser.expect(':');
  return label;
}

// label: identifier ":"
function namedLabel(parser: Parser): Label {
  const name = parser.advance();
  const label = parser.namedLabel(name);
  if (label.defined) parser.diagnostics.error(name, message('parse.duplicateLabel', { name: name.text }));
  Object.assign(label, { defined: true, guards: parser.functionAround(name).guards });
  parser.advance();
  attributes(parser);
  return label;
}

// goto: "goto" (identifier | "*" expression) ";"
function gotoStatement(parser: Parser, at: Token): Statement {
  parser.awaits('label');
  const jump: Statement = parser.accept('*')
    ? { kind: 'computedGoto', at, target: convert(asCondition(expression(parser), parser.diagnostics), types.INT) }
    : { kind: 'goto', at, label: parser.namedLabel(parser.expectIdentifier()) };
  parser.expectSemicolon();
  return jump;
}

// break-or-continue: ("break" | "continue") ";"
function breakOrContinue(parser: Parser, at: Token): Statement {
  const open = parser.functionAround(at);
  const label = at.text === 'break' ? open.breakLabel : open.continueLabel;
  parser.expectSemicolon();
  if (label) return { kind: 'goto', at, label };
  // After an error in the head of a loop its body is read alone, so this would be noise.
  if (!parser.diagnostics.hasErrors) parser.diagnostics.error(at, message('parse.outsideLoop', { keyword: at.text }));
  return sequence(at);
}

/** gcc returns a null pointer instead, so a program that would seem to work here would crash on Linux. */
function withoutLocalAddress(parser: Parser, value: Expression): Expression {
  const { at, type } = value;
  if (!localPointedTo(value)) return value;
  parser.diagnostics.warn(at, message('parse.returnsLocal'), 'return-local-addr');
  return commaNode(value, convert(integerNode(0, types.INT, at), type));
}

// return: "return" expression? ";"
function returnStatement(parser: Parser, at: Token): Statement {
  const { returns } = parser.functionAround(at);
  const { diagnostics } = parser;
  const given = parser.is(';') ? undefined : expression(parser);
  const isVoid = returns.kind === 'void';
  if (!given && !isVoid) diagnostics.warn(at, message('parse.returnsNothing'), 'return-without-value');
  if (given && isVoid && given.type.kind !== 'void')
    diagnostics.warn(at, message('parse.returnsFromVoid'), 'return-type');
  const value = given && (isVoid ? valueOf(given) : convertForAssignment(given, returns, IN_RETURN, diagnostics));
  parser.expectSemicolon();
  return { kind: 'return', at, value: value && withoutLocalAddress(parser, value) };
}

function expressionStatement(parser: Parser): Statement {
  const at = parser.token;
  if (parser.accept(';')) return sequence(at);
  parser.refusePastedLineNumber(true);
  const value = asLibraryStatement(parser, expression(parser));
  parser.expectSemicolon();
  return { kind: 'expression', at, value };
}

/** The empty `asm` that only stops reordering is harmless, since nothing is reordered. */
function assemblyStatement(parser: Parser, at: Token): Statement {
  parser.accept('volatile');
  if (parser.peek().text !== '""') parser.diagnostics.abandon(at, message('parse.assembly'));
  parser.skipBalanced();
  parser.expectSemicolon();
  return sequence(at);
}

function strayElse(parser: Parser, at: Token): Statement {
  if (!parser.diagnostics.hasErrors) parser.diagnostics.error(at, message('parse.strayElse'));
  return statement(parser);
}

const BY_KEYWORD = new Map<string, (parser: Parser, at: Token) => Statement>([
  ['if', ifStatement],
  ['while', whileStatement],
  ['do', doStatement],
  ['for', forStatement],
  ['switch', switchStatement],
  ['goto', gotoStatement],
  ['break', breakOrContinue],
  ['continue', breakOrContinue],
  ['return', returnStatement],
  ['__asm__', assemblyStatement],
  ['else', strayElse],
]);

function unlabelled(parser: Parser): Statement {
  const rule = BY_KEYWORD.get(parser.token.text);
  if (rule) return rule(parser, parser.advance());
  if (parser.is('{')) return block(parser);
  return startsDeclaration(parser) ? sequence(parser.token, declaration(parser)) : expressionStatement(parser);
}

// statement: (label | case)* (block | if | while | do | for | switch | jump | declaration | expression? ";")
function statement(parser: Parser): Statement {
  const labels: Statement[] = [];
  for (let at = parser.token; ; at = parser.token) {
    parser.awaits('statement');
    if (parser.is('case') || parser.is('default')) labels.push({ kind: 'label', at, label: caseLabel(parser) });
    else if (isIdentifier(at) && parser.peek().text === ':')
      labels.push({ kind: 'label', at, label: namedLabel(parser) });
    else break;
  }
  if (labels.length > 0 && parser.is('}')) return sequence(labels[0].at, labels);
  const body = parser.nested(() => unlabelled(parser));
  return labels.length > 0 ? sequence(labels[0].at, [...labels, body]) : body;
}

/** A block in the current scope. */
export function blockItems(parser: Parser): Block {
  const at = parser.expect('{');
  const statements: Statement[] = [];
  while (!parser.is('}')) {
    if (parser.atEnd())
      parser.diagnostics.fatal(parser.previous, message('parse.expectedAtEnd', { what: quotedToken('}') }));
    const item = parser.recovering(() => statement(parser));
    if (item) statements.push(item);
  }
  return { kind: 'block', at, end: parser.advance(), statements };
}

// block: "{" statement* "}"
export function block(parser: Parser): Block {
  return parser.inScope(() => blockItems(parser));
}

import { message, type Message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import { valueOf } from '../check/conversions';
import { hasGnuInline } from '../options';
import type { Token } from '../source/lexer';
import * as types from '../types/ctype';
import { compatible, compatibleUnqualified, composite } from '../types/relations';
import { needsUndoing, newVariable, type Statement, type Variable } from './ast';
import { attributes } from './attributes';
import { declarator } from './declarators';
import { assignment, constantInteger } from './expressions';
import { functionDefinition } from './functions';
import { initialize } from './initializers';
import type { Parser } from './parser';
import { specifiers, startsSpecifiers, type Specifiers } from './specifiers';

// static-assertion: "_Static_assert" "(" constant ("," string)? ")" ";"
export function staticAssertion(parser: Parser): void {
  const at = parser.advance();
  parser.expect('(');
  const holds = constantInteger(parser) !== 0n;
  const reason: string[] = [];
  if (parser.accept(',')) while (parser.token.kind === 'string') reason.push(parser.advance().text);
  parser.expect(')');
  parser.expectSemicolon();
  if (holds) return;
  const said =
    reason.length > 0 ? message('parse.assertionWithReason', { reason: reason.join(' ') }) : message('parse.assertion');
  parser.diagnostics.error(at, said);
}

function mergeDeclaration(parser: Parser, variable: Variable, name: Token, type: CType, storage?: string): void {
  const conflict = (id: 'parse.conflict' | 'parse.conflictWithImplicit'): Message =>
    message(id, { name: name.text, type: describeType(type), earlier: describeType(variable.type) });
  if (variable.implicit && type.kind === 'function') {
    const guessed = variable.type.kind === 'function' && compatibleUnqualified(variable.type.returns, type.returns);
    if (!guessed && type.returns.kind === 'void')
      parser.diagnostics.warn(name, conflict('parse.conflict'), 'violation');
    else if (!guessed) parser.diagnostics.error(name, conflict('parse.conflictWithImplicit'));
    variable.type = type;
  } else if (compatible(variable.type, type)) {
    variable.type = composite(variable.type, type);
  } else {
    parser.diagnostics.error(name, conflict('parse.conflict'));
    variable.type = type;
  }
  if (storage === 'static' && variable.linkage === 'external') {
    parser.diagnostics.error(name, message('parse.staticAfterExternal', { name: name.text }));
  }
  variable.implicit = false;
}

/** Declares a function, or an object that is at file scope or `extern`. */
export function declareLinked(parser: Parser, name: Token, type: CType, common: Specifiers): Variable {
  const here = parser.scope.names.get(name.text);
  if (here && (here.kind !== 'variable' || here.variable.linkage === 'none')) {
    parser.diagnostics.error(name, message('parse.otherKind', { name: name.text }));
  }
  let variable = parser.linked.get(name.text);
  if (variable) mergeDeclaration(parser, variable, name, type, common.storage);
  else {
    variable = newVariable(name.text, type, name, common.isThreadLocal ? 'thread' : 'static');
    variable.linkage = common.storage === 'static' ? 'internal' : 'external';
    variable.symbol = name.text;
    variable.inlineOnly = !hasGnuInline(parser.dialect);
    parser.linked.set(name.text, variable);
    parser.statics.push(variable);
  }
  if (!hasGnuInline(parser.dialect)) variable.inlineOnly &&= Boolean(common.isInline) && common.storage !== 'extern';
  else if (common.isInline) variable.inlineOnly = common.storage === 'extern';
  Object.assign(variable.attributes, common.attributes);
  parser.bind(name, { kind: 'variable', variable });
  return variable;
}

function declareTypedef(
  parser: Parser,
  name: Token,
  type: CType,
  { attributes: { align }, saysSigned }: Specifiers,
): void {
  const earlier = parser.scope.names.get(name.text);
  if (earlier && (earlier.kind !== 'typedef' || !compatible(earlier.type, type))) {
    parser.diagnostics.error(name, message('parse.typedefConflict', { name: name.text }));
  }
  parser.bind(name, {
    kind: 'typedef',
    type: { ...type, alias: name.text, align: align ?? type.align },
    at: name,
    saysSigned,
  });
}

function linkedObject(parser: Parser, name: Token, type: CType, common: Specifiers): void {
  const variable = declareLinked(parser, name, type, common);
  if (parser.accept('=')) {
    if (type.kind === 'function' || parser.scope !== parser.fileScope) {
      parser.diagnostics.abandon(name, message('parse.initializerNotAllowed', { name: name.text }));
    }
    if (variable.definition === 'full')
      parser.diagnostics.error(name, message('parse.redefinition', { name: name.text }));
    Object.assign(variable, { definition: 'full', at: name });
    initialize(parser, variable);
  } else if (type.kind !== 'function' && common.storage !== 'extern' && !variable.definition) {
    Object.assign(variable, { definition: 'tentative', at: name });
  }
}

function localObject(parser: Parser, name: Token, declared: CType, common: Specifiers): Statement {
  const inferredFrom = common.isInferred && parser.expect('=') ? valueOf(assignment(parser)) : undefined;
  const type = inferredFrom ? types.unqualified(inferredFrom.type) : declared;
  const isStatic = common.storage === 'static';
  const variable = isStatic
    ? parser.newStatic(name.text, type, name, common.isThreadLocal ? 'thread' : 'static')
    : newVariable(name.text, type, name);
  variable.attributes = common.attributes;
  variable.addressTaken = common.attributes.cleanup !== undefined;
  if (parser.scope.names.has(name.text))
    parser.diagnostics.error(name, message('parse.redeclaration', { name: name.text }));
  parser.bind(name, { kind: 'variable', variable });
  if (inferredFrom) variable.initializer = [{ offset: 0, value: inferredFrom }];
  else if (parser.accept('=')) initialize(parser, variable);
  if (!types.isComplete(variable.type) || (isStatic && types.runtimeSizeOf(type))) {
    parser.diagnostics.abandon(name, message('parse.unknownSize', { name: name.text, type: describeType(type) }));
  }
  const open = parser.functionAround(name);
  if (needsUndoing(variable)) open.guards = [...open.guards, variable];
  return { kind: 'declaration', variable, at: name };
}

function startsFunctionBody(parser: Parser, type: types.FunctionType): boolean {
  return parser.is('{') || (!type.prototyped && type.parameters.length > 0 && startsSpecifiers(parser));
}

// declaration: specifiers (declarator ("=" initializer)? ("," ...)*)? ";" | function-definition | static-assertion
export function declaration(parser: Parser): Statement[] {
  if (parser.is('_Static_assert')) {
    staticAssertion(parser);
    return [];
  }
  const statements: Statement[] = [];
  const shared = specifiers(parser);
  if (parser.accept(';')) return statements;
  do {
    const common = { ...shared, attributes: { ...shared.attributes } };
    const { name, type } = declarator(parser, common.type, common.attributes);
    if (!name) return parser.expected(message('parse.aDeclarator'));
    if (parser.is('__asm__')) parser.diagnostics.abandon(parser.token, message('parse.assembly'));
    attributes(parser, common.attributes);
    if (common.isImplicit)
      parser.diagnostics.warn(name, message('parse.implicitInt', { name: name.text }), 'implicit-int');
    for (const value of parser.takePendingSizes()) statements.push({ kind: 'expression', value, at: name });
    if (common.storage === 'typedef') declareTypedef(parser, name, type, common);
    else if (type.kind === 'function' && startsFunctionBody(parser, type)) {
      if (parser.openFunction) parser.diagnostics.fatal(name, message('parse.nestedFunction'));
      functionDefinition(parser, name, type, common);
      return statements;
    } else if (type.kind === 'function' || common.storage === 'extern' || parser.scope === parser.fileScope) {
      linkedObject(parser, name, type, common);
    } else statements.push(localObject(parser, name, type, common));
  } while (parser.accept(','));
  parser.expectSemicolon();
  return statements;
}

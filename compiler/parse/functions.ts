import { message } from '../../common/messages/message';
import { describeType } from '../../common/types/describe';
import type { Token } from '../source/lexer';
import * as types from '../types/ctype';
import { promoteArgument } from '../types/relations';
import { declareLinked } from './declarations';
import { adjustParameterType, declarator, parameterScopes } from './declarators';
import { Scope, type OpenFunction, type Parser } from './parser';
import { specifiers, type Specifiers } from './specifiers';
import { blockItems } from './statements';
import { quotedToken } from './token-cursor';

// old-style-parameters: (specifiers declarator ("," declarator)* ";")*
function oldStyleParameters(parser: Parser, { parameters }: types.FunctionType): void {
  while (!parser.is('{')) {
    const common = specifiers(parser);
    do {
      const { name, type } = declarator(parser, common.type, {});
      if (!name) return parser.expected(quotedToken('{'));
      const variable = parameters.find((parameter) => parameter.name === name.text);
      if (!variable) return parser.diagnostics.abandon(name, message('parse.noSuchParameter', { name: name.text }));
      variable.type = adjustParameterType(type);
    } while (parser.accept(','));
    parser.expectSemicolon();
  }
}

function checkSignature(parser: Parser, name: Token, { returns, parameters }: types.FunctionType): void {
  if (returns.kind === 'record' && !types.isComplete(returns))
    parser.diagnostics.error(name, message('parse.incompleteReturnType'));
  for (const { name: parameter, type, at } of parameters) {
    if (!types.isComplete(type))
      parser.diagnostics.error(at, message('parse.incompleteParameter', { name: parameter, type: describeType(type) }));
  }
  if (name.text === 'main' && returns.kind !== 'integer')
    parser.diagnostics.warn(name, message('parse.mainNotInt'), 'main');
}

// function-definition: specifiers declarator old-style-parameters block
export function functionDefinition(parser: Parser, name: Token, type: types.FunctionType, common: Specifiers): void {
  const variable = declareLinked(parser, name, type, common);
  if (variable.definition) parser.diagnostics.error(name, message('parse.redefinition', { name: name.text }));
  Object.assign(variable, { definition: 'full', at: name });
  const { returns, variadic } = type;
  const open: OpenFunction = { name: name.text, returns, variadic, labels: new Map(), addressedLabels: [], guards: [] };
  const parseBody = (): void => {
    oldStyleParameters(parser, type);
    checkSignature(parser, name, type);
    const sizeSetup = [...(type.sizeSetup ?? []), ...parser.takePendingSizes()];
    const prototype = variable.type.kind === 'function' && variable.type.prototyped ? variable.type.parameters : [];
    const parameters = type.parameters.map((parameter, index) => ({
      variable: parameter,
      passedAs: prototype.at(index)?.type ?? promoteArgument(parameter.type),
    }));
    parser.openFunction = open;
    const body = blockItems(parser);
    parser.functions.push({
      variable,
      returns,
      parameters,
      variadic,
      sizeSetup,
      body,
      addressedLabels: open.addressedLabels,
    });
  };
  try {
    parser.inScope(parseBody, parameterScopes.get(type) ?? new Scope(parser.scope));
  } finally {
    parser.openFunction = undefined;
  }
  for (const label of open.labels.values()) {
    if (!label.defined) parser.diagnostics.error(label.at, message('parse.undefinedLabel', { name: label.at.text }));
  }
}

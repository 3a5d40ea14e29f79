import type { DebugProtocol } from '@vscode/debugprotocol';
import { describeType, type VariableInfo } from '../../common';
import { compatibleUnqualified, isScalar } from '../../compiler';
import type { Context } from '../context';
import { errors, RequestError } from '../errors';
import { convert, evaluateText, evaluateToShow } from '../inspect/evaluate';
import { formatValue } from '../inspect/format';
import { hasParts, isCharacter, partsOf, type Named } from '../inspect/parts';
import type { FrameScope } from '../inspect/scope';
import { assign, bytesOf, readScalar, type Value } from '../inspect/value';
import type { Handlers } from './handler';
import { memoryReference } from './memory';

/** What a client that does not page gets of an array. */
const MAX_UNPAGED = 10_000;

function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RequestError) return undefined;
    throw error;
  }
}

/** The fields that variables, evaluations and assignments all answer with. */
function present(
  context: Context,
  named: Named,
  format?: DebugProtocol.ValueFormat,
): Omit<DebugProtocol.Variable, 'name'> {
  const { value } = named;
  const { type, place, scope } = value;
  const opens = orUndefined(() => hasParts(value));
  const address =
    type.kind === 'pointer' ? orUndefined(() => Number(readScalar(value))) : 'address' in place && place.address;
  return {
    value: formatValue(value, { isHex: format?.hex }),
    type: describeType(type),
    variablesReference: opens ? context.containers.add((start, count) => partsOf(named, start, count)) : 0,
    indexedVariables: opens && type.kind === 'array' ? type.length : undefined,
    memoryReference: address ? memoryReference(scope.process.pid, address) : undefined,
  };
}

/** Of variables with one name, the last hides the others, which are listed with their lines. */
function listVariables(
  scope: FrameScope,
  variables: readonly VariableInfo[],
  hiders: readonly VariableInfo[],
): Named[] {
  return variables.flatMap((variable) => {
    const { name, file, line } = variable;
    const value = orUndefined(() => ({ ...scope.valueOf(variable), meaning: scope.meaningOf(variable) }));
    const winner = hiders.findLast((other) => other.name === name);
    const isVisible = winner?.file === file && winner.line === line;
    if (!value) return [];
    return isVisible ? { name, expression: name, value } : { name: `${name} (${file}:${line})`, value };
  });
}

function globalsOf(scope: FrameScope): Named[] {
  const { globals, locals } = scope;
  const errno = orUndefined(() => [{ name: 'errno', expression: 'errno', value: scope.errno }]) ?? [];
  const named = listVariables(scope, globals, globals.toReversed());
  const isHidden = ({ name }: Named): boolean => locals.some((local) => local.name === name);
  return [...named.map((each) => (isHidden(each) ? { ...each, expression: undefined } : each)), ...errno];
}

export function findNamed({ containers }: Context, reference: number, name: string): Named {
  const index = /^\[(\d+)\]$/.exec(name)?.[1];
  const parts = index ? containers.get(reference)(Number(index), 1) : containers.get(reference)();
  const named = parts.find((each) => each.name === name);
  if (!named) throw errors.noVariable(name);
  return named;
}

/** Stores the value of an expression. A string may go into an array of characters. */
function store(context: Context, target: Value, text: string): void {
  const { type, scope, place } = target;
  // The text may be what was shown, with its meaning after it.
  const source = evaluateText(text.replace(/^(-?\w+) (→ .*|'.*')$/, '$1'), scope);
  if (type.kind === 'array' && source.type.kind === 'array' && isCharacter(type.of) && 'address' in place) {
    const length = source.type.length ?? 0;
    if (length > (type.length ?? 0)) throw errors.badExpression(`the array holds only ${type.length} bytes`);
    scope.write(place.address, bytesOf(source, length));
  } else if (isScalar(type)) {
    const decays = source.type.kind === 'array' || source.type.kind === 'function';
    assign(target, convert(decays ? evaluateText(`(void *)(${text})`, scope) : source, type));
  } else if (compatibleUnqualified(type, source.type)) assign(target, source);
  else throw errors.badExpression(`'${describeType(source.type)}' cannot be stored in '${describeType(type)}'`);
  context.runner.announce();
}

function evaluate(
  context: Context,
  { expression, frameId, format, context: use }: DebugProtocol.EvaluateArguments,
): DebugProtocol.EvaluateResponse['body'] {
  if (typeof expression !== 'string') throw errors.badArgument('expression', 'a string');
  const { history } = context.debuggee;
  const before = history.position;
  const value = evaluateToShow(expression, context.scopeOf(frameId), use === 'repl');
  if (isScalar(value.type)) readScalar(value);
  if (history.position !== before) {
    context.runner.announce();
    context.client.invalidate('variables');
  }
  const { value: result, ...rest } = present(context, { name: expression, expression, value }, format);
  return { result, ...rest };
}

export const VARIABLE_REQUESTS: Handlers = {
  scopes(context, { frameId }) {
    const scope = context.scopeOf(frameId);
    const locals = context.containers.add(() => listVariables(scope, scope.locals, scope.locals));
    const globals = context.containers.add(() => globalsOf(scope));
    return {
      scopes: [
        { name: 'Locals', presentationHint: 'locals', variablesReference: locals, expensive: false },
        { name: 'Globals', variablesReference: globals, expensive: false },
      ],
    };
  },

  variables(context, { variablesReference, filter, start, count, format }) {
    const parts = context.containers.get(variablesReference)(start, filter === 'named' ? 0 : count || MAX_UNPAGED);
    const wanted = filter === 'indexed' ? parts.filter(({ name }) => name.startsWith('[')) : parts;
    return {
      variables: wanted.map((named) => ({
        name: named.name,
        evaluateName: named.expression,
        ...present(context, named, format),
      })),
    };
  },

  evaluate(context, args) {
    try {
      return evaluate(context, args);
    } catch (error) {
      const { debuggee } = context;
      const isAwaited = debuggee.kernel.consoles.some((console) => console.isAwaited);
      throw error instanceof RequestError && args.context === 'repl' && isAwaited
        ? errors.awaitsInput(debuggee.hasTerminals, context.runner.isMoving ? undefined : error.message)
        : error;
    }
  },

  setVariable(context, { variablesReference, name, value, format }) {
    const named = findNamed(context, variablesReference, name);
    store(context, named.value, value);
    return present(context, named, format);
  },

  setExpression(context, { expression, value: text, frameId, format }) {
    const value = evaluateToShow(expression, context.scopeOf(frameId));
    store(context, value, text);
    return present(context, { name: expression, expression, value }, format);
  },
};

/** What gcc does to some library calls even without optimisation, where a program can tell. */
import { integerValue } from '../check/constant';
import { convert, integerNode } from '../check/conversions';
import { temporary } from '../check/nodes';
import { commaNode } from '../check/operators';
import { calleeName } from '../lint/walk';
import { isBuiltin } from '../options';
import * as types from '../types/ctype';
import type { Expression, ExpressionOf } from './ast';
import type { Parser } from './parser';

function literalBytes(node: Expression | undefined): Uint8Array | undefined {
  if (node?.kind === 'cast' || node?.kind === 'address') return literalBytes(node.operand);
  return node?.kind === 'string' ? node.bytes : undefined;
}

function compareLiterals(name: string, { args }: ExpressionOf<'call'>): number | undefined {
  const [left, right] = [literalBytes(args[0]), literalBytes(args[1])];
  const limit = name === 'strcmp' ? Infinity : Number(args[2] && integerValue(args[2]));
  if (!left || !right || Number.isNaN(limit) || (name === 'memcmp' && limit > Math.min(left.length, right.length)))
    return undefined;
  for (let index = 0; index < limit; index++) {
    if (left[index] !== right[index]) return Math.sign(left[index] - right[index]);
    if (left[index] === 0 && name !== 'memcmp') break;
  }
  return 0;
}

/** Calls on literals are constants, and a comparison gives just its sign. */
export function foldLibraryCall({ dialect }: Parser, call: Expression): Expression {
  const name = calleeName(call) ?? '';
  if (call.kind !== 'call' || call.type.kind !== 'integer' || !isBuiltin(dialect, name)) return call;
  const compared = /^(strn?|mem)cmp$/.test(name) ? compareLiterals(name, call) : undefined;
  const value = name === 'strlen' ? literalBytes(call.args[0])?.indexOf(0) : compared;
  return value === undefined ? call : integerNode(value, call.type, call.at);
}

/**
 * As statements, `printf("%s\n", p)` and `fprintf(f, "%s", p)` become `puts` and `fputs`, which crash on a null
 * pointer.
 */
export function asLibraryStatement({ operators, dialect }: Parser, call: Expression): Expression {
  const name = calleeName(call);
  if (call.kind !== 'call' || call.args.length !== (name === 'printf' ? 2 : name === 'fprintf' ? 3 : -1)) return call;
  const { args, at } = call;
  const text = args[args.length - 1];
  const format = new TextDecoder().decode(literalBytes(args.at(-2)));
  if (
    format !== (name === 'printf' ? '%s\n\0' : '%s\0') ||
    text.type.kind !== 'pointer' ||
    at.file.isSystem ||
    !isBuiltin(dialect, name!)
  )
    return call;
  const kept = temporary(types.pointerTo(types.qualify(types.CHAR, { isVolatile: true })), at);
  const touch = operators.conditional(kept, integerNode(0, types.INT, at), operators.dereference(kept, at), at);
  const touched = temporary(types.INT, at);
  return [
    operators.assign(kept, convert(text, kept.type), at),
    operators.assign(touched, touch, at),
    { ...call, args: args.with(-1, convert(kept, text.type)) },
  ].reduce(commaNode);
}

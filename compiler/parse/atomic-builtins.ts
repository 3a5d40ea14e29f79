import { convert, integerNode, valueOf } from '../check/conversions';
import { temporary } from '../check/nodes';
import { commaNode } from '../check/operators';
import { makeToken, type Token } from '../source/lexer';
import * as types from '../types/ctype';
import type { BinaryOperator, Expression } from './ast';
import { fixedArguments } from './builtins';
import type { Parser } from './parser';

const OPERATORS: Record<string, BinaryOperator> = { add: '+', sub: '-', and: '&', or: '|', xor: '^', nand: '&' };
const FETCH = /^(?:fetch_(?:and_)?(add|sub|and|or|xor|nand)|(add|sub|and|or|xor|nand)_(?:and_)?fetch)$/;

/** What an operation has to work with: the shared object, and its other arguments, already evaluated. */
interface Parts {
  readonly parser: Parser;
  readonly at: Token;
  readonly object: Expression;
  readonly args: Expression[];
}

function exchange({ parser, at, object }: Parts, value: Expression, yieldsOld = true): Expression {
  const old = temporary(object.type, at);
  const stored = parser.operators.assign(object, value, at);
  return yieldsOld ? [parser.operators.assign(old, object, at), stored, old].reduce(commaNode) : stored;
}

function compareAndSwap(
  { parser, at, object }: Parts,
  expected: Expression,
  desired: Expression,
  onFailure?: Expression,
): Expression {
  const { operators } = parser;
  const matches = operators.binary('==', object, convert(expected, object.type), at);
  const [yes, no] = [integerNode(1, types.BOOL, at), integerNode(0, types.BOOL, at)];
  const swap = commaNode(operators.assign(object, desired, at), yes);
  return convert(operators.conditional(matches, swap, onFailure ? commaNode(onFailure, no) : no, at), types.BOOL);
}

function compareExchange(parts: Parts, desired: Expression): Expression {
  const { operators } = parts.parser;
  // gcc takes a pointer to const here too, and writes through it.
  const pointer = convert(parts.args[0], types.pointerTo(types.unqualified(parts.object.type)));
  const expected = operators.dereference(pointer, parts.at);
  return compareAndSwap(parts, expected, desired, operators.assign(expected, parts.object, parts.at));
}

function fetchAndCombine(parts: Parts, name: string, yieldsOld: boolean): Expression {
  const { parser, at, object, args } = parts;
  // These builtins do not scale what they add to a pointer.
  const bits = object.type.kind === 'pointer' ? convert(object, types.ULONG) : object;
  const combined = parser.operators.binary(OPERATORS[name], bits, args[0], at);
  const value = name === 'nand' ? parser.operators.unary(makeToken('punctuator', '~', at), combined) : combined;
  return exchange(parts, convert(value, object.type), yieldsOld);
}

const through = ({ parser, args, at }: Parts, index: number): Expression =>
  parser.operators.dereference(args[index], at);
const clear = (parts: Parts): Expression => exchange(parts, integerNode(0, types.INT, parts.at), false);

/** Each operation, with how many arguments follow the object's address. */
const OPERATIONS = new Map<string, [number, (parts: Parts) => Expression]>([
  ['load_n', [0, ({ object }) => convert(object, types.unqualified(object.type))]],
  ['load', [1, (parts) => parts.parser.operators.assign(through(parts, 0), parts.object, parts.at)]],
  ['store_n', [1, (parts) => exchange(parts, parts.args[0], false)]],
  ['store', [1, (parts) => exchange(parts, through(parts, 0), false)]],
  ['exchange_n', [1, (parts) => exchange(parts, parts.args[0])]],
  [
    'exchange',
    [2, (parts) => parts.parser.operators.assign(through(parts, 1), exchange(parts, through(parts, 0)), parts.at)],
  ],
  ['lock_test_and_set', [1, (parts) => exchange(parts, parts.args[0])]],
  ['test_and_set', [0, (parts) => convert(exchange(parts, integerNode(1, types.INT, parts.at)), types.BOOL)]],
  ['clear', [0, clear]],
  ['lock_release', [0, clear]],
  ['compare_exchange_n', [2, (parts) => compareExchange(parts, parts.args[1])]],
  ['compare_exchange', [2, (parts) => compareExchange(parts, through(parts, 1))]],
  ['bool_compare_and_swap', [2, (parts) => compareAndSwap(parts, parts.args[0], parts.args[1])]],
  [
    'val_compare_and_swap',
    [
      2,
      (parts) => {
        const old = temporary(parts.object.type, parts.at);
        const read = parts.parser.operators.assign(old, parts.object, parts.at);
        return [read, compareAndSwap(parts, parts.args[0], parts.args[1]), old].reduce(commaNode);
      },
    ],
  ],
]);

/**
 * Reads a call of a `__atomic_` or `__sync_` builtin. The machine has one processor, so every order is sequentially
 * consistent.
 */
export function atomicBuiltin(parser: Parser, at: Token): Expression | undefined {
  const name = /^__(?:atomic|sync)_(\w+)$/.exec(at.text)?.[1] ?? '';
  if (/^(synchronize|(thread|signal)_fence|(is|always)_lock_free)$/.test(name)) {
    parser.skipBalanced();
    return integerNode(1, types.BOOL, at);
  }
  const fetch = FETCH.exec(name);
  const operation: [number, (parts: Parts) => Expression] | undefined = fetch
    ? [1, (parts) => fetchAndCombine(parts, fetch[1] ?? fetch[2], fetch[1] !== undefined)]
    : OPERATIONS.get(name);
  if (!operation) return undefined;
  const [count, build] = operation;
  parser.advance();
  const given = fixedArguments(parser, at, count + 1)
    .slice(0, count + 1)
    .map(valueOf);
  const kept = given.map(({ type }) => temporary(type, at));
  const [pointer, ...args] = kept;
  const target = parser.operators.dereference(pointer, at);
  const object = {
    ...target,
    type: types.qualify(target.type.kind === 'void' ? types.UCHAR : target.type, { isAtomic: true }),
  };
  const operand = build({ parser, at, object, args });
  const setup = kept.map((slot, index) => parser.operators.assign(slot, given[index], at));
  const whole: Expression = { kind: 'indivisible', operand, type: operand.type, at };
  return [...setup, whole].reduce(commaNode);
}

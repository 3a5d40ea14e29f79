import { message, verbatim } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import { complexNode } from '../check/complex';
import { evaluate } from '../check/constant';
import { convert, convertForAssignment, explicitCast, integerNode, valueOf } from '../check/conversions';
import { temporary } from '../check/nodes';
import { commaNode } from '../check/operators';
import type { Token } from '../source/lexer';
import * as types from '../types/ctype';
import { compatibleUnqualified } from '../types/relations';
import type { Expression } from './ast';
import { atomicBuiltin } from './atomic-builtins';
import { typeName } from './declarators';
import { argumentList, assignment, constantInteger, postfix, selectMember } from './expressions';
import type { Parser } from './parser';

/** Reads a builtin's arguments, up to and with the closing parenthesis. */
type Builtin = (parser: Parser, at: Token) => Expression;

export function fixedArguments(parser: Parser, at: Token, minimum: number): Expression[] {
  const list = argumentList(parser);
  if (list.length < minimum) parser.diagnostics.abandon(at, message('check.tooFewArguments', { name: at.text }));
  return list;
}

function afterComma<T>(parser: Parser, rule: (parser: Parser) => T): T {
  parser.expect(',');
  return rule(parser);
}

function closed(parser: Parser, result: Expression): Expression {
  parser.expect(')');
  return result;
}

function argumentCursor(parser: Parser, list: Expression): Expression {
  const operand = valueOf(list);
  if (operand.type.kind !== 'pointer') parser.diagnostics.abandon(list.at, message('parse.notArgumentList'));
  return operand;
}

function floatConstant(value: number, type: CType): Builtin {
  return (parser, at) => {
    argumentList(parser);
    return { kind: 'float', value, type, at };
  };
}

/** Evaluates the arguments and does nothing with them. */
const ignored: Builtin = (parser, at) =>
  convert(argumentList(parser).reduce(commaNode, integerNode(0, types.INT, at)), types.VOID);

const allocate: Builtin = (parser, at) => {
  parser.functionAround(at);
  const operand = convertForAssignment(
    fixedArguments(parser, at, 1)[0],
    types.ULONG,
    verbatim(at.text),
    parser.diagnostics,
  );
  return { kind: 'alloca', operand, type: types.VOID_POINTER, at };
};

/** Stores through a null pointer, which is the nearest thing to an illegal instruction here. */
const trap: Builtin = (parser, at) => {
  argumentList(parser);
  const nowhere = parser.operators.dereference(integerNode(0, types.pointerTo(types.INT), at), at);
  return convert(parser.operators.assign(nowhere, integerNode(0, types.INT, at), at), types.VOID);
};

/** The wrapped result is stored; it overflowed if it strays from the same sum in floating point. */
function checkedArithmetic(operator: '+' | '-' | '*'): Builtin {
  return (parser, at) => {
    const { operators } = parser;
    const [first, second, pointer] = fixedArguments(parser, at, 3).map(valueOf);
    const target = operators.dereference(pointer, at);
    const [left, right, error] = [temporary(first.type, at), temporary(second.type, at), temporary(types.DOUBLE, at)];
    const combine = (type: CType): Expression =>
      operators.binary(operator, convert(left, type), convert(right, type), at);
    const stored = operators.assign(target, combine(types.ULONG), at);
    const difference = operators.binary('-', combine(types.DOUBLE), stored, at);
    const tolerance: Expression = {
      kind: 'float',
      value: types.sizeOf(target.type) === 8 ? 2 ** 40 : 0.25,
      type: types.DOUBLE,
      at,
    };
    const strays = operators.binary('>', operators.binary('*', error, error, at), tolerance, at);
    const steps = [
      operators.assign(left, first, at),
      operators.assign(right, second, at),
      operators.assign(error, difference, at),
    ];
    return convert([...steps, strays].reduce(commaNode), types.BOOL);
  };
}

const BUILTINS: Record<string, Builtin> = {
  alloca: allocate,
  trap,
  unreachable: trap,
  va_end: ignored,
  prefetch: ignored,
  inf: floatConstant(Infinity, types.DOUBLE),
  inff: floatConstant(Infinity, types.FLOAT),
  huge_val: floatConstant(Infinity, types.DOUBLE),
  huge_valf: floatConstant(Infinity, types.FLOAT),
  nan: floatConstant(NaN, types.DOUBLE),
  nanf: floatConstant(NaN, types.FLOAT),
  add_overflow: checkedArithmetic('+'),
  sub_overflow: checkedArithmetic('-'),
  mul_overflow: checkedArithmetic('*'),
  expect: (parser, at) => explicitCast(fixedArguments(parser, at, 2)[0], types.LONG, at, parser.diagnostics),
  constant_p: (parser, at) =>
    integerNode(evaluate(fixedArguments(parser, at, 1)[0]) === undefined ? 0 : 1, types.INT, at),
  complex(parser, at) {
    const [real, imaginary] = fixedArguments(parser, at, 2);
    if (real.type.kind !== 'float' || !compatibleUnqualified(real.type, imaginary.type))
      return parser.diagnostics.abandon(at, message('parse.badComplexParts', { name: at.text }));
    return complexNode(real, imaginary, real.type, at);
  },
  va_start(parser, at) {
    if (!parser.functionAround(at).variadic) parser.diagnostics.abandon(at, message('parse.notVariadic'));
    return { kind: 'vaStart', operand: argumentCursor(parser, fixedArguments(parser, at, 1)[0]), type: types.VOID, at };
  },
  va_arg(parser, at) {
    const operand = argumentCursor(parser, assignment(parser));
    return closed(parser, { kind: 'vaArg', operand, type: types.unqualified(afterComma(parser, typeName)), at });
  },
  va_copy(parser, at) {
    const [to, from] = fixedArguments(parser, at, 2).map((list) => parser.operators.dereference(list, at));
    return convert(parser.operators.assign(to, from, at), types.VOID);
  },
  offsetof(parser, at) {
    const origin = parser.operators.dereference(integerNode(0, types.pointerTo(typeName(parser)), at), at);
    parser.expect(',');
    const address = parser.operators.address(postfix(parser, selectMember(parser, origin)), at);
    return closed(parser, convert(address, types.ULONG));
  },
  types_compatible_p(parser, at) {
    const same = compatibleUnqualified(typeName(parser), afterComma(parser, typeName));
    return closed(parser, integerNode(same ? 1 : 0, types.INT, at));
  },
  choose_expr(parser) {
    const [test, first, second] = [
      constantInteger(parser),
      afterComma(parser, assignment),
      afterComma(parser, assignment),
    ];
    return closed(parser, test ? first : second);
  },
};

/** Reads the call that starts at `(`, if `name` is one that the compiler itself carries out. */
export function builtin(parser: Parser, name: Token): Expression | undefined {
  const short = name.text === 'alloca' ? name.text : /^__builtin_(\w+)$/.exec(name.text)?.[1];
  if (short && Object.hasOwn(BUILTINS, short)) {
    parser.advance();
    return BUILTINS[short](parser, name);
  }
  return atomicBuiltin(parser, name);
}

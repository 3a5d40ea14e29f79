/** Complex arithmetic, rewritten as arithmetic on the parts. Literal parts fold, so constants stay constant. */
import type { CType, FloatType } from '../../common/types/ctype';
import { isComparison, newVariable, type BinaryOperator, type Expression } from '../parse/ast';
import type { Token } from '../source/lexer';
import { complexOf, isComplex, realTypeOf } from '../types/complex';
import * as types from '../types/ctype';
import { commonType } from '../types/relations';
import { folded } from './constant';
import { convert } from './conversions';
import { binaryNode, temporary } from './nodes';

/** A real number has no imaginary part, which differs from zero where zeros have signs or meet infinities. */
type Parts = readonly [real: Expression, imaginary?: Expression];

function isLiteral({ kind }: Expression): boolean {
  return kind === 'float' || kind === 'integer';
}

function literalParts(value: Expression): Parts | undefined {
  if (value.kind !== 'compoundLiteral') return undefined;
  const parts = (value.variable.initializer ?? []).flatMap((each) => ('value' in each ? each.value : []));
  return parts.length === 2 && parts.every(isLiteral) ? [parts[0], parts[1]] : undefined;
}

/** `__real__` or `__imag__`, which are lvalues if the number is one. */
export function partOf(value: Expression, index: number, at: Token): Expression {
  const { type } = value;
  if (type.kind !== 'record') return index === 0 ? value : convert(zero(types.DOUBLE, at), type);
  const member = type.layout.members![index];
  return (
    literalParts(value)?.[index] ?? { kind: 'member', base: value, member, type: types.qualify(member.type, type), at }
  );
}

export function complexNode(real: Expression, imaginary: Expression, part: FloatType, at: Token): Expression {
  const variable = newVariable('', complexOf(part), at);
  variable.initializer = [real, imaginary].map((each, index) => ({
    offset: index * part.size,
    value: convert(each, part),
  }));
  return { kind: 'compoundLiteral', variable, type: variable.type, at };
}

export function zero(type: FloatType, at: Token): Expression {
  return { kind: 'float', value: 0, type, at };
}

export function commonPart(a: CType, b: CType): FloatType {
  return commonType(realTypeOf(a)!, realTypeOf(b)!) as FloatType;
}

/** One operation, in one floating type. It gathers the assignments that must come before its result. */
class Calculation {
  private readonly steps: Expression[] = [];
  private readonly zero: Expression;

  constructor(
    private readonly type: FloatType,
    private readonly at: Token,
  ) {
    this.zero = zero(type, at);
  }

  /** What can stand for a value several times. */
  private keep(value: Expression): Expression {
    if (isLiteral(value)) return value;
    const target = temporary(value.type, this.at);
    this.steps.push({ kind: 'assign', target, value, type: target.type, at: this.at });
    return target;
  }

  split(value: Expression): Parts {
    if (!isComplex(value.type)) return [this.keep(convert(value, this.type))];
    const whole = literalParts(value) ? value : this.keep(value);
    return [convert(partOf(whole, 0, this.at), this.type), convert(partOf(whole, 1, this.at), this.type)];
  }

  finish(result: Expression): Expression {
    return this.steps.reduceRight(
      (right, left) => ({ kind: 'comma', left, right, type: right.type, at: this.at }),
      result,
    );
  }

  join([real, imaginary = this.zero]: Parts, part = this.type): Expression {
    return this.finish(complexNode(real, imaginary, part, this.at));
  }

  private apply(left: Expression, operator: BinaryOperator, right: Expression): Expression {
    return binaryNode(operator, left, right, isComparison(operator) ? types.INT : left.type, this.at);
  }

  negate(operand: Expression): Expression {
    return folded({ kind: 'negate', operand, type: this.type, at: this.at }, operand);
  }

  private choose(test: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
    if (test.kind === 'integer') return test.value ? whenTrue : whenFalse;
    return { kind: 'conditional', test, whenTrue, whenFalse, type: this.type, at: this.at };
  }

  compare(operator: '==' | '!=', [a, b = this.zero]: Parts, [c, d = this.zero]: Parts): Expression {
    return this.finish(
      this.apply(this.apply(a, operator, c), operator === '==' ? '&' : '|', this.apply(b, operator, d)),
    );
  }

  add(operator: '+' | '-', [a, b]: Parts, [c, d]: Parts): Parts {
    const lone = b ?? (d && operator === '-' ? this.negate(d) : d);
    return [this.apply(a, operator, c), b && d ? this.apply(b, operator, d) : lone];
  }

  multiply([a, b]: Parts, [c, d]: Parts): Parts {
    const times = (x: Expression, y: Expression): Expression => this.apply(x, '*', y);
    if (!b || !d) return [times(a, c), b ? times(b, c) : times(a, d!)];
    return [this.apply(times(a, c), '-', times(b, d)), this.apply(times(a, d), '+', times(b, c))];
  }

  /** It scales by the divisor's larger part, so that nothing is squared and overflows. */
  divide([a, b = this.zero]: Parts, [c, d]: Parts): Parts {
    if (!d) return [this.apply(a, '/', c), this.apply(b, '/', c)];
    const size = (x: Expression): Expression => this.choose(this.apply(x, '<', this.zero), this.negate(x), x);
    const isSteep = this.keep(this.apply(size(c), '<', size(d)));
    const [small, large] = [this.choose(isSteep, c, d), this.choose(isSteep, d, c)];
    const ratio = this.keep(this.apply(small, '/', large));
    const scaled = (x: Expression): Expression => this.apply(x, '*', ratio);
    const divisor = this.keep(this.apply(scaled(small), '+', large));
    const real = this.choose(isSteep, this.apply(scaled(a), '+', b), this.apply(scaled(b), '+', a));
    const imaginary = this.choose(isSteep, this.apply(scaled(b), '-', a), this.apply(b, '-', scaled(a)));
    return [this.apply(real, '/', divisor), this.apply(imaginary, '/', divisor)];
  }
}

/** Undefined if complex numbers have no such operator. */
export function complexBinary(
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  at: Token,
): Expression | undefined {
  const part = commonPart(left.type, right.type);
  const calculation = new Calculation(operator === '/' && part.size === 4 ? types.DOUBLE : part, at);
  const [x, y] = [calculation.split(left), calculation.split(right)];
  switch (operator) {
    case '==':
    case '!=':
      return calculation.compare(operator, x, y);
    case '+':
    case '-':
      return calculation.join(calculation.add(operator, x, y));
    case '*':
      return calculation.join(calculation.multiply(x, y));
    case '/':
      return calculation.join(calculation.divide(x, y), part);
    default:
      return undefined;
  }
}

/** `+`, `-`, or GNU's `~`, which conjugates. */
export function complexUnary(at: Token, value: Expression): Expression {
  const calculation = new Calculation(commonPart(value.type, value.type), at);
  const [real, imaginary] = calculation.split(value);
  if (at.text === '+') return calculation.join([real, imaginary]);
  return calculation.join([at.text === '-' ? calculation.negate(real) : real, calculation.negate(imaginary!)]);
}

/** Between two kinds of number, of which at least one is complex. */
export function convertComplex(value: Expression, to: CType, at: Token): Expression {
  if (types.isBool(to)) return convert(complexBinary('!=', value, zero(types.FLOAT, at), at)!, to);
  if (!isComplex(to))
    return folded({ kind: 'cast', operand: partOf(value, 0, at), type: to, at }, partOf(value, 0, at));
  const calculation = new Calculation(commonPart(to, to), at);
  return calculation.join(calculation.split(value));
}

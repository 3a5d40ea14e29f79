import { sizeOf, type CType } from '../../common/types/ctype';
import {
  isComparison,
  type BinaryOperator,
  type Comparison,
  type Expression,
  type ExpressionOf,
  type Variable,
} from '../parse/ast';
import { isBool, wrapTo } from '../types/ctype';

/** An address that only the linker can finish. */
export interface AddressConstant {
  readonly base: Variable;
  readonly offset: bigint;
}

/** Integers and plain addresses are bigints; floating values are numbers. */
export type Constant = bigint | number | AddressConstant;

function compare<T extends bigint | number>(operator: Comparison, left: T, right: T): bigint {
  const outcomes = {
    '==': left === right,
    '!=': left !== right,
    '<': left < right,
    '<=': left <= right,
    '>': left > right,
    '>=': left >= right,
  };
  return outcomes[operator] ? 1n : 0n;
}

/** The exact result, before wrapping. Undefined where C gives none. */
export function foldIntegers(operator: BinaryOperator, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right === 0n ? undefined : left / right;
    case '%':
      return right === 0n ? undefined : left % right;
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '<<':
      return right < 0n ? undefined : right > 64n ? 0n : left << right;
    case '>>':
      return right < 0n ? undefined : left >> right;
    default:
      return compare(operator, left, right);
  }
}

function rounded(type: CType, value: number): number {
  return sizeOf(type) === 4 ? Math.fround(value) : value;
}

export function foldFloats(operator: BinaryOperator, left: number, right: number, type: CType): Constant | undefined {
  if (isComparison(operator)) return compare(operator, left, right);
  const result =
    operator === '+' ? left + right : operator === '-' ? left - right : operator === '*' ? left * right : left / right;
  return rounded(type, result);
}

function foldBinary({ operator, type, ...operands }: ExpressionOf<'binary'>): Constant | undefined {
  const left = evaluate(operands.left);
  const right = left === undefined ? undefined : evaluate(operands.right);
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === 'number' && typeof right === 'number') return foldFloats(operator, left, right, type);
  if (typeof left === 'object' && typeof right === 'bigint' && (operator === '+' || operator === '-')) {
    return { base: left.base, offset: BigInt.asIntN(64, operator === '+' ? left.offset + right : left.offset - right) };
  }
  if (typeof left === 'object' && typeof right === 'object' && left.base === right.base && operator === '-') {
    return left.offset - right.offset;
  }
  const exact = typeof left === 'bigint' && typeof right === 'bigint' ? foldIntegers(operator, left, right) : undefined;
  return exact === undefined ? undefined : wrapTo(type, exact);
}

function isTrue(value: Constant): boolean {
  return value !== 0 && value !== 0n;
}

/** Rounds once, where going through a double would round twice. */
function integerToSingle(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  if (magnitude < 1n << 53n) return Math.fround(Number(value));
  const sticky = (magnitude & ~0xfffn) | (magnitude & 0xfffn ? 0x800n : 0n);
  return Math.fround(Number(value < 0n ? -sticky : sticky));
}

export function foldCast(value: Constant | undefined, type: CType): Constant | undefined {
  if (value === undefined || type.kind === 'void' || type.kind === 'record') return undefined;
  if (isBool(type)) return isTrue(value) ? 1n : 0n;
  if (typeof value === 'object') return type.kind !== 'float' && sizeOf(type) === 8 ? value : undefined;
  if (type.kind === 'float') {
    return typeof value === 'bigint' && type.size === 4 ? integerToSingle(value) : rounded(type, Number(value));
  }
  if (typeof value === 'bigint') return wrapTo(type, value);
  return Number.isFinite(value) ? wrapTo(type, BigInt(Math.trunc(value))) : undefined;
}

function addressOf(lvalue: Expression): Constant | undefined {
  switch (lvalue.kind) {
    case 'variable':
    case 'string':
    case 'compoundLiteral':
      return lvalue.variable.storage === 'static' ? { base: lvalue.variable, offset: 0n } : undefined;
    case 'dereference':
      return evaluate(lvalue.operand);
    case 'member': {
      const base = addressOf(lvalue.base);
      const offset = BigInt(lvalue.member.offset);
      if (typeof base === 'object') return { base: base.base, offset: base.offset + offset };
      return typeof base === 'bigint' ? base + offset : undefined;
    }
    default:
      return undefined;
  }
}

/** gcc lets static initializers read constant scalars and the characters of string literals. */
let readsConstObjects = false;

function storedValue(lvalue: Expression): Constant | undefined {
  if (lvalue.kind === 'variable' || lvalue.kind === 'compoundLiteral') {
    const [first] = lvalue.variable.initializer ?? [];
    const fixed = lvalue.kind === 'compoundLiteral' || lvalue.type.isConst;
    return fixed && first && 'value' in first && first.value.kind !== 'variable' ? evaluate(first.value) : undefined;
  }
  const address = addressOf(lvalue);
  const [text] = (typeof address === 'object' && !address.base.name && address.base.initializer) || [];
  if (typeof address !== 'object' || !text || !('bytes' in text) || sizeOf(lvalue.type) !== 1) return undefined;
  return wrapTo(lvalue.type, BigInt(text.bytes[Number(address.offset)] ?? 0));
}

/** The value of a constant expression, or undefined if it is not one. */
export function evaluate(expression: Expression): Constant | undefined {
  switch (expression.kind) {
    case 'integer':
    case 'float':
      return expression.value;
    case 'address':
      return addressOf(expression.operand);
    case 'labelAddress':
      return BigInt(expression.label.addressNumber);
    case 'cast':
      return foldCast(evaluate(expression.operand), expression.type);
    case 'negate': {
      const value = evaluate(expression.operand);
      return typeof value === 'bigint'
        ? wrapTo(expression.type, -value)
        : typeof value === 'number'
          ? -value
          : undefined;
    }
    case 'binary':
      return foldBinary(expression);
    case 'and':
    case 'or': {
      const left = evaluate(expression.left);
      const decisive =
        left === undefined || isTrue(left) === (expression.kind === 'or') ? left : evaluate(expression.right);
      return decisive === undefined ? undefined : isTrue(decisive) ? 1n : 0n;
    }
    case 'conditional': {
      const test = evaluate(expression.test);
      return test === undefined ? undefined : evaluate(isTrue(test) ? expression.whenTrue : expression.whenFalse);
    }
    case 'variable':
    case 'compoundLiteral':
    case 'dereference':
      return readsConstObjects && expression.type.kind !== 'record' ? storedValue(expression) : undefined;
    default:
      return undefined;
  }
}

export function evaluateInitializer(expression: Expression): Constant | undefined {
  readsConstObjects = true;
  try {
    return evaluate(expression);
  } finally {
    readsConstObjects = false;
  }
}

export function integerValue(expression: Expression): bigint | undefined {
  const value = expression.type.kind === 'integer' ? evaluate(expression) : undefined;
  return typeof value === 'bigint' ? value : undefined;
}

/** Replaces a node whose operands are literals by its value. */
export function folded(expression: Expression, ...operands: Expression[]): Expression {
  if (!operands.every(({ kind }) => kind === 'integer' || kind === 'float')) return expression;
  const { type, at } = expression;
  const value = evaluate(expression);
  if (typeof value === 'bigint') return { kind: 'integer', value, type, at };
  // The sign of a computed NaN is visible to printf, and only the running machine gets it right.
  return typeof value === 'number' && !Number.isNaN(value) ? { kind: 'float', value, type, at } : expression;
}

import { Trap } from '../../common/abi';
import { sizeOf, type CType } from '../../common/types/ctype';
import type { Opcode } from '../emit/opcodes';
import type { BinaryOperator } from '../parse/ast';
import { isBool, isSigned } from '../types/ctype';
import { valueTypeOf, type Builder } from './builder';
import { arithmetic, compute, constant, isFloat, type Value, type ValueType } from './ir';

const NAMES: Record<BinaryOperator, string> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'rem',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'shl',
  '>>': 'shr',
  '==': 'eq',
  '!=': 'ne',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
};
const SIGN_MATTERS = new Set(['div', 'rem', 'shr', 'lt', 'le', 'gt', 'ge']);

function smallest(type: ValueType): Value {
  return constant(type, type === 'i32' ? 1n << 31n : 1n << 63n);
}

function checkedDivision(builder: Builder, name: string, dividend: Value, divisor: Value): Value {
  if (divisor.op === 'constant' && divisor.value !== 0n && divisor.value !== -1n)
    return arithmetic(name, dividend, divisor);
  const [left, right] = [builder.stable(dividend), builder.stable(divisor)];
  const byZero = arithmetic('eqz', right);
  const overflows = arithmetic(
    'and',
    arithmetic('eq', right, constant(right.type, -1)),
    arithmetic('eq', left, smallest(left.type)),
  );
  builder.emit({
    op: 'trapIf',
    test: name.endsWith('_s') ? arithmetic('or', byZero, overflows) : byZero,
    trap: Trap.divide,
  });
  // The operands may be variables that change before the quotient is used.
  return builder.snapshot(arithmetic(name, left, right));
}

/** `type` is that of the operands. */
export function binaryValue(builder: Builder, operator: BinaryOperator, type: CType, left: Value, right: Value): Value {
  const plain = NAMES[operator];
  if (type.kind === 'float' || !SIGN_MATTERS.has(plain)) return arithmetic(plain, left, right);
  const name = `${plain}_${isSigned(type) ? 's' : 'u'}`;
  return operator === '/' || operator === '%'
    ? checkedDivision(builder, name, left, right)
    : arithmetic(name, left, right);
}

export function isNonZero(value: Value): Value {
  return arithmetic('ne', value, constant(value.type, 0));
}

export function resize(value: Value, to: ValueType, signed: boolean): Value {
  if (value.type === to) return value;
  return compute(to, to === 'i32' ? 'i32.wrap_i64' : signed ? 'i64.extend_i32_s' : 'i64.extend_i32_u', value);
}

/** Types narrower than `int` are kept extended to 32 bits. */
export function narrow(value: Value, type: CType): Value {
  const size = sizeOf(type);
  if (size >= 4) return value;
  return isSigned(type)
    ? arithmetic(`extend${8 * size}_s`, value)
    : arithmetic('and', value, constant('i32', 2 ** (8 * size) - 1));
}

/** x86-64 gives the smallest integer for whatever does not fit. */
function truncate(builder: Builder, operand: Value, to: CType): Value {
  const value = builder.stable(operand);
  const wide: ValueType = sizeOf(to) === 8 || (sizeOf(to) === 4 && !isSigned(to)) ? 'i64' : 'i32';
  const fits = arithmetic('lt', value, constant(value.type, wide === 'i32' ? 2 ** 31 : 2 ** 63));
  const beyond =
    sizeOf(to) === 8 && !isSigned(to)
      ? compute(wide, `i64.trunc_sat_${value.type}_u` as Opcode, value)
      : smallest(wide);
  const whole = compute(
    wide,
    'select',
    compute(wide, `${wide}.trunc_sat_${value.type}_s` as Opcode, value),
    beyond,
    fits,
  );
  return narrow(resize(whole, valueTypeOf(to), true), to);
}

export function convertValue(builder: Builder, value: Value, from: CType, to: CType): Value {
  const type = valueTypeOf(to);
  if (isBool(to)) return isBool(from) ? value : isNonZero(value);
  if (isFloat(value.type)) {
    if (!isFloat(type)) return truncate(builder, value, to);
    return type === value.type ? value : compute(type, type === 'f64' ? 'f64.promote_f32' : 'f32.demote_f64', value);
  }
  if (isFloat(type))
    return compute(type, `${type}.convert_${value.type}_${isSigned(from) ? 's' : 'u'}` as Opcode, value);
  const keepsValue = sizeOf(from) <= sizeOf(to) && isSigned(from) === isSigned(to);
  const resized = resize(value, type, isSigned(from));
  return keepsValue ? resized : narrow(resized, to);
}

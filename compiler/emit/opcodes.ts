const INTEGER_COMPARISONS = [
  'eqz',
  'eq',
  'ne',
  'lt_s',
  'lt_u',
  'gt_s',
  'gt_u',
  'le_s',
  'le_u',
  'ge_s',
  'ge_u',
] as const;
const FLOAT_COMPARISONS = ['eq', 'ne', 'lt', 'gt', 'le', 'ge'] as const;
const INTEGER_ARITHMETIC = [
  'add',
  'sub',
  'mul',
  'div_s',
  'div_u',
  'rem_s',
  'rem_u',
  'and',
  'or',
  'xor',
  'shl',
  'shr_s',
  'shr_u',
  'rotl',
  'rotr',
] as const;
const FLOAT_ARITHMETIC = [
  'abs',
  'neg',
  'ceil',
  'floor',
  'trunc',
  'nearest',
  'sqrt',
  'add',
  'sub',
  'mul',
  'div',
] as const;
const CONVERSIONS = ['convert_i32_s', 'convert_i32_u', 'convert_i64_s', 'convert_i64_u'] as const;
const TRUNCATIONS = ['trunc_sat_f32_s', 'trunc_sat_f32_u', 'trunc_sat_f64_s', 'trunc_sat_f64_u'] as const;

/** Instructions whose codes follow one another. */
function family<Type extends string, Name extends string>(
  type: Type,
  first: number,
  names: readonly Name[],
): Record<`${Type}.${Name}`, number> {
  return Object.fromEntries(names.map((name, index) => [`${type}.${name}`, first + index])) as Record<
    `${Type}.${Name}`,
    number
  >;
}

/** WebAssembly's instruction codes. Those above 0xff take two bytes. */
export const OPCODES = {
  unreachable: 0x00,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  br_if: 0x0d,
  br_table: 0x0e,
  return: 0x0f,
  call: 0x10,
  call_indirect: 0x11,
  return_call: 0x12,
  drop: 0x1a,
  select: 0x1b,
  ...family('local', 0x20, ['get', 'set', 'tee']),
  'i32.load': 0x28,
  'i64.load': 0x29,
  'f32.load': 0x2a,
  'f64.load': 0x2b,
  ...family('i32', 0x2c, ['load8_s', 'load8_u', 'load16_s', 'load16_u']),
  ...family('i64', 0x30, ['load8_s', 'load8_u', 'load16_s', 'load16_u', 'load32_s', 'load32_u']),
  'i32.store': 0x36,
  'i64.store': 0x37,
  'f32.store': 0x38,
  'f64.store': 0x39,
  ...family('i32', 0x3a, ['store8', 'store16']),
  ...family('i64', 0x3c, ['store8', 'store16', 'store32']),
  'i32.const': 0x41,
  'i64.const': 0x42,
  'f32.const': 0x43,
  'f64.const': 0x44,
  ...family('i32', 0x45, INTEGER_COMPARISONS),
  ...family('i64', 0x50, INTEGER_COMPARISONS),
  ...family('f32', 0x5b, FLOAT_COMPARISONS),
  ...family('f64', 0x61, FLOAT_COMPARISONS),
  ...family('i32', 0x6a, INTEGER_ARITHMETIC),
  ...family('i64', 0x7c, INTEGER_ARITHMETIC),
  ...family('f32', 0x8b, FLOAT_ARITHMETIC),
  ...family('f64', 0x99, FLOAT_ARITHMETIC),
  'i32.ctz': 0x68,
  'memory.copy': 0xfc0a,
  'memory.fill': 0xfc0b,
  'v128.load': 0xfd00,
  'v128.or': 0xfd50,
  'i8x16.splat': 0xfd0f,
  'i8x16.eq': 0xfd23,
  'i8x16.ne': 0xfd24,
  'i8x16.bitmask': 0xfd64,
  'i32.wrap_i64': 0xa7,
  'i64.extend_i32_s': 0xac,
  'i64.extend_i32_u': 0xad,
  'f32.demote_f64': 0xb6,
  'f64.promote_f32': 0xbb,
  ...family('f32', 0xb2, CONVERSIONS),
  ...family('f64', 0xb7, CONVERSIONS),
  'i32.reinterpret_f32': 0xbc,
  'i64.reinterpret_f64': 0xbd,
  'i32.extend8_s': 0xc0,
  'i32.extend16_s': 0xc1,
  ...family('i32', 0xfc00, TRUNCATIONS),
  ...family('i64', 0xfc04, TRUNCATIONS),
};

export type Opcode = keyof typeof OPCODES;

export const TYPE_CODES = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, none: 0x40 };

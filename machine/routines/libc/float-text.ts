/** Exact digits of doubles. The built-in conversions are exact too, but round a tie up where C rounds it to even. */

const bits = new DataView(new ArrayBuffer(8));
const FRACTION_BITS = 52;
const SMALLEST_EXPONENT = -1074;
/** The limits of `toFixed` and `toExponential`. */
const MAX_NATIVE_DIGITS = 100;
const MAX_NATIVE_FIXED = 1e21;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
/** No double has a nonzero digit further out than this. */
export const MAX_EXACT_DIGITS = 1100;

/** A finite, non-negative value is `mantissa * 2 ** exponent`. */
function decompose(value: number): { mantissa: bigint; exponent: number } {
  bits.setFloat64(0, value);
  const biased = bits.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(FRACTION_BITS, bits.getBigUint64(0));
  if (biased === 0) return { mantissa: fraction, exponent: SMALLEST_EXPONENT };
  return { mantissa: fraction | (1n << BigInt(FRACTION_BITS)), exponent: biased - 1 + SMALLEST_EXPONENT };
}

export function divideToEven(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twiceRest = 2n * (numerator % denominator);
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

/** `base ** exponent`, or 1 for a negative exponent, which belongs on the other side of a fraction. */
export function positivePower(base: bigint, exponent: number): bigint {
  return exponent > 0 ? base ** BigInt(exponent) : 1n;
}

/** The digits of `value * 10 ** decimals`, rounded to an integer. */
function scaledDigits(value: number, decimals: number): string {
  const { mantissa, exponent } = decompose(value);
  const numerator = mantissa * positivePower(2n, exponent) * positivePower(10n, decimals);
  return divideToEven(numerator, positivePower(2n, -exponent) * positivePower(10n, -decimals)).toString();
}

/** A value lies halfway between two roundings only if it is an odd multiple of `2 ** -(decimals + 1)`. */
function mayBeTie(value: number, decimals: number): boolean {
  const scaled = value * 2 ** (decimals + 1);
  return Number.isInteger(scaled) && !Number.isInteger(scaled / 2);
}

/** As `scaledDigits`, for the usual small value, where the error of one multiplication cannot change the rounding. */
function quickDigits(value: number, decimals: number): string | undefined {
  const scaled = value * POWERS_OF_TEN[decimals];
  const rounded = (scaled + 0.5) | 0;
  return scaled < 2 ** 30 && Math.abs(scaled - rounded) < 0.49999 ? String(rounded) : undefined;
}

/** As `%.*f` of a finite, non-negative value. */
export function fixedText(value: number, decimals: number): string {
  const quick = decimals < POWERS_OF_TEN.length ? quickDigits(value, decimals) : undefined;
  if (!quick && value < MAX_NATIVE_FIXED && decimals <= MAX_NATIVE_DIGITS && !mayBeTie(value, decimals)) {
    return value.toFixed(decimals);
  }
  const digits = (quick ?? scaledDigits(value, decimals)).padStart(decimals + 1, '0');
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** The first `count` significant digits, and the power of ten of the first. */
export function significantDigits(value: number, count: number): { digits: string; exponent: number } {
  const text = value.toExponential(Math.min(count - 1, MAX_NATIVE_DIGITS));
  const mark = text.indexOf('e');
  const exponent = Number(text.slice(mark + 1));
  const decimals = count - 1 - exponent;
  const isExact = count <= MAX_NATIVE_DIGITS && !mayBeTie(value, decimals);
  const digits = isExact ? text[0] + text.slice(2, mark) : scaledDigits(value, decimals).padEnd(count, '0');
  return { digits, exponent };
}

/** The digits of `%a`, with all that matter if `decimals` is negative. A long double starts with four bits, not one. */
export function hexadecimalDigits(
  value: number,
  decimals: number,
  isLong: boolean,
): { digits: string; exponent: number } {
  let { mantissa, exponent } = decompose(value);
  const available = isLong ? 15 : 13;
  const shift = isLong && value !== 0 ? 64 - mantissa.toString(2).length : 0;
  mantissa <<= BigInt(shift);
  exponent = value === 0 ? 0 : exponent - shift + 4 * available;
  const count = decimals < 0 ? available : decimals;
  const scaled = divideToEven(mantissa * positivePower(16n, count - available), positivePower(16n, available - count));
  let digits = scaled.toString(16).padStart(count + 1, '0');
  if (digits.length > count + 1) [digits, exponent] = [digits.slice(0, -1), exponent + 4];
  return { digits: decimals < 0 ? digits[0] + digits.slice(1).replace(/0+$/, '') : digits, exponent };
}

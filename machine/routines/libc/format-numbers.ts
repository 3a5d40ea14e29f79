import { fixedText, hexadecimalDigits, MAX_EXACT_DIGITS, significantDigits } from './float-text';
import { ZERO, type FormatOutput } from './format-output';
import { INT_MAX, type FormatSpec } from './format-spec';

const DEFAULT_PRECISION = 6;

/** A floating value as text. `zeros` more go between the digits and the exponent. */
interface FloatText {
  readonly digits: string;
  readonly exponent: string;
  readonly zeros: number;
}

function withThousands(digits: string): string {
  return digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** Puts out a sign or base prefix and the padding around it. Returns the spaces that are due after the number. */
function startNumber(output: FormatOutput, spec: FormatSpec, prefix: string, length: number, zeros: boolean): number {
  const padding = spec.width - prefix.length - length;
  if (!spec.leftAligned && !zeros) output.spaces(padding);
  output.text(prefix);
  if (!spec.leftAligned && zeros) output.repeat(ZERO, padding);
  return spec.leftAligned ? padding : 0;
}

function radixOf(conversion: string): number {
  if (conversion === 'd' || conversion === 'i' || conversion === 'u') return 10;
  return conversion === 'o' ? 8 : conversion === 'b' || conversion === 'B' ? 2 : 16;
}

export function formatInteger(output: FormatOutput, spec: FormatSpec, value: number | bigint): void {
  const { conversion, precision } = spec;
  const radix = radixOf(conversion);
  const isBare = radix === 10 && spec.width === 0 && precision < 0 && spec.positiveSign === '' && !spec.grouped;
  if (isBare && typeof value === 'number' && value >= 0 && value <= INT_MAX) return output.decimal(value | 0);
  const magnitude = value < 0 ? -value : value;
  let digits = value === 0 && precision === 0 ? '' : radix === 10 ? `${magnitude}` : magnitude.toString(radix);
  let prefix =
    value < 0 ? '-' : conversion === 'd' || conversion === 'i' || conversion === 'p' ? spec.positiveSign : '';
  if (conversion === 'X') digits = digits.toUpperCase();
  if (spec.grouped && radix === 10) digits = withThousands(digits);
  let zeros = Math.max(precision - digits.length, 0);
  if (conversion === 'p') prefix += '0x';
  else if (spec.alternate && radix === 8) zeros ||= digits === '0' ? 0 : 1;
  else if (spec.alternate && radix !== 10 && value !== 0) prefix = `0${conversion}`;
  const after = startNumber(output, spec, prefix, zeros + digits.length, spec.zeroPadded && precision < 0);
  if (zeros > 0) output.repeat(ZERO, zeros);
  output.text(digits);
  output.spaces(after);
}

function withPoint(digits: string): string {
  return digits.length > 1 ? `${digits[0]}.${digits.slice(1)}` : digits;
}

function exponentText(letter: string, exponent: number, width: number): string {
  return letter + (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(width, '0');
}

function scientific({ digits, exponent }: { digits: string; exponent: number }, zeros: number): FloatText {
  return { digits: withPoint(digits), exponent: exponentText('e', exponent, 2), zeros };
}

function general(value: number, count: number, zeros: number, keepsZeros: boolean): FloatText {
  const rounded = significantDigits(value, count);
  const isFixed = rounded.exponent >= -4 && rounded.exponent < count;
  const text = isFixed
    ? { digits: fixedText(value, count - 1 - rounded.exponent), exponent: '', zeros }
    : scientific(rounded, zeros);
  if (keepsZeros || !text.digits.includes('.')) return text;
  return { digits: text.digits.replace(/\.?0*$/, ''), exponent: text.exponent, zeros: 0 };
}

function floatText(spec: FormatSpec, style: string, value: number): FloatText {
  const wanted = spec.precision < 0 && style !== 'a' ? DEFAULT_PRECISION : spec.precision;
  const precision = Math.min(wanted, MAX_EXACT_DIGITS);
  const zeros = wanted - precision;
  if (style === 'f') return { digits: fixedText(value, precision), exponent: '', zeros };
  if (style === 'e') return scientific(significantDigits(value, precision + 1), zeros);
  if (style === 'g') return general(value, precision || 1, zeros, spec.alternate);
  const { digits, exponent } = hexadecimalDigits(value, precision, spec.isLongDouble);
  return { digits: withPoint(digits), exponent: exponentText('p', exponent, 1), zeros };
}

/** The sign comes apart from the magnitude because JavaScript does not keep a NaN's. */
export function formatFloat(output: FormatOutput, spec: FormatSpec, magnitude: number, isNegative: boolean): void {
  const style = spec.conversion.toLowerCase();
  const cased = (text: string): string => (style === spec.conversion ? text : text.toUpperCase());
  const isFinite = Number.isFinite(magnitude);
  const text = isFinite
    ? floatText(spec, style, magnitude)
    : { digits: Number.isNaN(magnitude) ? 'nan' : 'inf', exponent: '', zeros: 0 };
  let { digits } = text;
  if (isFinite && spec.alternate && !digits.includes('.')) digits += '.';
  if (spec.grouped) digits = withThousands(digits);
  const prefix = (isNegative ? '-' : spec.positiveSign) + (isFinite && style === 'a' ? cased('0x') : '');
  const length = digits.length + text.zeros + text.exponent.length;
  const after = startNumber(output, spec, prefix, length, spec.zeroPadded && isFinite);
  output.text(cased(digits));
  output.repeat(ZERO, text.zeros);
  output.text(cased(text.exponent));
  output.spaces(after);
}

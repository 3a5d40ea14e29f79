import type { RoutineCall, Routines } from '../../../kernel/cpu/routine';
import { ByteReader } from './byte-reader';
import { divideToEven, positivePower } from './float-text';
import { lowerCase } from './strings';

interface FloatFormat {
  readonly precision: number;
  /** The power of two of the smallest subnormal value. */
  readonly smallestExponent: number;
  readonly smallestNormal: number;
  readonly largest: number;
}

interface Parsed {
  readonly value: number;
  readonly outOfRange: boolean;
}

const SINGLE: FloatFormat = {
  precision: 24,
  smallestExponent: -149,
  smallestNormal: 2 ** -126,
  largest: (2 - 2 ** -23) * 2 ** 127,
};
const DOUBLE: FloatFormat = {
  precision: 53,
  smallestExponent: -1074,
  smallestNormal: 2 ** -1022,
  largest: Number.MAX_VALUE,
};

const DECIMAL = /^(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?/;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?/;
const NAMED = /^(?:inf(?:inity)?|nan(?:\(\w*\))?)/;
/** An exponent further than this from the digits' own is out of range whatever they are. */
const EXPONENT_MARGIN = 1200;

/** Rounds a positive fraction once, to the format. */
function nearest(numerator: bigint, denominator: bigint, format: FloatFormat): Parsed {
  const scaled = (exponent: number): [bigint, bigint] => [
    numerator * positivePower(2n, -exponent),
    denominator * positivePower(2n, exponent),
  ];
  const estimate = numerator.toString(2).length - denominator.toString(2).length;
  const [above, below] = scaled(estimate);
  const exponent = Math.max(estimate + (above >= below ? 1 : 0) - format.precision, format.smallestExponent);
  const [top, bottom] = scaled(exponent);
  const value = Number(divideToEven(top, bottom)) * 2 ** exponent;
  if (value > format.largest) return { value: Infinity, outOfRange: true };
  return { value, outOfRange: value < format.smallestNormal && top % bottom !== 0n };
}

function exactValue([, whole, fraction, power]: RegExpExecArray, isHexadecimal: boolean, format: FloatFormat): Parsed {
  const digits = BigInt((isHexadecimal ? '0x' : '') + whole + fraction);
  if (digits === 0n) return { value: 0, outOfRange: false };
  const bound = 4 * (whole.length + fraction.length) + EXPONENT_MARGIN;
  const exponent = Math.max(-bound, Math.min(Number(power ?? 0), bound)) - fraction.length * (isHexadecimal ? 4 : 1);
  const base = isHexadecimal ? 2n : 10n;
  return nearest(digits * positivePower(base, exponent), positivePower(base, -exponent), format);
}

function decimalValue(match: RegExpExecArray, format: FloatFormat): Parsed {
  const value = Number(match[0]);
  const rounded = format === SINGLE ? Math.fround(value) : value;
  // Rounding twice goes wrong only if the double is halfway between two floats.
  const mirrored = 2 * value - rounded;
  const isHalfway = mirrored !== rounded && Math.fround(mirrored) === mirrored;
  const isOrdinary = rounded > format.smallestNormal && rounded < format.largest && !isHalfway;
  return isOrdinary ? { value: rounded, outOfRange: false } : exactValue(match, false, format);
}

/** The characters that could belong to a number, in lower case. */
function candidate(reader: ByteReader): string {
  let text = '';
  for (;;) {
    const character = String.fromCharCode(lowerCase(reader.next()));
    const isSign = (character === '+' || character === '-') && (text.endsWith('e') || text.endsWith('p'));
    const isPlain = (character >= '0' && character <= '9') || (character >= 'a' && character <= 'z');
    if (!isPlain && !isSign && !'.()_'.includes(character)) return text;
    text += character;
  }
}

function parse(text: string, format: FloatFormat): { length: number; parsed: Parsed } {
  const hexadecimal = text[1] === 'x' ? HEXADECIMAL.exec(text) : null;
  if (hexadecimal) return { length: hexadecimal[0].length, parsed: exactValue(hexadecimal, true, format) };
  const decimal = DECIMAL.exec(text);
  if (decimal) return { length: decimal[0].length, parsed: decimalValue(decimal, format) };
  const name = NAMED.exec(text)?.[0] ?? '';
  return { length: name.length, parsed: { value: name ? (name[0] === 'i' ? Infinity : NaN) : 0, outOfRange: false } };
}

export const PARSE_FLOAT_ROUTINES: Routines = {
  /**
   * `double __host_parse_magnitude(text, is_single, int report[2])` reads a number that has no sign. It reports the
   * length, and whether the value is out of range.
   */
  parse_magnitude(call: RoutineCall) {
    const reader = new ByteReader(call, call.long(0));
    const { length, parsed } = parse(candidate(reader), call.int(1) ? SINGLE : DOUBLE);
    reader.finish(length + 1);
    call.memory.writeInt(call.long(2), length);
    call.memory.writeInt(call.long(2) + 4, Number(parsed.outOfRange));
    call.returnDouble(parsed.value);
  },
};

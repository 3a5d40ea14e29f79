import { message } from '../../common/messages/message';
import type { Dialect } from '../options';
import * as types from '../types/ctype';
import type { Diagnostics } from './diagnostics';
import { encodeCharacter } from './encode';
import type { Token } from './lexer';

export type NumberLiteral =
  { kind: 'integer'; value: bigint; type: types.IntegerType } | { kind: 'float'; value: number; type: types.FloatType };

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?(?:ll|l)?|(?:ll|l)u)$/i;
const DECIMAL_FLOAT = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)([fl]?)$/i;
const HEX_FLOAT = /^0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)([fl]?)$/i;
const INTEGER_LADDER = [types.INT, types.UINT, types.LONG, types.ULONG, types.LLONG, types.ULLONG];

function integerLiteral(digits: string, suffix: string): NumberLiteral {
  const value = BigInt.asUintN(64, BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits));
  const unsigned = suffix.includes('u');
  const mayBeUnsigned = unsigned || digits.startsWith('0');
  const candidates = INTEGER_LADDER.slice(2 * suffix.replace('u', '').length);
  const fits = (type: types.IntegerType): boolean =>
    (type.signed ? !unsigned : mayBeUnsigned) && types.wrapTo(type, value) === value;
  return { kind: 'integer', value, type: candidates.find(fits) ?? types.ULONG };
}

function floatLiteral(value: number, suffix: string): NumberLiteral {
  if (suffix.toLowerCase() === 'f') return { kind: 'float', value: Math.fround(value), type: types.FLOAT };
  return { kind: 'float', value, type: suffix ? types.LDOUBLE : types.DOUBLE };
}

export function readNumber(token: Token, diagnostics: Diagnostics): NumberLiteral {
  const integer = INTEGER.exec(token.text);
  if (integer) return integerLiteral(integer[1], integer[2].toLowerCase());
  const decimal = DECIMAL_FLOAT.exec(token.text);
  if (decimal) return floatLiteral(Number(decimal[1]), decimal[2]);
  const hex = HEX_FLOAT.exec(token.text);
  if (hex) {
    const [, whole, fraction = '', power, suffix] = hex;
    // Two steps, because the whole power can underflow where the product does not.
    const exponent = Number(power) - 4 * fraction.length;
    const half = Math.trunc(exponent / 2);
    return floatLiteral(Number(BigInt(`0x0${whole}${fraction}`)) * 2 ** half * 2 ** (exponent - half), suffix);
  }
  const isOctal = /^0\d*[89]\d*$/.test(token.text);
  return diagnostics.abandon(token, message(isOctal ? 'source.badOctal' : 'source.badNumber', { text: token.text }));
}

const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27 };
const MAX_CODE_POINT = 0x10ffff;
const PIECE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([^]))|[^]/gu;

function appendCodePoint(units: number[], code: number, unitSize: number): void {
  if (code < 0x80 || unitSize === 4 || (unitSize === 2 && code <= 0xffff)) units.push(code);
  else if (unitSize === 2) units.push(0xd7c0 + (code >> 10), 0xdc00 | (code & 0x3ff));
  else {
    const trailing = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    units.push(((0xff80 >> trailing) & 0xff) | (code >> (6 * trailing)));
    for (let shift = 6 * (trailing - 1); shift >= 0; shift -= 6) units.push(0x80 | ((code >> shift) & 0x3f));
  }
}

function appendUnits(
  units: number[],
  token: Token,
  unitSize: number,
  dialect: Dialect,
  diagnostics: Diagnostics,
): void {
  const charset = unitSize === 1 && !token.text.startsWith('u8') ? dialect.stringCharset : undefined;
  const append = (code: number): void => {
    if (!charset || code < 0x80 || code > MAX_CODE_POINT) return appendCodePoint(units, code, unitSize);
    const character = String.fromCodePoint(code);
    units.push(
      ...(encodeCharacter(character, charset) ??
        diagnostics.abandon(token, message('source.notInCharset', { character, charset }))),
    );
  };
  const body = token.text.slice(token.text.search(/["']/) + 1, -1);
  for (const [piece, octal, hex, short, long, simple] of body.matchAll(PIECE)) {
    if (octal) units.push(parseInt(octal, 8));
    else if (hex) units.push(parseInt(hex.slice(-8), 16));
    else if (short || long) append(parseInt(short ?? long, 16));
    else if (simple && simple in ESCAPES) units.push(ESCAPES[simple]);
    else {
      if (simple && !`\\'"?%([{`.includes(simple))
        diagnostics.warn(token, message('source.unknownEscape', { escape: piece }), 'violation');
      append((simple ?? piece).codePointAt(0)!);
    }
  }
}

function unitType({ text }: Token, dialect: Dialect): types.IntegerType {
  if (text[0] === 'L') return dialect.shortWideChar ? types.USHORT : types.INT;
  if (text[0] === 'U') return types.UINT;
  return text[0] === 'u' && text[1] !== '8' ? types.USHORT : types.plainCharOf(dialect);
}

/** Joins adjacent string literals into their bytes, with the terminator. */
export function readString(
  tokens: Token[],
  dialect: Dialect,
  diagnostics: Diagnostics,
): { bytes: Uint8Array; unit: types.IntegerType } {
  const unit =
    tokens.map((token) => unitType(token, dialect)).find(({ size }) => size > 1) ?? types.plainCharOf(dialect);
  const units: number[] = [];
  for (const token of tokens) appendUnits(units, token, unit.size, dialect, diagnostics);
  units.push(0);
  const packed =
    unit.size === 1 ? new Uint8Array(units) : unit.size === 2 ? new Uint16Array(units) : new Uint32Array(units);
  return { bytes: new Uint8Array(packed.buffer), unit };
}

export function readCharacter(
  token: Token,
  dialect: Dialect,
  diagnostics: Diagnostics,
): { value: bigint; type: types.IntegerType } {
  const unit = unitType(token, dialect);
  const units: number[] = [];
  appendUnits(units, token, unit.size, dialect, diagnostics);
  if (units.length === 0) diagnostics.abandon(token, message('source.emptyCharacter'));
  if (unit.size > 1) return { value: types.wrapTo(unit, BigInt(units[units.length - 1])), type: unit };
  if (units.length === 1) return { value: types.wrapTo(unit, BigInt(units[0])), type: types.INT };
  diagnostics.warn(token, message('source.manyCharacters'), 'multichar');
  return { value: BigInt(units.reduce((sum, byte) => (sum << 8) | (byte & 0xff), 0)), type: types.INT };
}

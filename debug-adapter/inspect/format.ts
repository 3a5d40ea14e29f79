import { sizeOf, type ArrayType, type IntegerType, type PointerType } from '../../common';
import { isBool } from '../../compiler';
import { functionAt } from '../breakpoints/placement';
import { RequestError } from '../errors';
import { describeRecord, withMeaning } from './meanings';
import { elementOf, isCharacter, membersOf } from './parts';
import { formatAddress, quote, quoteCharacter } from './text';
import { bytesOf, pointee, readScalar, type Value } from './value';

export interface Style {
  readonly isHex?: boolean;
  /** For a line of text: a string without its address. */
  readonly isBrief?: boolean;
  /** How many aggregates it lies within. */
  readonly depth?: number;
}

const MAX_STRING = 1000;
const MAX_INNER_STRING = 60;
/** A summary is cut after about this many characters. */
const MAX_SUMMARY = 120;
const MAX_DEPTH = 2;

function formatFloat(number: number, size: number): string {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? 'nan' : number > 0 ? 'inf' : '-inf';
  if (Object.is(number, -0)) return '-0';
  let digits = 1;
  while (size === 4 && Math.fround(Number(number.toPrecision(digits))) !== number) digits++;
  return String(size === 4 ? Number(number.toPrecision(digits)) : number);
}

function formatInteger(value: Value, type: IntegerType, { isHex }: Style): string {
  const integer = readScalar(value) as bigint;
  const digits = isHex ? `0x${BigInt.asUintN(8 * type.size, integer).toString(16)}` : String(integer);
  if (isBool(type) && integer <= 1n) return String(integer === 1n);
  if (isCharacter(type)) return `${digits} ${quoteCharacter(Number(integer))}`;
  const enumerator = [...(type.enumeration?.values ?? [])].find(([, each]) => each === integer);
  return enumerator ? enumerator[0] : withMeaning(value, Number(integer), digits);
}

function stringLimit({ depth }: Style): number {
  return depth ? MAX_INNER_STRING : MAX_STRING;
}

/** Shows what cannot be read as such, in its place. */
function orReason(format: () => string): string {
  try {
    return format();
  } catch (error) {
    if (error instanceof RequestError) return `<${error.message}>`;
    throw error;
  }
}

function formatTarget(pointer: Value, { to }: PointerType, address: number, style: Style): string {
  const { scope } = pointer;
  if (isCharacter(to)) {
    const bytes = scope.readString(address, stringLimit(style));
    return quote(bytes, bytes.length === stringLimit(style));
  }
  const code = functionAt(scope.process.image, address);
  if (code) return `<${code.info.name}>`;
  const isShown = !style.depth && to.kind === 'record' && to.layout.members;
  if (isShown) scope.read(address, 1);
  return isShown ? formatValue(pointee(pointer, to), { ...style, depth: 1 }) : '';
}

function formatPointer(value: Value, type: PointerType, style: Style): string {
  const address = readScalar(value);
  const digits = formatAddress(address);
  const target = address === 0n ? '' : orReason(() => formatTarget(value, type, Number(address), style));
  return target.startsWith('"') && (style.isBrief || style.depth) ? target : `${digits} ${target}`.trimEnd();
}

function summarize(count: number, partAt: (index: number, style: Style) => string, style: Style): string {
  const depth = (style.depth ?? 0) + 1;
  const parts: string[] = [];
  for (let length = 0; parts.length < count && length < MAX_SUMMARY / depth && depth <= MAX_DEPTH;)
    length += parts[parts.push(partAt(parts.length, { ...style, depth })) - 1].length + 2;
  return `{${[...parts, ...(parts.length < count ? ['…'] : [])].join(', ')}}`;
}

function formatArray(value: Value, { of, length = 0 }: ArrayType, style: Style): string {
  const { place, scope } = value;
  if (!isCharacter(of))
    return summarize(length, (index, inner) => formatValue(elementOf(value, of, index), inner), style);
  // A flexible array member has no length, and goes on beyond its structure.
  const limit = Math.min(length || Infinity, stringLimit(style));
  const bytes = 'address' in place ? scope.readString(place.address, limit) : bytesOf(value, limit);
  const end = bytes.includes(0) ? bytes.indexOf(0) : bytes.length;
  return quote(bytes.subarray(0, end), end === limit && limit !== length);
}

function formatRecord(value: Value, style: Style): string {
  const members = membersOf(value);
  return summarize(
    members.length,
    (index, inner) => `${members[index].name} = ${formatValue(members[index].value, inner)}`,
    style,
  );
}

/** A value on one line. */
export function formatValue(value: Value, style: Style = {}): string {
  const { type, place } = value;
  return orReason(() => {
    switch (type.kind) {
      case 'integer':
        return formatInteger(value, type, style);
      case 'float':
        return formatFloat(readScalar(value) as number, sizeOf(type));
      case 'pointer':
        return formatPointer(value, type, style);
      case 'array':
        return formatArray(value, type, style);
      case 'record':
        return describeRecord(value) ?? formatRecord(value, style);
      case 'function':
        return 'address' in place ? `function at ${formatAddress(place.address)}` : 'function';
      case 'void':
        return 'void';
    }
  });
}

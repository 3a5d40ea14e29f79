import type { DataSymbol } from '../../common/formats/object-file';
import { message } from '../../common/messages/message';
import { sizeOf, type BitField, type CType } from '../../common/types/ctype';
import { evaluateInitializer } from '../check/constant';
import type { Initializer, InitialValue, Variable } from '../parse/ast';
import type { Diagnostics } from '../source/diagnostics';
import { alignOf } from '../types/ctype';

/** Unused bytes are not stored, so this bounds only the part that an initializer reaches. */
const MAX_INITIALIZED_BYTES = 1 << 28;

function isConstant(type: CType): boolean {
  return type.kind === 'array' ? isConstant(type.of) : Boolean(type.isConst);
}

/** GNU C lets a compound literal stand for its own initializer. */
function flattened(values: Initializer): InitialValue[] {
  return values.flatMap((part) => {
    if (!('value' in part) || part.value.type.kind !== 'record') return [part];
    const { value } = part;
    const isFixed = value.kind === 'compoundLiteral' || (value.kind === 'variable' && value.type.isConst);
    const inner = isFixed ? value.variable.initializer : undefined;
    return inner && inner !== values
      ? flattened(inner).map((each) => ({ ...each, offset: each.offset + part.offset }))
      : [part];
  });
}

function endOf(part: InitialValue): number {
  return part.offset + ('bytes' in part ? part.bytes.length : (part.bits?.bytes ?? sizeOf(part.value.type)));
}

function writeInteger(
  bytes: Uint8Array,
  offset: number,
  value: bigint,
  { bytes: count, shift, width }: BitField,
): void {
  const mask = ((1n << BigInt(width)) - 1n) << BigInt(shift);
  const field = (value << BigInt(shift)) & mask;
  for (let index = 0; index < count; index++) {
    const byteOf = (bits: bigint): number => Number((bits >> BigInt(8 * index)) & 0xffn);
    bytes[offset + index] = (bytes[offset + index] & ~byteOf(mask)) | byteOf(field);
  }
}

type StaticData = Pick<DataSymbol, 'section' | 'size' | 'align' | 'bytes' | 'pointers'>;

/** The image of an object with static or thread storage. */
export function staticData(
  variable: Variable,
  referenceIndex: (target: Variable) => number,
  diagnostics: Diagnostics,
): StaticData {
  const parts = flattened(variable.initializer ?? []);
  const filled = parts.reduce((end, part) => Math.max(end, endOf(part)), 0);
  if (filled > MAX_INITIALIZED_BYTES)
    diagnostics.fatal(variable.at, message('link.initializerTooLarge', { name: variable.name }));
  const bytes = new Uint8Array(filled);
  const view = new DataView(bytes.buffer);
  const pointers = new Map<number, number>();
  for (const part of parts) {
    pointers.delete(part.offset);
    if ('bytes' in part) {
      bytes.set(part.bytes, part.offset);
      continue;
    }
    const value = evaluateInitializer(part.value);
    const size = sizeOf(part.value.type);
    if (value === undefined) diagnostics.error(part.value.at, message('link.initializerNotConstant'));
    else if (typeof value === 'number') view[size === 4 ? 'setFloat32' : 'setFloat64'](part.offset, value, true);
    else if (typeof value === 'bigint')
      writeInteger(bytes, part.offset, value, part.bits ?? { bytes: size, shift: 0, width: 8 * size });
    else {
      view.setBigInt64(part.offset, value.offset, true);
      pointers.set(part.offset, referenceIndex(value.base));
    }
  }
  const { type, storage, attributes } = variable;
  const isZero = pointers.size === 0 && bytes.every((byte) => byte === 0);
  const size = Math.max(sizeOf(type), filled);
  const natural = type.kind === 'array' && variable.name && size >= 16 ? 16 : 1;
  return {
    section:
      storage === 'thread'
        ? 'thread'
        : isConstant(type) && variable.initializer
          ? 'constant'
          : isZero
            ? 'zero'
            : 'data',
    size,
    align: Math.max(natural, alignOf(type), attributes.align ?? 1),
    bytes: isZero ? new Uint8Array() : bytes,
    pointers: [...pointers].flat(),
  };
}

/** Shows shared bytes as the C type through which a program sees them. */
import type { VariableInfo } from '../../common/formats/object-file';
import { message, type MessageArgument } from '../../common/messages/message';
import { sizeOf, type CType } from '../../common/types/ctype';
import { describeType } from '../../common/types/describe';
import { framesOf } from '../../kernel/cpu/frame';
import { MemoryFault } from '../../kernel/errors';
import type { Process } from '../../kernel/process/process';
import { hex } from '../../kernel/syscalls/entry/arguments';
import type { FieldView } from './state';
import { preview } from './text';

const MAX_FIELDS = 64;
const MAX_FRAMES = 50;
const MAX_IMPLIED_ELEMENTS = 16;
/** Their insides are the library's business. */
const OPAQUE = /^(sem|pthread_\w+|mtx|cnd)_t$/;

export interface Pointer {
  readonly name: string;
  readonly to: CType;
  readonly value: number;
}

/** The user's pointer variables, outermost frames and globals first, since those name the memory best. */
export function pointersOf({ image: { executable }, threads, unobservedMemory }: Process): Pointer[] {
  const stored = (address: number | undefined): number => {
    try {
      return address === undefined ? 0 : unobservedMemory.readLong(address);
    } catch (error) {
      if (!(error instanceof MemoryFault)) throw error;
      return 0;
    }
  };
  const pointer = ({ name, type }: VariableInfo, value: () => number): Pointer[] =>
    type.kind === 'pointer' && type.to.kind !== 'void' && type.to.kind !== 'function'
      ? [{ name, to: type.to, value: value() }]
      : [];
  const globals = executable.units
    .flatMap((unit) => unit.globals)
    .flatMap((variable) =>
      pointer(variable, () =>
        stored(variable.location.kind === 'static' ? executable.addresses.get(variable.location.symbol) : undefined),
      ),
    );
  const locals = threads
    .flatMap(({ stack }) => [...framesOf(stack)].slice(-MAX_FRAMES).reverse())
    .flatMap((frame) =>
      frame.code.info.locals.flatMap((local) => {
        const { location } = local;
        return pointer(local, () =>
          location.kind === 'register'
            ? frame.long(location.register)
            : stored(location.kind === 'frame' ? frame.base + location.offset : undefined),
        );
      }),
    );
  return [...globals, ...locals];
}

function isText(type: CType): boolean {
  return type.kind === 'integer' && type.name === 'char';
}

function scalarText(type: CType, bytes: Uint8Array, bits?: { shift: number; width: number }): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  if (type.kind === 'float')
    return String(type.size === 4 ? Number(view.getFloat32(0, true).toPrecision(7)) : view.getFloat64(0, true));
  const raw = bytes.reduceRight((sum, byte) => (sum << 8n) | BigInt(byte), 0n) >> BigInt(bits?.shift ?? 0);
  if (type.kind !== 'integer') return raw === 0n ? 'NULL' : hex(Number(raw));
  const value = (type.signed ? BigInt.asIntN : BigInt.asUintN)(bits?.width ?? 8 * type.size, raw);
  return [...(type.enumeration?.values ?? [])].find(([, each]) => each === value)?.[0] ?? String(value);
}

/** How the program would spell something: `text`, or `*text` if that is a pointer to it. */
interface Spelling {
  readonly text: string;
  readonly isPointer?: boolean;
}

function elementOf({ text, isPointer }: Spelling, index: number): Spelling {
  return { text: isPointer ? `(*${text})[${index}]` : `${text}[${index}]` };
}

function memberOf(record: Spelling, name: string | undefined): Spelling {
  return name ? { text: `${record.text}${record.isPointer ? '->' : '.'}${name}` } : record;
}

class FieldLister {
  readonly fields: FieldView[] = [];

  constructor(private readonly bytes: Uint8Array) {}

  add(spelling: Spelling, type: CType, offset: number, bits?: { shift: number; width: number; bytes: number }): void {
    const size = bits?.bytes ?? sizeOf(type);
    const own = this.bytes.subarray(offset, offset + size);
    const name = spelling.isPointer ? `*${spelling.text}` : spelling.text;
    const push = (content: MessageArgument): unknown =>
      this.fields.push({ name, type: describeType(type), offset, size, content });
    if (this.fields.length >= MAX_FIELDS || offset >= this.bytes.length) return;
    if (OPAQUE.test(type.alias ?? ''))
      push(
        type.alias === 'sem_t' && own.length >= 4
          ? message('sync.value', {
              value: new DataView(own.buffer, own.byteOffset).getUint32(0, true),
            })
          : '…',
      );
    else if (type.kind === 'array' && isText(type.of))
      push(preview(own.subarray(0, own.includes(0) ? own.indexOf(0) : undefined)));
    else if (type.kind === 'array') {
      for (let index = 0; index < Math.min(type.length ?? MAX_IMPLIED_ELEMENTS, MAX_FIELDS); index++)
        this.add(elementOf(spelling, index), type.of, offset + index * sizeOf(type.of));
    } else if (type.kind === 'record') {
      for (const member of type.layout.members ?? []) {
        this.add(memberOf(spelling, member.name), member.type, offset + member.offset, member.bits);
      }
    } else if (own.length === size) push(scalarText(type, own, bits));
  }
}

/** `pointers` have offsets into `bytes` as their values. A pointer to a scalar is taken for an array as far as the data goes. */
export function typedFields(bytes: Uint8Array, pointers: readonly Pointer[]): FieldView[] {
  const lister = new FieldLister(bytes);
  const starts = pointers.toSorted(
    (a, b) => a.value - b.value || Number(b.to.kind === 'record') - Number(a.to.kind === 'record'),
  );
  let covered = 0;
  for (const { name, to, value } of starts) {
    if (value < covered) continue;
    const next =
      starts.find((other) => other.value > value && describeType(other.to) !== describeType(to))?.value ?? bytes.length;
    const used = bytes.subarray(value, next).findLastIndex((byte) => byte !== 0) + 1;
    const count = isText(to) ? next - value : Math.max(1, Math.ceil(used / (sizeOf(to) || 1)));
    if (count === 1) lister.add({ text: name, isPointer: true }, to, value);
    else lister.add({ text: name }, { kind: 'array', of: to, length: count }, value);
    covered = value + count * sizeOf(to);
  }
  return lister.fields;
}

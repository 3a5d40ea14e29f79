import type { ByteString } from '../../../common/bytes';
import { AtDirectory } from '../../../common/constants/files';
import type { UserMemory } from '../../memory/user-memory';
import type { Thread } from '../../process/thread';
import type { SyncKind } from '../../threads/sync-table';
import type { Call } from './call';

export interface ShowContext {
  readonly call: Call;
  /** Looks at the process's memory without being noticed. A fault makes the trace show the bare address. */
  readonly memory: UserMemory;
  /** Known only for output arguments. */
  readonly result: number;
  readonly stringLimit: number;
  /** strace's `-y`. */
  readonly showsPaths: boolean;
  /** Names a mutex or the like as the user's code does. Given its kind, it also says who holds it. */
  showSyncObject(thread: Thread, address: number, kind?: SyncKind): string;
}

/** What a call does with an argument. A call has at most one argument of each use. */
export type ArgumentUse =
  /** The descriptor that data is taken from. */
  | 'source'
  /** The descriptor that data is written to. */
  | 'destination'
  /** The descriptor that a connection is taken from. */
  | 'listener'
  /** The descriptor that is closed, if it is open. */
  | 'closed'
  /** How many bytes to move. The call may move fewer, and returns how many it did. */
  | 'byteCount'
  /** O_CREAT, O_EXCL and the like. */
  | 'openFlags'
  /** The length of the new mapping, whose address is the result. */
  | 'mappedLength'
  /** The length of the mapping that goes away, whose address is the first argument. */
  | 'unmappedLength';

/** A kind of argument: how a register is read, and how the trace shows it. */
export interface Argument {
  /** An `ulong` beyond 2^53, like a `long`, is rounded. */
  readonly type: 'int' | 'uint' | 'long' | 'ulong';
  /** It is shown when the call finishes. If the call failed, it is shown as an address. */
  readonly isOutput?: boolean;
  /** It names a file or a descriptor, which lets the panels link a call to its object. */
  readonly role?: 'descriptor' | 'directory' | 'path';
  readonly use?: ArgumentUse;
  /** For an argument whose meaning depends on the others, as that of `ioctl` does. */
  kindFor?(call: Call): Argument;
  /** Undefined leaves the argument out. */
  show(value: number, context: ShowContext): string | undefined;
}

export type Names = Readonly<Record<string, number>>;

/** Linux refuses a `size_t` that would be negative as a `ssize_t`. */
export function isNegativeSize(size: number): boolean {
  return size >= 2 ** 63;
}

export function hex(value: number): string {
  return value === 0
    ? '0'
    : `0x${(value > 0 && value < 2 ** 53 ? value : BigInt.asUintN(64, BigInt(value))).toString(16)}`;
}

export function showAddress(value: number): string {
  return value === 0 ? 'NULL' : hex(value);
}

export function octal(value: number): string {
  return `0${value.toString(8).padStart(2, '0')}`;
}

export function nameOf(names: Names, value: number): string | undefined {
  for (const name in names) if (names[name] === value) return name;
  return undefined;
}

/** Names the bits of a value, in the order of `names`. A name that covers several bits must come before theirs. */
export function showFlags(names: Names, value: number): string {
  const parts: string[] = [];
  let rest = value >>> 0;
  for (const [name, bits] of Object.entries(names)) {
    if (bits === 0 || (rest & bits) >>> 0 !== bits) continue;
    parts.push(name);
    rest = (rest & ~bits) >>> 0;
  }
  return (rest ? [...parts, hex(rest)] : parts).join('|') || (nameOf(names, 0) ?? '0');
}

const ESCAPES: Record<string, string> = {
  '\n': '\\n',
  '\t': '\\t',
  '\r': '\\r',
  '\v': '\\v',
  '\f': '\\f',
  '"': '\\"',
  '\\': '\\\\',
};

/** How each byte is shown, unless a digit follows that would run into its octal form. */
const SHOWN_BYTES = Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return ESCAPES[character] ?? (/[ -~]/.test(character) ? character : `\\${byte.toString(8)}`);
});
const NEEDS_ESCAPE = /[^ !#-[\]-~]/;

function escaped(text: ByteString): string {
  let shown = '';
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    const form = SHOWN_BYTES[code] ?? `\\${code.toString(8)}`;
    const next = index + 1 < text.length ? text[index + 1] : '';
    const isAmbiguous = next >= '0' && next <= '7' && form.length > 1 && !(text[index] in ESCAPES);
    shown += isAmbiguous ? `\\${form.slice(1).padStart(3, '0')}` : form;
  }
  return shown;
}

/** Quotes bytes as strace does. */
export function quote(text: ByteString, limit = Infinity): string {
  const shown = text.length > limit ? text.slice(0, limit) : text;
  return `"${NEEDS_ESCAPE.test(shown) ? escaped(shown) : shown}${text.length > limit ? '"...' : '"'}`;
}

export function showBytes({ memory, stringLimit }: ShowContext, address: number, length: number): string {
  if (length < 0) return showAddress(address);
  return quote(memory.readByteString(address, Math.min(length, stringLimit))) + (length > stringLimit ? '...' : '');
}

export function showDescriptor(value: number, { call, showsPaths }: ShowContext): string {
  const file = showsPaths ? call.process.descriptors.find(value)?.file : undefined;
  return file ? `${value}<${quote(file.path).slice(1, -1)}>` : String(value);
}

export const int: Argument = { type: 'int', show: String };
export const uint: Argument = { type: 'uint', show: String };
export const long: Argument = { type: 'long', show: String };
export const size: Argument = {
  type: 'ulong',
  show: (value) => String(value < 2 ** 53 ? value : value < 2 ** 64 ? BigInt(value) : 2n ** 64n - 1n),
};
export const address: Argument = { type: 'long', show: showAddress };
export const mode: Argument = { type: 'uint', show: octal };
export const descriptor: Argument = { type: 'int', role: 'descriptor', show: showDescriptor };
export const source: Argument = { ...descriptor, use: 'source' };
export const destination: Argument = { ...descriptor, use: 'destination' };
export const listener: Argument = { ...descriptor, use: 'listener' };
export const closed: Argument = { ...descriptor, use: 'closed' };
export const byteCount: Argument = { ...size, use: 'byteCount' };

export const directoryDescriptor: Argument = {
  type: 'int',
  role: 'directory',
  show: (value, context) => (value === AtDirectory.AT_FDCWD ? 'AT_FDCWD' : showDescriptor(value, context)),
};

export function flags(names: Names): Argument {
  return { type: 'uint', show: (value) => showFlags(names, value) };
}

export function choice(names: Names): Argument {
  return { type: 'int', show: (value) => nameOf(names, value) ?? String(value) };
}

/** A pointer to something that the call reads. */
export function input(show: (address: number, context: ShowContext) => string): Argument {
  return { type: 'long', show: (value, context) => (value === 0 ? 'NULL' : show(value, context)) };
}

/** A pointer to something that the call fills in. */
export function output(show: (address: number, context: ShowContext) => string): Argument {
  return { ...input(show), isOutput: true };
}

export const PATH_MAX = 4096;
export const path: Argument = { ...input((at, { memory }) => quote(memory.readString(at, PATH_MAX))), role: 'path' };
export const text = input((at, { memory, stringLimit }) => quote(memory.readString(at, stringLimit + 1), stringLimit));

/** Bytes whose count is the argument at `lengthIndex`. */
export function bytesIn(lengthIndex: number): Argument {
  return input((at, context) => showBytes(context, at, context.call.args[lengthIndex]));
}

/** Bytes whose count is the call's result. */
export const bytesOut = output((at, context) => showBytes(context, at, context.result));

import { kindOfType, summariseSyncObject } from '../../analysis';
import { decodeText, ErrnoMessages, message, textOf, type CType, type Message } from '../../common';
import { ERRNO_NAMES, LAST_SIGNAL, signalBit, signalName, type Process } from '../../kernel';
import type { Meaning } from './origins';
import { quote } from './text';
import { bytesOf, type Value } from './value';

const MEANINGS_OF_TYPES = new Map<string, Meaning>([
  ['mode_t', 'mode'],
  ['time_t', 'time'],
  ['in_addr_t', 'ipv4'],
  ['mqd_t', 'descriptor'],
]);

/** Members of the system's structures that are plain integers. */
export const MEANINGS_OF_MEMBERS = new Map<string, Meaning>([
  ['fd', 'descriptor'],
  ['_fileno', 'descriptor'],
  ['aio_fildes', 'descriptor'],
  ['si_signo', 'signal'],
  ['sigev_signo', 'signal'],
  ['sin_port', 'port'],
]);

/** By the top four bits of a mode. */
const TYPE_LETTERS = '-pc?d?b?-?l?s???';
/** Earlier times are lengths of time. */
const YEAR_1990 = 631_152_000;
const YEAR_3000 = 32_503_680_000;
const MAX_SHOWN_BUFFER = 200;

export function describeStatus(status: number): Message {
  const [signal, high] = [status & 0x7f, (status >> 8) & 0xff];
  if (status === 0xffff) return message('status.continued');
  if ((status & 0xff) === 0x7f) return message('status.stopped', { signal: signalName(high) });
  if (signal === 0) return message('status.exited', { code: high });
  return message(status & 0x80 ? 'status.dumped' : 'status.killed', { signal: signalName(signal) });
}

function describeMode(mode: number): string {
  const letters = [...'rwxrwxrwx'].map((letter, index) => (mode & (0o400 >> index) ? letter : '-'));
  [...'sst'].forEach((letter, who) => {
    if (mode & (0o4000 >> who)) letters[3 * who + 2] = letters[3 * who + 2] === 'x' ? letter : letter.toUpperCase();
  });
  return TYPE_LETTERS[(mode >> 12) & 15] + letters.join('');
}

function describeDescriptor(descriptor: number, { descriptors }: Process): string | undefined {
  const file = descriptors.find(descriptor)?.file;
  if (!file) return descriptor < 0 ? undefined : 'not open';
  const end = file.isReadable ? ' (read end)' : ' (write end)';
  return decodeText(file.path) + (file.path.startsWith('pipe:') ? end : '');
}

const DESCRIBERS: Record<Meaning, (value: number, process: Process) => string | undefined> = {
  descriptor: describeDescriptor,
  status: (status) => (status >= 0 && status <= 0xffff ? textOf(describeStatus(status)) : undefined),
  signal: (signal) => (signal > 0 && signal <= LAST_SIGNAL ? signalName(signal) : undefined),
  errno: (errno) =>
    ERRNO_NAMES.has(errno) ? `${ERRNO_NAMES.get(errno)} (${ErrnoMessages[ERRNO_NAMES.get(errno)!]})` : undefined,
  mode: describeMode,
  time: (time) =>
    time > YEAR_1990 && time < YEAR_3000
      ? new Date(time * 1000).toISOString().replace(/T(.*)\..*/, ' $1 UTC')
      : undefined,
  port: (port) => `port ${((port & 0xff) << 8) | (port >> 8)}`,
  ipv4: (address) => [0, 8, 16, 24].map((shift) => (address >>> shift) & 0xff).join('.'),
};

function plainAlias({ alias }: CType): string {
  return alias?.replace(/^__/, '') ?? '';
}

/** An integer with what it stands for, such as `3 → /tmp/log`. `digits` is how it would be shown without. */
export function withMeaning({ type, meaning, scope }: Value, integer: number, digits: string): string {
  const known = MEANINGS_OF_TYPES.get(plainAlias(type)) ?? meaning;
  const words = known && DESCRIBERS[known](integer, scope.process);
  return words ? `${known === 'mode' ? `0${integer.toString(8)}` : digits} → ${words}` : digits;
}

/** The numbers of the bits that are set. */
function members(bytes: Uint8Array): number[] {
  return [...bytes].flatMap((byte, index) =>
    [0, 1, 2, 3, 4, 5, 6, 7].filter((bit) => byte & (1 << bit)).map((bit) => 8 * index + bit),
  );
}

function describeSignals(value: Value): string {
  const mask = new DataView(bytesOf(value, 8).buffer).getBigUint64(0, true);
  const all = Array.from({ length: LAST_SIGNAL }, (_, index) => index + 1);
  const isMostlyFull = all.filter((signal) => mask & signalBit(signal)).length > LAST_SIGNAL / 2;
  const listed = all.filter((signal) => Boolean(mask & signalBit(signal)) !== isMostlyFull);
  return `${isMostlyFull ? 'all but ' : ''}{${listed.map(signalName).join(', ')}}`;
}

/** Offsets in glibc's `FILE`. */
const Stream = { readNext: 8, readEnd: 16, writeBase: 32, writeNext: 40, descriptor: 112, size: 116 };

function describeStream(value: Value): string {
  const view = new DataView(bytesOf(value, Stream.size).buffer);
  const buffered = (from: number, to: number, what: string): string[] => {
    const [start, end] = [from, to].map((offset) => Number(view.getBigUint64(offset, true)));
    if (end <= start) return [];
    const bytes = value.scope.read(start, Math.min(end - start, MAX_SHOWN_BUFFER));
    return [`${end - start} ${what}: ${quote(bytes, bytes.length < end - start)}`];
  };
  const descriptor = view.getInt32(Stream.descriptor, true);
  const target = describeDescriptor(descriptor, value.scope.process);
  return [
    target ? `FILE ${descriptor} → ${target}` : 'FILE without a descriptor',
    ...buffered(Stream.writeBase, Stream.writeNext, 'unflushed'),
    ...buffered(Stream.readNext, Stream.readEnd, 'read ahead'),
  ].join(', ');
}

/** A structure of the system's that says more in words than by its members. */
export function describeRecord(value: Value): string | undefined {
  const { type, place, scope } = value;
  const kind = kindOfType(type.alias);
  if (kind && 'address' in place) return textOf(summariseSyncObject(scope.thread, kind, place.address));
  if (plainAlias(type) === 'sigset_t') return describeSignals(value);
  if (plainAlias(type) === 'fd_set') return `{${members(bytesOf(value, 128)).join(', ')}}`;
  return type.kind === 'record' && type.layout.tag === '_IO_FILE' ? describeStream(value) : undefined;
}

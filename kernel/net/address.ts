import { toBytes, toByteString, type ByteString } from '../../common/bytes';
import { AddressFamilies } from '../../common/constants/sockets';
import { fail } from '../errors';
import type { UserMemory } from '../memory/user-memory';
import { nameOf, quote } from '../syscalls/entry/arguments';

const { AF_UNIX, AF_INET, AF_INET6 } = AddressFamilies;

/** A Unix socket's `name` is a path, or an abstract name that starts with a zero byte, or empty if it has none. */
export interface Address {
  readonly name: ByteString;
  /** For IP: `name` is then the 16 bytes of an IPv6 address, in which an IPv4 one is mapped. */
  readonly port: number;
}

export const MAX_ADDRESS_BYTES = 128;
const MAX_UNIX_BYTES = 110;
const V4_PREFIX = `${'\0'.repeat(10)}\xff\xff`;

export const UNNAMED: Address = { name: '', port: 0 };
export const ANY_V4 = `${V4_PREFIX}\0\0\0\0`;
export const ANY_V6 = '\0'.repeat(16);
export const LOOPBACK_V4 = `${V4_PREFIX}\x7f\0\0\x01`;
export const LOOPBACK_V6 = `${'\0'.repeat(15)}\x01`;

export function isV4(host: ByteString): boolean {
  return host.startsWith(V4_PREFIX);
}

export function isAny(host: ByteString): boolean {
  return host === ANY_V4 || host === ANY_V6;
}

export function isLoopback(host: ByteString): boolean {
  return host === LOOPBACK_V6 || host.startsWith(`${V4_PREFIX}\x7f`);
}

/** A `struct sockaddr` as the user gave it. */
export function readRawAddress(memory: UserMemory, at: number, length: number): ByteString {
  return length < 0 || length > MAX_ADDRESS_BYTES ? fail('EINVAL') : toByteString(memory.read(at, length));
}

export function familyOf(raw: ByteString): number {
  return raw.length < 2 ? fail('EINVAL') : raw.charCodeAt(0) | (raw.charCodeAt(1) << 8);
}

function decode(family: number, raw: ByteString): Address {
  if (family === AF_UNIX) return { name: raw[2] === '\0' ? raw.slice(2) : raw.slice(2).split('\0')[0], port: 0 };
  const port = (raw.charCodeAt(2) << 8) | raw.charCodeAt(3);
  return { name: family === AF_INET ? V4_PREFIX + raw.slice(4, 8) : raw.slice(8, 24), port };
}

export function parseAddress(family: number, raw: ByteString): Address {
  if (family === AF_UNIX)
    return raw.length > MAX_UNIX_BYTES || familyOf(raw) !== AF_UNIX ? fail('EINVAL') : decode(family, raw);
  if (raw.length < (family === AF_INET ? 16 : 24)) fail('EINVAL');
  return familyOf(raw) === family ? decode(family, raw) : fail('EAFNOSUPPORT');
}

export function encodeAddress(family: number, { name, port }: Address): Uint8Array {
  const start = String.fromCharCode(family, 0);
  if (family === AF_UNIX) return toBytes(start + name + (name === '' || name[0] === '\0' ? '' : '\0'));
  const host = family === AF_INET ? name.slice(V4_PREFIX.length).padEnd(12, '\0') : `\0\0\0\0${name}\0\0\0\0`;
  return toBytes(start + String.fromCharCode(port >> 8, port & 0xff) + host);
}

/** Fills a buffer whose size is at `lengthAt`, and leaves there the size that the whole value has. */
export function writeSized(memory: UserMemory, at: number, lengthAt: number, bytes: Uint8Array): void {
  const room = memory.readInt(lengthAt);
  if (room < 0) fail('EINVAL');
  memory.write(at, bytes.subarray(0, room));
  memory.writeInt(lengthAt, bytes.length);
}

export function hostText(family: number, host: ByteString): string {
  const dotted = toBytes(host.slice(V4_PREFIX.length)).join('.');
  if (isV4(host)) return family === AF_INET ? dotted : `::ffff:${dotted}`;
  const groups = host.match(/[^]{2}/g)!.map((pair) => ((pair.charCodeAt(0) << 8) | pair.charCodeAt(1)).toString(16));
  return `:${groups.join(':')}:`.replace(/(:0){2,}:/, '::').replace(/^:(?!:)|(?<!:):$/g, '');
}

/** For people, such as `127.0.0.1:8080`. */
export function addressText(family: number, { name, port }: Address): ByteString {
  if (family === AF_UNIX) return name.replace(/^\0/, '@');
  return family === AF_INET ? `${hostText(family, name)}:${port}` : `[${hostText(family, name)}]:${port}`;
}

/** As strace shows a `struct sockaddr`. */
export function showRawAddress(raw: ByteString): string {
  const family = familyOf(raw);
  const { name, port } = decode(family, raw.padEnd(family === AF_UNIX ? 0 : 24, '\0'));
  const fields = [`sa_family=${nameOf(AddressFamilies, family) ?? family}`];
  if (family === AF_UNIX && name !== '')
    fields.push(`sun_path=${name[0] === '\0' ? `@${quote(name.slice(1))}` : quote(name)}`);
  if (family === AF_INET) fields.push(`sin_port=htons(${port})`, `sin_addr=inet_addr("${hostText(family, name)}")`);
  if (family === AF_INET6) {
    fields.push(
      `sin6_port=htons(${port})`,
      'sin6_flowinfo=htonl(0)',
      `inet_pton(AF_INET6, "${hostText(family, name)}", &sin6_addr)`,
      'sin6_scope_id=0',
    );
  }
  return `{${fields.join(', ')}}`;
}

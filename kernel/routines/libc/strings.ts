import type { RoutineCall, Routines } from '../routine';
import { ByteReader } from './byte-reader';

export function lowerCase(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

/** The difference of the first bytes that differ, as glibc gives it. */
function compare(call: RoutineCall, limit: number, stopsAtZero: boolean, ignoresCase: boolean): number {
  const left = new ByteReader(call, call.long(0));
  const right = new ByteReader(call, call.long(1));
  let difference = 0;
  while (difference === 0 && left.count < limit) {
    const byte = left.next();
    difference = ignoresCase ? lowerCase(byte) - lowerCase(right.next()) : byte - right.next();
    if (byte === 0 && stopsAtZero) break;
  }
  left.finish();
  right.finish();
  return difference;
}

/** The address of the first or last `wanted` in a string, or zero. */
function findByte(call: RoutineCall, wanted: number, last: boolean): number {
  const text = new ByteReader(call, call.long(0));
  let found = 0;
  let byte: number;
  do {
    byte = text.next();
    if (byte === wanted) found = text.count;
  } while (byte !== 0 && (last || found === 0));
  text.finish();
  return found && text.start + found - 1;
}

/** Scratch space that keeps nothing from one call to the next. */
const members = new Int32Array(8);

/** The length of the start of a string whose bytes are all inside a set, or all outside it. */
function span(call: RoutineCall, inside: boolean): number {
  const text = new ByteReader(call, call.long(0));
  const set = new ByteReader(call, call.long(1));
  for (let word = 0; word < members.length; word++) members[word] = 0;
  for (let byte = set.next(); byte !== 0; byte = set.next()) members[byte >> 5] |= 1 << byte;
  let byte = text.next();
  while (byte !== 0 && ((members[byte >> 5] & (1 << byte)) !== 0) === inside) byte = text.next();
  set.finish();
  text.finish();
  return text.count - 1;
}

/** For each length of a partial match, the length of the longest shorter one that ends in the same place. */
function fallbacks(needle: Uint8Array): number[] {
  const table = [0, 0];
  for (let index = 1, matched = 0; index < needle.length; index++) {
    while (matched > 0 && needle[index] !== needle[matched]) matched = table[matched];
    if (needle[index] === needle[matched]) matched++;
    table.push(matched);
  }
  return table;
}

/** Knuth-Morris-Pratt, which reads each byte of the haystack once. Without a `size`, a zero ends the haystack. */
function search(call: RoutineCall, needle: Uint8Array, size: number | undefined, ignoresCase: boolean): number {
  const haystack = new ByteReader(call, call.long(0));
  const table = fallbacks(needle);
  let matched = 0;
  while (matched < needle.length && haystack.count !== size) {
    const byte = ignoresCase ? lowerCase(haystack.next()) : haystack.next();
    if (byte === 0 && size === undefined) break;
    while (matched > 0 && byte !== needle[matched]) matched = table[matched];
    if (byte === needle[matched]) matched++;
  }
  haystack.finish();
  return matched === needle.length ? haystack.start + haystack.count - matched : 0;
}

function needleString(call: RoutineCall): Uint8Array {
  return call.memory.read(call.long(1), call.memory.distanceTo(0, call.long(1)));
}

/** The compiler itself calls `memmove` and `memset` for large copies and initializers. */
export const STRING_ROUTINES: Routines = {
  memmove(call) {
    call.memory.copy(call.long(0), call.long(1), call.size(2));
    return call.long(0);
  },
  memset(call) {
    call.memory.fill(call.long(0), call.int(1) & 0xff, call.size(2));
    return call.long(0);
  },
  stpcpy(call) {
    const length = call.memory.distanceTo(0, call.long(1));
    call.memory.copy(call.long(0), call.long(1), length + 1);
    return call.long(0) + length;
  },
  strlen: (call) => call.memory.distanceTo(0, call.long(0)),
  strnlen: (call) => call.memory.distanceTo(0, call.long(0), call.size(1)),
  memchr(call) {
    const distance = call.memory.distanceTo(call.int(1) & 0xff, call.long(0), call.size(2));
    return distance < call.size(2) ? call.long(0) + distance : 0;
  },
  memcmp: (call) => compare(call, call.size(2), false, false),
  strcmp: (call) => compare(call, Infinity, true, false),
  strncmp: (call) => compare(call, call.size(2), true, false),
  strncasecmp: (call) => compare(call, call.size(2), true, true),
  strchr: (call) => findByte(call, call.int(1) & 0xff, false),
  strrchr: (call) => findByte(call, call.int(1) & 0xff, true),
  strspn: (call) => span(call, true),
  strcspn: (call) => span(call, false),
  strstr: (call) => search(call, needleString(call), undefined, false),
  strcasestr: (call) => search(call, needleString(call).map(lowerCase), undefined, true),
  memmem: (call) => search(call, call.memory.read(call.long(2), call.size(3)), call.size(1), false),
};

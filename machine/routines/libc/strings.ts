import { PAGE_SIZE } from '../../../common/abi';
import type { RoutineCall, Routines } from '../../../kernel/cpu/routine';
import { ByteReader, physicalOf } from './byte-reader';

/** Up to this many bytes, a loop beats `copyWithin`. */
const SHORT_COPY = 64;

export function lowerCase(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

/** The bytes from a physical address to the end of its page, but no more than `limit`. */
function inPage(start: number, limit: number): number {
  const rest = PAGE_SIZE - (start & (PAGE_SIZE - 1));
  return limit < rest ? limit | 0 : rest;
}

function hasZeroByte(word: number): boolean {
  return ((word - 0x01010101) & ~word & 0x80808080) !== 0;
}

/** How far `byte` is from `address`, or `limit` if it is not that near. It goes four bytes at a time. */
function distanceTo(call: RoutineCall, byte: number, address: number, limit: number): number {
  const { memory } = call;
  const pattern = Math.imul(byte, 0x01010101);
  let distance = 0;
  while (distance < limit) {
    const start = memory.locate(address + distance, false) | 0;
    const end = (start + inPage(start, limit - distance)) | 0;
    const { bytes, view } = physicalOf(call);
    let at = start;
    while (at + 4 <= end && !hasZeroByte(view.getInt32(at, true) ^ pattern)) at += 4;
    while (at < end && bytes[at] !== byte) at++;
    distance += at - start;
    if (at < end) break;
  }
  memory.report(address, distance < limit ? distance + 1 : distance, false);
  return distance;
}

/** As `memmove`. A copy that stays within a page on both sides is spared the general way. */
function copy(call: RoutineCall, to: number, from: number, length: number): void {
  const { memory } = call;
  if (length === 0 || inPage(to, length) < length || inPage(from, length) < length)
    return memory.copy(to, from, length);
  memory.report(from, length, false);
  memory.report(to, length, true);
  const target = memory.locate(to, true) | 0;
  const source = memory.locate(from, false) | 0;
  const { bytes, view } = physicalOf(call);
  const count = length | 0;
  if (count > SHORT_COPY || (target > source && target < source + count)) {
    bytes.copyWithin(target, source, source + count);
    return;
  }
  let done = 0;
  for (; done + 4 <= count; done += 4) view.setInt32(target + done, view.getInt32(source + done, true), true);
  for (; done < count; done++) bytes[target + done] = bytes[source + done];
}

/** The difference of the first bytes that differ, as glibc gives it. */
function compare(call: RoutineCall, limit: number, stopsAtZero: boolean, ignoresCase: boolean): number {
  const { memory } = call;
  let done = 0;
  let difference = 0;
  let hasEnded = false;
  while (!hasEnded && done < limit) {
    const left = memory.locate(call.long(0) + done, false) | 0;
    const right = memory.locate(call.long(1) + done, false) | 0;
    const count = inPage(left, inPage(right, limit - done));
    const { bytes, view } = physicalOf(call);
    let at = 0;
    for (; at + 4 <= count; at += 4) {
      const word = view.getInt32(left + at, true);
      if (word !== view.getInt32(right + at, true) || (stopsAtZero && hasZeroByte(word))) break;
    }
    for (; !hasEnded && at < count; at++) {
      const byte = bytes[left + at];
      difference = ignoresCase ? lowerCase(byte) - lowerCase(bytes[right + at]) : byte - bytes[right + at];
      hasEnded = difference !== 0 || (stopsAtZero && byte === 0);
    }
    done += at;
  }
  memory.report(call.long(0), done, false);
  memory.report(call.long(1), done, false);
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
  return call.memory.read(call.long(1), distanceTo(call, 0, call.long(1), Infinity));
}

/** The compiler itself calls `memmove` and `memset` for large copies and initializers. */
export const STRING_ROUTINES: Routines = {
  memmove(call) {
    copy(call, call.long(0), call.long(1), call.size(2));
    return call.long(0);
  },
  memset(call) {
    call.memory.fill(call.long(0), call.int(1) & 0xff, call.size(2));
    return call.long(0);
  },
  stpcpy(call) {
    const length = distanceTo(call, 0, call.long(1), Infinity);
    copy(call, call.long(0), call.long(1), length + 1);
    return call.long(0) + length;
  },
  strlen: (call) => distanceTo(call, 0, call.long(0), Infinity),
  strnlen: (call) => distanceTo(call, 0, call.long(0), call.size(1)),
  memchr(call) {
    const distance = distanceTo(call, call.int(1) & 0xff, call.long(0), call.size(2));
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

/**
 * Short cuts for the machine's string routines, for when all the bytes lie in pages that the TLB has. Each is the start
 * of its routine's stub, and leaves every other case to the machine by branching to `MISS`.
 */
import { Control, PAGE_SIZE, VECTOR_BYTES } from '../../common/abi';
import type { Assembler } from '../emit/assembler';
import { Local } from '../emit/body';
import { translate } from '../emit/tlb';
import type { ValueType } from '../ir/ir';

export const MISS = 'miss';
export const SHORT_CUT_LOCALS: ValueType[] = ['i64', 'i32', 'i32', 'i32', 'i32', 'i32', 'i32'];

const [FIRST, SECOND, THIRD] = [0, 1, 2].map((index) => Local.arguments + index);
/** `left` and `right` are physical addresses, from which `room` bytes may be touched. */
const [offset, entry, left, right, room, count, mask] = SHORT_CUT_LOCALS.map((_, index) => THIRD + 1 + index);

/** Translates a pointer argument, and shortens `room` to what is left of its page. */
function locate(out: Assembler, argument: number, table: number, target: number): void {
  translate(out.get(argument), table, 1, { offset, entry }, MISS);
  out.set(target).i32(PAGE_SIZE).get(offset).op('i32.wrap_i64').op('i32.sub').tee(entry);
  out.get(room).get(entry).get(room).op('i32.lt_u').op('select').set(room);
}

function vectorAt(out: Assembler, base: number): Assembler {
  return out.get(base).get(count).op('i32.add').memory('v128.load');
}

function matchesZero(out: Assembler, base: number): Assembler {
  return vectorAt(out, base).i32(0).op('i8x16.splat').op('i8x16.eq');
}

/** Sets `count` to the first byte that `test` marks, or else to `room` or more. */
function search(out: Assembler, test: () => unknown): void {
  out.open('block', 'found').open('loop', 'next');
  test();
  out.op('i8x16.bitmask').tee(mask).open('if');
  out.get(count).get(mask).op('i32.ctz').op('i32.add').set(count).branch('br', 'found').end();
  out.get(count).i32(VECTOR_BYTES).op('i32.add').tee(count).get(room).op('i32.lt_u').branch('br_if', 'next');
  out.end().end();
}

function missUnlessFound(out: Assembler): void {
  out.get(count).get(room).op('i32.ge_u').branch('br_if', MISS);
}

function missUnlessFits(out: Assembler, size: number): void {
  out.get(size).get(room).op('i64.extend_i32_u').op('i64.gt_u').branch('br_if', MISS);
}

function addressOfFound(out: Assembler): Assembler {
  return out.get(FIRST).get(count).op('i64.extend_i32_u').op('i64.add');
}

/** Each leaves the routine's result. */
const SHORT_CUTS: Record<string, (out: Assembler) => unknown> = {
  strlen(out) {
    locate(out, FIRST, Control.readTlb, left);
    search(out, () => matchesZero(out, left));
    missUnlessFound(out);
    out.get(count).op('i64.extend_i32_u');
  },
  memchr(out) {
    locate(out, FIRST, Control.readTlb, left);
    out.get(THIRD).get(room).op('i64.extend_i32_u').op('i64.lt_u').open('if');
    out.get(THIRD).op('i32.wrap_i64').set(room).end();
    search(out, () => vectorAt(out, left).get(SECOND).op('i32.wrap_i64').op('i8x16.splat').op('i8x16.eq'));
    out.get(count).get(room).op('i32.ge_u').tee(mask).open('if');
    missUnlessFits(out, THIRD);
    out.end().i64(0);
    addressOfFound(out).get(mask).op('select');
  },
  strcmp(out) {
    locate(out, FIRST, Control.readTlb, left);
    locate(out, SECOND, Control.readTlb, right);
    search(out, () => matchesZero(vectorAt(vectorAt(out, left), right).op('i8x16.ne'), left).op('v128.or'));
    missUnlessFound(out);
    for (const base of [left, right]) out.get(base).get(count).op('i32.add').memory('i64.load8_u');
    out.op('i64.sub');
  },
  stpcpy(out) {
    locate(out, FIRST, Control.writeTlb, left);
    locate(out, SECOND, Control.readTlb, right);
    search(out, () => matchesZero(out, right));
    missUnlessFound(out);
    out.get(left).get(right).get(count).i32(1).op('i32.add').op('memory.copy').byte(0).byte(0);
    addressOfFound(out);
  },
  memmove(out) {
    locate(out, FIRST, Control.writeTlb, left);
    locate(out, SECOND, Control.readTlb, right);
    missUnlessFits(out, THIRD);
    out.get(left).get(right).get(THIRD).op('i32.wrap_i64').op('memory.copy').byte(0).byte(0).get(FIRST);
  },
  memset(out) {
    locate(out, FIRST, Control.writeTlb, left);
    missUnlessFits(out, THIRD);
    out.get(left).get(SECOND).op('i32.wrap_i64').get(THIRD).op('i32.wrap_i64').op('memory.fill').byte(0).get(FIRST);
  },
};

/** Writes the short cut of a routine, if it has one. */
export function writeShortCut(out: Assembler, routine: string): void {
  if (!Object.hasOwn(SHORT_CUTS, routine)) return;
  out.open('block', MISS).i32(PAGE_SIZE).set(room).get(Local.budget);
  SHORT_CUTS[routine](out);
  out.op('return').end();
}

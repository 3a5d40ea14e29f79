import { PAGE_SIZE, TLB_ENTRIES } from '../../common/abi';
import type { Assembler } from './assembler';

/** Scratch locals for one lookup. */
export interface TlbLocals {
  readonly offset: number;
  readonly entry: number;
}

/**
 * Takes a virtual address from the stack and leaves its physical address, or branches to `miss`. One comparison checks
 * both that the entry is for this page and that the access does not cross its end.
 */
export function translate(
  out: Assembler,
  table: number,
  size: number,
  { offset, entry }: TlbLocals,
  miss: unknown,
): void {
  out
    .tee(offset)
    .op('i32.wrap_i64')
    .i32(8)
    .op('i32.shr_u')
    .i32((TLB_ENTRIES - 1) << 4)
    .op('i32.and')
    .set(entry);
  out.get(offset).get(entry).memory('i64.load', table).op('i64.sub').tee(offset);
  out
    .i64(PAGE_SIZE - size)
    .op('i64.gt_u')
    .branch('br_if', miss);
  out
    .get(offset)
    .op('i32.wrap_i64')
    .get(entry)
    .memory('i32.load', table + 8)
    .op('i32.add');
}

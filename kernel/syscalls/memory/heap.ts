import { PAGE_SIZE } from '../../../compiler';
import { Protection } from '../../constants/memory';
import { pageCeiling } from '../../memory/address-space';
import { TOTAL_PAGES } from '../../memory/page-set';
import * as arg from '../../syscall/arguments';
import type { Call } from '../../syscall/call';
import { syscall } from '../../syscall/syscall';

/** A refusal is no error: the call just returns the old break. */
function brk({ process: { space } }: Call, wanted: number): number {
  const [oldEnd, newEnd] = [pageCeiling(space.heapEnd), pageCeiling(wanted)];
  const isTooLarge = wanted - space.heapStart > (TOTAL_PAGES * PAGE_SIZE * 3) / 4;
  if (wanted < space.heapStart || isTooLarge || (newEnd > oldEnd && !space.isFree(oldEnd, newEnd)))
    return space.heapEnd;
  const last = space.find(oldEnd - 1);
  const protection = Protection.PROT_READ | Protection.PROT_WRITE;
  if (newEnd < oldEnd) space.unmap(newEnd, oldEnd);
  else if (last?.label === '[heap]' && last.protection === protection) last.end = newEnd;
  else if (newEnd > oldEnd)
    space.map({ start: oldEnd, end: newEnd, protection, shared: false, offset: 0, label: '[heap]' });
  return (space.heapEnd = wanted);
}

export const HEAP_CALLS = [syscall('brk', ['memory'], [arg.address], brk, { result: arg.address })];

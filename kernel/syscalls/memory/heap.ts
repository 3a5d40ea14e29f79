import { Protection } from '../../../common/constants/memory';
import { pageCeiling } from '../../memory/address-space';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { mayGrow } from './limits';

const HEAP = { protection: Protection.PROT_READ | Protection.PROT_WRITE, shared: false, offset: 0, label: '[heap]' };

/** A refusal is no error: the call just returns the old break. */
function brk({ process }: Call, wanted: number): number {
  const { space } = process;
  const start = pageCeiling(space.heapEnd);
  const end = pageCeiling(wanted);
  if (wanted < space.heapStart) return space.heapEnd;
  if (end < start) space.unmap(end, start);
  else if (end > start) {
    if (!space.isFree(start, end) || !mayGrow(process, end - start, HEAP)) return space.heapEnd;
    space.map({ ...HEAP, start, end });
    space.join(start, start);
  }
  space.heapEnd = wanted;
  return wanted;
}

export const HEAP_CALLS = [syscall('brk', ['memory'], [arg.address], brk, { result: arg.address, movesBreak: true })];

/** Calls about where pages are kept. Nothing is ever swapped out here, so many need only check their arguments. */
import { PAGE_SIZE } from '../../../common/abi';
import { MemoryAdvice, MemoryLockFlags, Protection, SyncFlags } from '../../../common/constants/memory';
import { fail } from '../../errors';
import { RegularFile } from '../../files/regular-file';
import { pageCeiling, STACK_TOP, type AddressSpace, type Mapping } from '../../memory/address-space';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { mappedBytes } from './limits';
import { changeMappings, checkAligned, checkMayLockAtAll, mayLock } from './mappings';

const { MS_ASYNC, MS_SYNC, MS_INVALIDATE } = SyncFlags;
const { MCL_CURRENT, MCL_FUTURE, MCL_ONFAULT } = MemoryLockFlags;

/** The mappings of a range that must have no gap. */
function wholeRange(space: AddressSpace, start: number, size: number): Mapping[] {
  const end = start + pageCeiling(size);
  return start > STACK_TOP || space.mappedUntil(start, end) < end ? fail('ENOMEM') : space.overlapping(start, end);
}

function msync({ process: { space } }: Call, start: number, size: number, flags: number): number {
  if (flags & ~(MS_ASYNC | MS_SYNC | MS_INVALIDATE) || (flags & MS_ASYNC && flags & MS_SYNC)) fail('EINVAL');
  checkAligned(start);
  for (const { isLocked, shared, file } of size > 0 ? wholeRange(space, start, size) : []) {
    if (flags & MS_INVALIDATE && isLocked) fail('EBUSY');
    file?.inode.refresh();
    if (flags & MS_SYNC && shared) file?.inode.writeBack();
  }
  return 0;
}

function populate(space: AddressSpace, { start, end, protection }: Mapping, isWrite: boolean): void {
  if (!(protection & (isWrite ? Protection.PROT_WRITE : Protection.PROT_READ))) fail('EINVAL');
  if (isWrite && !space.pages.account.hasRoomFor((end - start) / PAGE_SIZE)) fail('ENOMEM');
  space.pages.account.physical.flushTlb();
  // Reading takes no pages here, so all that can go wrong is that the file ends too soon.
  for (let at = isWrite ? start : end - PAGE_SIZE; at < end; at += PAGE_SIZE) space.frameFor(at, isWrite);
}

function advise(space: AddressSpace, mapping: Mapping, advice: number): void {
  const { start, end, backing, offset } = mapping;
  switch (advice) {
    case MemoryAdvice.MADV_DONTNEED:
      return mapping.isLocked ? fail('EINVAL') : space.discardPages(start, end);
    case MemoryAdvice.MADV_DONTNEED_LOCKED:
      return space.discardPages(start, end);
    case MemoryAdvice.MADV_POPULATE_READ:
    case MemoryAdvice.MADV_POPULATE_WRITE:
      return populate(space, mapping, advice === MemoryAdvice.MADV_POPULATE_WRITE);
    case MemoryAdvice.MADV_FREE:
      return backing || mapping.isLocked ? fail('EINVAL') : undefined;
    case MemoryAdvice.MADV_REMOVE:
      if (!(backing instanceof RegularFile) || mapping.isLocked) fail('EINVAL');
      return mapping.shared && !mapping.isReadOnly ? backing.punchHole(offset, offset + end - start) : fail('EACCES');
    case MemoryAdvice.MADV_DONTFORK:
      mapping.onFork = 'omit';
      return;
    case MemoryAdvice.MADV_WIPEONFORK:
      mapping.onFork = backing ? fail('EINVAL') : 'wipe';
      return;
    case MemoryAdvice.MADV_DOFORK:
    case MemoryAdvice.MADV_KEEPONFORK:
      if (mapping.onFork === (advice === MemoryAdvice.MADV_DOFORK ? 'omit' : 'wipe')) mapping.onFork = undefined;
  }
}

function madvise({ process: { space } }: Call, start: number, size: number, advice: number): number {
  checkAligned(start);
  if (!arg.nameOf(MemoryAdvice, advice) || size >= 2 ** 64 - PAGE_SIZE) fail('EINVAL');
  if (advice !== MemoryAdvice.MADV_DONTNEED)
    return changeMappings(space, start, start + pageCeiling(size), (mapping) => advise(space, mapping, advice));
  // It changes no mapping, so none is split.
  const end = start + pageCeiling(size);
  for (const mapping of size > 0 ? wholeRange(space, start, size) : [])
    advise(space, { ...mapping, start: Math.max(start, mapping.start), end: Math.min(end, mapping.end) }, advice);
  return 0;
}

function mincore({ process: { space }, memory }: Call, start: number, size: number, vector: number): number {
  checkAligned(start);
  wholeRange(space, start, size);
  memory.check(vector, Math.ceil(size / PAGE_SIZE), true);
  const residence = new Uint8Array(Math.ceil(size / PAGE_SIZE)).map((_, index) => {
    const address = start + index * PAGE_SIZE;
    const mapping = space.find(address)!;
    const inBacking = mapping.backing?.pages.frameAt((address - mapping.start + mapping.offset) / PAGE_SIZE);
    return Number(mapping.isLocked || (space.pages.frameAt(address / PAGE_SIZE) ?? inBacking) !== undefined);
  });
  memory.write(vector, residence);
  return 0;
}

function setLocked(call: Call, address: number, size: number, isLocked: true | undefined): number {
  const { space } = call.process;
  const [start, end] = [address - (address % PAGE_SIZE), pageCeiling(address + size)];
  if (isLocked) {
    checkMayLockAtAll(call);
    const already = space.overlapping(start, end).filter((mapping) => mapping.isLocked);
    const counted = already.reduce((sum, each) => sum + Math.min(end, each.end) - Math.max(start, each.start), 0);
    if (!mayLock(call, end - start - counted)) fail('ENOMEM');
  }
  // An address in the upper half is read as a negative number.
  const wrapsAround = start < 0 ? end >= 0 : end >= 2 ** 64;
  if (wrapsAround) fail('EINVAL');
  return size === 0 ? 0 : changeMappings(space, start, end, (mapping) => (mapping.isLocked = isLocked));
}

function setAllLocked(space: AddressSpace, isLocked: true | undefined): void {
  for (const mapping of space.mappings) mapping.isLocked = mapping.label === '[stack]' ? undefined : isLocked;
  space.join(0, STACK_TOP);
}

function mlockall(call: Call, flags: number): number {
  const { space } = call.process;
  if (!(flags & (MCL_CURRENT | MCL_FUTURE)) || flags & ~(MCL_CURRENT | MCL_FUTURE | MCL_ONFAULT)) fail('EINVAL');
  checkMayLockAtAll(call);
  if (flags & MCL_CURRENT) {
    if (
      !mayLock(
        call,
        mappedBytes(space, ({ isLocked, label }) => !isLocked && label !== '[stack]'),
      )
    )
      fail('ENOMEM');
    setAllLocked(space, true);
  }
  space.locksNewMappings = (flags & MCL_FUTURE) !== 0;
  return 0;
}

function munlockall({ process: { space } }: Call): number {
  setAllLocked(space, undefined);
  space.locksNewMappings = false;
  return 0;
}

const RANGE = [arg.address, arg.size];

export const ADVICE_CALLS = [
  syscall('msync', ['memory'], [...RANGE, arg.flags(SyncFlags)], msync),
  syscall('madvise', ['memory'], [...RANGE, arg.choice(MemoryAdvice)], madvise),
  syscall('mincore', ['memory'], [...RANGE, arg.address], mincore),
  syscall('mlock', ['memory'], RANGE, (call, address, size) => setLocked(call, address, size, true)),
  syscall('munlock', ['memory'], RANGE, (call, address, size) => setLocked(call, address, size, undefined)),
  syscall('mlockall', ['memory'], [arg.flags(MemoryLockFlags)], mlockall),
  syscall('munlockall', ['memory'], [], munlockall),
];

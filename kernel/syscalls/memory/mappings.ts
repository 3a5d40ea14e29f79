import { PAGE_SIZE } from '../../../common/abi';
import { MountFlags, Seals } from '../../../common/constants/files';
import { MapFlags, Protection, RemapFlags } from '../../../common/constants/memory';
import { Resource } from '../../../common/constants/processes';
import { message } from '../../../common/messages/message';
import { fail, NotModelled } from '../../errors';
import { ownedBy } from '../../files/create';
import { MemoryDevices } from '../../files/device-node';
import { OpenMemoryDevice } from '../../files/devices';
import type { OpenFile } from '../../files/open-file';
import { RegularFile } from '../../files/regular-file';
import { pageCeiling, STACK_TOP, type AddressSpace, type Mapping } from '../../memory/address-space';
import { isRoot } from '../../process/credentials';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { isData, mappedBytes, mayGrow } from './limits';

const { PROT_READ, PROT_WRITE, PROT_EXEC } = Protection;
const { MAP_SHARED, MAP_PRIVATE, MAP_SHARED_VALIDATE, MAP_FIXED, MAP_FIXED_NOREPLACE, MAP_ANONYMOUS } = MapFlags;
const { MREMAP_MAYMOVE, MREMAP_FIXED, MREMAP_DONTUNMAP } = RemapFlags;

const ALL_PROTECTIONS = PROT_READ | PROT_WRITE | PROT_EXEC;
const MAP_TYPE = 0xf;
const VALID_FLAGS = Object.values(MapFlags).reduce((all: number, flag) => all | flag, 0) & ~MapFlags.MAP_SYNC;
/** So that a null pointer always faults. */
export const LOWEST_ADDRESS = 0x10000;
const TOP_OF_32_BITS = 2 ** 31;

export function checkAligned(address: number): void {
  if (address % PAGE_SIZE !== 0) fail('EINVAL');
}

function isInUserSpace(start: number, length: number): boolean {
  return start >= 0 && start + length <= STACK_TOP;
}

function place({ process: { space, credentials } }: Call, hint: number, length: number, flags: number): number {
  if (flags & (MAP_FIXED | MAP_FIXED_NOREPLACE)) {
    if (!isInUserSpace(hint, length)) fail('ENOMEM');
    checkAligned(hint);
    if (hint < LOWEST_ADDRESS && !isRoot(credentials)) fail('EPERM');
    if (hint < PAGE_SIZE) throw new NotModelled(message('feature.pageZero'));
    return flags & MAP_FIXED_NOREPLACE && !space.isFree(hint, hint + length) ? fail('EEXIST') : hint;
  }
  const start = Math.max(LOWEST_ADDRESS, hint - (hint % PAGE_SIZE));
  if (hint >= PAGE_SIZE && isInUserSpace(start, length) && space.isFree(start, start + length)) return start;
  return space.findRoom(length, flags & MapFlags.MAP_32BIT ? TOP_OF_32_BITS : undefined);
}

/** Returns nothing for `/dev/zero`, whose mappings are anonymous memory. */
function mappableFile(file: OpenFile, protection: number, shared: boolean): RegularFile | undefined {
  const { inode } = file;
  const writesThrough = shared && protection & PROT_WRITE;
  if ((writesThrough && !file.isWritable) || (shared && inode.isAppendOnly && file.isWritable)) fail('EACCES');
  if (!file.isReadable) fail('EACCES');
  if (protection & PROT_EXEC && inode.volume.flags & MountFlags.MS_NOEXEC) fail('EPERM');
  if (file instanceof OpenMemoryDevice && file.minor === MemoryDevices.zero) return undefined;
  if (!(inode instanceof RegularFile)) fail('ENODEV');
  return writesThrough && isSealed(inode) ? fail('EPERM') : inode;
}

function isSealed({ seals }: RegularFile): boolean {
  return (seals & (Seals.F_SEAL_WRITE | Seals.F_SEAL_FUTURE_WRITE)) !== 0;
}

/** As on Linux, it is a file without a name. */
function mapSharedMemory({ kernel, process }: Call, mapping: Mapping): void {
  const backing = new RegularFile(kernel, ownedBy(process.credentials, 0o777)).retain();
  try {
    backing.resize(mapping.end - mapping.start);
    process.space.map({ ...mapping, backing, label: '/dev/zero (deleted)' });
  } finally {
    backing.release();
  }
}

export function checkMayLockAtAll({ process }: Call): void {
  if (process.limit(Resource.RLIMIT_MEMLOCK) === 0 && !isRoot(process.credentials)) fail('EPERM');
}

export function mayLock({ process }: Call, bytes: number): boolean {
  const locked = mappedBytes(process.space, ({ isLocked }) => isLocked === true);
  return isRoot(process.credentials) || locked + bytes <= process.limit(Resource.RLIMIT_MEMLOCK);
}

function mmap(
  call: Call,
  hint: number,
  size: number,
  wanted: number,
  flags: number,
  fd: number,
  offset: number,
): number {
  const { process } = call;
  const { space } = process;
  const length = pageCeiling(size);
  const protection = wanted & ALL_PROTECTIONS;
  const type = flags & MAP_TYPE;
  checkAligned(offset);
  const given = flags & MAP_ANONYMOUS ? undefined : call.file(fd);
  const isKnownType = type === MAP_SHARED || type === MAP_PRIVATE || (given && type === MAP_SHARED_VALIDATE);
  if (size === 0 || !isKnownType || (given && flags & MapFlags.MAP_HUGETLB)) fail('EINVAL');
  if (length > STACK_TOP || flags & MapFlags.MAP_HUGETLB) fail('ENOMEM');
  const start = place(call, hint, length, flags);
  const isLocked = space.locksNewMappings || flags & MapFlags.MAP_LOCKED ? true : undefined;
  if (flags & MapFlags.MAP_LOCKED) checkMayLockAtAll(call);
  if (isLocked && !mayLock(call, length)) fail('EAGAIN');
  if (given?.inode.isRegular && (offset < 0 || offset + length >= 2 ** 63)) fail('EOVERFLOW');

  if (type === MAP_SHARED_VALIDATE && flags & ~VALID_FLAGS) fail('EOPNOTSUPP');
  const shared = type !== MAP_PRIVATE;
  const backing = given && mappableFile(given, protection, shared);
  const isSparse = (flags & (MapFlags.MAP_STACK | MapFlags.MAP_NORESERVE)) !== 0;
  const file = backing && given;
  const mapping: Mapping = { start, end: start + length, protection, shared, offset: 0, isSparse, isLocked, file };
  if (!mayGrow(process, length, mapping)) fail('ENOMEM');
  if (backing && file) {
    space.map({ ...mapping, backing, offset, isReadOnly: shared && (!file.isWritable || isSealed(backing)) });
    file.noteAccess();
  } else if (shared) mapSharedMemory(call, mapping);
  else space.map(mapping);
  space.join(start, start + length);
  return start;
}

function munmap({ process: { space } }: Call, start: number, size: number): number {
  checkAligned(start);
  if (size === 0 || !isInUserSpace(start, size)) fail('EINVAL');
  space.unmap(start, start + pageCeiling(size));
  return 0;
}

/** Changes the mappings of a range, up to the first gap, which is ENOMEM. */
export function changeMappings(
  space: AddressSpace,
  start: number,
  end: number,
  change: (mapping: Mapping) => void,
): number {
  if (!isInUserSpace(start, 0)) fail('ENOMEM');
  const reached = space.mappedUntil(start, end);
  try {
    if (reached > start) space.isolate(start, reached).forEach(change);
  } finally {
    space.join(start, reached);
  }
  return reached < end ? fail('ENOMEM') : 0;
}

function mprotect({ process }: Call, start: number, size: number, protection: number): number {
  checkAligned(start);
  if (size === 0) return 0;
  if (protection & ~ALL_PROTECTIONS) fail('EINVAL');
  const end = start + pageCeiling(size);
  for (const { file, isReadOnly } of process.space.overlapping(start, end)) {
    const isNoExec = (file?.inode.volume.flags ?? 0) & MountFlags.MS_NOEXEC;
    if ((protection & PROT_WRITE && isReadOnly) || (protection & PROT_EXEC && isNoExec)) fail('EACCES');
  }
  return changeMappings(process.space, start, end, (mapping) => {
    const limit = process.limit(Resource.RLIMIT_DATA);
    const becomesData = limit < Infinity && !isData(mapping) && isData({ ...mapping, protection });
    if (becomesData && mappedBytes(process.space, isData) + mapping.end - mapping.start > limit) fail('ENOMEM');
    mapping.protection = protection;
  });
}

function checkRemapFlags(start: number, oldLength: number, length: number, flags: number, target: number): void {
  if (flags & ~(MREMAP_MAYMOVE | MREMAP_FIXED | MREMAP_DONTUNMAP) || length === 0 || length > STACK_TOP) fail('EINVAL');
  if (flags & (MREMAP_FIXED | MREMAP_DONTUNMAP) && !(flags & MREMAP_MAYMOVE)) fail('EINVAL');
  if (flags & MREMAP_DONTUNMAP && oldLength !== length) fail('EINVAL');
  checkAligned(start);
  if (!(flags & MREMAP_FIXED)) return;
  checkAligned(target);
  if (!isInUserSpace(target, length) || (target < start + oldLength && start < target + length)) fail('EINVAL');
  if (target < LOWEST_ADDRESS) fail('EPERM');
}

function mremap(call: Call, start: number, oldSize: number, size: number, flags: number, target: number): number {
  const { process } = call;
  const { space } = process;
  const [oldLength, length] = [pageCeiling(oldSize), pageCeiling(size)];
  checkRemapFlags(start, oldLength, length, flags, target);
  const old = space.find(start) ?? fail('EFAULT');
  const mustMove = (flags & (MREMAP_FIXED | MREMAP_DONTUNMAP)) !== 0;
  if (length < oldLength) space.unmap(start + length, start + oldLength);
  if (length <= oldLength && !mustMove) return start;
  const end = start + Math.min(oldLength, length);
  if (oldLength === 0 && !old.shared) fail('EINVAL');
  if (end > old.end) fail('EFAULT');
  if (length > oldLength && old.isLocked && !mayLock(call, length - oldLength)) fail('EAGAIN');
  if (length > oldLength && !mayGrow(process, length - oldLength, old)) fail('ENOMEM');
  if (!mustMove && isInUserSpace(start, length) && space.isFree(end, start + length)) {
    old.end = start + length;
    return start;
  }
  if (!(flags & MREMAP_MAYMOVE)) fail('ENOMEM');
  const moved = flags & MREMAP_FIXED ? target : space.findRoom(length);
  space.map({ ...old, start: moved, end: moved + length, offset: old.offset + start - old.start });
  space.movePages(start, end, moved);
  if (oldLength > 0 && !(flags & MREMAP_DONTUNMAP)) space.unmap(start, end);
  return moved;
}

const protection = arg.flags(Protection);
const offset: arg.Argument = { type: 'long', show: arg.hex };
const remapTarget: arg.Argument = {
  type: 'long',
  show: (value, { call }) => (call.args[3] & MREMAP_FIXED ? arg.showAddress(value) : undefined),
};
const mappedLength: arg.Argument = { ...arg.size, use: 'mappedLength' };
const unmappedLength: arg.Argument = { ...arg.size, use: 'unmappedLength' };

export const MAPPING_CALLS = [
  syscall(
    'mmap',
    ['desc', 'memory'],
    [arg.address, mappedLength, protection, arg.flags(MapFlags), arg.descriptor, offset],
    mmap,
    { result: arg.address },
  ),
  syscall('munmap', ['memory'], [arg.address, unmappedLength], munmap),
  syscall('mprotect', ['memory'], [arg.address, arg.size, protection], mprotect),
  syscall(
    'mremap',
    ['memory'],
    [arg.address, unmappedLength, mappedLength, arg.flags(RemapFlags), remapTarget],
    mremap,
    {
      result: arg.address,
    },
  ),
];

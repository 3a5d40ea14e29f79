import { PAGE_SIZE } from '../../../common/abi';
import { AtFlags, FileType, MountFlags, UnmountFlags, VolumeFlags, VolumeMagic } from '../../../common/constants/files';
import { message } from '../../../common/messages/message';
import { fail, NotModelled } from '../../errors';
import type { Inode } from '../../files/inode';
import { mountTmpfs, remount, unmount } from '../../files/mounting';
import { NAME_MAX, walk } from '../../files/path-walk';
import { VOLUME_MAGIC } from '../../files/volume';
import { Struct } from '../../memory/struct';
import { isRoot } from '../../process/credentials';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { checkFlags, inodeAt } from './paths';

const { MS_BIND, MS_MOVE, MS_SHARED, MS_PRIVATE, MS_SLAVE, MS_UNBINDABLE, MS_REMOUNT, MS_RELATIME } = MountFlags;
const { MNT_FORCE, MNT_DETACH, MNT_EXPIRE, UMOUNT_NOFOLLOW } = UnmountFlags;
/** Says that the flags have been filled in. */
const ST_VALID = 0x20;
/** Real kinds of file system, as against a misspelt name. */
const DISK_TYPES = /^(ext[234]|xfs|btrfs|vfat|ntfs|iso9660)$/;
const OTHER_TYPES = /^(nfs4?|proc|sysfs|devpts|devtmpfs|mqueue|cgroup2?|overlay)$/;

const Statfs = new Struct(120, {
  type: [0, 'i64'],
  blockSize: [8, 'i64'],
  blocks: [16, 'i64'],
  freeBlocks: [24, 'i64'],
  availableBlocks: [32, 'i64'],
  inodes: [40, 'i64'],
  freeInodes: [48, 'i64'],
  id: [56, 'u32'],
  nameLength: [64, 'i64'],
  fragmentSize: [72, 'i64'],
  flags: [80, 'i64'],
});

function statfs({ memory }: Call, { volume }: Inode, address: number): number {
  const freeBlocks = Math.max(0, volume.maxPages - volume.usedPages);
  const inodes = volume.holdsUserFiles ? volume.maxInodes : 0;
  Statfs.write(memory, address, {
    type: VOLUME_MAGIC[volume.type],
    blockSize: PAGE_SIZE,
    blocks: volume.maxPages,
    freeBlocks,
    availableBlocks: freeBlocks,
    inodes,
    freeInodes: Math.max(0, inodes - volume.usedInodes),
    id: volume.device,
    nameLength: NAME_MAX,
    fragmentSize: PAGE_SIZE,
    flags: ST_VALID | (volume.flags & ~MS_RELATIME) | (volume.flags & MS_RELATIME ? VolumeFlags.ST_RELATIME : 0),
  });
  return 0;
}

/** A missing source may be a disk that a real machine has. */
function isNoDisk({ process }: Call, source: string): boolean {
  const inode = source === '' ? undefined : walk(process, source).inode;
  return inode !== undefined && inode.type !== FileType.S_IFBLK;
}

function mount(call: Call, source: number, path: number, typeAddress: number, flags: number, options: number): number {
  const [name, type, optionText] = [source, typeAddress, options].map((at) =>
    at === 0 ? '' : call.memory.readString(at, PAGE_SIZE),
  );
  const target = inodeAt(call, path);
  if (!isRoot(call.process.credentials)) fail('EPERM');
  const unmodelled = flags & (MS_BIND | MS_MOVE | MS_SHARED | MS_PRIVATE | MS_SLAVE | MS_UNBINDABLE);
  if (unmodelled)
    throw new NotModelled(
      message('feature.callWithFlags', { call: 'mount', flags: arg.showFlags(MountFlags, unmodelled) }),
    );
  if (flags & MS_REMOUNT) remount(target, flags, optionText);
  else if (type === 'tmpfs' || type === 'ramfs') mountTmpfs(target, name || 'none', flags, optionText);
  else if (DISK_TYPES.test(type) && isNoDisk(call, name)) fail('ENOTBLK');
  else if (DISK_TYPES.test(type) || OTHER_TYPES.test(type))
    throw new NotModelled(message('feature.fileSystemType', { type }));
  else fail(typeAddress === 0 ? 'EINVAL' : 'ENODEV');
  return 0;
}

function umount(call: Call, path: number, flags: number): number {
  checkFlags(flags, MNT_FORCE | MNT_DETACH | MNT_EXPIRE | UMOUNT_NOFOLLOW);
  // Walking the path clears the mark.
  const expired = call.kernel.fileSystem.volumes.filter(({ isExpired }) => isExpired);
  const target = inodeAt(call, path, flags & UMOUNT_NOFOLLOW ? AtFlags.AT_SYMLINK_NOFOLLOW : 0);
  if (!isRoot(call.process.credentials)) fail('EPERM');
  if (flags & MNT_EXPIRE && flags & (MNT_FORCE | MNT_DETACH)) fail('EINVAL');
  if (flags & MNT_EXPIRE && !expired.includes(target.volume)) unmount(target, 'mark');
  else unmount(target, flags & MNT_DETACH ? 'lazily' : 'now');
  return 0;
}

const statfsOut = arg.output((address, { memory }) => {
  const { type, blockSize, blocks, freeBlocks, inodes, freeInodes, id, nameLength, flags } = Statfs.read(
    memory,
    address,
  );
  const fields = {
    type: arg.nameOf(VolumeMagic, type),
    bsize: blockSize,
    blocks,
    bfree: freeBlocks,
    bavail: freeBlocks,
    files: inodes,
    ffree: freeInodes,
    fsid: `{val=[${arg.hex(id)}, 0]}`,
    namelen: nameLength,
    frsize: blockSize,
    flags: arg.showFlags({ ST_VALID, ...VolumeFlags }, flags),
  };
  const shown = Object.entries(fields).map(([name, value]) => `f_${name}=${value}`);
  return `{${shown.join(', ')}}`;
});

export const VOLUME_CALLS = [
  syscall('statfs', ['file'], [arg.path, statfsOut], (call, path, address) =>
    statfs(call, inodeAt(call, path), address),
  ),
  syscall('fstatfs', ['desc'], [arg.descriptor, statfsOut], (call, fd, address) =>
    statfs(call, call.process.descriptors.get(fd).file.inode, address),
  ),
  syscall('mount', ['file'], [arg.text, arg.path, arg.text, arg.flags(MountFlags), arg.text], mount),
  syscall('umount2', ['file'], [arg.path, arg.flags(UnmountFlags)], umount),
];

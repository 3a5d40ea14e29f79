/** The rules for changing what an inode says about its file. */
import { FileType, InodeFlags, InodeRequests, ModeBits, Permission } from '../../common/constants/files';
import type { Timespec } from '../clock';
import { fail } from '../errors';
import { isRoot, type Credentials } from '../process/credentials';
import type { Call } from '../syscalls/entry/call';
import type { Inode } from './inode';
import { actsAsMember, actsAsOwner, checkAccess } from './permissions';

const { S_ISUID, S_ISGID, S_IXGRP } = ModeBits;
const { FS_IMMUTABLE_FL, FS_APPEND_FL, FS_JOURNAL_DATA_FL, FS_NODUMP_FL, FS_NOATIME_FL } = InodeFlags;
const { FS_EXTENT_FL, FS_DIRSYNC_FL, FS_TOPDIR_FL } = InodeFlags;

const FLAGS_FOR_ROOT = FS_IMMUTABLE_FL | FS_APPEND_FL | FS_JOURNAL_DATA_FL;
const TMPFS_FLAGS = FS_IMMUTABLE_FL | FS_APPEND_FL | FS_NODUMP_FL | FS_NOATIME_FL;
const EXT4_FLAGS = Object.values(InodeFlags).reduce((all: number, flag) => all | flag, 0);

export function checkChangeable(inode: Inode): void {
  inode.volume.checkWritable();
  if (inode.isImmutable || inode.isAppendOnly) fail('EPERM');
}

export function changeMode(credentials: Credentials, inode: Inode, mode: number): void {
  checkChangeable(inode);
  if (inode.type === FileType.S_IFLNK || inode.type === 0) fail('EOPNOTSUPP');
  if (!actsAsOwner(credentials, inode) || inode.volume.type === 'proc') fail('EPERM');
  inode.permissions = mode & 0o7777 & ~(actsAsMember(credentials, inode.group) ? 0 : S_ISGID);
  inode.touchStatus();
}

/** The set-id bits that a file would lose if this user changed it. Without group execution, setgid grants nothing. */
function setIdBitsAtRisk(credentials: Credentials, { permissions, group }: Inode): number {
  return permissions & (S_ISUID | (permissions & S_IXGRP || !actsAsMember(credentials, group) ? S_ISGID : 0));
}

/** A program that an ordinary user has written to must not go on running with somebody's rights. */
export function dropSetIdBits(credentials: Credentials, inode: Inode): void {
  if (inode.permissions & (S_ISUID | S_ISGID) && !isRoot(credentials))
    inode.permissions &= ~setIdBitsAtRisk(credentials, inode);
}

/** An id that is undefined stays as it is. */
export function changeOwner(credentials: Credentials, inode: Inode, user?: number, group?: number): void {
  const givesIds = user !== undefined || group !== undefined;
  const lostBits = inode.isDirectory ? 0 : setIdBitsAtRisk(credentials, inode);
  inode.volume.checkWritable();
  if (givesIds || inode.isImmutable) checkChangeable(inode);
  if ((givesIds || lostBits) && !actsAsOwner(credentials, inode)) fail('EPERM');
  if (user !== undefined && user !== inode.user && !isRoot(credentials)) fail('EPERM');
  if (group !== undefined && group !== inode.group && !actsAsMember(credentials, group)) fail('EPERM');
  inode.user = user ?? inode.user;
  inode.group = group ?? inode.group;
  inode.permissions &= ~lostBits;
  inode.touchStatus();
}

export type NewTime = Timespec | 'now' | 'keep';

/** Whoever may write a file may set both times to now. Anything else takes its owner. */
export function changeTimes(credentials: Credentials, inode: Inode, accessed: NewTime, modified: NewTime): void {
  inode.volume.checkWritable();
  if (accessed === 'now' && modified === 'now') {
    if (inode.isImmutable) fail('EPERM');
    if (!actsAsOwner(credentials, inode)) checkAccess(credentials, inode, Permission.W_OK);
  } else {
    checkChangeable(inode);
    if (!actsAsOwner(credentials, inode)) fail('EPERM');
  }
  inode.refresh();
  inode.touchStatus();
  if (accessed !== 'keep') inode.accessed = accessed === 'now' ? inode.changed : accessed;
  if (modified !== 'keep') inode.modified = modified === 'now' ? inode.changed : modified;
}

/** The `ioctl` requests behind `lsattr` and `chattr`. */
export function inodeFlagsRequest({ memory, process }: Call, inode: Inode, request: number, argument: number): number {
  const isExt4 = inode.volume.type === 'ext4';
  if (!inode.volume.holdsUserFiles) fail('ENOTTY');
  if (request === InodeRequests.FS_IOC_GETFLAGS) {
    memory.writeInt(argument, inode.flags | (isExt4 ? FS_EXTENT_FL : 0));
    return 0;
  }
  if (request !== InodeRequests.FS_IOC_SETFLAGS) fail('ENOTTY');
  const flags = memory.readInt(argument);
  inode.volume.checkWritable();
  if (!actsAsOwner(process.credentials, inode)) fail('EPERM');
  if ((flags ^ inode.flags) & FLAGS_FOR_ROOT && !isRoot(process.credentials)) fail('EPERM');
  const known = isExt4 ? EXT4_FLAGS & ~(inode.isDirectory ? 0 : FS_DIRSYNC_FL | FS_TOPDIR_FL) : TMPFS_FLAGS;
  if (flags & ~known) fail('EOPNOTSUPP');
  inode.flags = flags & ~FS_EXTENT_FL;
  inode.touchStatus();
  return 0;
}

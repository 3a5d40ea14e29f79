/** The rules for making and removing names. Each takes a `Lookup` from a walk whose `last` is `name`. */
import type { ByteString } from '../../common/bytes';
import { FileType, InodeFlags, ModeBits, Permission } from '../../common/constants/files';
import { fail } from '../errors';
import { isRoot, type Credentials } from '../process/credentials';
import type { Process } from '../process/process';
import { DeviceNode } from './device-node';
import { Directory } from './directory';
import { Inode, type Ownership } from './inode';
import { asDirectory, isOrdinaryName, walk, type Lookup } from './path-walk';
import { actsAsMember, actsAsOwner, checkMayChange, checkMayRemove, mayAccess } from './permissions';
import { Pipe } from './pipe';
import { RegularFile } from './regular-file';
import { SymbolicLink } from './symbolic-link';
import { pinContents } from './tree/pinning';

const { S_ISUID, S_ISGID, S_IXGRP } = ModeBits;
export const LINK_MAX = 65000;
const INHERITED_FLAGS = InodeFlags.FS_NODUMP_FL | InodeFlags.FS_NOATIME_FL | InodeFlags.FS_SYNC_FL;

function runsAsGroup(permissions: number): boolean {
  return (permissions & (S_ISGID | S_IXGRP)) === (S_ISGID | S_IXGRP);
}

/** Checks that a process may make a file in a directory, and says whose it will be. */
export function admitNewFile({ credentials, fileContext }: Process, directory: Directory, mode: number): Ownership {
  checkMayChange(credentials, directory);
  directory.volume.checkHasFreeInode();
  const group = directory.permissions & S_ISGID ? directory.group : credentials.group.effective;
  const denied = fileContext.umask | (runsAsGroup(mode) && !actsAsMember(credentials, group) ? S_ISGID : 0);
  return { user: credentials.user.effective, group, permissions: mode & 0o7777 & ~denied };
}

function checkNameIsFree({ directory, inode, hasTrailingSlash }: Lookup, isForDirectory = false): void {
  if (inode) fail('EEXIST');
  if (hasTrailingSlash && !isForDirectory) fail('ENOENT');
  directory.volume.checkWritable();
}

function inheriting<T extends Inode>(directory: Directory, inode: T): T {
  inode.flags = directory.flags & INHERITED_FLAGS;
  return inode;
}

export function makeRegularFile(process: Process, lookup: Lookup, mode: number): RegularFile {
  const { directory, name } = lookup;
  checkNameIsFree(lookup);
  return directory.link(
    name,
    inheriting(directory, new RegularFile(process.kernel, admitNewFile(process, directory, mode))),
  );
}

export function makeDirectory(process: Process, lookup: Lookup, mode: number): void {
  const { directory, name } = lookup;
  checkNameIsFree(lookup, true);
  const made = new Directory(process.kernel, admitNewFile(process, directory, mode & 0o1777));
  made.permissions |= directory.permissions & S_ISGID;
  directory.link(name, inheriting(directory, made));
}

export function makeSymbolicLink(process: Process, lookup: Lookup, text: ByteString): void {
  const { directory, name } = lookup;
  checkNameIsFree(lookup);
  directory.link(name, new SymbolicLink(process.kernel, admitNewFile(process, directory, 0), text));
}

/** What `mknod` does. The type is in `mode`. */
export function makeNode(process: Process, lookup: Lookup, mode: number, device: number): Inode {
  const { kernel, credentials } = process;
  const { directory, name } = lookup;
  const type = mode & FileType.S_IFMT;
  if (type === 0 || type === FileType.S_IFREG) return makeRegularFile(process, lookup, mode);
  checkNameIsFree(lookup);
  const ownership = admitNewFile(process, directory, mode);
  if (type === FileType.S_IFIFO) return directory.link(name, new Pipe(kernel, ownership));
  if (type === FileType.S_IFSOCK) return directory.link(name, new Inode(kernel, type, ownership));
  // Character device 0 stands for no device, so anybody may make it.
  if (!isRoot(credentials) && !(type === FileType.S_IFCHR && device === 0)) fail('EPERM');
  return directory.link(name, new DeviceNode(kernel, ownership, device, type));
}

/** Makes the file that `bind` gives a Unix socket, and returns its inode. `connect` finds it again with `resolve`. */
export function makeSocketFile(process: Process, path: ByteString, permissions = 0o777): Inode {
  const lookup = walk(process, path, { last: 'name' });
  return lookup.inode ? fail('EADDRINUSE') : makeNode(process, lookup, FileType.S_IFSOCK | permissions, 0);
}

/** Linux lets a user link somebody else's file only if it is harmless and they could change it anyway. */
function mayLink(credentials: Credentials, inode: Inode): boolean {
  const isHarmless = inode.isRegular && !(inode.permissions & S_ISUID) && !runsAsGroup(inode.permissions);
  return (
    actsAsOwner(credentials, inode) || (isHarmless && mayAccess(credentials, inode, Permission.R_OK | Permission.W_OK))
  );
}

export function makeHardLink({ credentials }: Process, inode: Inode, lookup: Lookup): void {
  const { directory, name } = lookup;
  checkNameIsFree(lookup);
  if (inode.volume !== directory.volume) fail('EXDEV');
  if (!mayLink(credentials, inode)) fail('EPERM');
  checkMayChange(credentials, directory);
  if (inode.isAppendOnly || inode.isImmutable || inode.isDirectory) fail('EPERM');
  if (inode.links === 0 && !(inode instanceof RegularFile && inode.isLinkable)) fail('ENOENT');
  if (inode.links >= LINK_MAX) fail('EMLINK');
  if (inode.links > 0 && inode.volume.chargesForLinks) inode.volume.checkHasFreeInode();
  if (inode instanceof RegularFile) inode.isLinkable = false;
  pinContents(inode);
  directory.link(name, inode);
}

export function removeFile({ credentials }: Process, { directory, name, inode, hasTrailingSlash }: Lookup): void {
  if (!isOrdinaryName(name)) fail('EISDIR');
  directory.volume.checkWritable();
  if (!inode) fail('ENOENT');
  if (hasTrailingSlash) fail(inode.isDirectory ? 'EISDIR' : 'ENOTDIR');
  checkMayRemove(credentials, directory, inode, false);
  directory.unlink(name);
}

export function removeDirectory({ credentials }: Process, { directory, name, inode }: Lookup): void {
  if (name === '.') fail('EINVAL');
  if (name === '..') fail('ENOTEMPTY');
  if (name === '/') fail('EBUSY');
  directory.volume.checkWritable();
  checkMayRemove(credentials, directory, inode ?? fail('ENOENT'), true);
  const victim = asDirectory(inode);
  if (victim.isMountPoint) fail('EBUSY');
  if (!victim.isEmpty) fail('ENOTEMPTY');
  directory.unlink(name);
}

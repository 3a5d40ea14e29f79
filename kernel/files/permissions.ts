/**
 * Who may do what to a file.
 *
 * A process is judged by its effective user and group ids and its further groups. If it owns the file, only the owner's
 * bits count, even where the others' would allow more. Root passes these checks, except that it cannot run a file that
 * has no `x` bit at all.
 *
 * On a directory, `r` allows listing it, `x` allows using the names in it, and `w` with `x` allows adding and removing
 * names. In a sticky directory, such as `/tmp`, a name may be removed only by the owner of the file or of the
 * directory.
 */
import { FileType, ModeBits, MountFlags, Permission } from '../../common/constants/files';
import { fail } from '../errors';
import { isInGroup, isRoot, type Credentials } from '../process/credentials';
import type { Directory } from './directory';
import type { Inode, Ownership } from './inode';

const { W_OK, X_OK } = Permission;

/** Only one class of bits counts: the owner's, else the group's, else the others'. */
export function grantedBits(permissions: number, isOwner: boolean, isMember: boolean): number {
  if (isOwner) return (permissions & 0o700) >> 6;
  if (isMember) return (permissions & 0o070) >> 3;
  return permissions & 0o007;
}

/** `wanted` sums `Permission` bits. */
export function permits(credentials: Credentials, { user, group, permissions }: Ownership, wanted: number): boolean {
  const granted = grantedBits(permissions, credentials.user.effective === user, isInGroup(credentials, group));
  return (granted & wanted) === wanted;
}

/** Root may do anything, but run a file that nobody may run. */
export function mayAccess(credentials: Credentials, inode: Inode, wanted: number): boolean {
  if (!isRoot(credentials)) return permits(credentials, inode, wanted);
  return !(wanted & X_OK) || inode.isDirectory || (inode.permissions & 0o111) !== 0;
}

export function checkAccess(credentials: Credentials, inode: Inode, wanted: number): void {
  if (wanted & X_OK && inode.isRegular && inode.volume.flags & MountFlags.MS_NOEXEC) fail('EACCES');
  if (wanted & W_OK) {
    // What is written to a device or a FIFO does not reach the volume that holds its name.
    if (inode.isRegular || inode.isDirectory || inode.type === FileType.S_IFLNK) inode.volume.checkWritable();
    if (inode.isImmutable) fail('EPERM');
  }
  if (!mayAccess(credentials, inode, wanted)) fail('EACCES');
}

export function actsAsOwner(credentials: Credentials, inode: Inode): boolean {
  return isRoot(credentials) || credentials.user.effective === inode.user;
}

export function actsAsMember(credentials: Credentials, group: number): boolean {
  return isRoot(credentials) || isInGroup(credentials, group);
}

/** Adding or removing a name needs rights to the directory, and none to the file. */
export function checkMayChange(credentials: Credentials, directory: Directory): void {
  if (directory.isRemoved || directory.volume.type === 'proc') fail('ENOENT');
  checkAccess(credentials, directory, W_OK | X_OK);
  if (directory.volume.type === 'devpts') fail('EPERM');
}

export function checkMayRemove(
  credentials: Credentials,
  directory: Directory,
  victim: Inode,
  asDirectory: boolean,
): void {
  if (directory.volume.type === 'proc') fail(isRoot(credentials) ? 'EPERM' : 'EACCES');
  checkMayChange(credentials, directory);
  const isSticky = (directory.permissions & ModeBits.S_ISVTX) !== 0;
  if (isSticky && !actsAsOwner(credentials, victim) && !actsAsOwner(credentials, directory)) fail('EPERM');
  if (directory.isAppendOnly || victim.isAppendOnly || victim.isImmutable) fail('EPERM');
  if (victim.isDirectory !== asDirectory) fail(asDirectory ? 'ENOTDIR' : 'EISDIR');
}

/** The credentials with which `access` asks: the real ids stand in for the effective ones. */
export function asRealUser(credentials: Credentials): Credentials {
  const { user, group } = credentials;
  return { ...credentials, user: { ...user, effective: user.real }, group: { ...group, effective: group.real } };
}

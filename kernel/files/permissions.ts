import { Permission } from '../constants/files';
import { fail } from '../errors';
import { isInGroup, isRoot, type Credentials } from '../process/credentials';
import type { Inode, Ownership } from './inode';

/** Only one class of bits counts: the owner's, else the group's, else the others'. `wanted` is a sum of `Permission` bits. */
export function permits(credentials: Credentials, { user, group, permissions }: Ownership, wanted: number): boolean {
  const shift = credentials.user.effective === user ? 6 : isInGroup(credentials, group) ? 3 : 0;
  return ((permissions >> shift) & wanted) === wanted;
}

export function checkAccess(credentials: Credentials, inode: Inode, wanted: number): void {
  const rootMay = !(wanted & Permission.X_OK) || inode.isDirectory || (inode.permissions & 0o111) !== 0;
  if (!(isRoot(credentials) ? rootMay : permits(credentials, inode, wanted))) fail('EACCES');
}

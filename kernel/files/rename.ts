/**
 * `rename` moves a name, and leaves the file as it is. Whoever has the file open is not disturbed.
 *
 * If the new name exists, it is replaced in the same step, so no process ever finds it missing. A directory can replace
 * only an empty directory, and cannot move into itself. Both names must be on one volume, or the call fails with EXDEV.
 * If both already lead to the same file, nothing happens.
 */
import { Permission } from '../../common/constants/files';
import { fail } from '../errors';
import type { Credentials } from '../process/credentials';
import { Directory, type Entry } from './directory';
import type { Inode } from './inode';
import { isOrdinaryName, type Lookup } from './path-walk';
import { checkAccess, checkMayChange, checkMayRemove } from './permissions';
import { pinContents } from './tree/pinning';

/** What happens if the new name exists. */
export type RenameMode = 'replace' | 'refuse' | 'exchange';

/** The checks that look only at the two paths. Returns the entry to move. */
function checkPaths(from: Lookup, to: Lookup, mode: RenameMode): Entry {
  if (from.directory.volume !== to.directory.volume) fail('EXDEV');
  if (!isOrdinaryName(from.name)) fail('EBUSY');
  if (!isOrdinaryName(to.name)) fail(mode === 'refuse' ? 'EEXIST' : 'EBUSY');
  from.directory.volume.checkWritable();
  const entry = from.entry ?? fail('ENOENT');
  if (to.directory.isRemoved) fail('ENOENT');
  if (mode === 'refuse' && to.inode) fail('EEXIST');
  const staysAtNewName = mode === 'exchange' ? (to.inode ?? fail('ENOENT')) : entry.inode;
  if (to.hasTrailingSlash && !staysAtNewName.isDirectory) fail('ENOTDIR');
  if (from.hasTrailingSlash && !entry.inode.isDirectory) fail('ENOTDIR');
  if (to.directory.isWithin(entry.inode)) fail('EINVAL');
  if (from.directory.isWithin(to.inode)) fail(mode === 'exchange' ? 'EINVAL' : 'ENOTEMPTY');
  return entry;
}

function checkRights(credentials: Credentials, { directory, inode }: Entry, to: Lookup, mode: RenameMode): void {
  const moved: Inode[] = mode === 'exchange' && to.inode ? [inode, to.inode] : [inode];
  checkMayRemove(credentials, directory, inode, inode.isDirectory);
  if (to.inode) checkMayRemove(credentials, to.directory, to.inode, moved[moved.length - 1].isDirectory);
  else checkMayChange(credentials, to.directory);
  // A directory that gets a new parent has its `..` rewritten.
  for (const each of moved)
    if (each.isDirectory && directory !== to.directory) checkAccess(credentials, each, Permission.W_OK);
  if ([inode, to.inode].some((each) => each instanceof Directory && each.isMountPoint)) fail('EBUSY');
  if (mode !== 'exchange' && to.inode instanceof Directory && !to.inode.isEmpty) fail('ENOTEMPTY');
}

function arrive(entry: Entry, { directory, name }: Lookup): void {
  directory.attach(entry, name);
  entry.inode.touchStatus();
}

export function rename(credentials: Credentials, from: Lookup, to: Lookup, mode: RenameMode): void {
  const entry = checkPaths(from, to, mode);
  if (entry.inode === to.inode) return;
  checkRights(credentials, entry, to, mode);
  for (const { directory, inode } of mode === 'exchange' ? [from, to] : [from])
    if (directory.isWithin(directory.kernel.fileSystem.workingFolder)) pinContents(inode!);
  from.directory.detach(entry);
  if (mode === 'exchange' && to.entry) {
    to.directory.detach(to.entry);
    arrive(to.entry, from);
  } else to.directory.unlink(to.name);
  arrive(entry, to);
  from.directory.touch();
  to.directory.touch();
}

/** From the arguments of a call to the files that they name. */
import type { ByteString } from '../../../common/bytes';
import { AtDirectory, AtFlags, LinuxAtFlags } from '../../../common/constants/files';
import { fail } from '../../errors';
import type { Inode } from '../../files/inode';
import { resolve, walk, type Lookup, type WalkOptions } from '../../files/path-walk';
import type { Target } from '../../files/symbolic-link';
import { PATH_MAX } from '../entry/arguments';
import type { Call } from '../entry/call';

const { AT_FDCWD } = AtDirectory;

export function readPath({ memory }: Call, address: number, mayBeEmpty = false): ByteString {
  const path = memory.readString(address, PATH_MAX);
  if (path.length >= PATH_MAX) fail('ENAMETOOLONG');
  return path === '' && !mayBeEmpty ? fail('ENOENT') : path;
}

/** Where a path starts. An absolute one does not even look at the descriptor. */
export function startOf({ process }: Call, dirfd: number, path: ByteString): Inode | undefined {
  return dirfd === AT_FDCWD || path.startsWith('/') ? undefined : process.descriptors.get(dirfd).file.inode;
}

/** For a call that makes or removes the last name itself. */
export function nameAt(call: Call, dirfd: number, address: number): Lookup {
  const path = readPath(call, address);
  return walk(call.process, path, { from: startOf(call, dirfd, path), last: 'name' });
}

/** A file that must exist. `flags` may have AT_SYMLINK_NOFOLLOW and AT_EMPTY_PATH. */
export function fileAt(
  call: Call,
  dirfd: number,
  address: number,
  flags = 0,
  credentials?: WalkOptions['credentials'],
): Target {
  const { process } = call;
  const path = readPath(call, address, (flags & LinuxAtFlags.AT_EMPTY_PATH) !== 0);
  const from = startOf(call, dirfd, path);
  if (path === '') return { inode: from ?? process.fileContext.current };
  return resolve(process, path, {
    from,
    last: flags & AtFlags.AT_SYMLINK_NOFOLLOW ? 'noFollow' : 'follow',
    credentials,
  });
}

export function inodeAt(call: Call, address: number, flags = 0): Inode {
  return fileAt(call, AT_FDCWD, address, flags).inode;
}

export function checkFlags(flags: number, allowed: number): void {
  if (flags & ~allowed) fail('EINVAL');
}

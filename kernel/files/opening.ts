/** What `open` does once the path is known. */
import type { ByteString } from '../../common/bytes';
import { AccessMode, FileType, LinuxOpenFlags, O_LARGEFILE, OpenFlags, Permission } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import type { Call, Wait } from '../syscalls/entry/call';
import { DeviceNode } from './device-node';
import { openDevice } from './devices';
import { Directory } from './directory';
import type { Inode } from './inode';
import { admitNewFile, makeRegularFile } from './names';
import { OpenDirectory } from './open-directory';
import { OpenFile } from './open-file';
import { OpenRegularFile, truncate } from './open-regular-file';
import { asDirectory, isOrdinaryName, resolve, walk } from './path-walk';
import { actsAsOwner, checkAccess } from './permissions';
import { Pipe, PipeEnd } from './pipe';
import { OpenProcFile, ProcFile } from './proc/nodes';
import { RegularFile } from './regular-file';
import type { Target } from './symbolic-link';
import { pinContents } from './tree/pinning';

const { O_ACCMODE, O_RDONLY, O_WRONLY } = AccessMode;
const { O_CREAT, O_EXCL, O_NOCTTY, O_TRUNC, O_APPEND, O_NONBLOCK, O_NOFOLLOW, O_CLOEXEC, O_DIRECTORY } = OpenFlags;
const { O_PATH, O_NOATIME, O_TMPFILE, O_DIRECT } = LinuxOpenFlags;
const { R_OK, W_OK } = Permission;

/** O_TMPFILE includes O_DIRECTORY, so that old kernels refuse it. */
export const UNNAMED = O_TMPFILE & ~O_DIRECTORY;
const KNOWN = Object.values({ ...AccessMode, ...OpenFlags, ...LinuxOpenFlags }).reduce(
  (all: number, flag) => all | flag,
  0,
);
/** These act at once, and are not kept in the open file. */
const MOMENTARY = O_CREAT | O_EXCL | O_NOCTTY | O_TRUNC | O_CLOEXEC;

const PUBLIC_AND_STICKY = 0o1002;

/** Drops the flags that Linux ignores, and refuses those that contradict each other. */
export function settleOpenFlags(given: number): number {
  if (given & O_PATH) return given & (O_PATH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
  if (given & O_CREAT && given & O_DIRECTORY) fail('EINVAL');
  if (given & UNNAMED && (!(given & O_DIRECTORY) || (given & O_ACCMODE) === O_RDONLY)) fail('EINVAL');
  return (given & KNOWN) | O_LARGEFILE;
}

function checkMayOpen({ process: { credentials } }: Call, inode: Inode, flags: number): void {
  const mode = flags & O_ACCMODE;
  const writes = mode !== O_RDONLY || (flags & O_TRUNC) !== 0;
  if (inode.type === FileType.S_IFLNK) fail('ELOOP');
  if (inode.isDirectory && writes) fail('EISDIR');
  checkAccess(credentials, inode, (mode === O_WRONLY ? 0 : R_OK) | (writes ? W_OK : 0));
  if (inode.isAppendOnly && writes && (flags & (O_APPEND | O_TRUNC)) !== O_APPEND) fail('EPERM');
  if (flags & O_NOATIME && !actsAsOwner(credentials, inode)) fail('EPERM');
  if (writes && inode instanceof RegularFile && inode.runners > 0) fail('ETXTBSY');
  if (flags & O_DIRECT && !(inode instanceof RegularFile)) fail('EINVAL');
}

function openPipe(pipe: Pipe, flags: number): PipeEnd {
  if ((flags & O_ACCMODE) === O_ACCMODE) fail('EINVAL');
  if ((flags & O_ACCMODE) === O_WRONLY && flags & O_NONBLOCK && pipe.readers === 0) fail('ENXIO');
  return new PipeEnd(pipe, flags);
}

function openInode(call: Call, { inode, file }: Target, flags: number): OpenFile {
  if (flags & O_PATH) return new OpenFile(inode, flags, file?.path);
  if (inode instanceof RegularFile) {
    if (inode.original && !(flags & O_TRUNC)) pinContents(inode);
    return new OpenRegularFile(inode, flags, file?.path);
  }
  if (inode instanceof Directory) return new OpenDirectory(inode, flags);
  if (inode instanceof DeviceNode) return openDevice(call, inode, flags);
  if (inode instanceof Pipe) return openPipe(inode, flags);
  if (inode instanceof ProcFile) return new OpenProcFile(inode, flags);
  return inode.open(flags) ?? fail('ENXIO');
}

function openTarget(call: Call, target: Target, flags: number): OpenFile {
  const { inode, entry, file: reached } = target;
  // The other end of a standard stream is outside the machine, so `/dev/stdout` can only share the end that is here.
  if (reached && inode.type === FileType.S_IFIFO && !(inode instanceof Pipe) && !(flags & O_PATH)) return reached;
  const file = openInode(call, target, flags);
  file.flags = flags & ~MOMENTARY;
  file.entry = entry;
  return file;
}

function openExisting(call: Call, target: Target, flags: number): OpenFile {
  const { inode } = target;
  if (flags & O_DIRECTORY) asDirectory(inode);
  if (!(flags & O_PATH)) checkMayOpen(call, inode, flags);
  if (flags & O_TRUNC && inode instanceof RegularFile) truncate(call, inode, 0);
  return openTarget(call, target, flags);
}

/** In a folder like `/tmp`, O_CREAT distrusts a link, a device or a socket that some other user has put there. */
function mayBePlanted({ process }: Call, directory: Directory, { type, user }: Inode): boolean {
  const isPublic = (directory.permissions & PUBLIC_AND_STICKY) === PUBLIC_AND_STICKY;
  const isForeign = user !== directory.user && user !== process.credentials.user.effective;
  return isPublic && isForeign && type !== FileType.S_IFREG && type !== FileType.S_IFIFO;
}

function openUnnamed(call: Call, directory: Directory, flags: number, mode: number): OpenFile {
  checkAccess(call.process.credentials, directory, W_OK | Permission.X_OK);
  if (!directory.volume.holdsUserFiles) fail('EOPNOTSUPP');
  const inode = new RegularFile(call.kernel, admitNewFile(call.process, directory, mode)).placeOn(directory.volume);
  inode.isLinkable = !(flags & O_EXCL);
  return openTarget(
    call,
    { inode, entry: { directory, name: `#${inode.number}`, inode, position: 0, isRemoved: true } },
    flags,
  );
}

/** `flags` have been through `settleOpenFlags`. The mode of a new file does not restrict this first opening of it. */
export function openPath(call: Call, from: Inode | undefined, path: ByteString, flags: number, mode: number): OpenFile {
  const { process } = call;
  if (!(flags & O_CREAT)) {
    const found = resolve(process, path, { from, last: flags & O_NOFOLLOW ? 'noFollow' : 'follow' });
    return flags & UNNAMED
      ? openUnnamed(call, asDirectory(found.inode), flags, mode)
      : openExisting(call, found, flags);
  }
  const lookup = walk(process, path, { from, last: flags & (O_EXCL | O_NOFOLLOW) ? 'name' : 'create' });
  const { directory, name, inode } = lookup;
  if (lookup.hasTrailingSlash && isOrdinaryName(name)) fail('EISDIR');
  if (!inode)
    return openTarget(
      call,
      { inode: makeRegularFile(process, lookup, mode), entry: directory.entryNamed(name) },
      flags,
    );
  if (flags & O_EXCL) fail('EEXIST');
  if (inode.isDirectory) fail('EISDIR');
  if (mayBePlanted(call, directory, inode)) fail('EACCES');
  return openExisting(call, { ...lookup, inode }, flags);
}

/** Opening one end of a FIFO waits until the other is opened. Meanwhile this end counts as open. */
export function waitForPartner(file: OpenFile): Wait | undefined {
  if (!(file instanceof PipeEnd) || file.hasMetPartner || file.isNonBlocking || !file.entry) return undefined;
  return {
    why: message(file.isReadable ? 'blocked.fifoNoWriter' : 'blocked.fifoNoReader'),
    on: [file.inode],
    restart: 'withFlag',
  };
}

import { toBytes } from '../../../common/bytes';
import { AtDirectory, AtFlags, FileType, LinuxAtFlags, RenameFlags } from '../../../common/constants/files';
import { fail, NotModelled } from '../../errors';
import {
  makeDirectory,
  makeHardLink,
  makeNode,
  makeSymbolicLink,
  removeDirectory,
  removeFile,
} from '../../files/names';
import { rename } from '../../files/rename';
import { SymbolicLink } from '../../files/symbolic-link';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { checkFlags, fileAt, nameAt, readPath } from './paths';
import { atFlags, isDeviceMode, PATH_AT, showDevice, showMode } from './show';

const { AT_FDCWD } = AtDirectory;
const { AT_SYMLINK_FOLLOW, AT_SYMLINK_NOFOLLOW, AT_REMOVEDIR } = AtFlags;
const { AT_EMPTY_PATH } = LinuxAtFlags;
const { RENAME_NOREPLACE, RENAME_EXCHANGE, RENAME_WHITEOUT } = RenameFlags;

function mkdirat(call: Call, dirfd: number, path: number, mode: number): number {
  makeDirectory(call.process, nameAt(call, dirfd, path), mode);
  return 0;
}

function mknodat(call: Call, dirfd: number, path: number, mode: number, device: number): number {
  const type = mode & FileType.S_IFMT;
  if (type === FileType.S_IFDIR) fail('EPERM');
  if (type === FileType.S_IFLNK || type === FileType.S_IFMT || (type !== 0 && !arg.nameOf(FileType, type)))
    fail('EINVAL');
  makeNode(call.process, nameAt(call, dirfd, path), mode, device);
  return 0;
}

function linkat(call: Call, oldDirfd: number, oldPath: number, dirfd: number, path: number, flags: number): number {
  checkFlags(flags, AT_SYMLINK_FOLLOW | AT_EMPTY_PATH);
  const { inode } = fileAt(call, oldDirfd, oldPath, flags & AT_SYMLINK_FOLLOW ? flags : flags | AT_SYMLINK_NOFOLLOW);
  makeHardLink(call.process, inode, nameAt(call, dirfd, path));
  return 0;
}

function symlinkat(call: Call, target: number, dirfd: number, path: number): number {
  const text = readPath(call, target);
  makeSymbolicLink(call.process, nameAt(call, dirfd, path), text);
  return 0;
}

function readlinkat(call: Call, dirfd: number, path: number, buffer: number, size: number): number {
  if (size <= 0) fail('EINVAL');
  const { inode } = fileAt(call, dirfd, path, AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH);
  if (!(inode instanceof SymbolicLink)) fail(readPath(call, path, true) === '' ? 'ENOENT' : 'EINVAL');
  const text = inode.textFor(call.process).slice(0, size);
  inode.touchAccess();
  call.memory.write(buffer, toBytes(text));
  return text.length;
}

function unlinkat(call: Call, dirfd: number, path: number, flags: number): number {
  checkFlags(flags, AT_REMOVEDIR);
  (flags ? removeDirectory : removeFile)(call.process, nameAt(call, dirfd, path));
  return 0;
}

function renameat(call: Call, oldDirfd: number, oldPath: number, dirfd: number, path: number, flags = 0): number {
  checkFlags(flags, flags & RENAME_EXCHANGE ? RENAME_EXCHANGE : RENAME_NOREPLACE | RENAME_WHITEOUT);
  if (flags & RENAME_WHITEOUT) throw new NotModelled('RENAME_WHITEOUT');
  const mode = flags === RENAME_EXCHANGE ? 'exchange' : flags === RENAME_NOREPLACE ? 'refuse' : 'replace';
  rename(call.process.credentials, nameAt(call, oldDirfd, oldPath), nameAt(call, dirfd, path), mode);
  return 0;
}

/** A mode with a type, and then a device number if the type needs one. */
function node(modeIndex: number): arg.Argument[] {
  return [
    { type: 'uint', show: showMode },
    { type: 'uint', show: (device, { call }) => (isDeviceMode(call.args[modeIndex]) ? showDevice(device) : undefined) },
  ];
}

/** Text that is shown whole, like a path, but names no file. */
const linkText: arg.Argument = { ...arg.path, role: undefined };
const TWO_PATHS = [arg.path, arg.path];
const TWO_PATHS_AT = [...PATH_AT, ...PATH_AT];
const CHANGES_NAMES = { changesNames: true };

export const NAME_CALLS = [
  syscall(
    'mkdir',
    ['file'],
    [arg.path, arg.mode],
    (call, path, mode) => mkdirat(call, AT_FDCWD, path, mode),
    CHANGES_NAMES,
  ),
  syscall('mkdirat', ['file', 'desc'], [...PATH_AT, arg.mode], mkdirat, CHANGES_NAMES),
  syscall(
    'mknod',
    ['file'],
    [arg.path, ...node(1)],
    (call, path, mode, device) => mknodat(call, AT_FDCWD, path, mode, device),
    CHANGES_NAMES,
  ),
  syscall('mknodat', ['file', 'desc'], [...PATH_AT, ...node(2)], mknodat, CHANGES_NAMES),
  syscall(
    'link',
    ['file'],
    TWO_PATHS,
    (call, from, to) => linkat(call, AT_FDCWD, from, AT_FDCWD, to, 0),
    CHANGES_NAMES,
  ),
  syscall('linkat', ['file', 'desc'], [...TWO_PATHS_AT, atFlags], linkat, CHANGES_NAMES),
  syscall(
    'symlink',
    ['file'],
    [linkText, arg.path],
    (call, target, path) => symlinkat(call, target, AT_FDCWD, path),
    CHANGES_NAMES,
  ),
  syscall('symlinkat', ['file', 'desc'], [linkText, ...PATH_AT], symlinkat, CHANGES_NAMES),
  syscall('readlink', ['file'], [arg.path, arg.bytesOut, arg.int], (call, path, buffer, size) =>
    readlinkat(call, AT_FDCWD, path, buffer, size),
  ),
  syscall('readlinkat', ['file', 'desc'], [...PATH_AT, arg.bytesOut, arg.int], readlinkat),
  syscall('unlink', ['file'], [arg.path], (call, path) => unlinkat(call, AT_FDCWD, path, 0), CHANGES_NAMES),
  syscall('rmdir', ['file'], [arg.path], (call, path) => unlinkat(call, AT_FDCWD, path, AT_REMOVEDIR), CHANGES_NAMES),
  syscall('unlinkat', ['file', 'desc'], [...PATH_AT, atFlags], unlinkat, CHANGES_NAMES),
  syscall(
    'rename',
    ['file'],
    TWO_PATHS,
    (call, from, to) => renameat(call, AT_FDCWD, from, AT_FDCWD, to),
    CHANGES_NAMES,
  ),
  syscall('renameat', ['file', 'desc'], TWO_PATHS_AT, renameat, CHANGES_NAMES),
  syscall('renameat2', ['file', 'desc'], [...TWO_PATHS_AT, arg.flags(RenameFlags)], renameat, CHANGES_NAMES),
];

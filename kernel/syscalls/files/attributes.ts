import { AtDirectory, AtFlags, LinuxAtFlags, SpecialTimes } from '../../../common/constants/files';
import { SECOND } from '../../clock';
import { fail } from '../../errors';
import { changeMode, changeOwner, changeTimes, type NewTime } from '../../files/attributes';
import type { Inode } from '../../files/inode';
import type { UserMemory } from '../../memory/user-memory';
import { TIMESPEC } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { checkFlags, fileAt, inodeAt } from './paths';
import { atFlags, PATH_AT, showArray } from './show';

const { AT_SYMLINK_NOFOLLOW } = AtFlags;
const PATH_FLAGS = AT_SYMLINK_NOFOLLOW | LinuxAtFlags.AT_EMPTY_PATH;
/** -1, as an id. */
const SAME_ID = 2 ** 32 - 1;

function umask({ process: { fileContext } }: Call, mask: number): number {
  const old = fileContext.umask;
  fileContext.umask = mask & 0o777;
  return old;
}

function chmod({ process }: Call, inode: Inode, mode: number): number {
  changeMode(process.credentials, inode, mode);
  return 0;
}

function chown({ process }: Call, inode: Inode, user: number, group: number): number {
  changeOwner(process.credentials, inode, user === SAME_ID ? undefined : user, group === SAME_ID ? undefined : group);
  return 0;
}

function fchownat(call: Call, dirfd: number, path: number, user: number, group: number, flags: number): number {
  checkFlags(flags, PATH_FLAGS);
  return chown(call, fileAt(call, dirfd, path, flags).inode, user, group);
}

function readTime(memory: UserMemory, address: number): NewTime {
  const [seconds, nanoseconds] = [memory.readLong(address), memory.readLong(address + 8)];
  if (nanoseconds === SpecialTimes.UTIME_NOW) return 'now';
  return nanoseconds === SpecialTimes.UTIME_OMIT ? 'keep' : { seconds, nanoseconds };
}

/** Without a path, it is for the descriptor's own file. */
function utimensat(call: Call, dirfd: number, path: number, address: number, flags: number): number {
  const times = [0, TIMESPEC.size].map((at) => (address === 0 ? 'now' : readTime(call.memory, address + at)));
  if (times.every((time) => time === 'keep')) return 0;
  const isForDescriptor = path === 0 && dirfd !== AtDirectory.AT_FDCWD;
  checkFlags(flags, isForDescriptor ? 0 : PATH_FLAGS);
  const { inode } = isForDescriptor ? call.file(dirfd) : fileAt(call, dirfd, path, flags);
  if (times.some((time) => typeof time === 'object' && (time.nanoseconds < 0 || time.nanoseconds >= SECOND)))
    fail('EINVAL');
  changeTimes(call.process.credentials, inode, times[0], times[1]);
  return 0;
}

const id: arg.Argument = { type: 'uint', show: (value) => String(value | 0) };
const timesIn = arg.input((address, context) =>
  showArray(2, (index) => {
    const at = address + index * TIMESPEC.size;
    return arg.nameOf(SpecialTimes, context.memory.readLong(at + 8)) ?? TIMESPEC.show(at, context);
  }),
);

export const ATTRIBUTE_CALLS = [
  syscall('umask', [], [arg.mode], umask, { result: arg.mode }),
  syscall('chmod', ['file'], [arg.path, arg.mode], (call, path, mode) => chmod(call, inodeAt(call, path), mode)),
  syscall('fchmod', ['desc'], [arg.descriptor, arg.mode], (call, fd, mode) => chmod(call, call.file(fd).inode, mode)),
  syscall('fchmodat', ['file', 'desc'], [...PATH_AT, arg.mode], (call, dirfd, path, mode) =>
    chmod(call, fileAt(call, dirfd, path).inode, mode),
  ),
  syscall('chown', ['file'], [arg.path, id, id], (call, path, user, group) =>
    chown(call, inodeAt(call, path), user, group),
  ),
  syscall('lchown', ['file'], [arg.path, id, id], (call, path, user, group) =>
    chown(call, inodeAt(call, path, AT_SYMLINK_NOFOLLOW), user, group),
  ),
  syscall('fchown', ['desc'], [arg.descriptor, id, id], (call, fd, user, group) =>
    chown(call, call.file(fd).inode, user, group),
  ),
  syscall('fchownat', ['file', 'desc'], [...PATH_AT, id, id, atFlags], fchownat),
  syscall('utimensat', ['file', 'desc'], [...PATH_AT, timesIn, atFlags], utimensat),
];

import { PAGE_SIZE } from '../../../common/abi';
import { AtDirectory, AtFlags, InodeFlags, LinuxAtFlags, Permission, StatxMask } from '../../../common/constants/files';
import { fail } from '../../errors';
import { DeviceNode, majorOf, minorOf } from '../../files/device-node';
import type { Inode } from '../../files/inode';
import { asRealUser, checkAccess } from '../../files/permissions';
import { Struct } from '../../memory/struct';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { checkFlags, fileAt } from './paths';
import { atFlags, isDeviceMode, PATH_AT, showDevice, showMode } from './show';

const { AT_FDCWD } = AtDirectory;
const { AT_SYMLINK_NOFOLLOW, AT_EACCESS } = AtFlags;
const { AT_EMPTY_PATH, AT_NO_AUTOMOUNT, AT_STATX_FORCE_SYNC, AT_STATX_DONT_SYNC } = LinuxAtFlags;
const SYNC_FLAGS = AT_STATX_FORCE_SYNC | AT_STATX_DONT_SYNC;
const STAT_FLAGS = AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH | AT_NO_AUTOMOUNT | SYNC_FLAGS;
/** `statx` has these under the same numbers. */
const ATTRIBUTES = InodeFlags.FS_IMMUTABLE_FL | InodeFlags.FS_APPEND_FL | InodeFlags.FS_NODUMP_FL;
const SMALL_BLOCK = 1024;

const Stat = new Struct(144, {
  volume: [0, 'i64'],
  number: [8, 'i64'],
  links: [16, 'i64'],
  mode: [24, 'u32'],
  user: [28, 'u32'],
  group: [32, 'u32'],
  device: [40, 'i64'],
  size: [48, 'i64'],
  blockSize: [56, 'i64'],
  blocks: [64, 'i64'],
  accessed: [72, 'i64'],
  accessedFraction: [80, 'i64'],
  modified: [88, 'i64'],
  modifiedFraction: [96, 'i64'],
  changed: [104, 'i64'],
  changedFraction: [112, 'i64'],
});

const Statx = new Struct(256, {
  mask: [0, 'u32'],
  blockSize: [4, 'u32'],
  attributes: [8, 'i64'],
  links: [16, 'u32'],
  user: [20, 'u32'],
  group: [24, 'u32'],
  mode: [28, 'u16'],
  number: [32, 'i64'],
  size: [40, 'i64'],
  blocks: [48, 'i64'],
  knownAttributes: [56, 'i64'],
  accessed: [64, 'i64'],
  accessedFraction: [72, 'u32'],
  born: [80, 'i64'],
  bornFraction: [88, 'u32'],
  changed: [96, 'i64'],
  changedFraction: [104, 'u32'],
  modified: [112, 'i64'],
  modifiedFraction: [120, 'u32'],
  deviceMajor: [128, 'u32'],
  deviceMinor: [132, 'u32'],
  volumeMajor: [136, 'u32'],
  volumeMinor: [140, 'u32'],
  volume: [144, 'i64'],
});

function statusOf(inode: Inode): ReturnType<typeof Stat.read> {
  inode.refresh();
  const { volume, number, mode, user, group, size, blocks, accessed, modified, changed } = inode;
  const isNameless = volume.mountPoint === undefined && !inode.isRegular;
  return {
    volume: volume.device,
    number,
    links: isNameless ? 1 : inode.links,
    mode,
    user,
    group,
    device: inode instanceof DeviceNode ? inode.device : 0,
    size,
    blockSize: volume.type === 'proc' || volume.type === 'devpts' ? SMALL_BLOCK : PAGE_SIZE,
    blocks,
    accessed: accessed.seconds,
    accessedFraction: accessed.nanoseconds,
    modified: modified.seconds,
    modifiedFraction: modified.nanoseconds,
    changed: changed.seconds,
    changedFraction: changed.nanoseconds,
  };
}

function writeStatus({ memory }: Call, inode: Inode, address: number): number {
  Stat.write(memory, address, statusOf(inode));
  return 0;
}

function fstatat(call: Call, dirfd: number, path: number, address: number, flags: number): number {
  checkFlags(flags, STAT_FLAGS);
  return writeStatus(call, fileAt(call, dirfd, path, flags).inode, address);
}

function statx(call: Call, dirfd: number, path: number, flags: number, mask: number, address: number): number {
  checkFlags(flags, STAT_FLAGS);
  if ((flags & SYNC_FLAGS) === SYNC_FLAGS || mask >= 2 ** 31) fail('EINVAL');
  const { inode } = fileAt(call, dirfd, path, flags);
  const status = statusOf(inode);
  Statx.write(call.memory, address, {
    ...status,
    mask: StatxMask.STATX_BASIC_STATS | StatxMask.STATX_MNT_ID | (mask & StatxMask.STATX_BTIME),
    attributes: inode.flags & ATTRIBUTES,
    knownAttributes: ATTRIBUTES,
    born: inode.born.seconds,
    bornFraction: inode.born.nanoseconds,
    deviceMajor: majorOf(status.device),
    deviceMinor: minorOf(status.device),
    volumeMajor: majorOf(status.volume),
    volumeMinor: minorOf(status.volume),
  });
  return 0;
}

function faccessat(call: Call, dirfd: number, path: number, wanted: number, flags = 0): number {
  checkFlags(wanted, Permission.R_OK | Permission.W_OK | Permission.X_OK);
  checkFlags(flags, AT_EACCESS | AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH);
  const credentials = flags & AT_EACCESS ? call.process.credentials : asRealUser(call.process.credentials);
  checkAccess(credentials, fileAt(call, dirfd, path, flags, credentials).inode, wanted);
  return 0;
}

const statOut = arg.output((at, { memory }) => {
  const { mode, device, size } = Stat.read(memory, at);
  const detail = isDeviceMode(mode) ? `st_rdev=${showDevice(device)}` : `st_size=${size}`;
  return `{st_mode=${showMode(mode)}, ${detail}, ...}`;
});

const statxOut = arg.output((at, { memory }) => {
  const { mask, attributes, mode, size } = Statx.read(memory, at);
  const head = `stx_mask=${arg.showFlags(StatxMask, mask)}, stx_attributes=${arg.hex(attributes)}`;
  return `{${head}, stx_mode=${showMode(mode)}, stx_size=${size}, ...}`;
});

const statxFlags: arg.Argument = {
  type: 'uint',
  show: (flags, context) =>
    [flags & SYNC_FLAGS ? '' : 'AT_STATX_SYNC_AS_STAT', flags && atFlags.show(flags, context)]
      .filter(Boolean)
      .join('|'),
};
const wanted = arg.flags(Permission);
const accessFlags = arg.flags({ AT_SYMLINK_NOFOLLOW, AT_EACCESS, AT_EMPTY_PATH });

export const STATUS_CALLS = [
  syscall('newfstatat', ['file', 'desc'], [...PATH_AT, statOut, atFlags], fstatat),
  syscall('stat', ['file'], [arg.path, statOut], (call, path, address) => fstatat(call, AT_FDCWD, path, address, 0)),
  syscall('lstat', ['file'], [arg.path, statOut], (call, path, address) =>
    fstatat(call, AT_FDCWD, path, address, AT_SYMLINK_NOFOLLOW),
  ),
  syscall('fstat', ['desc'], [arg.descriptor, statOut], (call, fd, address) =>
    writeStatus(call, call.process.descriptors.get(fd).file.inode, address),
  ),
  syscall('statx', ['file', 'desc'], [...PATH_AT, statxFlags, arg.flags(StatxMask), statxOut], statx),
  syscall('access', ['file'], [arg.path, wanted], (call, path, mode) => faccessat(call, AT_FDCWD, path, mode)),
  syscall('faccessat', ['file', 'desc'], [...PATH_AT, wanted], faccessat),
  syscall('faccessat2', ['file', 'desc'], [...PATH_AT, wanted, accessFlags], faccessat),
];

/** How the trace shows the arguments that several file calls have. */
import {
  AccessMode,
  AtFlags,
  FileType,
  LinuxAtFlags,
  LinuxOpenFlags,
  O_LARGEFILE,
  OpenFlags,
} from '../../../common/constants/files';
import { majorOf, minorOf } from '../../files/device-node';
import { spanAt } from '../../files/transfer';
import * as arg from '../entry/arguments';

const { O_DIRECT, O_NOATIME, O_PATH, O_TMPFILE } = LinuxOpenFlags;
const { O_NOFOLLOW, O_CLOEXEC, O_DIRECTORY, O_ASYNC, ...EARLIER_FLAGS } = OpenFlags;
/** In strace's order. */
const STATUS_FLAGS = {
  ...EARLIER_FLAGS,
  O_DIRECT,
  O_LARGEFILE,
  O_NOFOLLOW,
  O_NOATIME,
  O_CLOEXEC,
  O_PATH,
  O_TMPFILE,
  O_DIRECTORY,
  FASYNC: O_ASYNC,
};
const SPECIAL_BITS = { S_ISUID: 0o4000, S_ISGID: 0o2000, S_ISVTX: 0o1000 };
/** A longer array ends in dots. */
const MAX_ITEMS = 32;

export function showOpenFlags(flags: number): string {
  const rest = flags & ~AccessMode.O_ACCMODE;
  return arg.nameOf(AccessMode, flags & AccessMode.O_ACCMODE) + (rest ? `|${arg.showFlags(STATUS_FLAGS, rest)}` : '');
}

export function showMode(mode: number): string {
  const special = mode & 0o7000 ? arg.showFlags(SPECIAL_BITS, mode & 0o7000) : undefined;
  return [arg.nameOf(FileType, mode & FileType.S_IFMT), special, arg.octal(mode & 0o777)].filter(Boolean).join('|');
}

export function showDevice(device: number): string {
  return `makedev(${arg.hex(majorOf(device))}, ${arg.hex(minorOf(device))})`;
}

export function isDeviceMode(mode: number): boolean {
  const type = mode & FileType.S_IFMT;
  return type === FileType.S_IFCHR || type === FileType.S_IFBLK;
}

export function showArray(count: number, show: (index: number) => string): string {
  const items = Array.from({ length: Math.max(0, Math.min(count, MAX_ITEMS)) }, (_, index) => show(index));
  return `[${[...items, ...(count > MAX_ITEMS ? ['...'] : [])].join(', ')}]`;
}

/** An array of `struct iovec`, of whose bytes `total` are real. */
export function showVector(context: arg.ShowContext, vector: number, count: number, total = Infinity): string {
  let left = total;
  return showArray(count, (index) => {
    const { address, length } = spanAt(context.memory, vector, index);
    const filled = Math.max(0, Math.min(left, length));
    left -= filled;
    return `{iov_base=${address ? arg.showBytes(context, address, filled) : 'NULL'}, iov_len=${length}}`;
  });
}

export const openFlags: arg.Argument = { type: 'uint', use: 'openFlags', show: showOpenFlags };
export const statusFlags = arg.flags(STATUS_FLAGS);
export const atFlags = arg.flags({ ...AtFlags, ...LinuxAtFlags, AT_STATX_SYNC_AS_STAT: -1 });
export const vectorIn = arg.input((at, context) => showVector(context, at, context.call.args[2]));
export const vectorOut = arg.output((at, context) => showVector(context, at, context.call.args[2], context.result));
export const PATH_AT = [arg.directoryDescriptor, arg.path];

export const descriptorPair = arg.output((at, context) => {
  return `[${[at, at + 4].map((each) => arg.showDescriptor(context.memory.readInt(each), context)).join(', ')}]`;
});

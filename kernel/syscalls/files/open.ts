import { AccessMode, AtDirectory, O_LARGEFILE, OpenFlags } from '../../../common/constants/files';
import { MemfdFlags } from '../../../common/constants/memory';
import { fail, NotModelled } from '../../errors';
import { ownedBy } from '../../files/create';
import { OpenFile } from '../../files/open-file';
import { OpenRegularFile } from '../../files/open-regular-file';
import { openPath, settleOpenFlags, UNNAMED, waitForPartner } from '../../files/opening';
import { RegularFile } from '../../files/regular-file';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall, type SyscallOptions } from '../entry/row';
import { checkFlags, readPath, startOf } from './paths';
import { openFlags, PATH_AT } from './show';

const { AT_FDCWD } = AtDirectory;
const { O_CREAT, O_TRUNC, O_CLOEXEC } = OpenFlags;
const MAX_MEMFD_NAME = 249;

function begin(call: Call, dirfd: number, address: number, flags: number, mode: number): OpenFile {
  const settled = settleOpenFlags(flags);
  const path = readPath(call, address);
  call.process.descriptors.lowestFree(call.process);
  return openPath(call, startOf(call, dirfd, path), path, settled, mode).retain();
}

/** While the call waits at a FIFO, it remembers the open file. */
function letGo(call: Call): void {
  call.recall(OpenFile)?.release();
  call.forget();
}

function openat(call: Call, dirfd: number, address: number, flags: number, mode: number): Outcome {
  const { process } = call;
  const file = call.recall(OpenFile) ?? call.remember(begin(call, dirfd, address, flags, mode));
  const wait = waitForPartner(file);
  if (wait) return wait;
  try {
    return process.descriptors.install(process.descriptors.lowestFree(process), file, (flags & O_CLOEXEC) !== 0);
  } finally {
    letGo(call);
  }
}

function memfdCreate({ kernel, process, memory }: Call, address: number, flags: number): number {
  const { MFD_CLOEXEC, MFD_ALLOW_SEALING, MFD_HUGETLB } = MemfdFlags;
  if (flags & MFD_HUGETLB) throw new NotModelled('MFD_HUGETLB');
  checkFlags(flags, MFD_CLOEXEC | MFD_ALLOW_SEALING);
  const name = memory.readString(address, MAX_MEMFD_NAME + 1);
  if (name.length > MAX_MEMFD_NAME) fail('EINVAL');
  const fd = process.descriptors.lowestFree(process);
  const inode = new RegularFile(kernel, ownedBy(process.credentials, 0o777));
  if (flags & MFD_ALLOW_SEALING) inode.seals = 0;
  const file = new OpenRegularFile(inode, AccessMode.O_RDWR | O_LARGEFILE, `/memfd:${name} (deleted)`);
  return process.descriptors.install(fd, file, (flags & MFD_CLOEXEC) !== 0);
}

/** It is shown only if the flags at that index make it count. */
function creationMode(flagsIndex: number): arg.Argument {
  return {
    type: 'uint',
    show: (mode, { call }) => (call.args[flagsIndex] & (O_CREAT | UNNAMED) ? arg.octal(mode & 0xffff) : undefined),
  };
}

const OPENS: SyscallOptions = {
  result: arg.descriptor,
  abandon: letGo,
  opensByName: true,
  waitsFor: 'peer',
  awaitsOutsider: true,
};

export const OPEN_CALLS = [
  syscall('openat', ['file', 'desc'], [...PATH_AT, openFlags, creationMode(2)], openat, OPENS),
  syscall(
    'open',
    ['file', 'desc'],
    [arg.path, openFlags, creationMode(1)],
    (call, path, flags, mode) => openat(call, AT_FDCWD, path, flags, mode),
    OPENS,
  ),
  syscall(
    'creat',
    ['file', 'desc'],
    [arg.path, arg.mode],
    (call, path, mode) => openat(call, AT_FDCWD, path, AccessMode.O_WRONLY | O_CREAT | O_TRUNC, mode),
    OPENS,
  ),
  syscall('memfd_create', ['desc'], [arg.text, arg.flags(MemfdFlags)], memfdCreate, { result: arg.descriptor }),
];

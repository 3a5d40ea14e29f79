/** A file's size and the room that it takes. Nothing is cached on its way to a disk, so syncing does little. */
import { AllocationFlags, FileAdvice, FileType, Permission, SyncRangeFlags } from '../../../common/constants/files';
import { fail, NotModelled } from '../../errors';
import type { OpenFile } from '../../files/open-file';
import { checkGrowth, checkUnsealed, truncate } from '../../files/open-regular-file';
import { checkAccess } from '../../files/permissions';
import { RegularFile } from '../../files/regular-file';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { checkDirection } from './io';
import { checkFlags, inodeAt } from './paths';

const { FALLOC_FL_KEEP_SIZE, FALLOC_FL_PUNCH_HOLE, FALLOC_FL_ZERO_RANGE } = AllocationFlags;

function truncatePath(call: Call, path: number, length: number): number {
  if (length < 0) fail('EINVAL');
  const inode = inodeAt(call, path);
  if (!(inode instanceof RegularFile)) fail(inode.isDirectory ? 'EISDIR' : 'EINVAL');
  checkAccess(call.process.credentials, inode, Permission.W_OK);
  if (inode.runners > 0) fail('ETXTBSY');
  truncate(call, inode, length);
  return 0;
}

function ftruncate(call: Call, fd: number, length: number): number {
  if (length < 0) fail('EINVAL');
  const { inode, isWritable } = call.file(fd);
  if (!(inode instanceof RegularFile) || !isWritable) fail('EINVAL');
  truncate(call, inode, length);
  return 0;
}

function checkAllocationMode(mode: number): void {
  if (mode === AllocationFlags.FALLOC_FL_COLLAPSE_RANGE || mode === AllocationFlags.FALLOC_FL_INSERT_RANGE)
    throw new NotModelled(arg.showFlags(AllocationFlags, mode));
  const isKnown = (mode & ~(FALLOC_FL_KEEP_SIZE | FALLOC_FL_ZERO_RANGE)) === 0;
  if (!isKnown && mode !== (FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE)) fail('EOPNOTSUPP');
}

function fallocate(call: Call, fd: number, mode: number, start: number, length: number): number {
  const file = call.file(fd);
  const { inode } = file;
  const end = start + length;
  const clears = (mode & (FALLOC_FL_PUNCH_HOLE | FALLOC_FL_ZERO_RANGE)) !== 0;
  if (start < 0 || length <= 0) fail('EINVAL');
  checkAllocationMode(mode);
  checkDirection(file, 'write');
  if (inode.isImmutable || (clears && inode.isAppendOnly)) fail('EPERM');
  if (!(inode instanceof RegularFile)) fail(inode.type === FileType.S_IFIFO ? 'ESPIPE' : 'ENODEV');
  if (end > Math.min(inode.volume.maxFileSize, Number.MAX_SAFE_INTEGER)) fail('EFBIG');
  const grows = !(mode & FALLOC_FL_KEEP_SIZE) && end > inode.size;
  if (grows) checkGrowth(call, inode, end);
  if (clears) {
    checkUnsealed(inode);
    inode.punchHole(start, end);
  }
  if (!(mode & FALLOC_FL_PUNCH_HOLE)) inode.allocate(start, end);
  if (grows) inode.resize(end);
  inode.touch();
  return 0;
}

function isOnDisk({ inode }: OpenFile): boolean {
  return (inode.isRegular || inode.isDirectory) && inode.volume.type !== 'proc';
}

function fsync(call: Call, fd: number): number {
  const file = call.file(fd);
  if (!isOnDisk(file)) fail('EINVAL');
  file.inode.writeBack();
  return 0;
}

function syncFileRange(call: Call, fd: number, offset: number, length: number, flags: number): number {
  const file = call.file(fd);
  checkFlags(flags, 7);
  if (offset < 0 || length < 0) fail('EINVAL');
  return isOnDisk(file) ? 0 : fail('ESPIPE');
}

function fadvise(call: Call, fd: number, _offset: number, length: number, advice: number): number {
  if (call.file(fd).inode.type === FileType.S_IFIFO) fail('ESPIPE');
  return length < 0 || !arg.nameOf(FileAdvice, advice) ? fail('EINVAL') : 0;
}

function readahead(call: Call, fd: number): number {
  return checkDirection(call.file(fd), 'read').inode.isRegular ? 0 : fail('EINVAL');
}

function sync({ kernel }: Call): number {
  for (const { inode } of kernel.fileSystem.openFiles) inode.writeBack();
  return 0;
}

function syncfs(call: Call, fd: number): number {
  call.file(fd);
  return sync(call);
}

const RANGE = [arg.descriptor, arg.long, arg.long];

export const SIZE_CALLS = [
  syscall('truncate', ['file'], [arg.path, arg.long], truncatePath),
  syscall('ftruncate', ['desc'], [arg.descriptor, arg.long], ftruncate),
  syscall('fallocate', ['desc'], [arg.descriptor, arg.flags(AllocationFlags), arg.long, arg.long], fallocate),
  syscall('sync', [], [], sync),
  syscall('syncfs', ['desc'], [arg.descriptor], syncfs),
  syscall('fsync', ['desc'], [arg.descriptor], fsync),
  syscall('fdatasync', ['desc'], [arg.descriptor], fsync),
  syscall('sync_file_range', ['desc'], [...RANGE, arg.flags(SyncRangeFlags)], syncFileRange),
  syscall('fadvise64', ['desc'], [...RANGE, arg.choice(FileAdvice)], fadvise),
  syscall('readahead', ['desc'], RANGE, readahead),
];

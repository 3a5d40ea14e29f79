/**
 * The short cuts of `read`, `write` and `lseek`, for programs that go through a file a few bytes at a time. They serve only what is
 * plainly allowed and lies within one page of the file and one of the buffer, and return undefined for all else.
 */
import { Control, PAGE_SIZE } from '../../common/abi';
import { LinuxOpenFlags, OpenFlags, Seals } from '../../common/constants/files';
import { Resource } from '../../common/constants/processes';
import { offsetInPage } from '../memory/physical';
import type { Thread } from '../process/thread';
import { dropSetIdBits } from './attributes';
import { OpenRegularFile } from './open-regular-file';

const UNUSUAL_FLAGS = LinuxOpenFlags.O_DIRECT | LinuxOpenFlags.O_PATH;

function ordinaryFile({ process }: Thread, fd: number): OpenRegularFile | undefined {
  const file = process.descriptors.find(fd)?.file;
  return file instanceof OpenRegularFile && !(file.flags & UNUSUAL_FLAGS) ? file : undefined;
}

function fitsInPage(start: number, length: number): boolean {
  return length > 0 && offsetInPage(start) + length <= PAGE_SIZE;
}

export function readSmall(thread: Thread, fd: number, address: number, length: number): number | undefined {
  const file = ordinaryFile(thread, fd);
  if (!file?.isReadable || !fitsInPage(address, length)) return undefined;
  const { physical } = thread.kernel.hardware;
  const { inode, offset } = file;
  const count = Math.min(length, inode.size - offset);
  const buffer = physical.tlb.lookUp(Control.writeTlb, address);
  if (!buffer || !fitsInPage(offset, count) || !inode.copyOut(offset, buffer, count)) return undefined;
  file.noteAccess();
  file.offset += count;
  return count;
}

export function writeSmall(thread: Thread, fd: number, address: number, length: number): number | undefined {
  const file = ordinaryFile(thread, fd);
  if (!file?.isWritable || !fitsInPage(address, length)) return undefined;
  const { inode } = file;
  const start = file.flags & OpenFlags.O_APPEND ? inode.size : file.offset;
  const limit = Math.min(
    thread.process.limit(Resource.RLIMIT_FSIZE),
    inode.volume.maxFileSize,
    Number.MAX_SAFE_INTEGER,
  );
  if (inode.isImmutable || inode.seals & ~Seals.F_SEAL_SEAL || start + length > limit) return undefined;
  const buffer = thread.kernel.hardware.physical.tlb.lookUp(Control.readTlb, address);
  if (!buffer || !fitsInPage(start, length) || !inode.copyIn(start, buffer, length)) return undefined;
  dropSetIdBits(thread.process.credentials, inode);
  inode.touch();
  file.offset = start + length;
  return length;
}

export function seekOrdinary(thread: Thread, fd: number, offset: number, whence: number): number | undefined {
  return ordinaryFile(thread, fd)?.seek(offset, whence);
}

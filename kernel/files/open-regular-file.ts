/**
 * An open regular file. Reads and writes start at its offset, move the offset on, and never wait.
 *
 * A read at or beyond the end returns zero. Under O_APPEND, a write finds the end of the file and writes there in one
 * step, so processes that append never overwrite each other. A write is cut short by RLIMIT_FSIZE or a full volume, and
 * fails only if not one byte fits.
 */
import { LinuxOpenFlags, OpenFlags, Seals, SparseWhence } from '../../common/constants/files';
import { Resource } from '../../common/constants/processes';
import { Signal } from '../../common/constants/signals';
import { FileRequests } from '../../common/constants/terminal';
import { fail } from '../errors';
import { sendToThread, sentBy } from '../signal/sending';
import type { Call, Outcome } from '../syscalls/entry/call';
import { dropSetIdBits, inodeFlagsRequest } from './attributes';
import { OpenFile } from './open-file';
import type { RegularFile } from './regular-file';
import type { Transfer } from './transfer';

/** O_DIRECT moves whole sectors. */
const SECTOR = 512;

function exceedSizeLimit(call: Call): never {
  sendToThread(call.thread, sentBy(call.process, Signal.SIGXFSZ));
  return fail('EFBIG');
}

export function checkGrowth(call: Call, file: RegularFile, length: number): void {
  if (length <= file.size) return;
  if (length > call.process.limit(Resource.RLIMIT_FSIZE)) exceedSizeLimit(call);
  if (length > file.volume.maxFileSize) fail('EFBIG');
  if (file.seals & Seals.F_SEAL_GROW) fail('EPERM');
}

export function checkUnsealed(file: RegularFile): void {
  if (file.seals & (Seals.F_SEAL_WRITE | Seals.F_SEAL_FUTURE_WRITE)) fail('EPERM');
}

export function truncate(call: Call, file: RegularFile, length: number): void {
  if (file.isAppendOnly || file.isImmutable || (length < file.size && file.seals & Seals.F_SEAL_SHRINK)) fail('EPERM');
  checkGrowth(call, file, length);
  dropSetIdBits(call.process.credentials, file);
  file.resize(length);
}

export class OpenRegularFile extends OpenFile<RegularFile> {
  constructor(inode: RegularFile, flags: number, path = '') {
    super(inode, flags, path);
    if (this.isWritable) inode.writers++;
  }

  override get isSeekable(): boolean {
    return true;
  }

  override seek(offset: number, whence: number): number {
    if (whence !== SparseWhence.SEEK_DATA && whence !== SparseWhence.SEEK_HOLE) return super.seek(offset, whence);
    if (offset < 0 || offset >= this.inode.size) fail('ENXIO');
    const next = this.inode.extents().find(({ end }) => end > offset);
    const isInData = next !== undefined && next.start <= offset;
    if (whence === SparseWhence.SEEK_HOLE) this.offset = isInData ? next.end : offset;
    else this.offset = isInData ? offset : (next?.start ?? fail('ENXIO'));
    return this.offset;
  }

  private checkAlignment(offset: number, { remaining }: Transfer): void {
    const isDirect = this.flags & LinuxOpenFlags.O_DIRECT && this.inode.volume.type === 'ext4';
    if (isDirect && (offset % SECTOR !== 0 || remaining % SECTOR !== 0)) fail('EINVAL');
  }

  override read(_call: Call, transfer: Transfer): undefined {
    const before = transfer.done;
    if (transfer.remaining === 0) return;
    if (this.offset < this.inode.size) this.checkAlignment(this.offset, transfer);
    this.noteAccess();
    try {
      this.inode.giveTo(transfer, this.offset);
    } finally {
      this.offset += transfer.done - before;
    }
  }

  override write(call: Call, transfer: Transfer): undefined {
    const { inode } = this;
    const before = transfer.done;
    if (transfer.remaining === 0) return;
    const start = this.flags & OpenFlags.O_APPEND ? inode.size : this.offset;
    const end = this.permittedEnd(call, start, transfer.remaining);
    this.checkAlignment(start, transfer);
    dropSetIdBits(call.process.credentials, inode);
    inode.touch();
    try {
      inode.takeFrom(transfer, start, end);
    } finally {
      if (transfer.done > before) this.offset = start + transfer.done - before;
    }
  }

  /** A write that crosses a limit is cut short. Only one that starts beyond it fails. */
  private permittedEnd(call: Call, start: number, count: number): number {
    const { inode } = this;
    const limit = call.process.limit(Resource.RLIMIT_FSIZE);
    if (inode.isImmutable) fail('EPERM');
    checkUnsealed(inode);
    if (start >= limit) exceedSizeLimit(call);
    // Beyond 2^53 an offset could not be told from its neighbours.
    const end = Math.min(start + count, limit, inode.volume.maxFileSize, Number.MAX_SAFE_INTEGER);
    if (end <= start) fail('EFBIG');
    if (end > inode.size && inode.seals & Seals.F_SEAL_GROW) fail('EPERM');
    return end;
  }

  override ioctl(call: Call, request: number, argument: number): Outcome {
    if (request !== FileRequests.FIONREAD) return inodeFlagsRequest(call, this.inode, request, argument);
    call.memory.writeInt(argument, this.inode.size - this.offset);
    return 0;
  }

  protected override closed(): void {
    if (this.isWritable) this.inode.writers--;
  }
}

/**
 * An open directory, from which `getdents` reads whole records of an inode number, a type and a name.
 *
 * `.` and `..` come first, and then the names in the order in which they were added or loaded. Each name has a fixed
 * position, so removing names while reading makes the reader neither skip nor repeat any other.
 */
import { toBytes, type ByteString } from '../../common/bytes';
import { fail } from '../errors';
import { Struct } from '../memory/struct';
import type { Call, Outcome } from '../syscalls/entry/call';
import { inodeFlagsRequest } from './attributes';
import type { Directory } from './directory';
import type { Inode } from './inode';
import { OpenFile } from './open-file';
import type { Transfer } from './transfer';

/** The name follows, and then zeros up to a multiple of eight. */
export const DirectoryRecord = new Struct(19, {
  inode: [0, 'i64'],
  next: [8, 'i64'],
  length: [16, 'u16'],
  type: [18, 'u8'],
});

interface Listed {
  readonly name: ByteString;
  readonly inode: Inode;
  readonly position: number;
}

function recordOf({ name, inode, position }: Listed): Uint8Array {
  const length = Math.ceil((DirectoryRecord.size + name.length + 1) / 8) * 8;
  const record = new Uint8Array(length);
  record.set(DirectoryRecord.encode({ inode: inode.number, next: position + 1, length, type: inode.type >> 12 }));
  record.set(toBytes(name), DirectoryRecord.size);
  return record;
}

/** The old `getdents` has the name in the type's place, and the type in the last byte. */
function oldRecordOf(listed: Listed): Uint8Array {
  const record = recordOf(listed);
  const type = record[DirectoryRecord.size - 1];
  record.copyWithin(DirectoryRecord.size - 1, DirectoryRecord.size);
  record[record.length - 1] = type;
  return record;
}

/** Its offset is the position of the next entry. */
export class OpenDirectory extends OpenFile<Directory> {
  /** Names made after reading began are left out, so that a program which renames each one comes to an end. */
  private horizon?: number;

  override get isSeekable(): boolean {
    return true;
  }

  override seek(offset: number, whence: number): number {
    const before = this.offset;
    if (super.seek(offset, whence) !== before || this.offset === 0) this.horizon = undefined;
    return this.offset;
  }

  private *unread(): Iterable<Listed> {
    const { inode: directory, offset } = this;
    const entries = directory.list();
    this.horizon ??= directory.nextPosition;
    const { horizon } = this;
    if (offset < 1) yield { name: '.', inode: directory, position: 0 };
    if (offset < 2) yield { name: '..', inode: directory.parent, position: 1 };
    for (const entry of entries) if (entry.position >= offset && entry.position < horizon) yield entry;
  }

  /** Gives as many whole records as fit. */
  readEntries(transfer: Transfer, isOldForm: boolean): void {
    if (this.inode.isRemoved) fail('ENOENT');
    this.noteAccess();
    for (const entry of this.unread()) {
      const record = isOldForm ? oldRecordOf(entry) : recordOf(entry);
      if (record.length > transfer.remaining) return transfer.done > 0 ? undefined : fail('EINVAL');
      transfer.give(record);
      this.offset = entry.position + 1;
    }
  }

  override ioctl(call: Call, request: number, argument: number): Outcome {
    return inodeFlagsRequest(call, this.inode, request, argument);
  }
}

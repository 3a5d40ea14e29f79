import { FileType } from '../constants/files';
import type { Kernel } from '../kernel';
import type { Backing } from '../memory/address-space';
import { PageSet } from '../memory/page-set';
import { Inode, type Ownership } from './inode';
import { OpenFile } from './open-file';
import type { Call } from '../syscall/call';
import type { Transfer } from './transfer';
import { OpenFlags } from '../constants/files';

/** Its data lies in the same kind of pages as memory, so mappings and `read` agree. */
export class RegularFile extends Inode implements Backing {
  readonly pages: PageSet;
  private length = 0;

  constructor(kernel: Kernel, ownership: Ownership) {
    super(kernel, FileType.S_IFREG, ownership);
    this.pages = new PageSet(kernel.pageAccount);
  }

  override get size(): number {
    return this.length;
  }

  read(offset: number, maximum: number): Uint8Array {
    return this.pages.read(offset, Math.max(0, Math.min(maximum, this.length - offset)));
  }

  write(offset: number, bytes: Uint8Array): void {
    this.pages.write(offset, bytes);
    this.length = Math.max(this.length, offset + bytes.length);
    this.touch();
  }

  empty(): void {
    this.pages.clear();
    this.length = 0;
    this.touch();
  }

  hold(): void {
    this.retain();
  }

  letGo(): void {
    this.release();
  }

  protected override free(): void {
    this.pages.clear();
    super.free();
  }
}

export class OpenRegularFile extends OpenFile<RegularFile> {
  override read(_call: Call, transfer: Transfer): undefined {
    this.offset += transfer.give(this.inode.read(this.offset, transfer.remaining));
  }

  override write(_call: Call, transfer: Transfer): undefined {
    if (this.flags & OpenFlags.O_APPEND) this.offset = this.inode.size;
    const bytes = transfer.take();
    this.inode.write(this.offset, bytes);
    this.offset += bytes.length;
  }
}

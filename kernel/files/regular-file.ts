/**
 * A regular file: an array of bytes that can grow.
 *
 * Its data lies in the same kind of pages as memory. A shared mapping uses those very pages, so what is stored through
 * it is at once what `read` returns. A page that was never written is a hole: it takes no room, and reads as zeros.
 * Writing beyond the end leaves such a hole, so `size` can be far more than `blocks` suggests.
 *
 * A file that was there before the machine started is read from its `Original`. It is copied into pages when it is
 * first changed or mapped, so the original is never written. The offset is not here, but in each open file.
 */
import { PAGE_SIZE } from '../../common/abi';
import { FileType, Seals } from '../../common/constants/files';
import { fail } from '../errors';
import type { Kernel } from '../kernel';
import type { Backing } from '../memory/address-space';
import { PageSet } from '../memory/page-set';
import { offsetInPage, ZERO_FRAME } from '../memory/physical';
import { SharedObject } from '../state/copy';
import { BLOCK_BYTES, Inode, type Ownership } from './inode';
import type { Transfer } from './transfer';

/** What a file held before the machine started. It is no machine state, and takes no pages until the file changes. */
export interface Original {
  readonly size: number;
  /** Exactly `size` bytes, or nothing if they cannot be read. */
  bytes(): Uint8Array | undefined;
}

export class FixedBytes extends SharedObject implements Original {
  constructor(private readonly contents: Uint8Array) {
    super();
  }

  get size(): number {
    return this.contents.length;
  }

  bytes(): Uint8Array {
    return this.contents;
  }
}

/** Whether a file has exactly these bytes. */
export function holds(file: Pick<RegularFile, 'size' | 'read'>, bytes: Uint8Array | undefined): boolean {
  if (bytes?.length !== file.size) return false;
  const contents = file.read(0, file.size);
  for (let index = 0; index < contents.length; index++) if (contents[index] !== bytes[index]) return false;
  return true;
}

/** Files leave this many of the machine's pages alone, so that a program lives to see ENOSPC. */
const SPARE_PAGES = 2048;

export class RegularFile extends Inode implements Backing {
  readonly pages: PageSet;
  /** Open files that may write it, and processes that run it. The two exclude each other. */
  writers = 0;
  runners = 0;
  /** Only a file from `memfd_create` starts unsealed. */
  seals: number = Seals.F_SEAL_SEAL;
  /** Made with O_TMPFILE, so it may get a name although it has none. */
  isLinkable = false;
  /** A shared mapping has been stored to, and the times do not show it yet. */
  isDirty = false;
  /** A mapping may have left bytes in the last page, beyond the end. */
  private wasMapped = false;
  private mappings = 0;
  private length: number;
  private pagesCharged = 0;

  constructor(
    kernel: Kernel,
    ownership: Ownership,
    /** Absent once the data is in `pages`. */
    public original?: Original,
  ) {
    super(kernel, FileType.S_IFREG, ownership);
    this.pages = new PageSet(kernel.pageAccount);
    this.length = original?.size ?? 0;
  }

  override get size(): number {
    return this.length;
  }

  override get blocks(): number {
    return (this.original ? Math.ceil(this.length / PAGE_SIZE) : this.pages.size) * (PAGE_SIZE / BLOCK_BYTES);
  }

  /** Within one course of a run, it differs whenever the data does. Stores to a mapping leave no trace, so a mapped file has none. */
  get version(): string | undefined {
    const { number, changed, length, wasMapped } = this;
    return wasMapped ? undefined : `${number} ${changed.seconds} ${changed.nanoseconds} ${length}`;
  }

  override refresh(): void {
    this.chargeVolume();
    if (!this.isDirty) return;
    this.isDirty = false;
    this.kernel.hardware.physical.flushTlb();
    this.touch();
  }

  /** Changes nothing, so anybody may look. */
  read(offset: number, maximum: number): Uint8Array {
    const count = Math.max(0, Math.min(maximum, this.length - offset));
    if (!this.original || count === 0) return this.pages.read(offset, count);
    return (this.original.bytes() ?? fail('EIO')).subarray(offset, offset + count);
  }

  /** For the kernel's own use: no limit applies. */
  write(offset: number, bytes: Uint8Array): void {
    this.loadPages();
    this.pages.write(offset, bytes);
    this.length = Math.max(this.length, offset + bytes.length);
    this.chargeVolume();
    this.touch();
  }

  /** Hands the user data from `offset` on. */
  giveTo(transfer: Transfer, offset: number): void {
    if (this.original) {
      transfer.give(this.read(offset, transfer.remaining));
      return;
    }
    const end = Math.min(this.length, offset + transfer.remaining);
    for (let at = offset; at < end;) {
      const page = Math.floor(at / PAGE_SIZE);
      const within = at - page * PAGE_SIZE;
      const count = Math.min(end - at, PAGE_SIZE - within);
      transfer.copyPhysical(
        this.pages.account.physical,
        (this.pages.frameAt(page) ?? ZERO_FRAME) * PAGE_SIZE + within,
        count,
        true,
      );
      at += count;
    }
  }

  /** Takes the user's data for the bytes from `offset` up to `end`, or as many as there is room for. */
  takeFrom(transfer: Transfer, offset: number, end: number): void {
    const before = transfer.done;
    this.loadPages();
    if (offset > this.length) this.clearTail();
    try {
      for (let at = offset; at < end; at = offset + transfer.done - before) {
        const page = Math.floor(at / PAGE_SIZE);
        const within = at - page * PAGE_SIZE;
        const present = this.pages.frameAt(page);
        if (present === undefined) {
          if (!this.hasRoomFor(1)) return at > offset ? undefined : fail('ENOSPC');
          transfer.checkNext(1);
        }
        const start = this.frameToWrite(page, present) * PAGE_SIZE + within;
        transfer.copyPhysical(this.pages.account.physical, start, Math.min(end - at, PAGE_SIZE - within), false);
      }
    } finally {
      if (transfer.done > before) this.length = Math.max(this.length, offset + transfer.done - before);
    }
  }

  /** Copies from within one page to a physical address, unless that page is a hole or cannot be read. */
  copyOut(offset: number, to: number, count: number): boolean {
    const { physical } = this.pages.account;
    const frame = this.pages.frameAt(Math.floor(offset / PAGE_SIZE));
    if (frame !== undefined) physical.copy(to, frame * PAGE_SIZE + offsetInPage(offset), count);
    else if (this.original) return this.copyOriginal(this.original, offset, to, count);
    return frame !== undefined;
  }

  private copyOriginal(original: Original, offset: number, to: number, count: number): boolean {
    const bytes = original.bytes();
    if (bytes) this.pages.account.physical.bytes.set(bytes.subarray(offset, offset + count), to);
    return bytes !== undefined;
  }

  /** Copies from a physical address into one page, unless that would take a new page or leave a gap. */
  copyIn(offset: number, from: number, count: number): boolean {
    const { physical } = this.pages.account;
    const frame = this.pages.frameAt(Math.floor(offset / PAGE_SIZE));
    if (frame === undefined || physical.isShared(frame) || offset > this.length) return false;
    physical.copy(frame * PAGE_SIZE + offsetInPage(offset), from, count);
    this.length = Math.max(this.length, offset + count);
    return true;
  }

  private frameToWrite(page: number, present: number | undefined): number {
    const frame = this.pages.writableFrame(page);
    if (frame === present) return frame;
    if (this.wasMapped) this.kernel.hardware.physical.flushTlb();
    this.chargeVolume();
    return frame;
  }

  /** Shrinks the file, or lengthens it with a hole. */
  resize(length: number): void {
    if (length === 0) this.original = undefined;
    this.loadPages();
    if (length > this.length) this.clearTail();
    else this.punchHole(length, Infinity);
    this.length = length;
    this.touch();
  }

  empty(): void {
    this.resize(0);
  }

  /** Gives it other contents, as an editor does that saves in place. */
  replaceWith(original: Original): void {
    this.empty();
    if (this.mappings > 0) {
      this.write(0, original.bytes() ?? new Uint8Array());
      this.kernel.hardware.physical.flushTlb();
    } else {
      this.original = original;
      this.length = original.size;
    }
  }

  /** Makes a range read as zeros, and gives back the whole pages in it. */
  punchHole(start: number, end: number): void {
    this.loadPages();
    const first = Math.ceil(start / PAGE_SIZE);
    const last = Math.floor(end / PAGE_SIZE);
    this.clearWithinPage(start, Math.min(end, first * PAGE_SIZE));
    if (first <= last) this.clearWithinPage(last * PAGE_SIZE, end);
    this.pages.remove(first, Math.max(first, last));
    this.chargeVolume();
  }

  /** Gives a range pages of its own, so that writing it cannot fail. */
  allocate(start: number, end: number): void {
    this.loadPages();
    const first = Math.floor(start / PAGE_SIZE);
    const last = Math.ceil(end / PAGE_SIZE);
    const present = [...this.pages.indexes()].filter((page) => page >= first && page < last).length;
    if (!this.hasRoomFor(last - first - present)) fail('ENOSPC');
    for (let page = first; page < last; page++)
      if (this.pages.frameAt(page) === undefined) this.frameToWrite(page, undefined);
  }

  /** The ranges that are not holes, in order. */
  extents(): { start: number; end: number }[] {
    if (this.original) return this.length > 0 ? [{ start: 0, end: this.length }] : [];
    const extents: { start: number; end: number }[] = [];
    for (const page of [...this.pages.indexes()].sort((a, b) => a - b)) {
      const start = page * PAGE_SIZE;
      const end = Math.min(start + PAGE_SIZE, this.length);
      const last = extents.at(-1);
      if (last?.end === start) last.end = end;
      else if (start < end) extents.push({ start, end });
    }
    return extents;
  }

  private clearWithinPage(start: number, end: number): void {
    const isPresent = start < end && this.pages.frameAt(Math.floor(start / PAGE_SIZE)) !== undefined;
    if (isPresent) this.pages.write(start, new Uint8Array(end - start));
  }

  private clearTail(): void {
    if (this.wasMapped) this.clearWithinPage(this.length, Math.ceil(this.length / PAGE_SIZE) * PAGE_SIZE);
  }

  /** ext4 zeroes the last page beyond the end when it writes that page to the disk. tmpfs has no disk. */
  override writeBack(): void {
    if (this.volume.type === 'ext4') this.clearTail();
  }

  private hasRoomFor(pages: number): boolean {
    const { volume, kernel } = this;
    return volume.usedPages + pages <= volume.maxPages && kernel.pageAccount.hasRoomFor(pages + SPARE_PAGES);
  }

  private chargeVolume(): void {
    this.volume.usedPages += this.pages.size - this.pagesCharged;
    this.pagesCharged = this.pages.size;
  }

  private loadPages(): void {
    if (!this.original) return;
    if (!this.kernel.pageAccount.hasRoomFor(this.length / PAGE_SIZE + SPARE_PAGES)) fail('ENOMEM');
    this.pages.write(0, this.read(0, this.length));
    this.original = undefined;
    this.chargeVolume();
  }

  prepareMapping(): void {
    this.loadPages();
    this.wasMapped = true;
  }

  hold(): void {
    this.prepareMapping();
    this.mappings++;
    this.retain();
  }

  letGo(): void {
    if (--this.mappings === 0) this.writeBack();
    this.release();
  }

  protected override free(): void {
    this.pages.clear();
    this.chargeVolume();
    super.free();
  }
}

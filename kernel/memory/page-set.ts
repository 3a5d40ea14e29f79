/**
 * A page set: a sparse table from page numbers to frames of physical memory. It holds a process's private memory, or
 * the data of a file, a pipe or a shared segment.
 *
 * Copying a set copies only the table, and counts one more holder of each frame. A frame that has several holders is
 * never written: `writableFrame` first gives the writer a copy of its own. This is copy-on-write, and it is what makes
 * both `fork` and checkpoints cheap.
 *
 * A page that is absent takes no frame, and reads as zeros.
 */
import { PAGE_SIZE } from '../../common/abi';
import { offsetInPage, ZERO_FRAME, type PhysicalMemory } from './physical';

/** The machine's memory, 1 GiB, for processes and files together. */
export const TOTAL_PAGES = 2 ** 30 / PAGE_SIZE;

/** Counts pages as the guest sees them. Frames that only checkpoints hold are not counted, so history changes no outcome. */
export class PageAccount {
  used = 0;

  constructor(readonly physical: PhysicalMemory) {}

  hasRoomFor(pages: number): boolean {
    return this.used + pages <= TOTAL_PAGES;
  }
}

export class PageSet {
  /** The pid that last stored to it through a shared mapping. */
  lastWriter?: number;
  private frames = new Map<number, number>();

  constructor(readonly account: PageAccount) {}

  get size(): number {
    return this.frames.size;
  }

  /** The pages that are present, in no order. */
  indexes(): IterableIterator<number> {
    return this.frames.keys();
  }

  frameAt(index: number): number | undefined {
    return this.frames.get(index);
  }

  /** A frame for the page that nobody else holds. An absent page starts as a copy of `original`. */
  writableFrame(index: number, original = ZERO_FRAME): number {
    const { physical } = this.account;
    const present = this.frames.get(index);
    if (present !== undefined && !physical.isShared(present)) return present;
    const frame = physical.copyFrame(present ?? original);
    if (present === undefined) this.account.used++;
    else physical.release(present);
    this.frames.set(index, frame);
    return frame;
  }

  /** Reads bytes by their offset in the set. Absent pages read as zeros. */
  read(offset: number, length: number): Uint8Array {
    const { bytes } = this.account.physical;
    const result = new Uint8Array(length);
    for (let done = 0; done < length;) {
      const within = offsetInPage(offset + done);
      const count = Math.min(length - done, PAGE_SIZE - within);
      const frame = this.frames.get((offset + done - within) / PAGE_SIZE);
      if (frame !== undefined)
        result.set(bytes.subarray(frame * PAGE_SIZE + within, frame * PAGE_SIZE + within + count), done);
      done += count;
    }
    return result;
  }

  write(offset: number, data: Uint8Array): void {
    const { physical } = this.account;
    for (let done = 0; done < data.length;) {
      const within = offsetInPage(offset + done);
      const count = Math.min(data.length - done, PAGE_SIZE - within);
      const index = (offset + done - within) / PAGE_SIZE;
      const before = this.frames.get(index);
      const frame = this.writableFrame(index);
      // A mapping of this page may still point at the frame that it had.
      if (frame !== before) physical.flushTlb();
      physical.bytes.set(count === data.length ? data : data.subarray(done, done + count), frame * PAGE_SIZE + within);
      done += count;
    }
  }

  /** Drops the pages from `first` up to, but not, `end`. */
  remove(first: number, end: number): void {
    const few = end - first < this.frames.size;
    const candidates = few ? Array.from({ length: end - first }, (_, step) => first + step) : [...this.frames.keys()];
    for (const index of candidates) {
      const frame = index >= first && index < end ? this.frames.get(index) : undefined;
      if (frame === undefined) continue;
      this.account.physical.release(frame);
      this.account.used--;
      this.frames.delete(index);
    }
    this.account.physical.flushTlb();
  }

  clear(): void {
    this.remove(0, Infinity);
  }

  /** A copy-on-write twin. */
  fork(): PageSet {
    const twin = new PageSet(this.account);
    twin.frames = new Map(this.frames);
    twin.retainFrames();
    this.account.used += this.size;
    this.account.physical.flushTlb();
    return twin;
  }

  /** For a set that has just been copied. */
  retainFrames(): void {
    for (const frame of this.frames.values()) this.account.physical.retain(frame);
  }
}

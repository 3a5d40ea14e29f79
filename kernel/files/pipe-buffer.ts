import { PAGE_SIZE } from '../../common/abi';
import { fail } from '../errors';
import { PageSet, type PageAccount } from '../memory/page-set';
import type { Transfer } from './transfer';

const USUAL_PAGES = 16;

/** The unread part of one page. */
interface Slot {
  readonly page: number;
  start: number;
  end: number;
}

/** A pipe holds a number of pages, not of bytes: a page gives room again only when all of it has been read. */
export class PipeBuffer {
  length = 0;
  /** How many bytes have ever been put in. */
  written = 0;
  maxPages = USUAL_PAGES;
  private readonly pages: PageSet;
  /** Oldest first. */
  private readonly slots: Slot[] = [];
  private readonly sparePages: number[] = [];

  constructor(account: PageAccount) {
    this.pages = new PageSet(account);
  }

  get capacity(): number {
    return this.maxPages * PAGE_SIZE;
  }

  get freePages(): number {
    return this.maxPages - this.slots.length;
  }

  /** The oldest bytes. They stay in the buffer. */
  peek(maximum = this.length): Uint8Array {
    const bytes = new Uint8Array(Math.min(maximum, this.length));
    for (let index = 0, filled = 0; filled < bytes.length; index++) {
      const { page, start, end } = this.slots[index];
      const count = Math.min(end - start, bytes.length - filled);
      bytes.set(this.pages.read(page * PAGE_SIZE + start, count), filled);
      filled += count;
    }
    return bytes;
  }

  drop(count: number): void {
    this.length -= count;
    for (let left = count; left > 0;) {
      const slot = this.slots[0];
      const piece = Math.min(left, slot.end - slot.start);
      slot.start += piece;
      left -= piece;
      if (slot.start === slot.end) this.sparePages.push(this.slots.shift()!.page);
    }
  }

  giveTo(transfer: Transfer): void {
    while (this.length > 0 && transfer.remaining > 0) {
      const { page, start, end } = this.slots[0];
      const count = Math.min(end - start, transfer.remaining);
      this.copyWhole(transfer, this.pages.frameAt(page)! * PAGE_SIZE + start, count, true);
      this.drop(count);
    }
  }

  /** What exceeds whole pages joins the last page if it fits. So a write of at most a page is never split. */
  takeFrom(transfer: Transfer): void {
    const last = this.slots.at(-1);
    const odd = transfer.done === 0 ? transfer.length % PAGE_SIZE : 0;
    if (last && odd > 0 && last.end + odd <= PAGE_SIZE) this.append(last, transfer, odd);
    while (transfer.remaining > 0 && this.freePages > 0) {
      if (this.sparePages.length === 0) this.addPage();
      const slot = { page: this.sparePages[this.sparePages.length - 1], start: 0, end: 0 };
      this.append(slot, transfer, Math.min(transfer.remaining, PAGE_SIZE));
      this.sparePages.pop();
      this.slots.push(slot);
    }
  }

  private addPage(): void {
    if (!this.pages.account.hasRoomFor(1)) fail('ENOMEM');
    this.sparePages.push(this.slots.length);
  }

  private append(slot: Slot, transfer: Transfer, count: number): void {
    this.copyWhole(transfer, this.pages.writableFrame(slot.page) * PAGE_SIZE + slot.end, count, false);
    slot.end += count;
    this.length += count;
    this.written += count;
  }

  /** A piece that faults part of the way counts as not moved at all. */
  private copyWhole(transfer: Transfer, start: number, count: number, isToUser: boolean): void {
    const before = transfer.done;
    try {
      transfer.copyPhysical(this.pages.account.physical, start, count, isToUser);
    } catch (error) {
      transfer.done = before;
      throw error;
    }
  }

  clear(): void {
    this.pages.clear();
    this.slots.length = this.sparePages.length = this.length = 0;
    this.maxPages = USUAL_PAGES;
  }
}

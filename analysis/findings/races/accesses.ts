import { PAGE_SIZE } from '../../../common/abi';
import type { Image } from '../../../kernel/cpu/image';
import type { Subsystem } from '../../../kernel/kernel';
import type { PageSet } from '../../../kernel/memory/page-set';
import { offsetInPage } from '../../../kernel/memory/physical';
import type { Process } from '../../../kernel/process/process';

/** One thread's latest access of one kind to some bytes of a word. */
export interface Access {
  readonly threadIndex: number;
  readonly pid: number;
  readonly threadId: number;
  readonly image: Image;
  /** One bit for each byte of the word. */
  readonly bytes: number;
  /** `AccessFlag` bits. */
  readonly flags: number;
  time: number;
  point: number;
}

/**
 * The recent accesses to each 8-byte word of a page. An atomic word's list also stands for it in the order of events.
 */
export type PageAccesses = (Access[] | undefined)[];

/** Memory is known by the pages behind it, so two processes that map it at different addresses meet in one record. */
export class AccessHistory implements Subsystem {
  static readonly key = 'accesses';
  /** Processes that have ever had a second thread. In the others, only shared mappings can race. */
  readonly threaded = new Set<Process>();
  private readonly records = new Map<PageSet, Map<number, PageAccesses>>();

  /** The record of the page at `address`, or undefined if nobody else can reach it. */
  pageAt(process: Process, address: number): PageAccesses | undefined {
    const mapping = process.space.find(address);
    const backing = mapping?.shared ? mapping.backing : undefined;
    if (!mapping || (!backing && !this.threaded.has(process))) return undefined;
    const pages = backing?.pages ?? process.space.pages;
    const index = Math.floor((backing ? address - mapping.start + mapping.offset : address) / PAGE_SIZE);
    const record = this.records.get(pages) ?? new Map<number, PageAccesses>();
    this.records.set(pages, record);
    if (!record.has(index)) record.set(index, new Array<undefined>(PAGE_SIZE / 8).fill(undefined));
    return record.get(index);
  }

  forget({ space }: Process, start: number, end: number): void {
    const record = this.records.get(space.pages);
    if (!record) return;
    const [first, last] = [Math.floor(start / PAGE_SIZE), Math.floor((end - 1) / PAGE_SIZE)];
    const indexes =
      last - first < record.size ? Array.from({ length: last - first + 1 }, (_, step) => first + step) : record.keys();
    for (const index of indexes) {
      if (index < first || index > last) continue;
      record
        .get(index)
        ?.fill(
          undefined,
          index === first ? offsetInPage(start) >> 3 : 0,
          index === last ? (offsetInPage(end - 1) >> 3) + 1 : undefined,
        );
    }
  }

  executing(process: Process): void {
    this.processEnding(process);
  }

  processEnding(process: Process): void {
    this.threaded.delete(process);
    if (process.space.users === 1) this.records.delete(process.space.pages);
  }
}

/** Private memory that is put to a new use starts with no history. */
export function forgetAccesses(process: Process, start: number, end: number): void {
  process.kernel.subsystemIfAny(AccessHistory)?.forget(process, start, end);
}

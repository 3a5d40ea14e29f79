/**
 * An address space: the memory that one process sees.
 *
 * It is a sorted list of mappings, each a range of whole pages with a protection. Touching an address in no mapping, or
 * against its protection, is a fault, which the program gets as SIGSEGV. A page of a mapped file that lies wholly
 * beyond the file's end gives SIGBUS. So an overrun that stays within a mapped page goes unnoticed.
 *
 * Mapping takes no memory. Until a page is first written, it reads as zeros, or as the file that it shows. A write to a
 * private mapping goes to a copy that only this space has. A write to a shared one goes to the `Backing`, where every
 * process that maps it sees it.
 *
 * `fork` copies the list. Private pages become copy-on-write, and shared mappings stay shared.
 */
import { PAGE_SIZE } from '../../common/abi';
import { Protection } from '../../common/constants/memory';
import { fail, MemoryFault } from '../errors';
import type { OpenFile } from '../files/open-file';
import { PageSet, type PageAccount } from './page-set';
import { ZERO_FRAME } from './physical';

/** What a mapping shows: a file, a segment, or shared anonymous memory. */
export interface Backing {
  readonly pages: PageSet;
  /** Pages that lie wholly beyond this many bytes raise SIGBUS. */
  readonly size: number;
  /** Set when a shared mapping is stored to. */
  isDirty?: boolean;
  /** Each mapping holds its backing once. Splitting or forking a mapping holds it again. */
  hold(space: AddressSpace): void;
  letGo(space: AddressSpace): void;
}

export interface Mapping {
  start: number;
  end: number;
  protection: number;
  /** Writes reach the backing, instead of a private copy. */
  readonly shared: boolean;
  readonly backing?: Backing;
  /** Where `start` lies in the backing, in bytes. */
  offset: number;
  /** Such as `[heap]` or `[stack]`. */
  readonly label?: string;
  /** What was given to `mmap`. The mapping keeps it open. */
  readonly file?: OpenFile;
  /** It can never be made writable, as when a file that is open for reading is shared. */
  readonly isReadOnly?: boolean;
  /** Made with MAP_STACK or MAP_NORESERVE: most of it is expected to stay untouched. */
  readonly isSparse?: boolean;
  isLocked?: boolean;
  /** What `madvise` has asked for a child. By default it gets the mapping as it is. */
  onFork?: 'omit' | 'wipe';
}

export const STACK_TOP = 0x7fff_ffff_f000;
/** Mappings are placed downwards from here, as on Linux without randomisation. */
export const MAPPINGS_TOP = 0x7fff_f7ff_f000;
const MAX_MAPPINGS = 65530;

export function pageCeiling(address: number): number {
  return Math.ceil(address / PAGE_SIZE) * PAGE_SIZE;
}

function canJoin(lower: Mapping, upper: Mapping): boolean {
  const isContinuous = !lower.backing || (lower.file && lower.offset + lower.end - lower.start === upper.offset);
  const isAlike = (['protection', 'shared', 'backing', 'file', 'label', 'isLocked', 'onFork'] as const).every(
    (key) => lower[key] === upper[key],
  );
  // A thread's stack ends where its mapping does.
  return lower.end === upper.start && Boolean(isContinuous) && isAlike && !lower.isSparse && !upper.isSparse;
}

export class AddressSpace {
  /** By rising address. */
  mappings: Mapping[] = [];
  /** Private pages, by virtual page number. */
  pages: PageSet;
  heapStart = 0;
  heapEnd = 0;
  /** More than one process uses the space between `vfork` and `exec`. */
  users = 1;
  /** `mlockall` has asked that new mappings be locked. */
  locksNewMappings = false;
  /** There is no gap from here up to `MAPPINGS_TOP`, so a search for room can start here. */
  private packedFrom = MAPPINGS_TOP;

  constructor(private readonly account: PageAccount) {
    this.pages = new PageSet(account);
  }

  /** The index of the first mapping that ends after `address`. */
  private indexAfter(address: number): number {
    let [low, high] = [0, this.mappings.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.mappings[middle].end > address) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  find(address: number): Mapping | undefined {
    const mapping = this.mappings.at(this.indexAfter(address));
    return mapping && mapping.start <= address ? mapping : undefined;
  }

  /** The mappings that a range touches. */
  overlapping(start: number, end: number): Mapping[] {
    const last = this.indexAfter(end - 1);
    return this.mappings.slice(this.indexAfter(start), last + 1).filter((mapping) => mapping.start < end);
  }

  /** How far from `start` memory is mapped without a gap, up to `end`. */
  mappedUntil(start: number, end: number): number {
    let reached = start;
    for (const mapping of this.overlapping(start, end)) if (mapping.start <= reached) reached = mapping.end;
    return Math.min(reached, end);
  }

  isFree(start: number, end: number): boolean {
    return (this.mappings.at(this.indexAfter(start))?.start ?? Infinity) >= end;
  }

  findRoom(length: number, top = MAPPINGS_TOP): number {
    for (let below = this.find(this.packedFrom - 1); below; below = this.find(below.start - 1))
      this.packedFrom = below.start;
    let end = top === MAPPINGS_TOP ? this.packedFrom : top;
    for (let index = this.indexAfter(end); index >= 0; index--) {
      const mapping = this.mappings.at(index);
      if (mapping && mapping.end <= end - length) break;
      end = Math.min(end, mapping?.start ?? end);
    }
    return end - length >= PAGE_SIZE ? end - length : fail('ENOMEM');
  }

  /** Replaces whatever was there. */
  map(mapping: Mapping): void {
    if (this.mappings.length >= MAX_MAPPINGS) fail('ENOMEM');
    this.hold(mapping);
    this.unmap(mapping.start, mapping.end);
    this.mappings.splice(this.indexAfter(mapping.start), 0, mapping);
  }

  private hold({ backing, file }: Mapping): void {
    backing?.hold(this);
    file?.retain();
  }

  private letGo({ backing, file }: Mapping): void {
    backing?.letGo(this);
    file?.release();
  }

  /** Joins neighbours that nothing tells apart, in a range and at its ends. */
  join(start: number, end: number): void {
    const first = Math.max(1, this.indexAfter(start));
    for (let index = Math.min(this.indexAfter(end), this.mappings.length - 1); index >= first; index--) {
      const [lower, upper] = [this.mappings[index - 1], this.mappings[index]];
      if (!canJoin(lower, upper)) continue;
      lower.end = upper.end;
      this.mappings.splice(index, 1);
      this.letGo(upper);
    }
  }

  /** The private pages of a range go back to what they were when mapped. */
  discardPages(start: number, end: number): void {
    this.pages.remove(start / PAGE_SIZE, end / PAGE_SIZE);
  }

  /** Hands the private pages of a range over to another that has none. */
  movePages(start: number, end: number, target: number): void {
    for (let offset = 0; offset < end - start; offset += PAGE_SIZE) {
      const frame = this.pages.frameAt((start + offset) / PAGE_SIZE);
      if (frame === undefined) continue;
      this.pages.writableFrame((target + offset) / PAGE_SIZE, frame);
      this.discardPages(start + offset, start + offset + PAGE_SIZE);
    }
  }

  private splitAt(address: number): void {
    const index = this.indexAfter(address);
    const lower = this.mappings.at(index);
    if (!lower || lower.start >= address) return;
    this.mappings.splice(index + 1, 0, { ...lower, start: address, offset: lower.offset + address - lower.start });
    lower.end = address;
    this.hold(lower);
  }

  /** Splits mappings at both ends of a range, and returns those inside it, which the caller may change. */
  isolate(start: number, end: number): Mapping[] {
    this.splitAt(start);
    this.splitAt(end);
    this.account.physical.flushTlb();
    return this.mappings.slice(this.indexAfter(start), this.indexAfter(end));
  }

  unmap(start: number, end: number): void {
    if (this.isFree(start, end)) return;
    this.packedFrom = Math.max(this.packedFrom, Math.min(end, MAPPINGS_TOP));
    const removed = this.isolate(start, end);
    this.mappings.splice(this.indexAfter(start), removed.length);
    this.discardPages(start, end);
    for (const mapping of removed) this.letGo(mapping);
  }

  fork(): AddressSpace {
    const twin = new AddressSpace(this.account);
    twin.mappings = this.mappings.map((mapping) => ({ ...mapping, isLocked: undefined }));
    twin.pages = this.pages.fork();
    twin.heapStart = this.heapStart;
    twin.heapEnd = this.heapEnd;
    for (const mapping of twin.mappings) twin.hold(mapping);
    for (const { start, end, onFork } of this.mappings) {
      if (onFork === 'omit') twin.unmap(start, end);
      else if (onFork === 'wipe') twin.discardPages(start, end);
    }
    return twin;
  }

  release(): void {
    if (--this.users === 0) this.unmap(0, Infinity);
  }

  /** The frame behind an address. For a write it is one that may be changed, which can take a new page. */
  frameFor(address: number, isWrite: boolean): number {
    const mapping = this.find(address);
    if (!mapping) throw new MemoryFault(address, 'unmapped', isWrite);
    const allowed = isWrite ? mapping.protection & Protection.PROT_WRITE : mapping.protection;
    if (!allowed) throw new MemoryFault(address, 'forbidden', isWrite);
    const { backing } = mapping;
    const page = Math.floor(address / PAGE_SIZE);
    const backingPage = page + (mapping.offset - mapping.start) / PAGE_SIZE;
    if (backing && backingPage * PAGE_SIZE >= backing.size) throw new MemoryFault(address, 'beyondFile', isWrite);
    const [pages, index] = backing && mapping.shared ? [backing.pages, backingPage] : [this.pages, page];
    const present = pages.frameAt(index);
    const visible = present ?? backing?.pages.frameAt(backingPage) ?? ZERO_FRAME;
    if (!isWrite) return visible;
    if (present === undefined && !this.account.hasRoomFor(1)) throw new MemoryFault(address, 'outOfMemory', true);
    if (backing && mapping.shared) backing.isDirty = true;
    const frame = pages.writableFrame(index, visible);
    // A shared page may be mapped at another address too. A private one has only the entry that is about to be filled.
    if (frame !== present && mapping.shared) this.account.physical.flushTlb();
    return frame;
  }
}

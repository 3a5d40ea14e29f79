import { Control, PAGE_SIZE, TLB_ENTRIES } from '../../common/abi';

/** An entry is four words: the low and the high half of a page's address, its frame's address, and its shadow's. */
const ENTRY_WORDS = 4;
const FRAME = 2;
/** This many of a space's latest entries are put back when it runs again, for this many spaces. */
const PARKED_ENTRIES = 16;
const PARKED_SPACES = 64;

function entryOf(table: number, page: number): number {
  return (table >> 2) + ENTRY_WORDS * (page & (TLB_ENTRIES - 1));
}

/** The entries of a space that is not running: for each, its place in the table and then its words. */
class Parked {
  readonly words = new Int32Array(PARKED_ENTRIES * (1 + ENTRY_WORDS));
  length = 0;
}

/** The two tables in the control block through which compiled code finds the pages of one address space. */
export class Tlb {
  /** The word index of each entry that is in use, oldest first. */
  private readonly filled = new Int32Array(2 * TLB_ENTRIES);
  private filledCount = 0;
  private readonly parked = new Map<object, Parked>();
  /** The machine has to hear of each process's first store to shared memory, so such entries are never put back. */
  private writesSharedMemory = false;

  constructor(private readonly memory: { readonly words: Int32Array }) {
    this.empty(Control.readTlb / 4);
    this.empty(Control.writeTlb / 4);
  }

  fill(table: number, page: number, frame: number, shadowFrame: number, isShared = false): void {
    const { words } = this.memory;
    const entry = entryOf(table, page);
    if (words[entry + FRAME] === 0) this.filled[this.filledCount++] = entry;
    words[entry] = page * PAGE_SIZE;
    words[entry + 1] = Math.floor((page * PAGE_SIZE) / 2 ** 32);
    words[entry + FRAME] = frame * PAGE_SIZE;
    words[entry + FRAME + 1] = shadowFrame * PAGE_SIZE;
    if (isShared) this.writesSharedMemory = true;
  }

  /** The physical address of the byte at `address`, or zero if the table lacks its page. */
  lookUp(table: number, address: number): number {
    const { words } = this.memory;
    const low = address | 0;
    const entry = entryOf(table, low >>> 12);
    const isThere = words[entry] === (low & -PAGE_SIZE) && words[entry + 1] === Math.floor(address / 2 ** 32);
    return isThere && words[entry + FRAME] !== 0 ? words[entry + FRAME] + (low & (PAGE_SIZE - 1)) : 0;
  }

  /** To be called when any page of any space may have changed its frame or its rights. */
  flush(): void {
    this.emptyAll();
    if (this.parked.size > 0) this.parked.clear();
  }

  switchSpace(from: object | undefined, to: object): void {
    if (from) this.park(from);
    this.emptyAll();
    const { words } = this.memory;
    const parked = this.parked.get(to);
    for (let at = 0; parked && at < parked.length;) {
      const entry = (this.filled[this.filledCount++] = parked.words[at++]);
      for (let word = 0; word < ENTRY_WORDS; word++) words[entry + word] = parked.words[at++];
    }
  }

  private park(space: object): void {
    const { words } = this.memory;
    let parked = this.parked.get(space);
    if (!parked) {
      if (this.filledCount === 0 || this.parked.size === PARKED_SPACES) return;
      parked = new Parked();
      this.parked.set(space, parked);
    }
    parked.length = 0;
    for (let index = Math.max(0, this.filledCount - PARKED_ENTRIES); index < this.filledCount; index++) {
      const entry = this.filled[index];
      if (this.writesSharedMemory && entry >= Control.writeTlb / 4) continue;
      parked.words[parked.length++] = entry;
      for (let word = 0; word < ENTRY_WORDS; word++) parked.words[parked.length++] = words[entry + word];
    }
  }

  private emptyAll(): void {
    while (this.filledCount > 0) this.empty(this.filled[--this.filledCount]);
    this.writesSharedMemory = false;
  }

  /** An empty entry names a page that cannot map to it: page 0, or page 2 for the entry of page 0. */
  private empty(entry: number): void {
    const { words } = this.memory;
    words[entry] = entry === Control.readTlb / 4 || entry === Control.writeTlb / 4 ? 2 * PAGE_SIZE : 0;
    words[entry + 1] = 0;
    words[entry + FRAME] = 0;
  }
}

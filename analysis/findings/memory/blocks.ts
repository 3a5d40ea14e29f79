import { PAGE_SIZE } from '../../../common/abi';
import { offsetInPage } from '../../../kernel/memory/physical';
import { SharedObject } from '../../../kernel/state/copy';

const BLOCK_ALIGNMENT = 16;

export class HeapBlock extends SharedObject {
  constructor(
    readonly address: number,
    readonly size: number,
    /** The program-wide point of the user's call. */
    readonly madeAt: number,
    readonly madeBy: number,
    /** The library keeps it for itself, as it does a stream's buffer. */
    readonly isLibrarys: boolean,
    /** The point of the call that freed it, and how many blocks had been freed before. */
    readonly freed?: { readonly at: number; readonly order: number },
  ) {
    super();
  }
}

/** Only the low bits of a page's number, which make a far quicker key. No heap is wide enough for them to repeat. */
function keyOf(address: number): number {
  return (address / PAGE_SIZE) | 0;
}

function slotOf(address: number): number {
  return (offsetInPage(address) / BLOCK_ALIGNMENT) | 0;
}

/** The blocks of one heap. A freed one is remembered until another starts at its address. */
export class BlockTable {
  private pages = new Map<number, (HeapBlock | undefined)[]>();
  private freedCount = 0;

  at(address: number): HeapBlock | undefined {
    const block = this.pages.get(keyOf(address))?.[slotOf(address)];
    return block?.address === address ? block : undefined;
  }

  add(block: HeapBlock): void {
    let page = this.pages.get(keyOf(block.address));
    if (!page)
      this.pages.set(keyOf(block.address), (page = new Array<undefined>(PAGE_SIZE / BLOCK_ALIGNMENT).fill(undefined)));
    page[slotOf(block.address)] = block;
  }

  free({ address, size, madeAt, madeBy, isLibrarys }: HeapBlock, at: number): void {
    this.add(new HeapBlock(address, size, madeAt, madeBy, isLibrarys, { at, order: this.freedCount++ }));
  }

  private all(): HeapBlock[] {
    return [...this.pages.values()].flatMap((page) => page.filter((block) => block !== undefined));
  }

  /** Those that are in use, by rising address. */
  values(): HeapBlock[] {
    return this.all()
      .filter(({ freed }) => !freed)
      .sort((a, b) => a.address - b.address);
  }

  /** The block that held a byte when it was last freed. */
  freedAround(byte: number): HeapBlock | undefined {
    return this.all()
      .filter(({ address, size, freed }) => freed && byte >= address && byte < address + size)
      .sort((a, b) => a.freed!.order - b.freed!.order)
      .at(-1);
  }

  fork(): BlockTable {
    const twin = new BlockTable();
    twin.pages = new Map([...this.pages].map(([key, page]) => [key, page.slice()]));
    twin.freedCount = this.freedCount;
    return twin;
  }
}

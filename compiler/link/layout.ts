import { FUNCTION_SPACING, IMAGE_BASE, PAGE_SIZE, RED_ZONE, TEXT_BASE } from '../../common/abi';
import type { Segment } from '../../common/formats/executable';
import type { DataSymbol } from '../../common/formats/object-file';
import { alignUp } from '../types/ctype';
import type { BOUNDARY_NAMES, Resolution } from './resolver';

/** Gives every symbol its address, in Linux's order: text, constants, data, then zeroed data. */
export class Layout {
  readonly addresses = new Map<Resolution, number>();
  readonly segments: Segment[];
  readonly threadImage: Uint8Array;
  private readonly threadImageAddress: number;

  constructor(
    callables: readonly Resolution[],
    private readonly objects: readonly DataSymbol[],
    private readonly isUsers: (symbol: DataSymbol) => boolean,
  ) {
    callables.forEach((callable, index) => this.addresses.set(callable, TEXT_BASE + FUNCTION_SPACING * index));
    const textEnd = TEXT_BASE + FUNCTION_SPACING * callables.length;
    const threadSize = alignUp(this.place('thread', 0), 16);
    const constantStart = alignUp(textEnd, PAGE_SIZE);
    const constantEnd = this.place('constant', constantStart + threadSize);
    const dataStart = alignUp(constantEnd, PAGE_SIZE);
    const dataEnd = this.place('data', dataStart);
    const end = alignUp(this.place('zero', dataEnd), 8);
    const constants = new Uint8Array(constantEnd - constantStart);
    this.threadImage = constants.subarray(0, threadSize);
    this.threadImageAddress = constantStart;
    this.segments = [
      { address: IMAGE_BASE, size: constantStart - IMAGE_BASE, bytes: new Uint8Array(), access: 'execute' },
      { address: constantStart, size: constants.length, bytes: constants, access: 'read' },
      { address: dataStart, size: end - dataStart, bytes: new Uint8Array(dataEnd - dataStart), access: 'write' },
    ];
    const boundaries: Record<(typeof BOUNDARY_NAMES)[number], number> = {
      __executable_start: IMAGE_BASE,
      etext: textEnd,
      _etext: textEnd,
      __etext: textEnd,
      edata: dataEnd,
      _edata: dataEnd,
      __bss_start: dataEnd,
      end,
      _end: end,
      __thread_image: constantStart,
      __thread_image_end: constantStart + threadSize,
    };
    for (const [name, address] of Object.entries(boundaries)) this.addresses.set(name, address);
  }

  private place(section: DataSymbol['section'], start: number): number {
    let next = start;
    for (const symbol of this.objects) {
      if (symbol.section !== section) continue;
      const gap = this.isUsers(symbol) ? RED_ZONE : 0;
      const address = alignUp(next + gap, symbol.align);
      this.addresses.set(symbol, address);
      next = address + symbol.size + gap;
    }
    return next;
  }

  /** Copies the objects into their segments and finishes the pointers in them. */
  fill(addressOf: (name: string, user: DataSymbol) => number): void {
    for (const symbol of this.objects) {
      if (symbol.section === 'zero' || symbol.bytes.length === 0) continue;
      const segment = this.segments[symbol.section === 'data' ? 2 : 1];
      const offset =
        this.addresses.get(symbol)! + (symbol.section === 'thread' ? this.threadImageAddress : 0) - segment.address;
      segment.bytes.set(symbol.bytes, offset);
      const view = new DataView(segment.bytes.buffer);
      for (let index = 0; index < symbol.pointers.length; index += 2) {
        const at = offset + symbol.pointers[index];
        const target = addressOf(symbol.references[symbol.pointers[index + 1]], symbol);
        view.setBigInt64(at, view.getBigInt64(at, true) + BigInt(target), true);
      }
    }
  }
}

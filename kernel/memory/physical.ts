import { Control, PAGE_SIZE, VECTOR_BYTES } from '../../common/abi';
import { SharedObject } from '../state/copy';
import { Tlb } from './tlb';

const WASM_PAGE = 65536;
/** Physical addresses stay below 2 GiB, so that they are positive as 32-bit integers. */
const MAX_BYTES = 2 ** 31 - WASM_PAGE;
const FIRST_FRAME = Control.end / PAGE_SIZE;
const GROWTH = 2 << 20;
/** Up to this length, a loop is quicker than a call into the engine. */
const SHORT_COPY = 64;

/** Always zero, and never written: what untouched memory and holes in files read as. */
export const ZERO_FRAME = FIRST_FRAME;
/** All ones: the shadow of a page whose every access is to be reported. */
export const ONES_FRAME = FIRST_FRAME + 1;

/** A mask works on the low bits of any integer, and is far quicker than `%` on one that needs a double. */
export function offsetInPage(address: number): number {
  return address & (PAGE_SIZE - 1);
}

/** The one WebAssembly memory: the control block, then frames of 4 KiB, each with a count of who holds it. */
export class PhysicalMemory extends SharedObject {
  readonly memory = new WebAssembly.Memory({
    initial: (Control.end + GROWTH) / WASM_PAGE,
    maximum: MAX_BYTES / WASM_PAGE,
  });
  /** These views are replaced when the memory grows, which taking a frame may cause. */
  bytes = new Uint8Array(this.memory.buffer);
  words = new Int32Array(this.memory.buffer);
  view = new DataView(this.memory.buffer);
  readonly tlb = new Tlb(this);
  private readonly holders: number[] = new Array<number>(ONES_FRAME + 1).fill(1);
  private readonly free: number[] = [];

  constructor() {
    super();
    this.bytes.fill(0xff, ONES_FRAME * PAGE_SIZE, (ONES_FRAME + 1) * PAGE_SIZE);
  }

  get framesInUse(): number {
    return this.holders.length - ONES_FRAME - 1 - this.free.length;
  }

  /** A new frame with the contents of `original`. */
  copyFrame(original: number): number {
    const frame = this.free.pop() ?? this.holders.length;
    this.holders[frame] = 1;
    if ((frame + 1) * PAGE_SIZE + VECTOR_BYTES > this.bytes.length) this.grow();
    this.bytes.copyWithin(frame * PAGE_SIZE, original * PAGE_SIZE, (original + 1) * PAGE_SIZE);
    return frame;
  }

  private grow(): void {
    const extra = Math.min(Math.max(GROWTH, this.bytes.length >> 1), MAX_BYTES - this.bytes.length);
    if (extra <= 0) throw new Error('the machine and its history need more than 2 GiB of memory');
    this.memory.grow(Math.floor(extra / WASM_PAGE));
    this.bytes = new Uint8Array(this.memory.buffer);
    this.words = new Int32Array(this.memory.buffer);
    this.view = new DataView(this.memory.buffer);
  }

  /** Frees every frame, for a machine that boots again. */
  reset(): void {
    this.holders.length = ONES_FRAME + 1;
    this.free.length = 0;
    this.flushTlb();
  }

  retain(frame: number): void {
    this.holders[frame]++;
  }

  release(frame: number): void {
    if (--this.holders[frame] === 0) this.free.push(frame);
  }

  isShared(frame: number): boolean {
    return this.holders[frame] > 1;
  }

  /** A signed 64-bit value from the control block. Beyond 2^53 it is rounded. */
  getLong(address: number): number {
    return this.words[(address >> 2) + 1] * 2 ** 32 + (this.words[address >> 2] >>> 0);
  }

  setLong(address: number, value: number): void {
    this.words[address >> 2] = value;
    this.words[(address >> 2) + 1] = Math.floor(value / 2 ** 32);
  }

  /** As `memmove`. */
  copy(to: number, from: number, count: number): void {
    const { bytes, view } = this;
    const wouldOverwriteSource = from < to && to < from + count;
    if (count > SHORT_COPY || wouldOverwriteSource) {
      bytes.copyWithin(to, from, from + count);
      return;
    }
    let target = to | 0;
    let source = from | 0;
    let left = count | 0;
    for (; left >= 4; left -= 4, target += 4, source += 4) view.setInt32(target, view.getInt32(source, true), true);
    for (; left > 0; left--) bytes[target++] = bytes[source++];
  }

  flushTlb(): void {
    this.tlb.flush();
  }
}

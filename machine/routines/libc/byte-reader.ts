import { PAGE_SIZE } from '../../../common/abi';
import type { RoutineCall } from '../../../kernel/cpu/routine';
import type { PhysicalMemory } from '../../../kernel/memory/physical';
import type { UserMemory } from '../../../kernel/memory/user-memory';

export function physicalOf(call: RoutineCall): PhysicalMemory {
  return call.thread.kernel.hardware.physical;
}

/** Walks guest memory in place, and touches no page before a byte of it is wanted. Write only afterwards. */
export class ByteReader {
  private readonly memory: UserMemory;
  private bytes: Uint8Array;
  private at = 0;
  private pageEnd = 0;
  count = 0;

  constructor(
    private readonly call: RoutineCall,
    readonly start: number,
  ) {
    this.memory = call.memory;
    this.bytes = physicalOf(call).bytes;
  }

  next(): number {
    if (this.at === this.pageEnd) this.turnPage();
    this.count++;
    return this.bytes[this.at++];
  }

  /** Copies bytes up to a zero, `stop` or the end of the page, and returns how many. */
  copyPlain(units: Int32Array, offset: number, limit: number, stop: number): number {
    const { bytes, at } = this;
    const most = Math.min(limit, this.pageEnd - at);
    let count = 0;
    for (; count < most; count++) {
      const byte = bytes[at + count];
      if (byte === 0 || byte === stop) break;
      units[offset + count] = byte;
    }
    this.at += count;
    this.count += count;
    return count;
  }

  /** The next `wchar_t`. */
  nextWide(): number {
    return this.next() | (this.next() << 8) | (this.next() << 16) | (this.next() << 24);
  }

  private turnPage(): void {
    // `| 0` keeps the index an integer, which is several times faster to step than a double.
    this.at = this.memory.locate(this.start + this.count, false) | 0;
    this.pageEnd = (this.at | (PAGE_SIZE - 1)) + 1;
    this.bytes = physicalOf(this.call).bytes;
  }

  /** Tells the memory checks and watchpoints what was read. */
  finish(count = this.count): void {
    this.memory.report(this.start, count, false);
  }
}

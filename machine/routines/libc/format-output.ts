import { PAGE_SIZE } from '../../../common/abi';
import type { RoutineCall } from '../../../kernel/cpu/routine';
import { fail } from '../../../kernel/errors';
import { physicalOf, type ByteReader } from './byte-reader';

const SPACE = 0x20;
export const ZERO = 0x30;
/** One call makes no more than this many characters, since they are all held on the host. */
const MAX_UNITS = 2 ** 25;
/** Scratch space that keeps nothing from one call to the next. */
const usualUnits = new Int32Array(4096);

/** Collects formatted characters. All are counted, but only those that fit the guest's buffer are kept. */
export class FormatOutput {
  length = 0;
  private units = usualUnits;

  constructor(private readonly capacity: number) {}

  put(unit: number): void {
    if (this.length < this.capacity) {
      if (this.length === this.units.length) this.grow();
      this.units[this.length] = unit;
    }
    this.length++;
  }

  /** Takes as many plain bytes as can be had cheaply, which may be none. */
  copyFrom(reader: ByteReader, limit: number, stop: number): void {
    const room = Math.min(this.capacity, this.units.length) - this.length;
    this.length += reader.copyPlain(this.units, this.length, Math.min(room, limit), stop);
  }

  /** The digits of a value from 0 to `INT_MAX`, without making a string of them. */
  decimal(value: number): void {
    if (value >= 10) this.decimal((value / 10) | 0);
    this.put(ZERO + (value % 10));
  }

  private grow(): void {
    if (this.units.length >= MAX_UNITS) fail('ENOMEM');
    const larger = new Int32Array(2 * this.units.length);
    larger.set(this.units);
    this.units = larger;
  }

  text(text: string): void {
    for (let index = 0; index < text.length; index++) this.put(text.charCodeAt(index));
  }

  repeat(unit: number, count: number): void {
    const end = this.length + Math.max(count, 0);
    while (this.length < end && this.length < this.capacity) this.put(unit);
    this.length = end;
  }

  spaces(count: number): void {
    if (count > 0) this.repeat(SPACE, count);
  }

  /** Stores what was kept, and a terminator after it if one is wanted. */
  store(call: RoutineCall, address: number, isWide: boolean, terminated: boolean): void {
    let count = Math.min(this.length, this.capacity);
    if (terminated) {
      if (count === MAX_UNITS) count--;
      if (count === this.units.length) this.grow();
      this.units[count++] = 0;
    }
    const { memory } = call;
    const { units } = this;
    if (count === 0) return;
    if (isWide) return memory.write(address, new Uint8Array(units.buffer, 0, 4 * count));
    if ((address & (PAGE_SIZE - 1)) + count > PAGE_SIZE)
      return memory.write(address, new Uint8Array(units.subarray(0, count)));
    memory.report(address, count, true);
    const start = memory.locate(address, true) | 0;
    const { bytes } = physicalOf(call);
    for (let index = 0; index < count; index++) bytes[start + index] = units[index];
  }
}

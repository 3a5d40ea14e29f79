import { Control, PAGE_SIZE } from '../../common/abi';
import { toBytes, toByteString, type ByteString } from '../../common/bytes';
import type { Hardware } from '../hardware';
import type { AddressSpace } from './address-space';
import { offsetInPage } from './physical';

/** Up to this length, making a typed array costs more than all the rest. */
const SHORT_STRING = 128;

/** The kernel's way into a process's memory. Every method throws a `MemoryFault` for a bad address. */
export class UserMemory {
  /** An `observed` access is reported as the running thread's own. Tracers and debuggers look without that. */
  constructor(
    private readonly hardware: Hardware,
    readonly space: AddressSpace,
    private readonly observed: boolean,
  ) {}

  /** The physical address of one byte. It holds until the next write anywhere. */
  locate(address: number, isWrite: boolean): number {
    const { physical, cpu } = this.hardware;
    if (cpu.mmu.space !== this.space) return this.space.frameFor(address, isWrite) * PAGE_SIZE + offsetInPage(address);
    return (
      physical.tlb.lookUp(isWrite ? Control.writeTlb : Control.readTlb, address) ||
      cpu.mmu.refill(address, isWrite) * PAGE_SIZE + offsetInPage(address)
    );
  }

  /** Tells the watchers of an access that is made through `locate`. */
  report(address: number, length: number, isWrite: boolean): void {
    if (this.observed && length > 0) this.hardware.cpu.mmu.reportAccess(this.space, address, length, isWrite);
  }

  /** Calls `visit` with the physical start and length of each piece of a range, and its offset in the range. */
  private eachPiece(
    address: number,
    length: number,
    isWrite: boolean,
    visit: (start: number, count: number, done: number) => void,
  ): void {
    for (let done = 0; done < length;) {
      const start = this.locate(address + done, isWrite);
      const count = Math.min(length - done, PAGE_SIZE - offsetInPage(start));
      visit(start, count, done);
      done += count;
    }
  }

  /** Faults as an access to the range would, without making one. */
  check(address: number, length: number, isWrite: boolean): void {
    this.eachPiece(address, length, isWrite, () => undefined);
  }

  read(address: number, length: number): Uint8Array {
    const { physical } = this.hardware;
    this.report(address, length, false);
    if (length > 0 && offsetInPage(address) + length <= PAGE_SIZE) {
      const start = this.locate(address, false);
      return physical.bytes.slice(start, start + length);
    }
    // An absurd length must fault before it is allocated.
    this.check(address, length, false);
    const bytes = new Uint8Array(length);
    this.eachPiece(address, length, false, (start, count, done) =>
      bytes.set(physical.bytes.subarray(start, start + count), done),
    );
    return bytes;
  }

  write(address: number, bytes: Uint8Array): void {
    const { physical } = this.hardware;
    this.report(address, bytes.length, true);
    this.eachPiece(address, bytes.length, true, (start, count, done) => {
      physical.bytes.set(count === bytes.length ? bytes : bytes.subarray(done, done + count), start);
    });
  }

  /** From physical memory, such as a file's page, to the process. */
  copyIn(address: number, physicalStart: number, length: number): void {
    this.report(address, length, true);
    this.eachPiece(address, length, true, (start, count, done) => {
      this.hardware.physical.bytes.copyWithin(start, physicalStart + done, physicalStart + done + count);
    });
  }

  copyOut(physicalStart: number, address: number, length: number): void {
    this.report(address, length, false);
    this.eachPiece(address, length, false, (start, count, done) => {
      this.hardware.physical.bytes.copyWithin(physicalStart + done, start, start + count);
    });
  }

  fill(address: number, byte: number, length: number): void {
    this.report(address, length, true);
    this.eachPiece(address, length, true, (start, count) =>
      this.hardware.physical.bytes.fill(byte, start, start + count),
    );
  }

  /** As `memmove`. After a fault it can be run again, since nothing is changed until all is known to be there. */
  copy(to: number, from: number, length: number): void {
    const { physical } = this.hardware;
    if (length === 0) return;
    if (offsetInPage(to) + length > PAGE_SIZE || offsetInPage(from) + length > PAGE_SIZE) {
      const bytes = this.read(from, length);
      this.check(to, length, true);
      return this.write(to, bytes);
    }
    this.report(from, length, false);
    this.report(to, length, true);
    const target = this.locate(to, true);
    const source = this.locate(from, false);
    physical.copy(target, source, length);
  }

  /** How far `byte` is from `address`, or `limit` if it is not that near. */
  distanceTo(byte: number, address: number, limit = Infinity): number {
    let distance = 0;
    while (distance < limit) {
      const start = this.locate(address + distance, false);
      const end = start + Math.min(limit - distance, PAGE_SIZE - offsetInPage(start));
      const { bytes } = this.hardware.physical;
      let at = start;
      while (at < end && bytes[at] !== byte) at++;
      distance += at - start;
      if (at < end) break;
    }
    this.report(address, Math.min(distance + 1, limit), false);
    return distance;
  }

  readByteString(address: number, length: number): ByteString {
    if (length === 0 || length > SHORT_STRING || offsetInPage(address) + length > PAGE_SIZE)
      return toByteString(this.read(address, length));
    this.report(address, length, false);
    const start = this.locate(address, false);
    const { bytes } = this.hardware.physical;
    const codes = new Array<number>(length);
    for (let index = 0; index < length; index++) codes[index] = bytes[start + index];
    return String.fromCharCode(...codes);
  }

  /** A C string, cut off at `limit` bytes. */
  readString(address: number, limit = Infinity): ByteString {
    return this.readByteString(address, this.distanceTo(0, address, limit));
  }

  /** Writes the terminator too. */
  writeString(address: number, text: ByteString): void {
    this.write(address, toBytes(`${text}\0`));
  }

  readView(address: number, length: number): DataView {
    return new DataView(this.read(address, length).buffer);
  }

  readInt(address: number): number {
    if ((address & 3) !== 0) return this.readView(address, 4).getInt32(0, true);
    this.report(address, 4, false);
    return this.hardware.physical.words[this.locate(address, false) >> 2];
  }

  writeInt(address: number, value: number): void {
    if ((address & 3) !== 0) return this.write(address, new Uint8Array(Int32Array.of(value).buffer));
    this.report(address, 4, true);
    const start = this.locate(address, true);
    this.hardware.physical.words[start >> 2] = value;
  }

  /** A signed 64-bit integer or a pointer. Beyond 2^53 it is rounded. */
  readLong(address: number): number {
    return (this.readInt(address) >>> 0) + this.readInt(address + 4) * 2 ** 32;
  }

  writeLong(address: number, value: number): void {
    this.writeInt(address, value);
    this.writeInt(address + 4, Math.floor(value / 2 ** 32));
  }

  readBits(address: number): bigint {
    return this.readView(address, 8).getBigUint64(0, true);
  }

  writeBits(address: number, value: bigint): void {
    this.write(address, new Uint8Array(BigUint64Array.of(value).buffer));
  }
}

import { PAGE_SIZE } from '../../common/abi';
import { fail } from '../errors';
import { offsetInPage, type PhysicalMemory } from '../memory/physical';
import type { UserMemory } from '../memory/user-memory';

export interface Span {
  readonly address: number;
  readonly length: number;
}

/** Linux moves no more than this in one call. */
export const MAX_TRANSFER = 0x7fff_f000;
export const MAX_SPANS = 1024;
const IOVEC_BYTES = 16;
const IOVEC_LENGTH_AT = 8;
const END_OF_USER_SPACE = 0x7fff_ffff_f000;

/** A span of user memory. EFAULT if it reaches into the kernel's half of the addresses. */
export function userSpan(address: number, length: number): Span {
  if (address < 0 || address + length > END_OF_USER_SPACE) fail('EFAULT');
  return { address, length };
}

/** One element of an array of `struct iovec`, unchecked. */
export function spanAt(memory: UserMemory, vector: number, index: number): Span {
  const element = vector + IOVEC_BYTES * index;
  return { address: memory.readLong(element), length: memory.readLong(element + IOVEC_LENGTH_AT) };
}

/** Reads an array of `struct iovec`. */
export function readSpans(memory: UserMemory, vector: number, count: number): Span[] {
  if (count < 0 || count > MAX_SPANS) fail('EINVAL');
  const spans = Array.from({ length: count }, (_, index) => spanAt(memory, vector, index));
  if (spans.some(({ length }) => length < 0)) fail('EINVAL');
  return spans.map(({ address, length }) => userSpan(address, length));
}

/** The user's side of one read or write: a buffer or a vector of them, and how far the data has got. */
export class Transfer {
  readonly length: number;

  constructor(
    private readonly memory: UserMemory,
    private readonly spans: readonly Span[],
    /** Starts above zero when a call that has waited is tried again. */
    public done = 0,
  ) {
    let length = 0;
    for (let index = 0; index < spans.length; index++) length += spans[index].length;
    this.length = Math.min(length, MAX_TRANSFER);
  }

  get remaining(): number {
    return this.length - this.done;
  }

  /** Visits the pieces of user memory that hold the next `count` bytes. */
  private eachPiece(count: number, visit: (address: number, length: number, moved: number) => void): void {
    let skip = this.done;
    let moved = 0;
    for (const { address, length } of this.spans) {
      const piece = Math.min(length - skip, count - moved);
      if (piece > 0) visit(address + skip, piece, moved);
      moved += Math.max(piece, 0);
      skip = Math.max(0, skip - length);
    }
  }

  /** Faults if the next bytes that the user is writing are not there. */
  checkNext(count: number): void {
    this.eachPiece(count, (address, length) => this.memory.check(address, length, false));
  }

  /** The next bytes that the user is writing. */
  take(maximum = Infinity): Uint8Array {
    const count = Math.min(maximum, this.remaining);
    const pieces: Uint8Array[] = [];
    this.eachPiece(count, (address, length) => pieces.push(this.memory.read(address, length)));
    this.done += count;
    if (pieces.length === 1) return pieces[0];
    const bytes = new Uint8Array(count);
    let filled = 0;
    for (const piece of pieces) {
      bytes.set(piece, filled);
      filled += piece.length;
    }
    return bytes;
  }

  /** Hands the user as many of the bytes as fit, and returns how many that is. */
  give(bytes: Uint8Array): number {
    const count = Math.min(bytes.length, this.remaining);
    this.eachPiece(count, (address, length, moved) =>
      this.memory.write(address, length === bytes.length ? bytes : bytes.subarray(moved, moved + length)),
    );
    this.done += count;
    return count;
  }

  /** Moves the next bytes straight between the user and physical memory. After a fault, `done` tells how far it got. */
  copyPhysical(physical: PhysicalMemory, start: number, count: number, isToUser: boolean): void {
    if (this.spans.length === 1) this.copyPiece(physical, this.spans[0].address + this.done, start, count, isToUser);
    else this.copyPieces(physical, start, count, isToUser);
  }

  private copyPieces(physical: PhysicalMemory, start: number, count: number, isToUser: boolean): void {
    this.eachPiece(count, (at, length, moved) => this.copyPiece(physical, at, start + moved, length, isToUser));
  }

  private copyPiece(physical: PhysicalMemory, address: number, start: number, count: number, isToUser: boolean): void {
    this.memory.report(address, count, isToUser);
    for (let moved = 0; moved < count;) {
      const user = this.memory.locate(address + moved, isToUser);
      const piece = Math.min(count - moved, PAGE_SIZE - offsetInPage(user));
      if (isToUser) physical.copy(user, start + moved, piece);
      else physical.copy(start + moved, user, piece);
      moved += piece;
      this.done += piece;
    }
  }
}

/** For data that goes from one file to another, and never is in a process's memory. */
export class KernelTransfer extends Transfer {
  constructor(
    memory: UserMemory,
    readonly bytes: Uint8Array,
  ) {
    super(memory, [{ address: 0, length: bytes.length }]);
  }

  override checkNext(): void {}

  override take(maximum = Infinity): Uint8Array {
    const piece = this.bytes.slice(this.done, this.done + Math.min(maximum, this.remaining));
    this.done += piece.length;
    return piece;
  }

  override give(bytes: Uint8Array): number {
    const count = Math.min(bytes.length, this.remaining);
    this.bytes.set(bytes.subarray(0, count), this.done);
    this.done += count;
    return count;
  }

  override copyPhysical(physical: PhysicalMemory, start: number, count: number, isToUser: boolean): void {
    if (isToUser) this.give(physical.bytes.subarray(start, start + count));
    else physical.bytes.set(this.take(count), start);
  }
}

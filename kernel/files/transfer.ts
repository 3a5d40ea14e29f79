import type { UserMemory } from '../memory/user-memory';

export interface Span {
  readonly address: number;
  readonly length: number;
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
    this.length = spans.reduce((sum, span) => sum + span.length, 0);
  }

  get remaining(): number {
    return this.length - this.done;
  }

  private advance(count: number, visit: (address: number, length: number, moved: number) => void): void {
    let skip = this.done;
    let moved = 0;
    for (const { address, length } of this.spans) {
      const piece = Math.min(length - skip, count - moved);
      if (piece > 0) visit(address + skip, piece, moved);
      moved += Math.max(piece, 0);
      skip = Math.max(0, skip - length);
    }
    this.done += count;
  }

  /** The next bytes that the user is writing. */
  take(maximum = Infinity): Uint8Array {
    const count = Math.min(maximum, this.remaining);
    const pieces: Uint8Array[] = [];
    this.advance(count, (address, length) => pieces.push(this.memory.read(address, length)));
    if (pieces.length === 1) return pieces[0];
    const bytes = new Uint8Array(count);
    pieces.reduce((offset, piece) => (bytes.set(piece, offset), offset + piece.length), 0);
    return bytes;
  }

  /** Hands the user as many of the bytes as fit, and returns how many that is. */
  give(bytes: Uint8Array): number {
    const count = Math.min(bytes.length, this.remaining);
    this.advance(count, (address, length, moved) =>
      this.memory.write(address, length === bytes.length ? bytes : bytes.subarray(moved, moved + length)),
    );
    return count;
  }
}

import { fstatSync, readSync } from 'node:fs';
import type { InputSource, Pulled } from '../kernel';
import { realMilliseconds } from './real-time';

const CHUNK = 65536;
/** A writer that has filled a whole chunk is not slow, but held up by the pipe, so it gets this long to go on. */
const PATIENCE_MILLISECONDS = 100;

/** Reads without waiting. Returns the count, which is zero at the end, or nothing if there is no input yet. */
export function readNow(fd: number, buffer: Uint8Array): number | undefined {
  try {
    return readSync(fd, buffer);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? undefined : 0;
  }
}

/**
 * Standard input that is no terminal. It is read a chunk at a time, at the moment when the guest looks for it. So
 * input that is there already gives the same run every time, and a program that never reads leaves it for the next.
 */
export class HostInput implements InputSource {
  readonly isPipe: boolean;
  /** Hears that more may have come. */
  onChange?: () => void;
  private stream?: NodeJS.ReadStream;
  private readonly chunk = Buffer.allocUnsafe(CHUNK);
  private wasFull = false;

  constructor() {
    const stats = fstatSync(0);
    this.isPipe = stats.isFIFO() || stats.isSocket();
  }

  pull(): Pulled {
    if (!this.isPipe) return this.readChunk();
    const tell = (): void => this.onChange?.();
    // Making the stream is also what makes the descriptor non-blocking. On Windows, only the stream can avoid waiting.
    this.stream ??= process.stdin.on('readable', tell).on('close', tell).on('error', tell);
    const buffered = this.stream.read() as Buffer | null;
    if (buffered || process.platform === 'win32')
      return { bytes: buffered ?? new Uint8Array(), hasEnded: !buffered && !this.stream.readable };
    return this.readChunk();
  }

  private readChunk(): Pulled {
    const patience = realMilliseconds() + (this.wasFull ? PATIENCE_MILLISECONDS : 0);
    let length = 0;
    let count: number | undefined;
    do {
      count = readNow(0, this.chunk.subarray(length));
      length += count ?? 0;
    } while (count === undefined ? realMilliseconds() < patience : count > 0 && length < CHUNK);
    this.wasFull = length === CHUNK;
    return { bytes: this.chunk.subarray(0, length), hasEnded: count === 0 };
  }
}

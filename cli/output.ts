import { writeSync } from 'node:fs';
import { UsageError } from './errors';

const MAX_PENDING = 1 << 16;
const SIGPIPE_STATUS = 141;
const NAMES: Partial<Record<number, string>> = { 1: 'to standard output', 2: 'to standard error' };

function writeAll(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(fd, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') process.exit(SIGPIPE_STATUS);
      if (code !== 'EAGAIN') throw new UsageError(`cannot write ${NAMES[fd] ?? 'the trace'}: ${code}`);
      // The reader is behind. Waiting here is what keeps a flood of output within bounded memory.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Gathers small writes, and keeps the order of those to different descriptors. */
class Output {
  private readonly pending = Buffer.allocUnsafe(MAX_PENDING);
  private length = 0;
  /** Either text or bytes are pending, never both. */
  private text = '';
  private fd = 1;

  write(fd: number, data: Uint8Array | string): void {
    const isText = typeof data === 'string';
    const held = isText ? this.text.length : this.length;
    if (fd !== this.fd || (isText ? this.length : this.text.length) > 0 || held + data.length > MAX_PENDING)
      this.flush();
    this.fd = fd;
    if (isText) this.text += data;
    else if (data.length > MAX_PENDING) writeAll(fd, data);
    else {
      this.pending.set(data, this.length);
      this.length += data.length;
    }
  }

  /** Sysglass's own words, as opposed to the program's. */
  say(message: string): void {
    this.write(2, `sysglass: ${message}\n`);
  }

  flush(): void {
    const { length, text } = this;
    this.length = 0;
    this.text = '';
    writeAll(this.fd, text ? Buffer.from(text) : this.pending.subarray(0, length));
  }
}

export const output = new Output();

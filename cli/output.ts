import { Outlets } from './outlets';

const MAX_PENDING = 1 << 16;

/** Gathers small writes, and keeps the order of those to different descriptors. */
class Output {
  readonly outlets = new Outlets();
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
    else if (data.length > MAX_PENDING) this.outlets.write(fd, data);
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
    this.outlets.write(this.fd, text ? Buffer.from(text) : this.pending.subarray(0, length));
  }
}

export const output = new Output();

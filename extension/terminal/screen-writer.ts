import { remarkText } from '../../common';

const FLUSH_MILLISECONDS = 16;
/** About 2 MB a second, which a terminal in a browser keeps up with. */
const MAX_FLUSH = 32 * 1024;
export const MAX_BACKLOG = 1024 * 1024;
const SKIPPED = '\x1b[0;2m\r\n[output skipped]\x1b[0m\r\n';
const FULL_RESET = '\x1bc';

/** Paces a program's output, so that a flood neither freezes the window nor piles up in memory. */
export class ScreenWriter {
  private decoder = new TextDecoder();
  private backlog = '';
  private hasSkipped = false;
  private isAtLineStart = true;
  private timer?: ReturnType<typeof setTimeout>;
  private show?: (text: string) => void;

  /** Text waits until the terminal is on screen. */
  connect(show: (text: string) => void): void {
    this.show = show;
    this.flush();
  }

  disconnect(): void {
    this.show = undefined;
  }

  writeBytes(bytes: Uint8Array): void {
    this.write(this.decoder.decode(bytes, { stream: true }));
  }

  remark(words: string): void {
    this.write(remarkText(words, this.isAtLineStart));
  }

  write(text: string): void {
    if (text !== '') this.isAtLineStart = text.endsWith('\n');
    this.backlog += text;
    if (this.backlog.length > MAX_BACKLOG) {
      this.backlog = this.backlog.slice(-MAX_BACKLOG / 4);
      this.hasSkipped = true;
    }
    if (this.timer === undefined) this.flush();
  }

  /** Replaces all that is on the screen and in its scrollback. */
  replace(bytes: Uint8Array): void {
    this.decoder = new TextDecoder();
    this.backlog = '';
    this.hasSkipped = false;
    this.isAtLineStart = true;
    this.show?.(FULL_RESET);
    this.writeBytes(bytes);
  }

  private flush(): void {
    this.timer = undefined;
    if (!this.show || this.backlog === '') return;
    const splitsPair = /[\ud800-\udbff]/.test(this.backlog[MAX_FLUSH - 1] ?? '');
    const length = splitsPair ? MAX_FLUSH + 1 : MAX_FLUSH;
    this.show((this.hasSkipped ? SKIPPED : '') + this.backlog.slice(0, length));
    this.backlog = this.backlog.slice(length);
    this.hasSkipped = false;
    this.timer = setTimeout(() => this.flush(), FLUSH_MILLISECONDS);
  }
}

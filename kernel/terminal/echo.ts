import { ByteQueue } from '../../common/bytes';
import { BACKSPACE, isContinuation, isControl, NEWLINE, SPACE, TAB, TAB_WIDTH } from './characters';
import { Local } from './settings';
import type { Terminal } from './terminal';

const [CARET, SLASH, BACKSLASH] = [0x5e, 0x2f, 0x5c];
const MAX_HELD = 4096;

/** Shows what is typed, and takes it off the screen again when it is erased. */
export class Echo {
  /** Not yet on the screen. It stays here while output is stopped. */
  readonly held = new ByteQueue();
  /** ECHOPRT has opened a run of erased characters with a backslash. */
  private isPrintingErased = false;

  constructor(private readonly terminal: Terminal) {}

  plain(...bytes: number[]): void {
    const { outputProcessor, settings } = this.terminal;
    this.held.push(outputProcessor.process(bytes, settings));
    if (this.held.length > MAX_HELD && this.terminal.isStopped) this.held.drop(this.held.length - MAX_HELD);
  }

  /** Under ECHOCTL a control key looks like `^C`. */
  key(byte: number): void {
    if (this.terminal.has(Local.ECHOCTL) && isControl(byte) && byte !== TAB) this.plain(CARET, byte ^ 0x40);
    else this.plain(byte);
  }

  /** A key that goes into the line. */
  typed(byte: number, startsLine: boolean): void {
    const { outputProcessor } = this.terminal;
    this.finishErasing();
    if (startsLine) outputProcessor.lineColumn = outputProcessor.column;
    this.key(byte);
  }

  literalNext(): void {
    this.finishErasing();
    if (this.terminal.has(Local.ECHOCTL)) this.plain(CARET, BACKSPACE);
  }

  reprint(key: number, line: readonly number[]): void {
    this.finishErasing();
    this.key(key);
    this.plain(NEWLINE);
    for (const byte of line) this.key(byte);
  }

  /** `character` has just been cut off the end of `line`. */
  erased(character: readonly number[], line: readonly number[]): void {
    const [first, ...rest] = character;
    if (this.terminal.has(Local.ECHOPRT)) {
      if (!this.isPrintingErased) this.plain(BACKSLASH);
      this.isPrintingErased = true;
      this.key(first);
      this.plain(...rest);
    } else if (first === TAB) this.plain(...new Array<number>(this.widthOfTabAfter(line)).fill(BACKSPACE));
    else for (let cell = 0; cell < this.widthOf(first); cell++) this.plain(BACKSPACE, SPACE, BACKSPACE);
  }

  finishErasing(): void {
    if (this.isPrintingErased) this.plain(SLASH);
    this.isPrintingErased = false;
  }

  private widthOf(byte: number): number {
    if (isControl(byte)) return this.terminal.has(Local.ECHOCTL) ? 2 : 0;
    return isContinuation(byte, this.terminal.settings) ? 0 : 1;
  }

  private widthOfTabAfter(line: readonly number[]): number {
    const lastTab = line.lastIndexOf(TAB);
    const start = lastTab < 0 ? this.terminal.outputProcessor.lineColumn : 0;
    return (
      TAB_WIDTH - (line.slice(lastTab + 1).reduce((column, byte) => column + this.widthOf(byte), start) % TAB_WIDTH)
    );
  }
}

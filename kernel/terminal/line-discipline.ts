/**
 * The line discipline turns keys into what `read` returns. It is the kernel, and not the program, that echoes keys and
 * lets the user erase them.
 *
 * In canonical mode a reader gets nothing until a line is finished, and then one line at most. Ctrl-D finishes a line
 * without adding a byte. At the start of a line that makes `read` return zero, which programs take for the end of the
 * file; the terminal stays open, and can be read again.
 *
 * Outside canonical mode there is no editing, and keys can be read as they come. In both modes, under ISIG, Ctrl-C,
 * Ctrl-\ and Ctrl-Z are not input: they signal the foreground group, and throw away what has not been read.
 */
import { ByteQueue } from '../../common/bytes';
import { Signal } from '../../common/constants/signals';
import { ControlKeys, InputModes } from '../../common/constants/terminal';
import type { Transfer } from '../files/transfer';
import { isContinuation, isWordByte, NEWLINE, RETURN, toLower } from './characters';
import { Echo } from './echo';
import { Local } from './settings';
import type { Terminal } from './terminal';

const { VEOF, VEOL, VEOL2, VERASE, VINTR, VKILL, VLNEXT, VQUIT, VREPRINT, VSTART, VSTOP, VSUSP, VWERASE } = ControlKeys;
const { ICRNL, IGNCR, INLCR, ISTRIP, IUCLC, IXANY, IXON } = InputModes;
const { ECHO, ECHOE, ECHOK, ECHOKE, ECHONL, ECHOPRT, ICANON, IEXTEN, ISIG, NOFLSH } = Local;

/** One byte more is kept for the end of a line. */
const CAPACITY = 4095;
const SIGNAL_KEYS = [
  [VINTR, Signal.SIGINT],
  [VQUIT, Signal.SIGQUIT],
  [VSUSP, Signal.SIGTSTP],
] as const;

function translateLineEnd(byte: number, inputModes: number): number {
  if (byte === RETURN && inputModes & ICRNL) return NEWLINE;
  if (byte === NEWLINE && inputModes & INLCR) return RETURN;
  return byte;
}

export class LineDiscipline {
  /** Keys that wait for room. Not even Ctrl-C among them has any effect yet. */
  readonly backlog = new ByteQueue();
  /** Finished lines, in canonical mode. An empty one is an end of file. */
  lines: number[][] = [];
  /** The line that is being typed. Outside canonical mode, all the input. */
  pending: number[] = [];
  readonly echo: Echo;
  /** What `lines` takes up: an end of file counts as a byte. */
  private linesSize = 0;
  private takesNextLiterally = false;

  constructor(private readonly terminal: Terminal) {
    this.echo = new Echo(terminal);
  }

  get isCanonical(): boolean {
    return this.terminal.has(ICANON);
  }

  /** The bytes that could be read now. */
  get available(): number {
    return this.isCanonical ? this.lines.reduce((sum, line) => sum + line.length, 0) : this.pending.length;
  }

  /** A single line that is too long loses its excess instead, since nobody could make room by reading. */
  private get isFull(): boolean {
    return this.linesSize + this.pending.length >= CAPACITY && (this.lines.length > 0 || !this.isCanonical);
  }

  /** Works through the backlog as far as there is room. */
  processBacklog(): void {
    while (this.backlog.length > 0 && !this.isFull) {
      const keys = this.backlog.peek(CAPACITY);
      let taken = 0;
      while (taken < keys.length && !this.isFull) this.receive(keys[taken++]);
      this.backlog.drop(taken);
    }
  }

  /** Gives the reader one line at most, or outside canonical mode all that there is. */
  read(transfer: Transfer): number {
    const source = this.isCanonical ? this.lines[0] : this.pending;
    const count = transfer.give(new Uint8Array(source));
    source.splice(0, count);
    if (this.isCanonical) {
      this.linesSize -= Math.max(count, 1);
      if (source.length === 0) this.lines.shift();
    }
    return count;
  }

  discardInput(): void {
    this.lines = [];
    this.pending = [];
    this.linesSize = 0;
    this.takesNextLiterally = false;
  }

  /** ICANON has just changed. Input that is there stays readable. */
  modeChanged(): void {
    const bytes = [...this.lines.flat(), ...this.pending];
    this.discardInput();
    this.pending = bytes;
    if (this.isCanonical && bytes.length > 0) this.finishLine();
  }

  private is(byte: number, key: number): boolean {
    return byte !== 0 && byte === this.terminal.settings.keys[key];
  }

  private isExtended(byte: number, key: number): boolean {
    return this.terminal.has(IEXTEN) && this.is(byte, key);
  }

  private receive(key: number): void {
    const { terminal } = this;
    const { input } = terminal.settings;
    const stripped = input & ISTRIP ? key & 0x7f : key;
    const byte = input & IUCLC && terminal.has(IEXTEN) ? toLower(stripped) : stripped;
    if (this.takesNextLiterally) {
      this.takesNextLiterally = false;
      return this.append(byte);
    }
    if (input & IXON && (this.is(byte, VSTART) || this.is(byte, VSTOP))) {
      terminal.isStoppedByKey = !this.is(byte, VSTART);
      return;
    }
    if (input & IXANY) terminal.isStoppedByKey = false;
    if (terminal.has(ISIG) && this.sendSignal(byte)) return;
    if (byte === RETURN && input & IGNCR) return;
    const translated = translateLineEnd(byte, input);
    if (this.isCanonical) this.edit(translated);
    else if (byte === RETURN && translated === NEWLINE) {
      if (terminal.has(ECHO)) this.echo.plain(NEWLINE);
      this.pending.push(NEWLINE);
    } else this.append(translated);
  }

  private sendSignal(byte: number): boolean {
    const { terminal, echo } = this;
    const signal = SIGNAL_KEYS.find(([key]) => this.is(byte, key))?.[1];
    if (!signal) return false;
    terminal.signalForeground(signal);
    if (!terminal.has(NOFLSH)) {
      this.discardInput();
      echo.held.drop();
    }
    terminal.isStoppedByKey = false;
    if (terminal.has(ECHO)) echo.key(byte);
    return true;
  }

  private edit(byte: number): void {
    const { terminal, echo } = this;
    if (this.is(byte, VERASE)) this.eraseCharacter(true);
    else if (this.isExtended(byte, VWERASE)) this.eraseWord();
    else if (this.is(byte, VKILL)) this.eraseLine(byte);
    else if (this.isExtended(byte, VLNEXT)) {
      this.takesNextLiterally = true;
      if (terminal.has(ECHO)) echo.literalNext();
    } else if (this.isExtended(byte, VREPRINT) && terminal.has(ECHO)) echo.reprint(byte, this.pending);
    else if (byte === NEWLINE) {
      if (terminal.has(ECHO) || terminal.has(ECHONL)) echo.plain(NEWLINE);
      this.finishLine(byte);
    } else if (this.is(byte, VEOF)) this.finishLine();
    else if (this.is(byte, VEOL) || this.isExtended(byte, VEOL2)) {
      if (terminal.has(ECHO)) echo.key(byte);
      this.finishLine(byte);
    } else this.append(byte);
  }

  private append(byte: number): void {
    if (this.terminal.has(ECHO)) this.echo.typed(byte, this.pending.length === 0);
    if (this.pending.length < CAPACITY) this.pending.push(byte);
  }

  private finishLine(...end: number[]): void {
    const line = [...this.pending, ...end];
    this.lines.push(line);
    this.linesSize += Math.max(line.length, 1);
    this.pending = [];
  }

  /** Where the last character of the line starts, or -1. */
  private get lastCharacter(): number {
    return this.pending.findLastIndex((byte) => !isContinuation(byte, this.terminal.settings));
  }

  private eraseCharacter(isByEraseKey = false): void {
    const { terminal, echo, lastCharacter } = this;
    if (lastCharacter < 0) return;
    const character = this.pending.splice(lastCharacter);
    if (!terminal.has(ECHO)) return;
    if (isByEraseKey && !terminal.has(ECHOE) && !terminal.has(ECHOPRT)) echo.key(terminal.settings.keys[VERASE]);
    else echo.erased(character, this.pending);
    if (this.pending.length === 0) echo.finishErasing();
  }

  private eraseWord(): void {
    for (const isInWord of [false, true]) {
      while (this.lastCharacter >= 0 && isWordByte(this.pending[this.lastCharacter]) === isInWord)
        this.eraseCharacter();
    }
  }

  private eraseLine(key: number): void {
    const { terminal, echo } = this;
    if (terminal.has(ECHO | ECHOE | ECHOK | ECHOKE)) {
      while (this.lastCharacter >= 0) this.eraseCharacter();
    } else if (this.pending.splice(0).length > 0 && terminal.has(ECHO)) {
      echo.finishErasing();
      echo.key(key);
      if (terminal.has(ECHOK)) echo.plain(NEWLINE);
    }
  }
}

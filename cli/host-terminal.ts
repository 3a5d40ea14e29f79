import { spawnSync } from 'node:child_process';
import { openSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { ReadStream } from 'node:tty';
import { ControlKeys, OutputModes, Signal } from '../common';
import { NEWLINE, RETURN, type TerminalConsole } from '../kernel';
import type { Run, TerminalSize } from '../machine';
import { readNow } from './host-input';
import { isTerminal } from './is-terminal';
import { beforeLeaving, KEY_SIGNALS, leaveOn, OTHER_FATAL_SIGNALS, raise } from './leaving';
import { output } from './output';

const IS_UNIX = process.platform !== 'win32';
const USUAL_SIZE = { columns: 80, rows: 24 };
const ADDS_RETURNS = OutputModes.OPOST | OutputModes.ONLCR;
const MAX_TYPED_AHEAD = 256;
/** What the real terminal sends for keys, as long as it is not raw. */
const FORWARDED_SIGNALS = IS_UNIX ? ([...KEY_SIGNALS, 'SIGTSTP'] as const) : KEY_SIGNALS;

function openKeyboard(): { fd: number; stream: ReadStream } | undefined {
  if (isTerminal(0)) return { fd: 0, stream: process.stdin };
  try {
    const fd = openSync('/dev/tty', 'r');
    return { fd, stream: new ReadStream(fd) };
  } catch {
    return undefined;
  }
}

function screenDescriptor(): number {
  return [1, 2].find(isTerminal) ?? 0;
}

function screenStream(): NodeJS.WriteStream | undefined {
  const fd = screenDescriptor();
  return fd === 0 ? undefined : process[fd === 1 ? 'stdout' : 'stderr'];
}

export function screenSize(): TerminalSize {
  const { columns, rows } = screenStream() ?? USUAL_SIZE;
  return { columns, rows };
}

/**
 * Joins the real terminal to one in the machine. The real one is made raw only when the guest wants keys, so that a
 * program which just prints can run in the background or in a pipeline. It is put back however the command ends.
 */
export class HostTerminal {
  readonly canSuspend = IS_UNIX;
  private readonly console: TerminalConsole;
  private readonly screenFd = screenDescriptor();
  private keyboard?: { fd: number; stream: ReadStream };
  /** Even when it is raw, the real terminal turns a newline into a return and a newline, until `stty` ends that. */
  private addsReturns = IS_UNIX;

  /** `onChange` is called when the user has done something. */
  constructor(
    private readonly run: Run,
    private readonly id: number,
    private readonly onChange: () => void,
  ) {
    this.console = run.kernel.consoles[id] as TerminalConsole;
    screenStream()?.on('resize', () => {
      run.give({ kind: 'resize', console: id, size: screenSize() });
      onChange();
    });
    for (const signal of FORWARDED_SIGNALS) this.forward(signal);
    leaveOn(OTHER_FATAL_SIGNALS);
    beforeLeaving(() => this.release());
  }

  get hasKeyboard(): boolean {
    return this.keyboard !== undefined;
  }

  private forward(signal: (typeof FORWARDED_SIGNALS)[number]): void {
    process.on(signal, () => {
      this.run.give({ kind: 'keySignal', console: this.id, signal: Signal[signal] });
      this.onChange();
    });
  }

  /** Stops this whole command, as Ctrl-Z does, and returns when the user's shell continues it. */
  suspend(): void {
    if (!this.canSuspend) return;
    output.flush();
    this.release();
    raise('SIGTSTP');
    this.forward('SIGTSTP');
    this.keyboard?.stream.setRawMode(true);
  }

  /** Gives the real terminal its settings back. */
  release(): void {
    if (this.keyboard?.stream.isRaw) this.keyboard.stream.setRawMode(false);
    this.addsReturns = IS_UNIX;
  }

  /** Once the run is over, asks the user for a line. Ctrl-D and Ctrl-C give none. */
  async ask(prompt: string): Promise<string | undefined> {
    const input = (this.keyboard?.stream ?? process.stdin).off('data', this.passOn);
    if (!input.readable) return undefined;
    output.flush();
    const reader = createInterface({ input, output: process.stderr, terminal: true });
    const answer = await new Promise<string | undefined>((resolve) => {
      reader
        .on('close', () => resolve(undefined))
        .on('error', () => resolve(undefined))
        .question(prompt, resolve);
    });
    reader.close();
    if (answer === undefined) output.write(2, '\n');
    return answer;
  }

  /** Passes keys on if the guest wants them and has room. */
  attend(): void {
    const { terminal } = this.console;
    if (!terminal.needsKeyboard) return;
    if (!this.keyboard) this.takeKeyboard();
    if (terminal.inputRoom > 0) this.keyboard?.stream.resume();
  }

  private takeKeyboard(): void {
    const { console } = this;
    this.keyboard = openKeyboard();
    if (!this.keyboard) {
      if (console.isAwaited) this.typeEndOfFile();
      return;
    }
    const { fd, stream } = this.keyboard;
    const hangUp = (): void => {
      this.endInput();
      this.onChange();
    };
    stream.on('end', hangUp).on('error', hangUp);
    if (IS_UNIX && fd === 0) this.takeTypedAhead();
    stream.setRawMode(true).on('data', this.passOn);
  }

  private readonly passOn = (keys: Buffer): void => {
    this.run.give({ kind: 'keys', console: this.id, bytes: keys });
    if (this.console.terminal.inputRoom === 0) this.keyboard?.stream.pause();
    this.onChange();
  };

  private typeEchoed(bytes: Uint8Array): void {
    this.run.give({ kind: 'echoedKeys', console: this.id, bytes });
  }

  private endInput(): void {
    this.run.give({ kind: 'endInput', console: this.id });
  }

  private typeEndOfFile(): void {
    const { settings, discipline } = this.console.terminal;
    if (discipline.isCanonical) this.typeEchoed(Uint8Array.of(settings.keys[ControlKeys.VEOF]));
    else this.endInput();
  }

  /** Lines that the real terminal has edited and echoed. A Ctrl-D among them would not survive the change to raw. */
  private takeTypedAhead(): void {
    const line = Buffer.allocUnsafe(4096);
    for (let lines = 0; lines < MAX_TYPED_AHEAD; lines++) {
      const count = readNow(0, line);
      if (count === undefined) return;
      this.typeEchoed(line.subarray(0, count));
      if (line[count - 1] !== NEWLINE && this.console.terminal.discipline.isCanonical) this.typeEndOfFile();
    }
  }

  show(bytes: Uint8Array): void {
    const guestAddsReturns = (this.console.terminal.settings.output & ADDS_RETURNS) === ADDS_RETURNS;
    if (IS_UNIX && guestAddsReturns !== this.addsReturns && bytes.includes(NEWLINE))
      this.setAddsReturns(guestAddsReturns);
    const isDoubled = (byte: number, index: number): boolean => byte === RETURN && bytes[index + 1] === NEWLINE;
    output.write(this.screenFd, this.addsReturns ? bytes.filter((byte, index) => !isDoubled(byte, index)) : bytes);
  }

  /** Leaving raw mode undoes it. */
  private setAddsReturns(adds: boolean): void {
    this.attend();
    if (!this.keyboard?.stream.isRaw) return;
    output.flush();
    spawnSync('stty', [adds ? 'opost' : '-opost'], { stdio: [this.keyboard.fd, 'ignore', 'ignore'] });
    this.addsReturns = adds;
  }
}

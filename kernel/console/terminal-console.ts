import { AccessMode } from '../constants/files';
import { InputModes } from '../constants/terminal';
import type { Kernel } from '../kernel';
import type { Process } from '../process/process';
import { DEFAULT_SETTINGS } from '../terminal/settings';
import { SlaveFile } from '../terminal/slave-file';
import type { Terminal } from '../terminal/terminal';
import { Terminals } from '../terminal/terminals';
import { STANDARD_STREAMS, type Console, type StandardStream } from './console';

const SHELL = /^(\/usr)?\/bin\/(ba|da)?sh$/;

/** A pseudo-terminal whose master is the user. */
export class TerminalConsole implements Console {
  readonly id: number;
  readonly terminal: Terminal;

  constructor(
    private readonly kernel: Kernel,
    columns: number,
    rows: number,
  ) {
    this.id = kernel.consoles.push(this) - 1;
    this.terminal = kernel.subsystem(Terminals).create(0, this.id);
    this.terminal.configure({ ...DEFAULT_SETTINGS, input: DEFAULT_SETTINGS.input | InputModes.IUTF8 });
    this.resize(columns, rows);
  }

  get isAwaited(): boolean {
    return this.kernel.scheduler.waitersOn(this.terminal).length > 0;
  }

  /**
   * A shell leads its session. Any other program is a job of a shell that is not there, so that its children are not
   * hung up when it ends.
   */
  attach(process: Process, streams: readonly StandardStream[] = STANDARD_STREAMS): void {
    const { kernel, terminal } = this;
    process.groupId = process.pid;
    if (SHELL.test(process.executablePath)) process.sessionId = process.pid;
    kernel.subsystem(Terminals).control(process, terminal);
    terminal.inode.user = process.credentials.user.real;
    const file = new SlaveFile(terminal, terminal.inode, AccessMode.O_RDWR, terminal.path).retain();
    for (const stream of streams) process.descriptors.install(stream, file);
    file.release();
  }

  receive(bytes: Uint8Array): void {
    if (!this.terminal.isHungUp) this.terminal.type(new Uint8Array(bytes));
  }

  /** The user has closed the terminal. An end of file is typed, as Ctrl-D. */
  endInput(): void {
    this.kernel.subsystem(Terminals).hangUp(this.terminal);
  }

  resize(columns: number, rows: number): void {
    this.terminal.resize({ rows, columns, width: 0, height: 0 });
  }
}

import { AccessMode } from '../../common/constants/files';
import { Signal } from '../../common/constants/signals';
import { InputModes, LocalModes } from '../../common/constants/terminal';
import type { Kernel } from '../kernel';
import type { Process } from '../process/process';
import type { Thread } from '../process/thread';
import { effectOf } from '../signal/actions';
import { isBlocked } from '../signal/sending';
import { DEFAULT_SETTINGS } from '../terminal/settings';
import { SlaveFile } from '../terminal/slave-file';
import type { Terminal } from '../terminal/terminal';
import { controllingTerminal, Terminals } from '../terminal/terminals';
import { STANDARD_STREAMS, type Console, type StandardStream } from './console';

const SHELL = /^(\/usr)?\/bin\/(ba|da)?sh$/;
const KEY_SIGNALS = [Signal.SIGINT, Signal.SIGQUIT, Signal.SIGTSTP, Signal.SIGWINCH];

function listensToKeys(process: Process): boolean {
  if (process.stoppedBy !== 0) return false;
  const wantsSignal = (thread: Thread, signal: number): boolean =>
    effectOf(process, signal) === 'handle' || isBlocked(thread, signal);
  return process.threads.some(
    (thread) =>
      thread.call?.syscall.traits.waitsFor === 'signal' || KEY_SIGNALS.some((signal) => wantsSignal(thread, signal)),
  );
}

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

  /** For keys that a real terminal has echoed already. */
  receiveSilently(bytes: Uint8Array): void {
    const { terminal } = this;
    const { settings } = terminal;
    terminal.configure({ ...settings, local: settings.local & ~(LocalModes.ECHO | LocalModes.ECHONL) });
    this.receive(bytes);
    terminal.configure(settings);
  }

  /** Whether a machine in which nothing can run is waiting for a key such as Ctrl-C, rather than deadlocked. */
  get expectsSignalKey(): boolean {
    const { foregroundGroup } = this.terminal;
    const controlled = this.kernel.processes
      .living()
      .filter((process) => controllingTerminal(process) === this.terminal);
    const foreground = controlled.filter(({ groupId }) => groupId === foregroundGroup);
    const hasShell = foreground.some(({ parent }) => parent && parent.groupId !== foregroundGroup);
    return hasShell || foreground.some(listensToKeys);
  }

  /** The user has closed the terminal. An end of file is typed, as Ctrl-D. */
  endInput(): void {
    this.kernel.subsystem(Terminals).hangUp(this.terminal);
  }

  resize(columns: number, rows: number): void {
    this.terminal.resize({ rows, columns, width: 0, height: 0 });
  }
}

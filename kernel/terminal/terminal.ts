/**
 * A pseudo-terminal. Programs use its slave side, `/dev/pts/N`. Its master side plays keyboard and screen: that is a
 * program which opened `/dev/ptmx`, or else the user.
 *
 * Keys pass through the `LineDiscipline` before a program can read them. Output passes through the `OutputProcessor`,
 * which by default turns a newline into a carriage return and a newline. The settings belong to the terminal, and not
 * to a process or a descriptor, so a program that turns echo off and exits leaves it off.
 *
 * A terminal controls at most one session, and one group of that session is in the foreground. That group gets the
 * signals of keys such as Ctrl-C, and SIGWINCH. For what happens to the others, see `job-control.ts`.
 */
import { ByteQueue } from '../../common/bytes';
import { Signal } from '../../common/constants/signals';
import { CharacterSizes, ControlModes, InputModes } from '../../common/constants/terminal';
import type { Inode } from '../files/inode';
import type { Kernel } from '../kernel';
import { fromKernel, sendToGroup } from '../signal/sending';
import { LineDiscipline } from './line-discipline';
import { OutputProcessor } from './output-processor';
import { DEFAULT_SETTINGS, Local, type Settings, type WindowSize } from './settings';

export const SLAVE_MAJOR = 136;
/** About what Linux buffers in each direction before a writer has to wait. */
const CAPACITY = 16384;

/** Everyone who waits for either side sleeps on it. */
export class Terminal {
  settings = DEFAULT_SETTINGS;
  size: WindowSize = { rows: 0, columns: 0, width: 0, height: 0 };
  readonly discipline = new LineDiscipline(this);
  readonly outputProcessor = new OutputProcessor();
  /** What the master has not read yet. */
  readonly output = new ByteQueue();
  /** The node in `/dev/pts`. */
  inode!: Inode;

  /** The session that it controls, or zero. */
  sessionId = 0;
  foregroundGroup = 0;

  /** The slave cannot be opened before `unlockpt`. */
  isLocked: boolean;
  isExclusive = false;
  /** The master has gone. */
  isHungUp = false;
  /** Open files of the slave side. It is undefined until there has been one. */
  slaves?: number;
  /** A program has looked for input, or changed the settings. Until then, a real keyboard can be left alone. */
  needsKeyboard = false;
  /** By Ctrl-S. */
  isStoppedByKey = false;
  /** By `tcflow`. */
  isStoppedByCall = false;

  /** `consoleId` is given if the user is the master. */
  constructor(
    readonly kernel: Kernel,
    readonly index: number,
    readonly consoleId?: number,
  ) {
    this.isLocked = !this.isUsers;
  }

  get path(): string {
    return `/dev/pts/${this.index}`;
  }

  /** As `makedev` encodes it. */
  get device(): number {
    return (SLAVE_MAJOR << 8) | this.index;
  }

  get isUsers(): boolean {
    return this.consoleId !== undefined;
  }

  get isStopped(): boolean {
    return this.isStoppedByKey || this.isStoppedByCall;
  }

  /** How many more bytes the slave side may write now. */
  get outputRoom(): number {
    return this.isStopped ? 0 : Math.max(0, CAPACITY - this.output.length);
  }

  /** How many more keys the master side may write now. */
  get inputRoom(): number {
    return Math.max(0, CAPACITY - this.discipline.backlog.length);
  }

  /** Whether all these local modes are on. */
  has(modes: number): boolean {
    return (this.settings.local & modes) === modes;
  }

  /** Takes the array over. */
  type(keys: Uint8Array): void {
    this.discipline.backlog.push(keys);
    this.update();
  }

  /** Puts bytes on the screen as they are. */
  show(bytes: Uint8Array): void {
    if (this.consoleId === undefined) this.output.push(bytes);
    else for (const observer of this.kernel.observers) observer.output?.(this.consoleId, 1, bytes);
    this.kernel.wake(this);
  }

  /** Moves on whatever a change has made room for. */
  update(): void {
    const { held } = this.discipline.echo;
    this.discipline.processBacklog();
    if (held.length > 0 && !this.isStopped) {
      if (this.outputRoom > 0) this.show(held.peek());
      held.drop();
    }
    this.kernel.wake(this);
  }

  configure(settings: Settings): void {
    const changedModes = this.settings.local ^ settings.local;
    // With no wire, a pseudo-terminal always has eight bits and no parity.
    const control = ((settings.control & ~ControlModes.PARENB) | CharacterSizes.CS8 | ControlModes.CREAD) >>> 0;
    this.settings = { ...settings, control };
    if (changedModes & Local.ICANON) this.discipline.modeChanged();
    if (!(settings.input & InputModes.IXON)) this.isStoppedByKey = false;
    this.update();
  }

  discardInput(): void {
    this.discipline.discardInput();
    this.discipline.backlog.drop();
    this.update();
  }

  resize(size: WindowSize): void {
    const fields = ['rows', 'columns', 'width', 'height'] as const;
    if (fields.some((field) => size[field] !== this.size[field])) this.signalForeground(Signal.SIGWINCH);
    this.size = size;
  }

  signalForeground(signal: number): void {
    sendToGroup(this.kernel, this.foregroundGroup, fromKernel(signal));
  }
}

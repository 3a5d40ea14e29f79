/**
 * Every terminal, and which processes each one controls.
 *
 * A child inherits its controlling terminal, and `setsid` leaves it behind. When the master side is closed, the
 * terminal hangs up: the session's leader gets SIGHUP, reads find the end of the file, and writes fail with EIO. When
 * the leader ends, the foreground group gets SIGHUP, and the session loses its terminal.
 */
import { Signal } from '../../common/constants/signals';
import { fail } from '../errors';
import { createDeviceNode, removeNode } from '../files/create';
import type { Kernel, Subsystem } from '../kernel';
import type { Process } from '../process/process';
import { fromKernel, sendToGroup, sendToProcess } from '../signal/sending';
import { Terminal } from './terminal';

const MAX_TERMINALS = 256;
const TTY_GROUP = 5;

export class Terminals implements Subsystem {
  static readonly key = 'terminals';
  readonly byIndex = new Map<number, Terminal>();
  /** An entry counts only while the process is in the terminal's session, so `setsid` need not know of it. */
  readonly controlling = new Map<Process, Terminal>();
  /** The group that was in the foreground at a hang-up. It hears of that when this session leader ends. */
  private readonly hungUpGroups = new Map<Process, number>();

  constructor(private readonly kernel: Kernel) {}

  create(owner: number, consoleId?: number): Terminal {
    let index = 0;
    while (this.byIndex.has(index)) index++;
    if (index >= MAX_TERMINALS && consoleId === undefined) fail('ENOSPC');
    const terminal = new Terminal(this.kernel, index, consoleId);
    const ownership = { user: owner, group: TTY_GROUP, permissions: 0o620 };
    terminal.inode = createDeviceNode(this.kernel, terminal.path, terminal.device, ownership);
    this.byIndex.set(index, terminal);
    return terminal;
  }

  /** Makes the terminal that of the process's session, with the process's group in the foreground. */
  control(process: Process, terminal: Terminal): void {
    this.detach(terminal);
    terminal.sessionId = process.sessionId;
    terminal.foregroundGroup = process.groupId;
    this.controlling.set(process, terminal);
  }

  /** The master has gone, as when a window is closed. */
  hangUp(terminal: Terminal): void {
    if (terminal.isHungUp) return;
    const leader = this.kernel.processes.byId.get(terminal.sessionId);
    for (const signal of [Signal.SIGHUP, Signal.SIGCONT]) {
      if (leader) sendToProcess(leader, fromKernel(signal));
      else terminal.signalForeground(signal);
    }
    if (leader) this.hungUpGroups.set(leader, terminal.foregroundGroup);
    this.detach(terminal);
    terminal.isHungUp = true;
    terminal.discardInput();
    removeNode(this.kernel, terminal.path);
    this.freeIfUnused(terminal);
  }

  freeIfUnused(terminal: Terminal): void {
    if (terminal.isHungUp && !terminal.slaves) this.byIndex.delete(terminal.index);
  }

  /** The process gives up its terminal. A session's leader does so for the whole session, which gets `signals`. */
  giveUp(process: Process, signals: readonly number[]): void {
    const terminal = controllingTerminal(process);
    this.controlling.delete(process);
    if (terminal?.sessionId !== process.pid) return;
    for (const signal of signals) terminal.signalForeground(signal);
    this.detach(terminal);
  }

  private detach(terminal: Terminal): void {
    terminal.sessionId = terminal.foregroundGroup = 0;
    for (const [process, its] of this.controlling) if (its === terminal) this.controlling.delete(process);
  }

  forked(parent: Process, child: Process): void {
    const terminal = controllingTerminal(parent);
    if (terminal) this.controlling.set(child, terminal);
  }

  processEnding(process: Process): void {
    this.giveUp(process, [Signal.SIGHUP]);
    const group = this.hungUpGroups.get(process);
    this.hungUpGroups.delete(process);
    if (group)
      for (const signal of [Signal.SIGHUP, Signal.SIGCONT]) sendToGroup(this.kernel, group, fromKernel(signal));
  }

  leftovers(): string[] {
    return [...this.byIndex.values()].filter(({ isUsers }) => !isUsers).map(({ path }) => `the terminal ${path}`);
  }
}

export function controllingTerminal(process: Process): Terminal | undefined {
  const terminal = process.kernel.subsystemIfAny(Terminals)?.controlling.get(process);
  return terminal?.sessionId === process.sessionId ? terminal : undefined;
}

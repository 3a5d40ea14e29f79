import type { ByteString } from '../../common/bytes';
import { PollEvents } from '../../common/constants/files';
import { Signal } from '../../common/constants/signals';
import { ControlKeys, TerminalRequests } from '../../common/constants/terminal';
import { message } from '../../common/messages/message';
import { SECOND } from '../clock';
import { fail } from '../errors';
import type { Inode } from '../files/inode';
import type { Transfer } from '../files/transfer';
import type { Call, Outcome, Wait } from '../syscalls/entry/call';
import { terminalIoctl } from './ioctl';
import { checkForeground } from './job-control';
import { Local } from './settings';
import type { Terminal } from './terminal';
import { TerminalFile } from './terminal-file';
import { Terminals } from './terminals';

const { POLLERR, POLLHUP, POLLIN, POLLOUT } = PollEvents;
const { VMIN, VTIME } = ControlKeys;

/** The time within which a `read` that has got a key expects the next. */
class KeyGap {
  constructor(readonly endsAt: number) {}
}

/** An open `/dev/pts/N` or `/dev/tty`: a terminal as programs know it. */
export class SlaveFile extends TerminalFile {
  constructor(terminal: Terminal, inode: Inode, flags: number, path: ByteString) {
    super(terminal, inode, flags, path);
    terminal.slaves = (terminal.slaves ?? 0) + 1;
  }

  override read(call: Call, transfer: Transfer): Wait | undefined {
    const { terminal } = this;
    if (terminal.isHungUp) return call.attempts > 0 ? fail('EIO') : undefined;
    terminal.needsKeyboard = true;
    const refusal = checkForeground(call, terminal, Signal.SIGTTIN);
    if (refusal || transfer.remaining === 0) return refusal;
    if (!terminal.discipline.isCanonical) return this.readKeys(call, transfer);
    if (terminal.discipline.lines.length === 0) return this.waitFor(message('blocked.noLine'));
    this.take(call, transfer);
    return undefined;
  }

  private take(call: Call, transfer: Transfer): void {
    this.terminal.discipline.read(transfer);
    call.acquire(this.terminal.discipline);
    this.terminal.update();
  }

  /** Waits for VMIN bytes. VTIME, in tenths of a second, limits each gap, or with no VMIN the whole wait. */
  private readKeys(call: Call, transfer: Transfer): Wait | undefined {
    const { discipline, settings } = this.terminal;
    const minimum = settings.keys[VMIN];
    const timeout = (settings.keys[VTIME] * SECOND) / 10;
    const { now } = call.kernel.clock;
    while (discipline.pending.length > 0 && transfer.remaining > 0) {
      this.take(call, transfer);
      if (timeout > 0) call.remember(new KeyGap(now + timeout));
    }
    if (transfer.remaining === 0 || transfer.done >= Math.max(minimum, 1)) return undefined;
    const until = minimum === 0 ? call.deadline(timeout) : (call.recall(KeyGap)?.endsAt ?? Infinity);
    return now >= until ? undefined : { ...this.waitFor(message('blocked.noKey')), until };
  }

  override write(call: Call, transfer: Transfer): Wait | undefined {
    const { terminal } = this;
    if (terminal.isHungUp) fail('EIO');
    const refusal = terminal.has(Local.TOSTOP) ? checkForeground(call, terminal, Signal.SIGTTOU) : undefined;
    if (refusal) return refusal;
    while (transfer.remaining > 0) {
      if (terminal.outputRoom === 0)
        return this.waitFor(terminal.isStopped ? message('blocked.outputStopped') : message('blocked.terminalFull'));
      terminal.show(terminal.outputProcessor.process(transfer.take(terminal.outputRoom), terminal.settings));
      if (!terminal.isUsers) call.release(terminal.output);
    }
    return undefined;
  }

  override ioctl(call: Call, request: number, argument: number): Outcome {
    if (this.terminal.isHungUp) fail(request >>> 0 === TerminalRequests.TIOCSPGRP ? 'ENOTTY' : 'EIO');
    return terminalIoctl('slave', call, this, request, argument);
  }

  override poll(): number {
    const { discipline, isHungUp, outputRoom, settings } = this.terminal;
    if (isHungUp) return POLLIN | POLLOUT | POLLERR | POLLHUP;
    this.terminal.needsKeyboard = true;
    const wanted = settings.keys[VTIME] === 0 ? Math.max(settings.keys[VMIN], 1) : 1;
    const hasInput = discipline.isCanonical ? discipline.lines.length > 0 : discipline.pending.length >= wanted;
    return (hasInput ? POLLIN : 0) | (outputRoom > 0 ? POLLOUT : 0);
  }

  protected override closed(): void {
    const { terminal } = this;
    terminal.slaves!--;
    terminal.kernel.wake(terminal);
    terminal.kernel.subsystem(Terminals).freeIfUnused(terminal);
  }
}

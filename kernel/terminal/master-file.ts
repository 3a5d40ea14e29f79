import { PollEvents } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import type { Transfer } from '../files/transfer';
import type { Call, Outcome, Wait } from '../syscalls/entry/call';
import { terminalIoctl } from './ioctl';
import { TerminalFile } from './terminal-file';
import { Terminals } from './terminals';

const { POLLHUP, POLLIN, POLLOUT } = PollEvents;

/** An open `/dev/ptmx`. What is written here is typed on the terminal, and what is read here is its screen. */
export class MasterFile extends TerminalFile {
  override read(call: Call, transfer: Transfer): Wait | undefined {
    const { output, slaves } = this.terminal;
    if (transfer.remaining === 0) return undefined;
    if (output.length === 0) return slaves === 0 ? fail('EIO') : this.waitFor(message('blocked.noOutput'));
    output.drop(transfer.give(output.peek(transfer.remaining)));
    call.acquire(output);
    call.kernel.wake(this.terminal);
    return undefined;
  }

  override write(call: Call, transfer: Transfer): Wait | undefined {
    const { terminal } = this;
    while (transfer.remaining > 0) {
      if (terminal.inputRoom === 0) return this.waitFor(message('blocked.terminalFull'));
      call.release(terminal.discipline);
      terminal.type(transfer.take(terminal.inputRoom));
    }
    return undefined;
  }

  override ioctl(call: Call, request: number, argument: number): Outcome {
    return terminalIoctl('master', call, this, request, argument);
  }

  override poll(): number {
    const { output, inputRoom, slaves } = this.terminal;
    return (output.length > 0 ? POLLIN : 0) | (inputRoom > 0 ? POLLOUT : 0) | (slaves === 0 ? POLLHUP : 0);
  }

  protected override closed(): void {
    this.terminal.kernel.subsystem(Terminals).hangUp(this.terminal);
  }
}

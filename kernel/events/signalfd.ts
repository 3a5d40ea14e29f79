/**
 * A signalfd: signals as records to read, so that `poll` can wait for them beside other files.
 *
 * A read takes pending signals that are in the file's mask, and waits if there are none. They are the signals of
 * whoever reads, and not of whoever made the file. The program must block them itself, or they are delivered in the
 * usual way first.
 */
import { PollEvents } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import type { Transfer } from '../files/transfer';
import type { Kernel } from '../kernel';
import { Struct } from '../memory/struct';
import { dequeueSignal, pendingSet } from '../signal/sending';
import { signalBit } from '../signal/signal-info';
import type { Call, Wait } from '../syscalls/entry/call';
import { EventFile } from './event-file';

const SignalRecord = new Struct(128, {
  signal: [0, 'u32'],
  code: [8, 'i32'],
  pid: [12, 'u32'],
  uid: [16, 'u32'],
  descriptor: [20, 'i32'],
  timerId: [24, 'u32'],
  band: [28, 'u32'],
  overrun: [32, 'u32'],
  status: [40, 'i32'],
  integer: [44, 'i32'],
  value: [48, 'i64'],
  userTime: [56, 'i64'],
  systemTime: [64, 'i64'],
  address: [72, 'i64'],
});

export class SignalFile extends EventFile {
  constructor(
    kernel: Kernel,
    public mask: bigint,
  ) {
    super(kernel, 'signalfd');
  }

  override read({ thread, process }: Call, transfer: Transfer): Wait | undefined {
    if (transfer.length < SignalRecord.size) fail('EINVAL');
    while (transfer.remaining >= SignalRecord.size) {
      const info = dequeueSignal(thread, (signal) => (this.mask & signalBit(signal)) !== 0n);
      if (!info) break;
      transfer.give(SignalRecord.encode({ ...info, integer: info.value }));
    }
    return transfer.done > 0 ? undefined : { why: message('blocked.anySignal'), on: [process], restart: 'withFlag' };
  }

  override poll({ thread }: Call): number {
    return pendingSet(thread) & this.mask ? PollEvents.POLLIN : 0;
  }

  /** Signals wake their process, and whoever asks is the one that is running. */
  override get pollChannels(): readonly object[] {
    const { current } = this.inode.kernel.scheduler;
    return current ? [current.process] : [];
  }
}

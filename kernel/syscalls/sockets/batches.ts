import { SendFlags } from '../../../common/constants/sockets';
import { MAX_SPANS } from '../../files/transfer';
import { withFile } from '../../files/waiting';
import { TIMESPEC, timespecIn } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';
import { asSocket } from './arguments';
import { receiveMessage, sendMessage, showMessage, type MessageMover, RECEIVES, SENDS_MESSAGES } from './transfers';

/** Of `struct mmsghdr`. */
const [ENTRY_SIZE, LENGTH_AT] = [64, 56];
const MAX_SHOWN = 32;

/** How far a call has come. */
class Batch {
  messages = 0;
  /** Of the message that is under way. */
  bytes = 0;

  constructor(readonly deadline: number) {}
}

/** Outside `move`, the call's progress counts messages: that is its result if an error or a signal cuts it short. */
function moveNext(call: Call, batch: Batch, move: () => Outcome): Outcome {
  call.progress = batch.bytes;
  try {
    return move();
  } finally {
    batch.bytes = call.progress;
    call.progress = batch.messages;
  }
}

function moveAll(move: MessageMover, call: Call, timeout: number): Outcome {
  const [fd, vector, count, flags] = call.args;
  const { clock } = call.kernel;
  const batch = call.recall(Batch) ?? call.remember(new Batch(clock.now + timeout));
  return withFile(call, fd, (file) => {
    const socket = asSocket(file);
    while (batch.messages < Math.min(count, MAX_SPANS)) {
      const entry = vector + batch.messages * ENTRY_SIZE;
      const hurry = batch.messages > 0 && flags & SendFlags.MSG_WAITFORONE ? SendFlags.MSG_DONTWAIT : 0;
      const outcome = moveNext(call, batch, () => move(call, socket, entry, flags | hurry));
      if (typeof outcome !== 'number') return outcome;
      call.memory.writeInt(entry + LENGTH_AT, outcome);
      batch.messages++;
      batch.bytes = 0;
      // As on Linux, the time is looked at only after each message.
      if (clock.now >= batch.deadline) break;
    }
    return batch.messages;
  });
}

const entries = arg.output((vector, context) => {
  const shown = Array.from({ length: Math.min(context.result, MAX_SHOWN) }, (_, index) => {
    const entry = vector + index * ENTRY_SIZE;
    const length = context.memory.readInt(entry + LENGTH_AT);
    return `{msg_hdr=${showMessage(entry, context, length)}, msg_len=${length}}`;
  });
  return `[${shown.join(', ')}${context.result > MAX_SHOWN ? ', ...' : ''}]`;
});
const common = [entries, arg.uint, arg.flags(SendFlags)];

function recvmmsg(call: Call): Outcome {
  const [, , , , timeoutAt] = call.args;
  return moveAll(receiveMessage, call, timeoutAt ? TIMESPEC.read(call.memory, timeoutAt) : Infinity);
}

export const BATCH_CALLS = [
  syscall('sendmmsg', ['network'], [arg.destination, ...common], (call) => moveAll(sendMessage, call, Infinity), {
    ...SENDS_MESSAGES,
    returnsByteCount: false,
  }),
  syscall('recvmmsg', ['network'], [arg.source, ...common, timespecIn], recvmmsg, {
    ...RECEIVES,
    returnsByteCount: false,
  }),
];

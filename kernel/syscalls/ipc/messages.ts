import { IpcFlags, MsgFlags, MsgGnuFlags, MsgListCommands } from '../../../common/constants/ipc';
import { fail } from '../../errors';
import { READ, WRITE } from '../../ipc/ipc-object';
import { MessageQueue, QueuedMessage, Receiver, TYPE_SIZE } from '../../ipc/message-queue';
import { IPC_LIMITS, SystemV } from '../../ipc/system-v';
import { Struct } from '../../memory/struct';
import { isRoot } from '../../process/credentials';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';
import * as ipc from './common';

const { MSG_STAT, MSG_STAT_ANY, MSG_INFO } = MsgListCommands;
const { MSG_COPY, MSG_EXCEPT } = MsgGnuFlags;
const { MSGMAX, MSGMNB, MSGMNI } = IPC_LIMITS;
/** Linux reports these, and uses neither. */
const [SEGMENT_SIZE, SEGMENT_COUNT] = [16, 0xffff];

const Status = new Struct(120, {
  ...ipc.PERMISSION_FIELDS,
  stime: [48, 'i64'],
  rtime: [56, 'i64'],
  ctime: [64, 'i64'],
  cbytes: [72, 'i64'],
  qnum: [80, 'i64'],
  qbytes: [88, 'i64'],
  lspid: [96, 'i32'],
  lrpid: [100, 'i32'],
});

function msgget(call: Call, key: number, flags: number): number {
  const make = (): MessageQueue => new MessageQueue(call, key, flags);
  return call.kernel.subsystem(SystemV).messageQueues.get(call, key, flags, make, () => true);
}

/** One call of `msgsnd`. Its message is copied once, however long it has to wait. */
class Sending {
  constructor(
    readonly message: QueuedMessage,
    readonly queue: MessageQueue,
  ) {}
}

function startSending({ kernel, memory, process }: Call, id: number, address: number, size: number): Sending {
  const type = memory.readLong(address);
  if (size > MSGMAX || id < 0 || type < 1) fail('EINVAL');
  const message = new QueuedMessage(type, memory.read(address, TYPE_SIZE + size), process.pid);
  return new Sending(message, kernel.subsystem(SystemV).messageQueues.withId(id));
}

function msgsnd(call: Call, id: number, address: number, size: number, flags: number): Outcome {
  const { message, queue } = call.recall(Sending) ?? call.remember(startSending(call, id, address, size));
  if (queue.isRemoved) fail('EIDRM');
  queue.checkAccess(call.process.credentials, WRITE);
  return queue.send(call, message, flags) ?? 0;
}

function startReceiving(call: Call, id: number, size: number, type: number, flags: number): Receiver {
  if (arg.isNegativeSize(size)) fail('EINVAL');
  const mayCopy = flags & IpcFlags.IPC_NOWAIT && !(flags & MSG_EXCEPT);
  if (flags & MSG_COPY && !mayCopy) fail('EINVAL');
  const queue = call.kernel.subsystem(SystemV).messageQueues.withId(id);
  queue.checkAccess(call.process.credentials, READ);
  return new Receiver(queue, call.thread, type, size, flags);
}

function msgrcv(call: Call, ...[id, address, size, type, flags]: number[]): Outcome {
  const receiver = call.recall(Receiver) ?? call.remember(startReceiving(call, id, size, type, flags));
  const message = receiver.queue.receive(receiver);
  if (!(message instanceof QueuedMessage)) return message;
  call.acquire(message);
  call.memory.write(address, message.bytes.subarray(0, TYPE_SIZE + size));
  return Math.min(message.text.length, size);
}

function stopReceiving(call: Call): void {
  const receiver = call.recall(Receiver);
  receiver?.queue.receivers.delete(receiver);
}

function writeStatus({ memory }: Call, address: number, queue: MessageQueue): void {
  Status.write(memory, address, {
    ...ipc.permissionsOf(queue),
    stime: queue.sentAt,
    rtime: queue.receivedAt,
    ctime: queue.changedAt,
    cbytes: queue.byteCount,
    qnum: queue.messages.length,
    qbytes: queue.capacity,
    lspid: queue.lastSenderPid,
    lrpid: queue.lastReceiverPid,
  });
}

function writeInfo({ memory }: Call, address: number, queues: readonly MessageQueue[] | undefined): void {
  const [pool, map, total] = queues
    ? [queues.length, ipc.sum(queues, ({ messages }) => messages.length), ipc.sum(queues, ({ byteCount }) => byteCount)]
    : [(MSGMNI * MSGMNB) / 1024, MSGMNB, MSGMNB];
  const fields = Int32Array.of(pool, map, MSGMAX, MSGMNB, MSGMNI, SEGMENT_SIZE, total, SEGMENT_COUNT);
  memory.write(address, new Uint8Array(fields.buffer));
}

function msgctl(call: Call, id: number, command: number, address: number): number {
  const { messageQueues: queues } = call.kernel.subsystem(SystemV);
  if (id < 0) fail('EINVAL');
  switch (command) {
    case ipc.IPC_STAT:
    case MSG_STAT:
    case MSG_STAT_ANY:
      return ipc.reportStatus(call, queues, [id, command, MSG_STAT], (queue) => writeStatus(call, address, queue));
    case ipc.IPC_SET: {
      const { uid, gid, mode, qbytes } = Status.read(call.memory, address);
      const queue = ipc.owned(call, queues, id);
      if (qbytes >>> 0 > MSGMNB && !isRoot(call.process.credentials)) fail('EPERM');
      queue.setOwnership(uid, gid, mode);
      queue.capacity = qbytes >>> 0;
      queue.wakeSenders();
      return 0;
    }
    case ipc.IPC_RMID:
      queues.remove(ipc.owned(call, queues, id));
      return 0;
    case ipc.IPC_INFO:
    case MSG_INFO:
      writeInfo(call, address, command === MSG_INFO ? queues.all() : undefined);
      return queues.highestSlot;
    default:
      return fail('EINVAL');
  }
}

function showMessage(context: arg.ShowContext, at: number, size: number): string {
  return `{mtype=${context.memory.readLong(at)}, mtext=${arg.showBytes(context, at + TYPE_SIZE, size)}}`;
}

const sent = arg.input((at, context) => showMessage(context, at, context.call.args[2]));
const received = arg.output((at, context) => showMessage(context, at, context.result));
const flags = arg.flags({ IPC_NOWAIT: IpcFlags.IPC_NOWAIT, ...MsgFlags, ...MsgGnuFlags });
const status = ipc.status('msg', Status, MSG_STAT, ['qbytes']);

export const MESSAGE_CALLS = [
  syscall('msgget', ['ipc'], [ipc.key, ipc.flagsAndMode()], msgget),
  syscall('msgsnd', ['ipc'], [arg.int, sent, arg.size, flags], msgsnd, { waitsFor: 'queue' }),
  syscall('msgrcv', ['ipc'], [arg.int, received, arg.size, arg.long, flags], msgrcv, {
    returnsByteCount: true,
    abandon: stopReceiving,
    waitsFor: 'queue',
    awaitsOutsider: true,
  }),
  syscall('msgctl', ['ipc'], [arg.int, ipc.commands(MsgListCommands), status], msgctl),
];

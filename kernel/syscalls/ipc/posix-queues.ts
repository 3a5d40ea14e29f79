import { decodeText, type ByteString } from '../../../common/bytes';
import { OpenFlags } from '../../../common/constants/files';
import { Clocks } from '../../../common/constants/processes';
import { SignalNotification } from '../../../common/constants/signals';
import { message as messageOf } from '../../../common/messages/message';
import { fail } from '../../errors';
import type { OpenFile } from '../../files/open-file';
import { KEEPS_FILE, withFile } from '../../files/waiting';
import { QueueFile, QueueWaiter, type PosixMessage } from '../../ipc/posix-queue';
import { openQueue, unlinkQueue } from '../../ipc/posix-queue-names';
import { Struct } from '../../memory/struct';
import { LAST_SIGNAL, readSignalValue } from '../../signal/signal-info';
import { absoluteDeadline } from '../../threads/deadlines';
import { timespecIn } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome, Wait } from '../entry/call';
import { syscall } from '../entry/row';
import { openFlags } from '../files/show';
import { EventRecord, signalEvent } from '../processes/timers';

const { O_CREAT, O_NONBLOCK } = OpenFlags;
const { SIGEV_NONE, SIGEV_SIGNAL, SIGEV_THREAD } = SignalNotification;
const MQ_PRIO_MAX = 32768;

const Attributes = new Struct(64, {
  flags: [0, 'i64'],
  maxMessages: [8, 'i64'],
  messageSize: [16, 'i64'],
  count: [24, 'i64'],
});

function readName({ memory }: Call, address: number): ByteString {
  return memory.readString(address, arg.PATH_MAX) || fail('ENOENT');
}

function asQueue(file: OpenFile): QueueFile {
  return file instanceof QueueFile ? file : fail('EBADF');
}

function mqOpen(call: Call, nameAddress: number, flags: number, mode: number, attributes: number): number {
  const { process, memory } = call;
  const shape = attributes ? Attributes.read(memory, attributes) : undefined;
  const name = readName(call, nameAddress);
  const fd = process.descriptors.lowestFree(process);
  return process.descriptors.install(fd, openQueue(call, name, flags, mode, shape), true);
}

function mqUnlink(call: Call, nameAddress: number): number {
  unlinkQueue(call.process, readName(call, nameAddress));
  return 0;
}

/** Puts the call in line, unless it is there already or may not wait. */
function waitInLine(call: Call, file: QueueFile, until: number | undefined, message?: PosixMessage): Wait {
  const { inode: queue } = file;
  if (!call.recall(QueueWaiter) && file.isNonBlocking) fail('EAGAIN');
  const waiter = call.recall(QueueWaiter) ?? call.remember(new QueueWaiter(queue, call.thread, message));
  if (until !== undefined && until <= call.kernel.clock.now) {
    waiter.withdraw();
    fail('ETIMEDOUT');
  }
  (message ? queue.senders : queue.receivers).add(waiter);
  const why = messageOf(message ? 'blocked.queueFull' : 'blocked.queueEmpty', { queue: `/${decodeText(queue.name)}` });
  return { why, on: [queue], until, restart: 'withFlag' };
}

function mqTimedSend(call: Call, ...[fd, address, length, priority, deadline]: number[]): Outcome {
  const until = absoluteDeadline(call, deadline, Clocks.CLOCK_REALTIME);
  if (priority >= MQ_PRIO_MAX) fail('EINVAL');
  return withFile(call, fd, (opened) => {
    const file = asQueue(opened);
    const waiter = call.recall(QueueWaiter);
    if (waiter) return waiter.isDone ? 0 : waitInLine(call, file, until, waiter.message);
    if (!file.isWritable) fail('EBADF');
    if (length > file.inode.shape.messageSize) fail('EMSGSIZE');
    const message = { priority, text: call.memory.read(address, length) };
    call.release(message);
    if (file.inode.isFull) return waitInLine(call, file, until, message);
    file.inode.send(call, message);
    return 0;
  });
}

function mqTimedReceive(call: Call, ...[fd, address, room, priorityAddress, deadline]: number[]): Outcome {
  const until = absoluteDeadline(call, deadline, Clocks.CLOCK_REALTIME);
  return withFile(call, fd, (opened) => {
    const file = asQueue(opened);
    if (!file.isReadable) fail('EBADF');
    if (room < file.inode.shape.messageSize) fail('EMSGSIZE');
    const waiter = call.recall(QueueWaiter);
    const message = waiter ? waiter.message : file.inode.receive();
    if (!message) return waitInLine(call, file, until);
    call.acquire(message);
    if (priorityAddress) call.memory.writeInt(priorityAddress, message.priority);
    call.memory.write(address, message.text);
    return message.text.length;
  });
}

function abandon(call: Call): void {
  call.recall(QueueWaiter)?.withdraw();
  KEEPS_FILE.abandon(call);
}

/** For SIGEV_THREAD the C library names its helper thread, where glibc would give a netlink socket. */
function mqNotify(call: Call, fd: number, address: number): number {
  const { process, memory } = call;
  if (address === 0) {
    asQueue(call.file(fd)).inode.unsubscribe(process);
    return 0;
  }
  const { signal, notify: method, threadId } = EventRecord.read(memory, address);
  if (method !== SIGEV_NONE && method !== SIGEV_SIGNAL && method !== SIGEV_THREAD) fail('EINVAL');
  if (method !== SIGEV_NONE && (signal < 0 || signal > LAST_SIGNAL)) fail('EINVAL');
  const helper =
    method === SIGEV_THREAD ? (process.threads.find(({ id }) => id === threadId) ?? fail('EBADF')) : undefined;
  const value = readSignalValue(memory, address);
  asQueue(call.file(fd)).inode.subscribe({
    process,
    method,
    signal: method === SIGEV_NONE ? 0 : signal,
    value,
    helper,
  });
  return 0;
}

function mqGetSetAttr(call: Call, fd: number, newAddress: number, oldAddress: number): number {
  const flags = newAddress ? Attributes.read(call.memory, newAddress).flags : undefined;
  if (flags && flags !== O_NONBLOCK) fail('EINVAL');
  const file = asQueue(call.file(fd));
  const old = { ...file.inode.shape, flags: file.flags & O_NONBLOCK, count: file.inode.messages.length };
  if (flags !== undefined) file.flags = (file.flags & ~O_NONBLOCK) | flags;
  if (oldAddress) Attributes.write(call.memory, oldAddress, old);
  return 0;
}

function showAttributes(address: number, { memory }: arg.ShowContext): string {
  const { flags, maxMessages, messageSize, count } = Attributes.read(memory, address);
  const shownFlags = arg.showFlags({ O_NONBLOCK }, flags);
  return `{mq_flags=${shownFlags}, mq_maxmsg=${maxMessages}, mq_msgsize=${messageSize}, mq_curmsgs=${count}}`;
}

function whenCreating(argument: arg.Argument): arg.Argument {
  return {
    ...argument,
    show: (value, context) => (context.call.args[1] & O_CREAT ? argument.show(value, context) : undefined),
  };
}

const name = arg.input((at, { memory }) => arg.quote(memory.readString(at, arg.PATH_MAX)));
const attributesIn = arg.input(showAttributes);
const priorityOut = arg.output((at, { memory }) => `[${memory.readInt(at)}]`);

export const POSIX_QUEUE_CALLS = [
  syscall('mq_open', ['desc'], [name, openFlags, whenCreating(arg.mode), whenCreating(attributesIn)], mqOpen, {
    result: arg.descriptor,
    opensByName: true,
  }),
  syscall('mq_unlink', [], [name], mqUnlink, { changesNames: true }),
  syscall('mq_timedsend', ['desc'], [arg.destination, arg.bytesIn(2), arg.size, arg.uint, timespecIn], mqTimedSend, {
    returnsByteCount: false,
    abandon,
    waitsFor: 'queue',
  }),
  syscall('mq_timedreceive', ['desc'], [arg.source, arg.bytesOut, arg.size, priorityOut, timespecIn], mqTimedReceive, {
    abandon,
    waitsFor: 'queue',
    awaitsOutsider: true,
  }),
  syscall('mq_notify', ['desc'], [arg.descriptor, signalEvent], mqNotify),
  syscall('mq_getsetattr', ['desc'], [arg.descriptor, attributesIn, arg.output(showAttributes)], mqGetSetAttr),
];

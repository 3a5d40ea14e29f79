import { SendFlags, SocketTypes } from '../../../common/constants/sockets';
import { fail } from '../../errors';
import { MAX_SPANS, readSpans, Transfer, userSpan, type Span } from '../../files/transfer';
import { KEEPS_FILE, withFile } from '../../files/waiting';
import { Struct } from '../../memory/struct';
import { encodeAddress, readRawAddress, writeSized } from '../../net/address';
import { ControlWriter, readRights } from '../../net/control-messages';
import type { Outgoing, Received, Socket } from '../../net/socket';
import * as arg from '../entry/arguments';
import type { Call, Outcome, Wait } from '../entry/call';
import { syscall, type SyscallOptions } from '../entry/row';
import { addressIn, addressOut, asSocket, lengthOut, showAddressAt } from './arguments';

const { MSG_DONTWAIT, MSG_TRUNC, MSG_CTRUNC, MSG_CMSG_CLOEXEC } = SendFlags;
const [NAME_LENGTH_AT, CONTROL_LENGTH_AT, FLAGS_AT] = [8, 40, 48];

const Message = new Struct(56, {
  name: [0, 'i64'],
  nameLength: [NAME_LENGTH_AT, 'i32'],
  vector: [16, 'i64'],
  count: [24, 'i64'],
  control: [32, 'i64'],
  controlLength: [CONTROL_LENGTH_AT, 'i64'],
  flags: [FLAGS_AT, 'i32'],
});

function waitOrFail(call: Call, socket: Socket, flags: number, transfer: Transfer, wait: Wait): Wait {
  call.progress = transfer.done;
  return socket.isNonBlocking || flags & MSG_DONTWAIT ? fail('EAGAIN') : wait;
}

function send(call: Call, socket: Socket, spans: readonly Span[], outgoing: Outgoing): Outcome {
  const transfer = new Transfer(call.memory, spans, call.progress);
  const wait = socket.send(call, transfer, outgoing);
  return wait ? waitOrFail(call, socket, outgoing.flags, transfer, wait) : transfer.done;
}

/** `tell` passes on what came with the bytes, and whether some of them were cut off. */
function receive(
  call: Call,
  socket: Socket,
  spans: readonly Span[],
  flags: number,
  tell: (received: Received | undefined, isCut: boolean) => void,
): Outcome {
  const transfer = new Transfer(call.memory, spans, call.progress);
  const received = socket.receive(call, transfer, flags);
  if (received && 'why' in received) return waitOrFail(call, socket, flags, transfer, received);
  const whole = received && socket.type !== SocketTypes.SOCK_STREAM ? received.length : transfer.done;
  try {
    tell(received, whole > transfer.done);
  } finally {
    for (const file of received?.rights ?? []) file.release();
  }
  return flags & MSG_TRUNC ? whole : transfer.done;
}

function writeSender(
  { memory }: Call,
  { family }: Socket,
  received: Received | undefined,
  address: number,
  lengthAt: number,
): void {
  if (address)
    writeSized(memory, address, lengthAt, received?.from ? encodeAddress(family, received.from) : new Uint8Array());
}

function sendto(
  call: Call,
  fd: number,
  buffer: number,
  length: number,
  flags: number,
  address: number,
  addressLength: number,
): Outcome {
  return withFile(call, fd, (file) => {
    const to = address ? readRawAddress(call.memory, address, addressLength) : undefined;
    return send(call, asSocket(file), [userSpan(buffer, length)], { flags, to });
  });
}

function recvfrom(
  call: Call,
  fd: number,
  buffer: number,
  length: number,
  flags: number,
  address: number,
  lengthAt: number,
): Outcome {
  return withFile(call, fd, (file) => {
    const socket = asSocket(file);
    return receive(call, socket, [userSpan(buffer, length)], flags, (received) =>
      writeSender(call, socket, received, address, lengthAt),
    );
  });
}

function spansOf({ memory }: Pick<Call, 'memory'>, { vector, count }: { vector: number; count: number }): Span[] {
  return count < 0 || count > MAX_SPANS ? fail('EMSGSIZE') : readSpans(memory, vector, count);
}

export type MessageMover = (call: Call, socket: Socket, address: number, flags: number) => Outcome;

export function sendMessage(call: Call, socket: Socket, address: number, flags: number): Outcome {
  const message = Message.read(call.memory, address);
  const to = message.name ? readRawAddress(call.memory, message.name, message.nameLength) : undefined;
  const rights = socket.isUnix ? readRights(call, message.control, message.controlLength) : [];
  return send(call, socket, spansOf(call, message), { flags, to, rights });
}

export function receiveMessage(call: Call, socket: Socket, address: number, flags: number): Outcome {
  const { memory } = call;
  const message = Message.read(memory, address);
  return receive(call, socket, spansOf(call, message), flags, (received, isCut) => {
    const control = new ControlWriter(call, message.control, message.controlLength);
    writeSender(call, socket, received, message.name, address + NAME_LENGTH_AT);
    if (received && socket.isUnix && socket.option('SO_PASSCRED')) control.addCredentials(received.sender);
    control.addRights(received?.rights ?? [], (flags & MSG_CMSG_CLOEXEC) !== 0);
    memory.writeLong(address + CONTROL_LENGTH_AT, control.used);
    memory.writeInt(
      address + FLAGS_AT,
      (isCut ? MSG_TRUNC : 0) | (control.isTruncated ? MSG_CTRUNC : 0) | (flags & MSG_CMSG_CLOEXEC),
    );
  });
}

function oneMessage(move: MessageMover): (call: Call, fd: number, address: number, flags: number) => Outcome {
  return (call, fd, address, flags) => withFile(call, fd, (file) => move(call, asSocket(file), address, flags));
}

export function showMessage(address: number, context: arg.ShowContext, filled: number): string {
  const message = Message.read(context.memory, address);
  let left = filled;
  const pieces = spansOf(context, message).map(({ address: at, length }) => {
    const shown = Math.min(length, left);
    left -= shown;
    return `{iov_base=${arg.showBytes(context, at, shown)}, iov_len=${length}}`;
  });
  const name = `msg_name=${showAddressAt(context, message.name, message.nameLength)}, msg_namelen=${message.nameLength}`;
  const rest = `msg_iovlen=${message.count}, msg_controllen=${message.controlLength}, msg_flags=${arg.showFlags(SendFlags, message.flags)}`;
  return `{${name}, msg_iov=[${pieces.join(', ')}], ${rest}}`;
}

const flags = arg.flags(SendFlags);
const received = arg.output((at, context) =>
  arg.showBytes(context, at, Math.min(context.result, context.call.args[2])),
);

const SENDS: SyscallOptions = { ...KEEPS_FILE, waitsFor: 'transfer' };
/** A message can carry descriptors. */
export const SENDS_MESSAGES: SyscallOptions = { ...SENDS, usesUnlistedDescriptors: true };
export const RECEIVES: SyscallOptions = { ...KEEPS_FILE, waitsFor: 'transfer', awaitsOutsider: true };

export const TRANSFER_CALLS = [
  syscall(
    'sendto',
    ['network'],
    [arg.destination, arg.bytesIn(2), arg.byteCount, flags, addressIn(4), arg.int],
    sendto,
    SENDS,
  ),
  syscall(
    'recvfrom',
    ['network'],
    [arg.source, received, arg.byteCount, flags, addressOut(4), lengthOut],
    recvfrom,
    RECEIVES,
  ),
  syscall(
    'sendmsg',
    ['network'],
    [arg.destination, arg.input((at, context) => showMessage(at, context, Infinity)), flags],
    oneMessage(sendMessage),
    SENDS_MESSAGES,
  ),
  syscall(
    'recvmsg',
    ['network'],
    [arg.source, arg.output((at, context) => showMessage(at, context, context.result)), flags],
    oneMessage(receiveMessage),
    RECEIVES,
  ),
];

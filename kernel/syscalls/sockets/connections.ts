import { OpenFlags } from '../../../common/constants/files';
import {
  AddressFamilies,
  IpProtocols,
  Shutdown,
  SocketFlags,
  SocketLevels,
  SocketTypes,
} from '../../../common/constants/sockets';
import { message } from '../../../common/messages/message';
import { fail, NotModelled } from '../../errors';
import { installNew } from '../../events/event-file';
import { KEEPS_FILE, withFile } from '../../files/waiting';
import { ANY_V4, encodeAddress, parseAddress, readRawAddress, writeSized } from '../../net/address';
import { Connection, TcpConnection, UnixConnection } from '../../net/connection';
import { UdpSocket, UnixDatagram } from '../../net/datagram';
import { getOption, OPTIONS_BY_LEVEL, setOption } from '../../net/options';
import { senderOf, type Socket } from '../../net/socket';
import { isRoot } from '../../process/credentials';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall, type SyscallOptions } from '../entry/row';
import { addressIn, addressOut, asSocket, lengthOut } from './arguments';

const { AF_UNIX, AF_INET, AF_INET6, AF_NETLINK, AF_PACKET } = AddressFamilies;
const { SOCK_STREAM, SOCK_DGRAM, SOCK_RAW, SOCK_SEQPACKET } = SocketTypes;
const TYPE_MASK = 0xf;
const LAST_TYPE = 10;
const MAX_OPTION_BYTES = 256;

/** Checks the arguments of `socket`, and returns how to make one. */
function makerFor({ process }: Call, family: number, typeAndFlags: number, protocol: number): () => Socket {
  const type = typeAndFlags & TYPE_MASK;
  if (typeAndFlags & ~(TYPE_MASK | SocketFlags.SOCK_CLOEXEC | SocketFlags.SOCK_NONBLOCK) || type > LAST_TYPE)
    fail('EINVAL');
  if (family === AF_UNIX) {
    if (protocol !== 0 && protocol !== AF_UNIX) fail('EPROTONOSUPPORT');
    if (type === SOCK_DGRAM || type === SOCK_RAW) return () => new UnixDatagram(family, SOCK_DGRAM, process);
    return type === SOCK_STREAM || type === SOCK_SEQPACKET
      ? () => new UnixConnection(family, type, process)
      : fail('ESOCKTNOSUPPORT');
  }
  if (family === AF_NETLINK) throw new NotModelled(message('feature.netlinkSocket'));
  if (family !== AF_INET && family !== AF_INET6 && family !== AF_PACKET) fail('EAFNOSUPPORT');
  if (family === AF_PACKET || type === SOCK_RAW) {
    if (isRoot(process.credentials)) throw new NotModelled(message('feature.rawSocket'));
    fail(family !== AF_PACKET && protocol === 0 ? 'EPROTONOSUPPORT' : 'EPERM');
  }
  if (type !== SOCK_STREAM && type !== SOCK_DGRAM) fail('ESOCKTNOSUPPORT');
  if (protocol !== 0 && protocol !== (type === SOCK_STREAM ? IpProtocols.IPPROTO_TCP : IpProtocols.IPPROTO_UDP))
    fail('EPROTONOSUPPORT');
  return () => new (type === SOCK_STREAM ? TcpConnection : UdpSocket)(family, type, process);
}

function socket(call: Call, family: number, type: number, protocol: number): number {
  return installNew(call, type & ~TYPE_MASK, makerFor(call, family, type, protocol));
}

function socketpair(call: Call, family: number, type: number, protocol: number, pair: number): number {
  const { process, memory } = call;
  const make = makerFor(call, family, type, protocol);
  const first = process.descriptors.lowestFree(process);
  memory.write(pair, new Uint8Array(Int32Array.of(first, process.descriptors.lowestFree(process, first + 1)).buffer));
  if (family !== AF_UNIX) fail('EOPNOTSUPP');
  const ends = [make(), make()];
  ends.forEach((end, index) => {
    Object.assign(end, { peer: ends[1 - index], remote: end.name, peerCredentials: senderOf(process) });
    installNew(call, type & ~TYPE_MASK, () => end);
  });
  return 0;
}

function bind(call: Call, fd: number, address: number, length: number): number {
  const target = asSocket(call.file(fd));
  const raw = readRawAddress(call.memory, address, length);
  // Linux forgives an IPv4 wildcard whose family was left at zero.
  const forgiven = target.family === AF_INET && raw.startsWith('\0\0') && raw.slice(4, 8) === ANY_V4.slice(-4);
  target.bind(parseAddress(target.family, forgiven ? `\x02${raw.slice(1)}` : raw), call.process);
  return 0;
}

function asConnection(target: Socket): Connection {
  return target instanceof Connection ? target : fail('EOPNOTSUPP');
}

function listen(call: Call, fd: number, backlog: number): number {
  asConnection(asSocket(call.file(fd))).listen(call.process, backlog);
  return 0;
}

function accept4(call: Call, fd: number, address: number, lengthAt: number, flags = 0): Outcome {
  return withFile(call, fd, (file) => {
    if (flags & ~(OpenFlags.O_CLOEXEC | OpenFlags.O_NONBLOCK)) fail('EINVAL');
    const listener = asConnection(asSocket(file));
    call.process.descriptors.lowestFree(call.process);
    const accepted = listener.accept(call);
    if (!(accepted instanceof Connection)) return file.isNonBlocking ? fail('EAGAIN') : accepted;
    try {
      if (address) writeSized(call.memory, address, lengthAt, encodeAddress(accepted.family, accepted.remote!));
      return installNew(call, flags, () => accepted);
    } finally {
      accepted.release();
    }
  });
}

function connect(call: Call, fd: number, address: number, length: number): Outcome {
  return withFile(call, fd, (file) => asSocket(file).connect(call, readRawAddress(call.memory, address, length)));
}

function shutdown(call: Call, fd: number, how: number): number {
  const target = asSocket(call.file(fd));
  if (how < Shutdown.SHUT_RD || how > Shutdown.SHUT_RDWR) fail('EINVAL');
  target.shutDown(how !== Shutdown.SHUT_WR, how !== Shutdown.SHUT_RD);
  return 0;
}

function nameCall(which: 'name' | 'remote'): (call: Call, fd: number, address: number, lengthAt: number) => number {
  return (call, fd, address, lengthAt) => {
    const target = asSocket(call.file(fd));
    writeSized(call.memory, address, lengthAt, encodeAddress(target.family, target[which] ?? fail('ENOTCONN')));
    return 0;
  };
}

function setsockopt(call: Call, fd: number, level: number, option: number, value: number, length: number): number {
  const target = asSocket(call.file(fd));
  setOption(
    target,
    level,
    option,
    call.memory.readView(value, length < 0 ? fail('EINVAL') : Math.min(length, MAX_OPTION_BYTES)),
  );
  return 0;
}

function getsockopt(call: Call, fd: number, level: number, option: number, value: number, lengthAt: number): number {
  const bytes = getOption(asSocket(call.file(fd)), level, option);
  writeSized(call.memory, value, lengthAt, bytes.subarray(0, Math.max(0, call.memory.readInt(lengthAt))));
  return 0;
}

const family = arg.choice(AddressFamilies);
const type: arg.Argument = {
  type: 'int',
  show: (value) =>
    [
      arg.nameOf(SocketTypes, value & TYPE_MASK) ?? value & TYPE_MASK,
      ...(value & ~TYPE_MASK ? [arg.showFlags(SocketFlags, value & ~TYPE_MASK)] : []),
    ].join('|'),
};
const protocol: arg.Argument = {
  type: 'int',
  show: (value, { call }) => (call.args[0] !== AF_UNIX && arg.nameOf(IpProtocols, value)) || String(value),
};
const optionName: arg.Argument = {
  type: 'int',
  show: (value, { call }) => arg.nameOf(OPTIONS_BY_LEVEL[call.args[1]] ?? {}, value) ?? arg.hex(value),
};
const option = [arg.descriptor, arg.choice(SocketLevels), optionName];
const showValue = (at: number, length: number, context: arg.ShowContext): string =>
  length === 4 ? `[${context.memory.readInt(at)}]` : arg.showBytes(context, at, length);
const pair = arg.output(
  (at, context) =>
    `[${[at, at + 4].map((each) => arg.showDescriptor(context.memory.readInt(each), context)).join(', ')}]`,
);
const named = [arg.descriptor, addressOut(1), lengthOut];
const accepted = [arg.listener, addressOut(1), lengthOut];
const ACCEPTS: SyscallOptions = { ...KEEPS_FILE, result: arg.descriptor, waitsFor: 'peer', awaitsOutsider: true };

export const CONNECTION_CALLS = [
  syscall('socket', ['network'], [family, type, protocol], socket, { result: arg.descriptor }),
  syscall('socketpair', ['network'], [family, type, protocol, pair], socketpair),
  syscall('bind', ['network'], [arg.descriptor, addressIn(1), arg.int], bind),
  syscall('listen', ['network'], [arg.descriptor, arg.int], listen),
  syscall('accept', ['network'], accepted, accept4, ACCEPTS),
  syscall('accept4', ['network'], [...accepted, arg.flags(SocketFlags)], accept4, ACCEPTS),
  syscall('connect', ['network'], [arg.descriptor, addressIn(1), arg.int], connect, {
    ...KEEPS_FILE,
    waitsFor: 'peer',
  }),
  syscall('shutdown', ['network'], [arg.descriptor, arg.choice(Shutdown)], shutdown),
  syscall('getsockname', ['network'], named, nameCall('name')),
  syscall('getpeername', ['network'], named, nameCall('remote')),
  syscall(
    'setsockopt',
    ['network'],
    [...option, arg.input((at, context) => showValue(at, context.call.args[4], context)), arg.int],
    setsockopt,
  ),
  syscall(
    'getsockopt',
    ['network'],
    [
      ...option,
      arg.output((at, context) => showValue(at, context.memory.readInt(context.call.args[4]), context)),
      lengthOut,
    ],
    getsockopt,
  ),
];

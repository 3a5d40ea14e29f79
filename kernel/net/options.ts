import { Errno } from '../../common/constants/errno';
import {
  AddressFamilies,
  IpOptions,
  IpProtocols,
  Ipv6Options,
  SocketLevels,
  SocketOptions,
  SocketTypes,
  TcpOptions,
} from '../../common/constants/sockets';
import { message } from '../../common/messages/message';
import { MICROSECOND, SECOND, toTimespec } from '../clock';
import { fail, NotModelled } from '../errors';
import { nameOf, type Names } from '../syscalls/entry/arguments';
import { TIMEVAL } from '../time/values';
import type { Socket } from './socket';

export type OptionName = keyof (typeof SocketOptions & typeof TcpOptions & typeof IpOptions & typeof Ipv6Options);

export const OPTIONS_BY_LEVEL: Record<number, Names | undefined> = {
  [SocketLevels.SOL_SOCKET]: SocketOptions,
  [SocketLevels.SOL_TCP]: TcpOptions,
  [SocketLevels.SOL_IP]: IpOptions,
  [SocketLevels.SOL_IPV6]: Ipv6Options,
};

const BUFFER = 212992;
/** A linger time of -1 means that lingering is off. */
const DEFAULTS: Partial<Record<OptionName, number>> = {
  SO_SNDBUF: BUFFER,
  SO_RCVBUF: BUFFER,
  SO_LINGER: -1,
  SO_RCVLOWAT: 1,
  SO_SNDLOWAT: 1,
  TCP_MAXSEG: 536,
  TCP_KEEPIDLE: 7200,
  TCP_KEEPINTVL: 75,
  TCP_KEEPCNT: 9,
  TCP_QUICKACK: 1,
  IP_TTL: 64,
  IP_MULTICAST_TTL: 1,
  IP_MULTICAST_LOOP: 1,
  IPV6_UNICAST_HOPS: 64,
};
const TCP_BUFFERS: Partial<Record<OptionName, number>> = { SO_SNDBUF: 16384, SO_RCVBUF: 131072 };
const SMALLEST_BUFFERS: Partial<Record<OptionName, number>> = { SO_SNDBUF: 4608, SO_RCVBUF: 2304 };
/** These keep only whether they are on. */
const SWITCHES = new Set<OptionName>([
  'SO_DEBUG',
  'SO_REUSEADDR',
  'SO_REUSEPORT',
  'SO_DONTROUTE',
  'SO_BROADCAST',
  'SO_KEEPALIVE',
  'SO_OOBINLINE',
  'SO_PASSCRED',
  'TCP_NODELAY',
  'TCP_CORK',
  'TCP_QUICKACK',
  'IPV6_V6ONLY',
]);
const READ_ONLY = new Set<OptionName>([
  'SO_TYPE',
  'SO_ERROR',
  'SO_ACCEPTCONN',
  'SO_PROTOCOL',
  'SO_DOMAIN',
  'SO_PEERCRED',
  'SO_SNDLOWAT',
]);
const NOT_MODELLED = new Set<OptionName>([
  'IP_ADD_MEMBERSHIP',
  'IP_DROP_MEMBERSHIP',
  'IPV6_JOIN_GROUP',
  'IPV6_LEAVE_GROUP',
  'IP_PKTINFO',
  'IP_HDRINCL',
  'SO_TIMESTAMP',
  'SO_BINDTODEVICE',
  'TCP_INFO',
]);
const INT_BYTES = 4;
/** The fewest bytes that a value may have, where that is not the size of an `int`. */
const VALUE_BYTES: Partial<Record<OptionName, number>> = {
  SO_LINGER: 8,
  SO_RCVTIMEO: TIMEVAL.size,
  SO_SNDTIMEO: TIMEVAL.size,
  IP_MULTICAST_IF: 1,
  IP_MULTICAST_TTL: 1,
  IP_MULTICAST_LOOP: 1,
};

function isTcp({ isUnix, type }: Socket): boolean {
  return !isUnix && type === SocketTypes.SOCK_STREAM;
}

export function defaultOption(socket: Socket, name: OptionName): number {
  return (isTcp(socket) ? TCP_BUFFERS[name] : undefined) ?? DEFAULTS[name] ?? 0;
}

function optionNamed(socket: Socket, level: number, number: number): OptionName {
  if (socket.isUnix && level !== SocketLevels.SOL_SOCKET) fail('EOPNOTSUPP');
  const isForeign =
    (level === SocketLevels.SOL_TCP && !isTcp(socket)) ||
    (level === SocketLevels.SOL_IPV6 && socket.family !== AddressFamilies.AF_INET6);
  const name = nameOf(OPTIONS_BY_LEVEL[level] ?? {}, number) as OptionName | undefined;
  if (!name || isForeign) fail('ENOPROTOOPT');
  if (NOT_MODELLED.has(name)) throw new NotModelled(message('feature.socketOption', { name }));
  return name;
}

/** From a `struct timeval`, in nanoseconds. */
function timeoutIn(view: DataView): number {
  const seconds = Number(view.getBigInt64(0, true));
  const fraction = Number(view.getBigInt64(8, true)) * MICROSECOND;
  if (fraction < 0 || fraction >= SECOND) fail('EDOM');
  return Math.max(0, seconds * SECOND + fraction);
}

function valueToKeep(name: OptionName, view: DataView): number {
  if (view.byteLength < (VALUE_BYTES[name] ?? INT_BYTES)) fail('EINVAL');
  if (name === 'SO_RCVTIMEO' || name === 'SO_SNDTIMEO') return timeoutIn(view);
  const value = view.byteLength < INT_BYTES ? view.getUint8(0) : view.getInt32(0, true);
  if (name === 'SO_LINGER') return value ? view.getUint32(INT_BYTES, true) : -1;
  const smallestBuffer = SMALLEST_BUFFERS[name];
  // Linux doubles the size of a buffer, to leave room for its bookkeeping.
  if (smallestBuffer) return Math.max(2 * Math.min(value >>> 0, BUFFER), smallestBuffer);
  return SWITCHES.has(name) ? Number(value !== 0) : value;
}

export function setOption(socket: Socket, level: number, number: number, view: DataView): void {
  const name = optionNamed(socket, level, number);
  const value = valueToKeep(name, view);
  if (READ_ONLY.has(name)) fail('ENOPROTOOPT');
  if (name === 'IPV6_V6ONLY' && socket.local) fail('EINVAL');
  socket.options.set(name, value);
}

function wordsOf(socket: Socket, name: OptionName): number[] {
  const { error, peerCredentials: peer = { pid: 0, uid: -1, gid: -1 } } = socket;
  const value = socket.option(name);
  switch (name) {
    case 'SO_ERROR':
      socket.error = undefined;
      return [error ? Errno[error] : 0];
    case 'SO_TYPE':
      return [socket.type];
    case 'SO_DOMAIN':
      return [socket.family];
    case 'SO_PROTOCOL':
      if (socket.isUnix) return [0];
      return [isTcp(socket) ? IpProtocols.IPPROTO_TCP : IpProtocols.IPPROTO_UDP];
    case 'SO_ACCEPTCONN':
      return [Number(socket.isListening)];
    case 'SO_PEERCRED':
      return socket.isUnix ? [peer.pid, peer.uid, peer.gid] : [0, -1, -1];
    case 'SO_LINGER':
      return [Number(value >= 0), Math.max(value, 0)];
    case 'SO_RCVTIMEO':
    case 'SO_SNDTIMEO':
      return [toTimespec(value).seconds, 0, toTimespec(value).nanoseconds / MICROSECOND, 0];
    default:
      return [value];
  }
}

export function getOption(socket: Socket, level: number, number: number): Uint8Array {
  return new Uint8Array(Int32Array.from(wordsOf(socket, optionNamed(socket, level, number))).buffer);
}

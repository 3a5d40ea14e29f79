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
import { toTimespec } from '../clock';
import { fail, NotModelled } from '../errors';
import { nameOf, type Names } from '../syscalls/entry/arguments';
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
const SWITCHES =
  /^(SO_(DEBUG|REUSE|DONTROUTE|BROADCAST|KEEPALIVE|OOBINLINE|PASSCRED)|TCP_(NODELAY|CORK|QUICKACK)|IPV6_V6ONLY)/;
const READ_ONLY = /^SO_(TYPE|ERROR|ACCEPTCONN|PROTOCOL|DOMAIN|PEERCRED|SNDLOWAT)$/;
const NOT_MODELLED = /MEMBERSHIP|_GROUP|PKTINFO|TIMESTAMP|HDRINCL|TCP_INFO|BINDTODEVICE/;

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
  const name = isForeign ? undefined : nameOf(OPTIONS_BY_LEVEL[level] ?? {}, number);
  if (name && NOT_MODELLED.test(name)) throw new NotModelled(message('feature.socketOption', { name }));
  return (name as OptionName | undefined) ?? fail('ENOPROTOOPT');
}

function valueToKeep(name: OptionName, view: DataView): number {
  const needs = name === 'SO_LINGER' ? 8 : name.endsWith('TIMEO') ? 16 : name.startsWith('IP_MULTICAST') ? 1 : 4;
  if (view.byteLength < needs) fail('EINVAL');
  const value = view.byteLength < 4 ? view.getUint8(0) : view.getInt32(0, true);
  if (name === 'SO_LINGER') return value ? view.getUint32(4, true) : -1;
  if (name in SMALLEST_BUFFERS) return Math.max(2 * Math.min(value >>> 0, BUFFER), SMALLEST_BUFFERS[name]!);
  if (!name.endsWith('TIMEO')) return SWITCHES.test(name) ? Number(value !== 0) : value;
  const [seconds, microseconds] = [0, 8].map((at) => Number(view.getBigInt64(at, true)));
  return microseconds < 0 || microseconds >= 1e6 ? fail('EDOM') : Math.max(0, seconds * 1e9 + microseconds * 1000);
}

export function setOption(socket: Socket, level: number, number: number, view: DataView): void {
  const name = optionNamed(socket, level, number);
  const value = valueToKeep(name, view);
  if (READ_ONLY.test(name)) fail('ENOPROTOOPT');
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
      return [socket.isUnix ? 0 : isTcp(socket) ? IpProtocols.IPPROTO_TCP : IpProtocols.IPPROTO_UDP];
    case 'SO_ACCEPTCONN':
      return [Number(socket.isListening)];
    case 'SO_PEERCRED':
      return socket.isUnix ? [peer.pid, peer.uid, peer.gid] : [0, -1, -1];
    case 'SO_LINGER':
      return [Number(value >= 0), Math.max(value, 0)];
    case 'SO_RCVTIMEO':
    case 'SO_SNDTIMEO':
      return [toTimespec(value).seconds, 0, toTimespec(value).nanoseconds / 1000, 0];
    default:
      return [value];
  }
}

export function getOption(socket: Socket, level: number, number: number): Uint8Array {
  return new Uint8Array(Int32Array.from(wordsOf(socket, optionNamed(socket, level, number))).buffer);
}

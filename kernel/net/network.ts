/**
 * The names that sockets are bound to. The only network is the machine's own loopback.
 *
 * An IP socket is named by an address and a port. Port zero asks for any free one, and ports below 1024 are for root.
 * The side that closes a TCP connection first keeps its port for a minute (TIME_WAIT). So a server that is restarted
 * gets EADDRINUSE, unless both the old socket and the new one have SO_REUSEADDR.
 *
 * A Unix socket is named by a file, which `bind` makes and nothing removes but `unlink`, or by an abstract name, which
 * starts with a zero byte and goes away with the socket.
 */
import type { ByteString } from '../../common/bytes';
import { FileType, Permission } from '../../common/constants/files';
import { SECOND } from '../clock';
import { fail, SystemError } from '../errors';
import type { Inode } from '../files/inode';
import { makeSocketFile } from '../files/names';
import { resolve } from '../files/path-walk';
import { checkAccess } from '../files/permissions';
import type { Kernel, Subsystem } from '../kernel';
import { isRoot } from '../process/credentials';
import type { Process } from '../process/process';
import { ANY_V4, ANY_V6, isAny, isLoopback, isV4, LOOPBACK_V4, LOOPBACK_V6, type Address } from './address';
import type { Socket } from './socket';

const FIRST_UNPRIVILEGED_PORT = 1024;
const EPHEMERAL = { first: 32768, count: 28232 };
const INVENTED_DIGITS = 5;
const TIME_WAIT = 60 * SECOND;

/** A claim on a port: a socket's, or what is left of a connection that this side closed first. */
interface Claim {
  readonly host: ByteString;
  readonly type: number;
  readonly isV6Only: boolean;
  readonly socket?: Socket;
  readonly reusesAddress?: boolean;
  readonly until?: number;
}

function covers({ host, isV6Only }: Claim, other: ByteString): boolean {
  return host === other || (host === ANY_V4 && isV4(other)) || (host === ANY_V6 && !(isV6Only && isV4(other)));
}

function mayShare(socket: Socket, other: Claim): boolean {
  if (socket.option('SO_REUSEPORT') && other.socket?.option('SO_REUSEPORT')) return true;
  const otherReuses = other.socket
    ? other.socket.option('SO_REUSEADDR') && !other.socket.isListening
    : other.reusesAddress;
  return Boolean(socket.option('SO_REUSEADDR') && otherReuses);
}

/** Where packets for a host go. Only the machine's own loopback can be reached. */
export function routeTo({ name, port }: Address): Address {
  if (isAny(name)) return { name: isV4(name) ? LOOPBACK_V4 : LOOPBACK_V6, port };
  return isLoopback(name) ? { name, port } : fail('ENETUNREACH');
}

export class Network implements Subsystem {
  static readonly key = 'network';
  private readonly ports = new Map<number, Claim[]>();
  /** By socket file, or by type and abstract name. */
  private readonly unixNames = new Map<Inode | string, Socket>();
  private readonly unixKeys = new Map<Socket, Inode | string>();

  constructor(private readonly kernel: Kernel) {}

  private claimsOn(port: number, type: number): Claim[] {
    return (this.ports.get(port) ?? []).filter(
      (claim) => claim.type === type && (claim.until ?? Infinity) > this.kernel.clock.now,
    );
  }

  private freePort(type: number): number {
    const start = this.kernel.random.below(EPHEMERAL.count);
    for (let step = 0; step < EPHEMERAL.count; step++) {
      const port = EPHEMERAL.first + ((start + step) % EPHEMERAL.count);
      if (this.claimsOn(port, type).length === 0) return port;
    }
    return fail('EADDRINUSE');
  }

  /** Records a socket at an address, without asking whether it may be there. */
  claim(socket: Socket, address: Address): void {
    const { name: host, port } = address;
    socket.local = address;
    this.ports.set(port, [
      ...(this.ports.get(port) ?? []),
      { host, type: socket.type, isV6Only: socket.option('IPV6_V6ONLY') !== 0, socket },
    ]);
  }

  /** EADDRINUSE if another socket stands in the way. */
  checkFree(socket: Socket, { name: host, port }: Address): void {
    const own = { host, type: socket.type, isV6Only: socket.option('IPV6_V6ONLY') !== 0 };
    const overlaps = (other: Claim): boolean =>
      other.socket !== socket && (covers(other, host) || covers(own, other.host));
    if (this.claimsOn(port, socket.type).some((other) => overlaps(other) && !mayShare(socket, other)))
      fail('EADDRINUSE');
  }

  bindPort(socket: Socket, { name, port }: Address, process: Process): void {
    if (!isAny(name) && !isLoopback(name)) fail('EADDRNOTAVAIL');
    if (port > 0 && port < FIRST_UNPRIVILEGED_PORT && !isRoot(process.credentials)) fail('EACCES');
    if (socket.local) fail('EINVAL');
    const address = { name, port: port || this.freePort(socket.type) };
    this.checkFree(socket, address);
    this.claim(socket, address);
  }

  /** The sockets that a packet for an address could reach, the best match first. */
  socketsAt({ name, port }: Address, type: number): Socket[] {
    const claims = this.claimsOn(port, type)
      .filter((claim) => covers(claim, name))
      .reverse();
    return claims.sort((a, b) => Number(isAny(a.host)) - Number(isAny(b.host))).flatMap(({ socket }) => socket ?? []);
  }

  /** For a socket that is bound without a name: an abstract one of hexadecimal digits. */
  private inventedName(): ByteString {
    const number = this.kernel.random.below(16 ** INVENTED_DIGITS);
    return `\0${number.toString(16).padStart(INVENTED_DIGITS, '0')}`;
  }

  bindUnix(socket: Socket, { name: given }: Address, process: Process): void {
    if (socket.local) fail('EINVAL');
    const name = given || this.inventedName();
    const key = name[0] === '\0' ? socket.type + name : this.makeFile(process, name);
    if (this.unixNames.has(key)) fail('EADDRINUSE');
    this.unixNames.set(key, socket);
    this.unixKeys.set(socket, key);
    socket.local = { name, port: 0 };
  }

  private makeFile(process: Process, path: ByteString): Inode {
    try {
      return makeSocketFile(process, path);
    } catch (error) {
      if (error instanceof SystemError && error.code === 'EEXIST') fail('EADDRINUSE');
      throw error;
    }
  }

  findUnix({ name }: Address, type: number, process: Process): Socket {
    if (name === '') fail('EINVAL');
    const inode = name[0] === '\0' ? undefined : resolve(process, name).inode;
    if (inode) checkAccess(process.credentials, inode, Permission.W_OK);
    const socket = (!inode || inode.type === FileType.S_IFSOCK) && this.unixNames.get(inode ?? type + name);
    if (!socket) fail('ECONNREFUSED');
    return socket.type === type ? socket : fail('EPROTOTYPE');
  }

  /** With `lingers`, the port stays taken for a minute, as after an active close of a TCP connection. */
  unbind(socket: Socket, lingers = false): void {
    this.unixNames.delete(this.unixKeys.get(socket) ?? '');
    this.unixKeys.delete(socket);
    const port = socket.local?.port ?? 0;
    const { now } = this.kernel.clock;
    const kept = (this.ports.get(port) ?? []).flatMap((claim) => {
      if (claim.socket !== socket) return (claim.until ?? Infinity) > now ? [claim] : [];
      return lingers
        ? [{ ...claim, socket: undefined, reusesAddress: socket.option('SO_REUSEADDR') !== 0, until: now + TIME_WAIT }]
        : [];
    });
    // One remnant holds a port as well as many.
    const lastRemnant = kept.findLast(({ socket: owner }) => !owner);
    const claims = kept.filter(
      (claim) => claim.socket || claim === lastRemnant || claim.reusesAddress !== lastRemnant?.reusesAddress,
    );
    if (claims.length > 0) this.ports.set(port, claims);
    else this.ports.delete(port);
  }

  leftovers(): string[] {
    const bound = [...this.unixKeys.keys(), ...[...this.ports.values()].flat().flatMap(({ socket }) => socket ?? [])];
    return bound.map(({ path }) => `bound ${path}`);
  }
}

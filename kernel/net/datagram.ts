/**
 * Sockets without connections: each send is one message, and arrives whole or not at all.
 *
 * `connect` only records where sends go by default, and shuts out messages from anybody else. A Unix datagram is never
 * lost: its sender waits for room. A UDP datagram that finds no room, or nobody, is dropped, and the send still
 * succeeds. A connected UDP socket then learns that nobody was there, as ECONNREFUSED from a later call.
 */
import type { ByteString } from '../../common/bytes';
import { PollEvents } from '../../common/constants/files';
import { AddressFamilies, SendFlags } from '../../common/constants/sockets';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import type { Transfer } from '../files/transfer';
import type { Call, Outcome, Wait } from '../syscalls/entry/call';
import { familyOf, isAny, isV4, LOOPBACK_V4, LOOPBACK_V6, parseAddress, type Address } from './address';
import { routeTo } from './network';
import { senderOf, Socket, type Outgoing } from './socket';

const MAX_UDP_V4 = 65507;
const MAX_UDP_V6 = 65527;
const UNIX_HEADROOM = 32;

export class UnixDatagram extends Socket {
  peer?: UnixDatagram;

  private find({ process }: Call, raw: ByteString): UnixDatagram {
    const found = this.network.findUnix(parseAddress(this.family, raw), this.type, process) as UnixDatagram;
    return found.peer && found.peer !== this ? fail('EPERM') : found;
  }

  connect(call: Call, raw: ByteString): Outcome {
    this.peer = familyOf(raw) === AddressFamilies.AF_UNSPEC ? undefined : this.find(call, raw);
    this.remote = this.peer?.name;
    return 0;
  }

  private hasRoomAt(target: Socket): boolean {
    return target.charge < this.option('SO_SNDBUF');
  }

  send(call: Call, transfer: Transfer, { flags, to, rights = [] }: Outgoing): Wait | undefined {
    if (flags & SendFlags.MSG_OOB) fail('EOPNOTSUPP');
    if (!to && !this.peer) fail('ENOTCONN');
    if (transfer.length > this.option('SO_SNDBUF') - UNIX_HEADROOM) fail('EMSGSIZE');
    const target = to ? this.find(call, to) : this.peer!;
    if (target.references === 0) {
      this.peer = this.remote = undefined;
      fail('ECONNREFUSED');
    }
    if (this.isWriteShut || target.isReadShut) fail('EPIPE');
    if (!this.hasRoomAt(target)) return this.waitOn(call, message('blocked.peerFull'), 'SO_SNDTIMEO', [target]);
    this.kernelMemory.checkHasRoom('ENOBUFS');
    target.deliver(call, { bytes: transfer.take(), from: this.local, sender: senderOf(call.process), rights });
    return undefined;
  }

  override poll(): number {
    return this.pollQueue() | (!this.peer || this.hasRoomAt(this.peer) ? PollEvents.POLLOUT : 0);
  }

  override get pollChannels(): readonly object[] {
    return this.peer ? [this, this.peer] : [this];
  }
}

export class UdpSocket extends Socket {
  private sourceFor(to: Address): Address {
    const { name, port } = this.name;
    return { name: isAny(name) ? (isV4(to.name) ? LOOPBACK_V4 : LOOPBACK_V6) : name, port };
  }

  connect({ process }: Call, raw: ByteString): Outcome {
    this.remote = familyOf(raw) === AddressFamilies.AF_UNSPEC ? undefined : routeTo(parseAddress(this.family, raw));
    if (!this.remote) return 0;
    this.bindIfUnbound(process);
    this.local = this.sourceFor(this.remote);
    return 0;
  }

  private destination(to: ByteString | undefined): Address {
    if (!to) return this.remote ?? fail('EDESTADDRREQ');
    // An IPv6 socket takes IPv4 addresses too, and an IPv4 one takes an address whose family was left at zero.
    const isPlainV4 =
      familyOf(to) === AddressFamilies.AF_INET || (familyOf(to) === 0 && this.family === AddressFamilies.AF_INET);
    const address = isPlainV4
      ? parseAddress(AddressFamilies.AF_INET, `\x02\0${to.slice(2)}`)
      : parseAddress(this.family, to);
    return address.port === 0 ? fail('EINVAL') : routeTo(address);
  }

  send(call: Call, transfer: Transfer, { flags, to }: Outgoing): undefined {
    // Even a send that fails leaves the socket with a port.
    this.bindIfUnbound(call.process);
    if (flags & SendFlags.MSG_OOB) fail('EOPNOTSUPP');
    const destination = this.destination(to);
    if (transfer.length > (isV4(destination.name) ? MAX_UDP_V4 : MAX_UDP_V6)) fail('EMSGSIZE');
    this.failIfErrorPending();
    if (this.isWriteShut) fail('EPIPE');
    const from = this.sourceFor(destination);
    const accepts = ({ remote }: Socket): boolean =>
      !remote || (remote.name === from.name && remote.port === from.port);
    const target = this.network.socketsAt(destination, this.type).find(accepts);
    const packet = { bytes: transfer.take(), from, sender: senderOf(call.process), rights: [] };
    if (target && target.charge < target.option('SO_RCVBUF') && !this.kernelMemory.isFull) target.deliver(call, packet);
    if (target || !this.remote) return;
    this.error = 'ECONNREFUSED';
    this.changed();
  }

  override shutDown(reading: boolean, writing: boolean): void {
    super.shutDown(reading, writing);
    if (!this.remote) fail('ENOTCONN');
  }

  override poll(): number {
    return this.pollQueue() | PollEvents.POLLOUT;
  }
}

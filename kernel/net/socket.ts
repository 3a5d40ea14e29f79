/**
 * What all sockets share: a name, options, and a queue of the packets that have arrived.
 *
 * Sending puts a packet straight into the receiver's queue, since both ends are in this machine. A stream keeps no
 * boundaries: one receive may return a part of a send, or several sends together. Any other socket gives one whole
 * packet to each receive, and drops the part that does not fit the buffer.
 *
 * A receive waits while the queue is empty, and returns zero once nothing more can arrive. An error that comes later
 * than the call that caused it, such as a reset, is kept in `error` for a later call to report.
 */
import type { ByteString } from '../../common/bytes';
import type { ErrnoName } from '../../common/constants/errno';
import { AccessMode, FileType, LinuxPollEvents, PollEvents } from '../../common/constants/files';
import { Signal } from '../../common/constants/signals';
import { AddressFamilies, SendFlags, SocketTypes } from '../../common/constants/sockets';
import { FileRequests } from '../../common/constants/terminal';
import { message, type Message } from '../../common/messages/message';
import { fail, NotModelled } from '../errors';
import { ownedBy } from '../files/create';
import { Inode } from '../files/inode';
import { OpenFile } from '../files/open-file';
import type { Transfer } from '../files/transfer';
import { BYTES_PER_RECORD, KernelMemory } from '../kernel-memory';
import type { Process } from '../process/process';
import { sendToThread, sentBy } from '../signal/sending';
import type { Call, Outcome, Wait } from '../syscalls/entry/call';
import { ANY_V4, ANY_V6, UNNAMED, type Address } from './address';
import { Network } from './network';
import { defaultOption, type OptionName } from './options';

const { MSG_OOB, MSG_PEEK, MSG_WAITALL, MSG_NOSIGNAL } = SendFlags;
/** Linux charges a buffer for the bookkeeping of each packet too. */
const PACKET_OVERHEAD = 768;

export interface Sender {
  readonly pid: number;
  readonly uid: number;
  readonly gid: number;
}

/** What one send has put into a socket. */
export interface Packet {
  bytes: Uint8Array;
  readonly from?: Address;
  readonly sender: Sender;
  /** Open files in flight, each retained. */
  rights: readonly OpenFile[];
}

export interface Outgoing {
  readonly flags: number;
  /** A `struct sockaddr`. */
  readonly to?: ByteString;
  readonly rights?: readonly OpenFile[];
}

/** What a receive learns beside the bytes. The receiver owns `rights`, and must release them. */
export interface Received extends Omit<Packet, 'bytes'> {
  /** Of the whole datagram, which may be more than was wanted. */
  readonly length: number;
}

export function senderOf({ pid, credentials }: Process): Sender {
  return { pid, uid: credentials.user.effective, gid: credentials.group.effective };
}

/** Whoever waits for a socket sleeps on it. */
export abstract class Socket extends OpenFile {
  local?: Address;
  remote?: Address;
  /** Reported, and cleared, by the next call that can. */
  error?: ErrnoName;
  readonly options = new Map<OptionName, number>();
  readonly inbox: Packet[] = [];
  queuedBytes = 0;
  /** Nothing more will arrive, or may be sent. */
  isReadShut = false;
  isWriteShut = false;
  isListening = false;
  peerCredentials?: Sender;

  constructor(
    readonly family: number,
    readonly type: number,
    { kernel, credentials }: Process,
  ) {
    const inode = new Inode(kernel, FileType.S_IFSOCK, ownedBy(credentials, 0o777));
    super(inode, AccessMode.O_RDWR, `socket:[${inode.number}]`);
  }

  abstract connect(call: Call, raw: ByteString): Outcome;
  abstract send(call: Call, transfer: Transfer, outgoing: Outgoing): Wait | undefined;

  get isUnix(): boolean {
    return this.family === AddressFamilies.AF_UNIX;
  }

  /** What `getsockname` gives. */
  get name(): Address {
    if (this.local) return this.local;
    if (this.isUnix) return UNNAMED;
    return { name: this.family === AddressFamilies.AF_INET ? ANY_V4 : ANY_V6, port: 0 };
  }

  protected get network(): Network {
    return this.inode.kernel.subsystem(Network);
  }

  protected get kernelMemory(): KernelMemory {
    return this.inode.kernel.subsystem(KernelMemory);
  }

  /** What the queue counts against a buffer's size. */
  get charge(): number {
    return this.queuedBytes + PACKET_OVERHEAD * this.inbox.length;
  }

  option(name: OptionName): number {
    return this.options.get(name) ?? defaultOption(this, name);
  }

  bind(address: Address, process: Process): void {
    if (this.isUnix) this.network.bindUnix(this, address, process);
    else this.network.bindPort(this, address, process);
  }

  /** An IP socket that is used without a name gets a free port. */
  protected bindIfUnbound(process: Process): void {
    if (!this.local && !this.isUnix) this.bind(this.name, process);
  }

  shutDown(reading: boolean, writing: boolean): void {
    if (reading) this.isReadShut = true;
    if (writing) this.isWriteShut = true;
    this.changed();
  }

  changed(): void {
    this.inode.kernel.wake(this);
  }

  deliver(call: Call, packet: Packet): void {
    for (const file of packet.rights) file.retain();
    this.inbox.push(packet);
    this.queuedBytes += packet.bytes.length;
    this.kernelMemory.used += BYTES_PER_RECORD + packet.bytes.length;
    call.release(this);
    this.changed();
  }

  protected failIfErrorPending(): void {
    const { error } = this;
    this.error = undefined;
    if (error) fail(error);
  }

  protected brokenPipe(call: Call, flags: number): never {
    if (!(flags & MSG_NOSIGNAL) && call.progress === 0 && this.type === SocketTypes.SOCK_STREAM)
      sendToThread(call.thread, sentBy(call.process, Signal.SIGPIPE));
    return fail('EPIPE');
  }

  /** Honours SO_RCVTIMEO and SO_SNDTIMEO, under which a call is never restarted. */
  protected waitOn(
    call: Call,
    why: Message,
    limit: 'SO_RCVTIMEO' | 'SO_SNDTIMEO',
    on: readonly object[] = [this],
  ): Wait {
    const timeout = this.option(limit);
    if (timeout === 0) return { why, on, restart: 'withFlag' };
    const until = call.deadline(timeout);
    return call.kernel.clock.now >= until ? fail('EAGAIN') : { why, on, until, restart: 'never' };
  }

  /** Room has been made in the queue. */
  protected drained(): void {
    this.changed();
  }

  private takeFrom(packet: Packet, transfer: Transfer, peeks: boolean): Received {
    const { bytes, rights, ...rest } = packet;
    const taken = transfer.give(bytes);
    const consumed = this.type === SocketTypes.SOCK_STREAM ? taken : bytes.length;
    if (peeks) return { ...rest, length: consumed, rights: rights.map((file) => file.retain()) };
    Object.assign(packet, { bytes: bytes.subarray(consumed), rights: [] });
    this.queuedBytes -= consumed;
    this.kernelMemory.used -= consumed + (consumed === bytes.length ? BYTES_PER_RECORD : 0);
    if (consumed === bytes.length) this.inbox.shift();
    return { ...rest, length: consumed, rights };
  }

  /** A stream is read across packets, until the buffer is full or a packet has brought open files. */
  private takeFromInbox(transfer: Transfer, peeks: boolean): Received | undefined {
    const isStream = this.type === SocketTypes.SOCK_STREAM;
    let received: Received | undefined;
    let next = 0;
    while (next < this.inbox.length) {
      received = this.takeFrom(this.inbox[next], transfer, peeks);
      if (!isStream || received.rights.length > 0 || transfer.remaining === 0) break;
      if (peeks) next++;
    }
    return received;
  }

  /** Gives one datagram, or as much of a stream as there is. Undefined is the end of the stream. */
  receive(call: Call, transfer: Transfer, flags: number): Received | Wait | undefined {
    if (flags & MSG_OOB) throw new NotModelled('MSG_OOB');
    const isStream = this.type === SocketTypes.SOCK_STREAM;
    const peeks = (flags & MSG_PEEK) !== 0;
    if (!isStream) this.failIfErrorPending();
    if (isStream && transfer.length === 0) return undefined;
    const received = this.takeFromInbox(transfer, peeks);
    if (received || this.isReadShut) call.acquire(this);
    if (received && !peeks) this.drained();
    const wantsMore = isStream && flags & MSG_WAITALL && !peeks && transfer.remaining > 0 && !received?.rights.length;
    if (received && !wantsMore) return received;
    if (transfer.done === 0 && this.error !== 'EPIPE') this.failIfErrorPending();
    return this.isReadShut ? received : this.waitOn(call, message('blocked.nothingArrived'), 'SO_RCVTIMEO');
  }

  override read(call: Call, transfer: Transfer): Wait | undefined {
    const outcome = transfer.length > 0 ? this.receive(call, transfer, 0) : undefined;
    if (outcome && 'why' in outcome) return outcome;
    for (const file of outcome?.rights ?? []) file.release();
    return undefined;
  }

  override write(call: Call, transfer: Transfer): Wait | undefined {
    return this.send(call, transfer, { flags: 0 });
  }

  override ioctl(call: Call, request: number, argument: number): Outcome {
    if (request !== FileRequests.FIONREAD) return super.ioctl(call, request, argument);
    if (this.isListening) fail('EINVAL');
    call.memory.writeInt(
      argument,
      this.type === SocketTypes.SOCK_DGRAM ? (this.inbox.at(0)?.bytes.length ?? 0) : this.queuedBytes,
    );
    return 0;
  }

  /** The events that do not depend on the kind of socket. */
  protected pollQueue(): number {
    const { POLLIN, POLLERR, POLLHUP } = PollEvents;
    const ending =
      (this.isReadShut ? POLLIN | LinuxPollEvents.POLLRDHUP : 0) | (this.isReadShut && this.isWriteShut ? POLLHUP : 0);
    return (this.inbox.length > 0 ? POLLIN : 0) | (this.error ? POLLERR : 0) | ending;
  }

  override get pollChannels(): readonly object[] {
    return [this];
  }

  protected override closed(): void {
    this.network.unbind(this);
    this.kernelMemory.used -= this.queuedBytes + BYTES_PER_RECORD * this.inbox.length;
    for (const { rights } of this.inbox.splice(0)) for (const file of rights) file.release();
    this.queuedBytes = 0;
    this.changed();
  }
}

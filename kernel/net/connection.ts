/**
 * Sockets that connect: TCP, and Unix sockets of the stream and sequenced-packet types.
 *
 * `connect` succeeds as soon as the listener's backlog has room, which may be before the server calls `accept`. The
 * kernel makes the server's end then, and the client can send to it at once. `accept` only hands that end out, as a new
 * socket, and the listener goes on listening. If nobody listens, `connect` fails with ECONNREFUSED.
 *
 * A sender waits while the other end's queue is full. After one end closes, or shuts down its writing, the other reads
 * what is queued and then the end of the file. Sending to a closed end fails with EPIPE, and on a stream raises
 * SIGPIPE; over TCP the first such send still succeeds. Closing with data unread resets the connection.
 */
import type { ByteString } from '../../common/bytes';
import { PollEvents } from '../../common/constants/files';
import { SendFlags, SocketTypes } from '../../common/constants/sockets';
import { message } from '../../common/messages/message';
import { fail, NotModelled } from '../errors';
import type { Transfer } from '../files/transfer';
import type { Process } from '../process/process';
import type { Call, Outcome, Wait } from '../syscalls/entry/call';
import { isAny, isV4, LOOPBACK_V4, LOOPBACK_V6, parseAddress, type Address } from './address';
import { routeTo } from './network';
import { senderOf, Socket, type Outgoing, type Received } from './socket';

const MAX_BACKLOG = 4096;
/** About what loopback TCP holds once its buffers have grown. */
const TCP_CAPACITY = 2_500_000;

/** A socket that listens for connections, or is one end of one. */
export abstract class Connection extends Socket {
  /** It stays set after the other end has closed. */
  peer?: Connection;
  /** The other ends of connections that have not been accepted yet, each retained. */
  readonly backlog: Connection[] = [];
  backlogLimit = 0;

  protected abstract get capacity(): number;
  protected abstract twin(process: Process): Connection;
  /** Sending when the other end has closed. */
  protected abstract sendToClosed(call: Call, transfer: Transfer, flags: number): void;
  protected abstract failUnconnected(call: Call, direction: 'send' | 'receive', flags: number): never;

  get isOpen(): boolean {
    return this.references > 0;
  }

  get hasRoomToListen(): boolean {
    return this.backlog.length <= this.backlogLimit;
  }

  listen(process: Process, limit: number): void {
    if (this.peer || (this.isUnix && !this.local)) fail('EINVAL');
    this.bindIfUnbound(process);
    if (!this.isUnix && !this.isListening) this.network.checkFree(this, this.name);
    Object.assign(this, {
      isListening: true,
      backlogLimit: Math.min(limit >>> 0, MAX_BACKLOG),
      peerCredentials: senderOf(process),
    });
    this.changed();
  }

  /** The new socket is retained. */
  accept(call: Call): Connection | Wait {
    if (!this.isListening || (this.isReadShut && this.backlog.length === 0)) fail('EINVAL');
    const accepted = this.backlog.shift();
    if (!accepted) return this.waitOn(call, message('blocked.noConnection'), 'SO_RCVTIMEO');
    call.acquire(accepted);
    this.drained();
    return accepted;
  }

  static join(first: Connection, second: Connection): void {
    Object.assign(first, { peer: second, remote: second.name });
    Object.assign(second, { peer: first, remote: first.name });
  }

  /** Makes the listener's end of a connection from `client`. */
  protected admit(client: Connection, process: Process): Connection {
    const server = this.twin(process).retain();
    for (const [name, value] of this.options) server.options.set(name, value);
    server.peerCredentials = senderOf(process);
    client.peerCredentials = this.peerCredentials;
    this.backlog.push(server);
    this.changed();
    return server;
  }

  protected override drained(): void {
    this.changed();
    this.peer?.changed();
  }

  override receive(call: Call, transfer: Transfer, flags: number): Received | Wait | undefined {
    if (this.peer) return super.receive(call, transfer, flags);
    this.failIfErrorPending();
    return this.failUnconnected(call, 'receive', flags);
  }

  send(call: Call, transfer: Transfer, { flags, to, rights = [] }: Outgoing): Wait | undefined {
    const { peer } = this;
    const isStream = this.type === SocketTypes.SOCK_STREAM;
    if (flags & SendFlags.MSG_OOB) throw new NotModelled('MSG_OOB');
    if (to && this.isUnix && isStream) fail(peer ? 'EISCONN' : 'EOPNOTSUPP');
    if (!this.isUnix && this.error !== 'EPIPE' && transfer.done === 0) this.failIfErrorPending();
    if (!peer) return this.failUnconnected(call, 'send', flags);
    if (this.isWriteShut) {
      if (!this.isUnix) this.error = undefined;
      this.brokenPipe(call, flags);
    }
    if (!peer.isOpen) {
      this.sendToClosed(call, transfer, flags);
      return undefined;
    }
    if (!isStream && transfer.length > this.capacity) fail('EMSGSIZE');
    const room = this.capacity - (this.isUnix ? peer.charge : peer.queuedBytes);
    if (room > 0 && (transfer.remaining > 0 || !isStream)) {
      this.kernelMemory.checkHasRoom('ENOBUFS');
      const packet = {
        sender: senderOf(call.process),
        from: this.isUnix ? this.local : undefined,
        rights: transfer.done === 0 ? rights : [],
      };
      peer.deliver(call, { ...packet, bytes: transfer.take(isStream ? room : Infinity) });
    }
    return transfer.remaining > 0 ? this.waitOn(call, message('blocked.peerFull'), 'SO_SNDTIMEO') : undefined;
  }

  override shutDown(reading: boolean, writing: boolean): void {
    const { peer } = this;
    super.shutDown(reading, writing);
    if (peer) {
      if (writing) peer.isReadShut = true;
      // Only a Unix socket can tell the other end that it will read no more.
      if (reading && this.isUnix) peer.isWriteShut = true;
      this.inode.kernel.scheduler.current?.release(peer);
    }
    this.drained();
  }

  override poll(): number {
    const { POLLIN, POLLOUT, POLLHUP } = PollEvents;
    const { peer } = this;
    if (this.isListening) return (this.backlog.length > 0 ? POLLIN : 0) | this.pollQueue();
    if (!peer) return POLLOUT | POLLHUP | this.pollQueue();
    // Linux calls a Unix socket writable while at most a quarter of its buffer is used, and TCP at two thirds.
    const hasRoom = this.isUnix ? 4 * peer.charge <= this.capacity : 3 * peer.queuedBytes <= 2 * this.capacity;
    return this.pollQueue() | (hasRoom || (this.isWriteShut && !this.isUnix) ? POLLOUT : 0);
  }

  protected reset(): void {
    Object.assign(this, {
      error: this.isReadShut && !this.isUnix ? 'EPIPE' : 'ECONNRESET',
      isReadShut: true,
      isWriteShut: true,
    });
    this.changed();
  }

  protected refuseBacklog(): void {
    for (const waiting of this.backlog.splice(0)) {
      waiting.peer?.reset();
      waiting.release();
    }
  }

  /** Closing with data unread tells the other end that it was lost. */
  protected closeConnection(aborts: boolean): void {
    if (aborts || this.inbox.length > 0) this.peer?.reset();
    this.refuseBacklog();
    this.shutDown(true, true);
    super.closed();
  }
}

export class UnixConnection extends Connection {
  protected get capacity(): number {
    return this.option('SO_SNDBUF');
  }

  protected twin(process: Process): Connection {
    return Object.assign(new UnixConnection(this.family, this.type, process), { local: this.local });
  }

  connect(call: Call, raw: ByteString): Outcome {
    const listener = this.network.findUnix(parseAddress(this.family, raw), this.type, call.process) as UnixConnection;
    if (!listener.isListening || listener.isReadShut) fail('ECONNREFUSED');
    if (this.peer || this.isListening) fail(this.peer ? 'EISCONN' : 'EINVAL');
    if (!listener.hasRoomToListen)
      return this.isNonBlocking
        ? fail('EAGAIN')
        : this.waitOn(call, message('blocked.backlogFull'), 'SO_SNDTIMEO', [listener]);
    Connection.join(this, listener.admit(this, call.process));
    call.release(this.peer!);
    return 0;
  }

  protected sendToClosed(call: Call, _transfer: Transfer, flags: number): void {
    this.brokenPipe(call, flags);
  }

  protected failUnconnected(_call: Call, direction: string): never {
    return fail(direction === 'receive' && this.type === SocketTypes.SOCK_STREAM ? 'EINVAL' : 'ENOTCONN');
  }

  protected override closed(): void {
    this.closeConnection(false);
  }
}

export class TcpConnection extends Connection {
  /** Set from the first `connect` until one has reported how it went. */
  private attempt?: { readonly to: Address; readonly process: Process };
  /** Clients that found the backlog full, and will try again. */
  private readonly knocking: TcpConnection[] = [];
  /** It shut its sending side before the other end did. The port of such a socket lingers after it is closed. */
  private sentFinishFirst = false;

  protected get capacity(): number {
    const sending = this.options.get('SO_SNDBUF');
    return sending === undefined ? TCP_CAPACITY : sending + this.peer!.option('SO_RCVBUF');
  }

  private get peerMayWrite(): boolean {
    return this.peer !== undefined && !this.peer.isWriteShut;
  }

  private get isConnecting(): boolean {
    return this.attempt !== undefined && !this.peer && !this.isReadShut;
  }

  protected twin(process: Process): Connection {
    return new TcpConnection(this.family, this.type, process);
  }

  private knock(): void {
    const { to, process } = this.attempt!;
    const listener = this.network.socketsAt(to, this.type).find(({ isListening }) => isListening) as
      TcpConnection | undefined;
    if (!listener) Object.assign(this, { error: 'ECONNREFUSED', isReadShut: true, isWriteShut: true });
    else if (!listener.hasRoomToListen) listener.knocking.push(this);
    else {
      const server = listener.admit(this, process);
      this.network.claim(server, to);
      Connection.join(this, server);
      this.inode.kernel.scheduler.current?.release(server);
    }
    this.changed();
  }

  private beginConnecting({ process }: Call, raw: ByteString): void {
    if (this.peer || this.isListening) fail('EISCONN');
    const to = routeTo(parseAddress(this.family, raw));
    this.bindIfUnbound(process);
    if (isAny(this.name.name)) this.local = { name: isV4(to.name) ? LOOPBACK_V4 : LOOPBACK_V6, port: this.name.port };
    this.attempt = { to, process };
    this.knock();
  }

  connect(call: Call, raw: ByteString): Outcome {
    const isFirst = !this.attempt;
    if (isFirst) this.beginConnecting(call, raw);
    if (this.isNonBlocking && (isFirst || this.isConnecting)) fail(isFirst ? 'EINPROGRESS' : 'EALREADY');
    if (this.isConnecting) return this.waitOn(call, message('blocked.backlogFull'), 'SO_SNDTIMEO');
    this.attempt = undefined;
    if (this.peer) return 0;
    this.isReadShut = this.isWriteShut = false;
    this.failIfErrorPending();
    return fail('ECONNABORTED');
  }

  protected override drained(): void {
    for (const client of this.knocking.splice(0)) if (client.isOpen) client.knock();
    super.drained();
  }

  override receive(call: Call, transfer: Transfer, flags: number): Received | Wait | undefined {
    return this.isConnecting
      ? this.waitOn(call, message('blocked.connecting'), 'SO_RCVTIMEO')
      : super.receive(call, transfer, flags);
  }

  override send(call: Call, transfer: Transfer, outgoing: Outgoing): Wait | undefined {
    return this.isConnecting
      ? this.waitOn(call, message('blocked.connecting'), 'SO_SNDTIMEO')
      : super.send(call, transfer, outgoing);
  }

  /** The first write after the other end has closed still succeeds. It draws the reset that fails the next. */
  protected sendToClosed(_call: Call, transfer: Transfer): void {
    if (transfer.take(TCP_CAPACITY).length > 0) this.reset();
  }

  protected failUnconnected(call: Call, direction: string, flags: number): never {
    return direction === 'send' ? this.brokenPipe(call, flags) : fail('ENOTCONN');
  }

  override shutDown(reading: boolean, writing: boolean): void {
    const isConnected = this.peer !== undefined && !(this.isWriteShut && this.peer.isWriteShut);
    if (this.isOpen && !this.isListening && !isConnected) fail('ENOTCONN');
    if (writing && this.peerMayWrite) this.sentFinishFirst = true;
    if (!this.isListening) return super.shutDown(reading, writing);
    if (!reading) return;
    this.isListening = false;
    this.refuseBacklog();
    this.drained();
  }

  override poll(): number {
    return this.isConnecting ? 0 : super.poll();
  }

  protected override closed(): void {
    const aborts = this.option('SO_LINGER') === 0;
    const isOrderly = !aborts && this.inbox.length === 0 && !this.error;
    this.network.unbind(this, isOrderly && (this.sentFinishFirst || this.peerMayWrite));
    this.closeConnection(aborts);
  }
}

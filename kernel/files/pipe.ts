/**
 * A pipe: a queue of bytes with a read end and a write end. A FIFO is a pipe that has a name.
 *
 * A read takes what is there, even if that is less than it asked for. If the pipe is empty, the read waits while any
 * write end is open, and returns zero, the end of the file, when none is. So one forgotten write end keeps a reader
 * waiting for ever.
 *
 * A write waits for room until all its bytes are in. Up to 4096 bytes go in as one piece; a longer write may be mixed
 * with those of other writers. When no read end is open, the writer gets SIGPIPE, and the write fails with EPIPE.
 *
 * An end is an open file, so it stays open until its last descriptor, in any process, is closed. Unread bytes are
 * thrown away once both ends are closed.
 */
import { PAGE_SIZE } from '../../common/abi';
import type { ByteString } from '../../common/bytes';
import { FileType, PollEvents } from '../../common/constants/files';
import { Signal } from '../../common/constants/signals';
import { FileRequests } from '../../common/constants/terminal';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import type { Kernel } from '../kernel';
import { isRoot, type Credentials } from '../process/credentials';
import { sendToThread, sentBy } from '../signal/sending';
import type { Call, Wait } from '../syscalls/entry/call';
import { Inode, type Ownership } from './inode';
import { OpenFile } from './open-file';
import { PipeBuffer } from './pipe-buffer';
import type { Transfer } from './transfer';

/** The most that an ordinary user may ask F_SETPIPE_SZ for. */
export const MAX_PIPE_SIZE = 2 ** 20;
const MAX_ROOT_PIPE_SIZE = 2 ** 31;
const EMPTY = message('blocked.pipeEmpty');
const FULL = message('blocked.pipeFull');

/** A pipe, or a FIFO once it has a name. Readers and writers both sleep on it. */
export class Pipe extends Inode {
  readonly buffer: PipeBuffer;
  readers = 0;
  writers = 0;
  /** How often each end has been opened. These tell of a partner that has come and gone. */
  readersEver = 0;
  writersEver = 0;

  constructor(kernel: Kernel, ownership: Ownership) {
    super(kernel, FileType.S_IFIFO, ownership);
    this.buffer = new PipeBuffer(kernel.pageAccount);
  }

  /** Tells sleepers and observers that a call has just taken out or put in `count` bytes. */
  announce(call: Call, direction: 'read' | 'write', count: number): void {
    const { kernel, buffer } = this;
    const end = direction === 'write' ? buffer.written : buffer.written - buffer.length;
    if (count > 0)
      for (const observer of kernel.observers) observer.pipeUsed?.(call, this, direction, end - count, end);
    kernel.wake(this);
  }

  /** Returns the new capacity, which is a power of two. */
  resize(credentials: Credentials, bytes: number): number {
    const { buffer } = this;
    if (bytes > MAX_ROOT_PIPE_SIZE) fail('EINVAL');
    const pages = 2 ** Math.ceil(Math.log2(Math.max(1, bytes / PAGE_SIZE)));
    if (pages > buffer.maxPages && pages * PAGE_SIZE > MAX_PIPE_SIZE && !isRoot(credentials)) fail('EPERM');
    if (pages < buffer.maxPages - buffer.freePages) fail('EBUSY');
    buffer.maxPages = pages;
    this.kernel.wake(this);
    return buffer.capacity;
  }
}

export class PipeEnd extends OpenFile<Pipe> {
  /** How often the other end had been opened before this one, if it was closed then. */
  private readonly formerPartners?: number;

  constructor(pipe: Pipe, flags: number, path: ByteString = `pipe:[${pipe.number}]`) {
    super(pipe, flags, path);
    if (!this.isWritable && pipe.writers === 0) this.formerPartners = pipe.writersEver;
    if (!this.isReadable && pipe.readers === 0) this.formerPartners = pipe.readersEver;
    if (this.isReadable) pipe.readersEver++;
    if (this.isWritable) pipe.writersEver++;
    this.count(1);
  }

  /** The other end has been open at some time since this one was opened. */
  get hasMetPartner(): boolean {
    return this.formerPartners !== (this.isReadable ? this.inode.writersEver : this.inode.readersEver);
  }

  private count(change: number): void {
    const pipe = this.inode;
    if (this.isReadable) pipe.readers += change;
    if (this.isWritable) pipe.writers += change;
    if (pipe.readers + pipe.writers === 0) pipe.buffer.clear();
    pipe.kernel.wake(pipe);
  }

  /** Why a read would wait now, if it would. */
  get waitToRead(): Wait | undefined {
    const pipe = this.inode;
    return pipe.buffer.length === 0 && pipe.writers > 0 ? { why: EMPTY, on: [pipe], restart: 'withFlag' } : undefined;
  }

  override read(call: Call, transfer: Transfer): Wait | undefined {
    const pipe = this.inode;
    if (transfer.remaining === 0) return undefined;
    const wait = this.waitToRead;
    if (wait) return wait;
    call.acquire(pipe);
    if (pipe.buffer.length === 0) return undefined;
    const unread = pipe.buffer.length;
    try {
      pipe.buffer.giveTo(transfer);
    } finally {
      pipe.announce(call, 'read', unread - pipe.buffer.length);
    }
    if (this.entry) this.noteAccess();
    return undefined;
  }

  override write(call: Call, transfer: Transfer): Wait | undefined {
    const pipe = this.inode;
    const before = transfer.done;
    if (transfer.length === 0) return undefined;
    if (pipe.readers === 0) {
      sendToThread(call.thread, sentBy(call.process, Signal.SIGPIPE));
      fail('EPIPE');
    }
    try {
      pipe.buffer.takeFrom(transfer);
    } finally {
      if (transfer.done > before) this.noteWrite(call, transfer.done - before);
    }
    return transfer.remaining > 0 ? { why: FULL, on: [pipe], restart: 'withFlag' } : undefined;
  }

  private noteWrite(call: Call, count: number): void {
    if (this.entry) this.inode.touch();
    call.release(this.inode);
    this.inode.announce(call, 'write', count);
  }

  override ioctl(call: Call, request: number, argument: number): number {
    if (request !== FileRequests.FIONREAD) fail('ENOTTY');
    call.memory.writeInt(argument, this.inode.buffer.length);
    return 0;
  }

  override poll(): number {
    const { buffer, readers, writers } = this.inode;
    const hasHungUp = writers === 0 && this.hasMetPartner;
    const reading = (buffer.length > 0 ? PollEvents.POLLIN : 0) | (hasHungUp ? PollEvents.POLLHUP : 0);
    const writing = (buffer.freePages > 0 ? PollEvents.POLLOUT : 0) | (readers === 0 ? PollEvents.POLLERR : 0);
    return (this.isReadable ? reading : 0) | (this.isWritable ? writing : 0);
  }

  override get pollChannels(): readonly object[] {
    return [this.inode];
  }

  protected override closed(): void {
    const { scheduler } = this.inode.kernel;
    // A reader that sees the end of the file knows that the writer has come this far.
    if (this.isWritable) scheduler.current?.release(this.inode);
    this.count(-1);
  }
}

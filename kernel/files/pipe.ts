import { ByteQueue, type ByteString } from '../bytes';
import { FileType, PollEvents } from '../constants/files';
import { Signal } from '../constants/signals';
import { fail } from '../errors';
import type { Kernel } from '../kernel';
import { sendToThread, sentBy } from '../signal/sending';
import type { Call, Wait } from '../syscall/call';
import { Inode, type Ownership } from './inode';
import { OpenFile } from './open-file';
import type { Transfer } from './transfer';

const CAPACITY = 65536;
/** A write of at most this many bytes is never interleaved with another. */
const PIPE_BUF = 4096;

/** A pipe, or a FIFO once it has a name. Readers and writers both sleep on it. */
export class Pipe extends Inode {
  readonly buffer = new ByteQueue();
  readers = 0;
  writers = 0;

  constructor(kernel: Kernel, ownership: Ownership) {
    super(kernel, FileType.S_IFIFO, ownership);
  }

  get room(): number {
    return CAPACITY - this.buffer.length;
  }
}

export class PipeEnd extends OpenFile<Pipe> {
  constructor(pipe: Pipe, flags: number, path: ByteString = `pipe:[${pipe.number}]`) {
    super(pipe, flags, path);
    this.count(1);
  }

  private count(change: number): void {
    if (this.isReadable) this.inode.readers += change;
    if (this.isWritable) this.inode.writers += change;
    this.inode.kernel.wake(this.inode);
  }

  override read(call: Call, transfer: Transfer): Wait | undefined {
    const pipe = this.inode;
    if (pipe.buffer.length === 0 && pipe.writers > 0 && transfer.remaining > 0)
      return { why: 'pipe empty', on: [pipe], restart: 'withFlag' };
    pipe.buffer.drop(transfer.give(pipe.buffer.peek(transfer.remaining)));
    call.acquire(pipe);
    call.kernel.wake(pipe);
    return undefined;
  }

  override write(call: Call, transfer: Transfer): Wait | undefined {
    const pipe = this.inode;
    if (transfer.length === 0) return undefined;
    if (pipe.readers === 0) {
      sendToThread(call.thread, sentBy(call.process, Signal.SIGPIPE));
      fail('EPIPE');
    }
    if (pipe.room >= (transfer.length <= PIPE_BUF ? transfer.length : 1)) {
      pipe.buffer.push(transfer.take(pipe.room));
      call.release(pipe);
      call.kernel.wake(pipe);
    }
    return transfer.remaining > 0 ? { why: 'pipe full', on: [pipe], restart: 'withFlag' } : undefined;
  }

  override poll(): number {
    const { buffer, readers, writers, room } = this.inode;
    const reading = (buffer.length > 0 ? PollEvents.POLLIN : 0) | (writers === 0 ? PollEvents.POLLHUP : 0);
    const writing = (room >= PIPE_BUF ? PollEvents.POLLOUT : 0) | (readers === 0 ? PollEvents.POLLERR : 0);
    return (this.isReadable ? reading : 0) | (this.isWritable ? writing : 0);
  }

  override get pollChannels(): readonly object[] {
    return [this.inode];
  }

  protected override closed(): void {
    this.count(-1);
  }
}

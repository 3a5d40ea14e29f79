import type { ByteString } from '../bytes';
import { AccessMode, OpenFlags, PollEvents } from '../constants/files';
import { fail } from '../errors';
import type { Call, Outcome, Wait } from '../syscall/call';
import type { Inode } from './inode';
import type { Transfer } from './transfer';

/**
 * An open file description: what `open` makes, and what `dup` and `fork` share. Each kind of file has a subclass.
 * `read` and `write` return a reason to wait, or nothing when they are done; their caller deals with O_NONBLOCK.
 */
export class OpenFile<Node extends Inode = Inode> {
  readonly id: number;
  offset = 0;
  /** Descriptors that lead here, and other holders, such as a message in flight. */
  references = 0;

  constructor(
    readonly inode: Node,
    /** The access mode and the status flags. */
    public flags: number,
    private readonly openedAs: ByteString,
  ) {
    const { fileSystem } = inode.kernel;
    this.id = ++fileSystem.lastOpenFileId;
    fileSystem.openFiles.add(this);
    inode.retain();
  }

  /** As `/proc/PID/fd` shows it, such as `/tmp/log` or `pipe:[12]`. */
  get path(): ByteString {
    return this.openedAs;
  }

  get isReadable(): boolean {
    return (this.flags & AccessMode.O_WRONLY) === 0;
  }

  get isWritable(): boolean {
    const mode = this.flags & AccessMode.O_ACCMODE;
    return mode === AccessMode.O_WRONLY || mode === AccessMode.O_RDWR;
  }

  get isNonBlocking(): boolean {
    return (this.flags & OpenFlags.O_NONBLOCK) !== 0;
  }

  read(_call: Call, _transfer: Transfer): Wait | undefined {
    return fail(this.inode.isDirectory ? 'EISDIR' : 'EINVAL');
  }

  write(_call: Call, _transfer: Transfer): Wait | undefined {
    return fail('EINVAL');
  }

  ioctl(_call: Call, _request: number, _argument: number): Outcome {
    return fail('ENOTTY');
  }

  /** The `PollEvents` that hold now. */
  poll(_call: Call): number {
    return PollEvents.POLLIN | PollEvents.POLLOUT;
  }

  /** What is woken when the answer of `poll` may have changed. */
  get pollChannels(): readonly object[] {
    return [];
  }

  /** The user can make it ready by typing. */
  get waitsForUser(): boolean {
    return false;
  }

  retain(): this {
    this.references++;
    return this;
  }

  release(): void {
    if (--this.references > 0) return;
    this.closed();
    this.inode.kernel.fileSystem.openFiles.delete(this);
    this.inode.release();
  }

  /** The last reference has gone. */
  protected closed(): void {}
}

/**
 * An open file, which POSIX calls an open file description. It stands between a descriptor and an inode.
 *
 * Each `open` makes a new one, with an offset and status flags, such as O_APPEND and O_NONBLOCK, of its own. `dup` and
 * `fork` make none: they add a descriptor that leads to the same one, so a read or a seek through either descriptor
 * moves the offset of both. It is closed when its last reference goes. Until then it keeps its inode alive, even if the
 * file has lost all its names.
 */
import type { ByteString } from '../../common/bytes';
import { AccessMode, LinuxOpenFlags, OpenFlags, PollEvents, SparseWhence, Whence } from '../../common/constants/files';
import type { CallSite } from '../cpu/image';
import { fail } from '../errors';
import type { Process } from '../process/process';
import type { Call, Outcome, Wait } from '../syscalls/entry/call';
import { describeEntry, type Entry } from './directory';
import type { Inode } from './inode';
import { LockTable } from './locks';
import type { Transfer } from './transfer';

/** Who gets SIGIO and SIGURG for an open file. `type` is one of `OwnerTypes`. */
export interface SignalOwner {
  readonly type: number;
  readonly id: number;
}

/**
 * Each kind of file has a subclass. `read` and `write` return a reason to wait, or nothing when they are done; their
 * caller deals with O_NONBLOCK.
 */
export class OpenFile<Node extends Inode = Inode> {
  readonly id: number;
  /** Where the program made it. Absent for what a program is launched with. */
  readonly site?: CallSite;
  offset = 0;
  /** Descriptors that lead here, and other holders, such as a mapping or a message in flight. */
  references = 0;
  /** The name by which it was opened. */
  entry?: Entry;
  signalOwner?: SignalOwner;
  /** What F_SETSIG chose in place of SIGIO, or zero. */
  readySignal = 0;

  constructor(
    readonly inode: Node,
    /** The access mode and the status flags. */
    public flags: number,
    /** What stands for its path if it has no entry. */
    private readonly openedAs: ByteString = '/',
  ) {
    const { fileSystem, scheduler } = inode.kernel;
    this.id = ++fileSystem.lastOpenFileId;
    this.site = scheduler.current?.call?.site;
    fileSystem.openFiles.add(this);
    inode.retain();
  }

  /** As `/proc/PID/fd` shows it, such as `/tmp/log` or `pipe:[12]`. */
  get path(): ByteString {
    return this.entry ? describeEntry(this.entry) : this.openedAs;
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

  /** Opened with O_PATH: it only marks a place. */
  get isPathOnly(): boolean {
    return (this.flags & LinuxOpenFlags.O_PATH) !== 0;
  }

  /** It has an offset. Reading or writing such a file never waits. */
  get isSeekable(): boolean {
    return false;
  }

  read(_call: Call, _transfer: Transfer): Wait | undefined {
    return fail(this.inode.isDirectory ? 'EISDIR' : 'EINVAL');
  }

  write(_call: Call, _transfer: Transfer): Wait | undefined {
    return fail('EINVAL');
  }

  seek(offset: number, whence: number): number {
    if (whence < 0 || whence > SparseWhence.SEEK_HOLE) fail('EINVAL');
    if (!this.isSeekable) fail('ESPIPE');
    const target = this.originFor(whence) + offset;
    if (target < 0 || target > this.inode.volume.maxFileSize) fail('EINVAL');
    this.offset = target;
    return target;
  }

  /** What an offset with this `Whence` is counted from. */
  originFor(whence: number): number {
    if (whence === Whence.SEEK_SET) return 0;
    if (whence === Whence.SEEK_CUR) return this.offset;
    return whence === Whence.SEEK_END ? this.inode.size : fail('EINVAL');
  }

  ioctl(_call: Call, _request: number, _argument: number): Outcome {
    return fail('ENOTTY');
  }

  /** The `PollEvents` that hold now. POLLRDNORM and POLLWRNORM are added by the caller. */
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

  /** One of its descriptors is about to be closed, perhaps not the last. */
  descriptorClosing(_owner: Process): void {}

  noteAccess(): void {
    if (!(this.flags & LinuxOpenFlags.O_NOATIME)) this.inode.touchAccess();
  }

  retain(): this {
    this.references++;
    return this;
  }

  release(): void {
    if (--this.references > 0) return;
    const { kernel } = this.inode;
    kernel.subsystemIfAny(LockTable)?.removeAll(this.inode, this);
    kernel.fileSystem.openFiles.delete(this);
    kernel.fileSystem.signalDriven?.watches.delete(this);
    this.closed();
    this.inode.release();
  }

  /** The last reference has gone. */
  protected closed(): void {}
}

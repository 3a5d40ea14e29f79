import { ByteQueue } from '../../common/bytes';
import { AccessMode, FileType, PollEvents } from '../../common/constants/files';
import { FileRequests } from '../../common/constants/terminal';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import { Inode } from '../files/inode';
import { OpenFile } from '../files/open-file';
import type { Transfer } from '../files/transfer';
import type { HostUpdate } from '../files/tree/host-cache';
import { takeHostEdits } from '../files/tree/host-edits';
import type { Kernel } from '../kernel';
import type { Process } from '../process/process';
import type { Shared } from '../state/copy';
import type { Call, Wait } from '../syscalls/entry/call';
import { STANDARD_STREAMS, type Console, type StandardStream } from './console';

export interface Pulled {
  readonly bytes: Uint8Array;
  readonly hasEnded: boolean;
  /** What the user has changed in the working folder before these bytes came. */
  readonly edits?: HostUpdate;
}

/** Input that is fetched only when the guest looks for some. It comes from outside, so it is no machine state. */
export interface InputSource {
  readonly isPipe: boolean;
  /** What is there now, which may be nothing. `serial` counts the looks, so that a replay can give the same answers. */
  pull(serial: number): Pulled;
}

/** One of three pipes whose other end the host holds. */
export class HostStream extends OpenFile {
  constructor(
    readonly console: StreamConsole,
    readonly stream: StandardStream,
    { kernel, credentials }: Process,
  ) {
    const inode = new Inode(kernel, FileType.S_IFIFO, {
      user: credentials.user.real,
      group: credentials.group.real,
      permissions: 0o600,
    });
    super(inode, stream === 0 ? AccessMode.O_RDONLY : AccessMode.O_WRONLY, `pipe:[${inode.number}]`);
  }

  override read(_call: Call, transfer: Transfer): Wait | undefined {
    const { console } = this;
    if (!this.poll() && transfer.remaining > 0)
      return { why: message('blocked.noInput'), on: [console], restart: 'withFlag', forUser: true };
    console.input.drop(transfer.give(console.input.peek(transfer.remaining)));
    return undefined;
  }

  override write(call: Call, transfer: Transfer): undefined {
    const bytes = transfer.take();
    for (const observer of call.kernel.observers) observer.output?.(this.console.id, this.stream === 2 ? 2 : 1, bytes);
  }

  override ioctl(call: Call, request: number, address: number): number {
    if (request !== FileRequests.FIONREAD) fail('ENOTTY');
    call.memory.writeInt(address, this.poll() & PollEvents.POLLIN ? this.console.input.length : 0);
    return 0;
  }

  override poll(): number {
    if (this.stream !== 0) return PollEvents.POLLOUT;
    const { console } = this;
    console.refill();
    const ending = console.endsLikeFile ? PollEvents.POLLIN : PollEvents.POLLHUP;
    return (console.input.length > 0 ? PollEvents.POLLIN : 0) | (console.hasEnded ? ending : 0);
  }

  override get pollChannels(): readonly object[] {
    return this.waitsForUser ? [this.console] : [];
  }

  override get waitsForUser(): boolean {
    return this.stream === 0 && !this.console.hasEnded;
  }
}

/** Standard streams that look like pipes to the guest. */
export class StreamConsole implements Console {
  readonly id: number;
  readonly input = new ByteQueue();
  hasEnded = false;
  private hasHadInput = false;
  private pulls = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly source?: InputSource & Shared,
  ) {
    this.id = kernel.consoles.push(this) - 1;
  }

  get isAwaited(): boolean {
    return this.kernel.scheduler.waitersOn(this).length > 0;
  }

  /** At its end, a file or `/dev/null` is readable to `poll`, while a pipe has hung up. */
  get endsLikeFile(): boolean {
    return !this.hasHadInput || this.source?.isPipe === false;
  }

  attach(process: Process, streams: readonly StandardStream[] = STANDARD_STREAMS): void {
    for (const stream of streams) process.descriptors.install(stream, new HostStream(this, stream, process));
  }

  /** All earlier input has been read, and more may come. */
  get isDry(): boolean {
    return this.input.length === 0 && !this.hasEnded;
  }

  /** Asks the source for more, once all earlier input has been read. */
  refill(): void {
    if (!this.source || !this.isDry) return;
    const { bytes, hasEnded, edits } = this.source.pull(this.pulls++);
    if (edits) takeHostEdits(this.kernel, edits);
    if (bytes.length > 0) this.receive(bytes);
    if (hasEnded) this.endInput();
  }

  receive(bytes: Uint8Array): void {
    if (bytes.length > 0) this.hasHadInput = true;
    this.input.push(new Uint8Array(bytes));
    this.kernel.wake(this);
  }

  endInput(): void {
    this.hasEnded = true;
    this.kernel.wake(this);
  }

  resize(): void {}
}

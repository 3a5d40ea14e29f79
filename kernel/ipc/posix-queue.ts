/**
 * A POSIX message queue. Unlike System V's it is a file, in `/dev/mqueue`: it is used through a descriptor, can be
 * polled, and lasts until it has been unlinked and closed.
 *
 * The number and the size of its messages are limited when it is made. A receiver gets the oldest message of the
 * highest priority, and waits while the queue is empty. A sender waits while it is full. Waiters are served oldest
 * first.
 *
 * One process at a time can ask `mq_notify` to be told, once, when a message arrives in the empty queue and no receiver
 * is waiting for it.
 */
import { toBytes, type ByteString } from '../../common/bytes';
import { FileType, PollEvents } from '../../common/constants/files';
import { SignalOrigin } from '../../common/constants/signals';
import type { CallSite } from '../cpu/image';
import { fail } from '../errors';
import { Inode, type Ownership } from '../files/inode';
import { OpenFile } from '../files/open-file';
import type { Transfer } from '../files/transfer';
import type { Kernel } from '../kernel';
import type { Process } from '../process/process';
import type { Thread } from '../process/thread';
import { sendToProcess, sendToThread, sentBy } from '../signal/sending';
import type { SignalInfo } from '../signal/signal-info';
import type { Call } from '../syscalls/entry/call';

const STATUS_SIZE = 80;

export interface PosixMessage {
  readonly priority: number;
  readonly text: Uint8Array;
}

/** A call that waits. Whoever can finish it does so on its behalf, so nobody overtakes it. */
export class QueueWaiter {
  isDone = false;

  constructor(
    readonly queue: PosixQueue,
    readonly thread: Thread,
    /** What it sends, or what it has been given. */
    public message?: PosixMessage,
  ) {}

  withdraw(): void {
    this.queue.senders.delete(this);
    this.queue.receivers.delete(this);
  }

  finish(): void {
    this.withdraw();
    this.isDone = true;
    this.thread.kernel.scheduler.wakeThread(this.thread);
  }
}

/** What `mq_notify` has asked for. */
export interface Subscription {
  readonly process: Process;
  /** A `SignalNotification`. */
  readonly method: number;
  readonly signal: number;
  readonly value: Pick<SignalInfo, 'value' | 'valueBits'>;
  /** For SIGEV_THREAD: the C library's helper, which gets the signal and starts the thread. */
  readonly helper?: Thread;
}

export interface QueueShape {
  readonly maxMessages: number;
  readonly messageSize: number;
}

/** A POSIX message queue: a file whose messages come out by falling priority, and then by age. */
export class PosixQueue extends Inode {
  readonly messages: PosixMessage[] = [];
  /** Oldest first. */
  readonly senders = new Set<QueueWaiter>();
  readonly receivers = new Set<QueueWaiter>();
  subscription?: Subscription;

  constructor(
    kernel: Kernel,
    ownership: Ownership,
    readonly name: ByteString,
    readonly shape: QueueShape,
    /** The user's line that made it. */
    readonly site: CallSite | undefined,
  ) {
    super(kernel, FileType.S_IFREG, ownership);
  }

  override get size(): number {
    return STATUS_SIZE;
  }

  /** What reading the file gives. */
  get status(): string {
    const { method = 0, signal = 0, process, helper } = this.subscription ?? {};
    const bytes = this.messages.reduce((total, { text }) => total + text.length, 0);
    const field = (name: string, value: number, width: number): string => `${name}:${String(value).padEnd(width)}`;
    const subscriber = [field('SIGNO', helper ? 0 : signal, 5), field('NOTIFY_PID', process?.pid ?? 0, 6)];
    return `${[field('QSIZE', bytes, 10), field('NOTIFY', method, 5), ...subscriber].join(' ')}\n`;
  }

  override open(flags: number): QueueFile {
    return new QueueFile(this, flags);
  }

  get isFull(): boolean {
    return this.messages.length >= this.shape.maxMessages;
  }

  /** The queue must not be full. */
  send({ process }: Call, message: PosixMessage): void {
    const [receiver] = this.receivers;
    if (receiver) {
      receiver.message = message;
      receiver.finish();
    } else {
      this.insert(message);
      if (this.messages.length === 1) this.notify(process);
    }
    this.touch();
  }

  private insert(message: PosixMessage): void {
    this.messages.splice(this.messages.findLastIndex(({ priority }) => priority >= message.priority) + 1, 0, message);
    this.kernel.wake(this);
  }

  receive(): PosixMessage | undefined {
    const message = this.messages.shift();
    if (!message) return undefined;
    const [sender] = this.senders;
    if (sender) {
      this.insert(sender.message!);
      sender.finish();
    }
    this.touch();
    this.kernel.wake(this);
    return message;
  }

  subscribe(subscription: Subscription): void {
    if (this.subscription) fail('EBUSY');
    this.subscription = subscription;
  }

  unsubscribe(process: Process): void {
    if (this.subscription?.process === process) this.subscription = undefined;
  }

  /** A subscription is good for one message that arrives in an empty queue. */
  private notify(sender: Process): void {
    const { subscription } = this;
    this.subscription = undefined;
    if (!subscription?.signal) return;
    const info = { ...sentBy(sender, subscription.signal, SignalOrigin.SI_MESGQ), ...subscription.value };
    if (subscription.helper) sendToThread(subscription.helper, info);
    else sendToProcess(subscription.process, info);
  }
}

export class QueueFile extends OpenFile<PosixQueue> {
  override get isSeekable(): boolean {
    return true;
  }

  override read(_call: Call, transfer: Transfer): undefined {
    this.offset += transfer.give(toBytes(this.inode.status.slice(this.offset)));
  }

  override descriptorClosing(owner: Process): void {
    this.inode.unsubscribe(owner);
  }

  override poll(): number {
    const { messages, isFull } = this.inode;
    return (messages.length > 0 ? PollEvents.POLLIN : 0) | (isFull ? 0 : PollEvents.POLLOUT);
  }

  override get pollChannels(): readonly object[] {
    return [this.inode];
  }
}

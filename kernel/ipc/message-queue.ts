/**
 * A System V message queue. Each message has a positive type, and is received whole and once.
 *
 * A receiver asks for the oldest message, the oldest of one type, or the oldest of the lowest type up to a limit, and
 * waits if there is none. A message that is too long for its buffer stays in the queue, with E2BIG, unless MSG_NOERROR
 * allows cutting it. A sender waits while the queue is full. Neither call is restarted after a signal handler, even
 * under SA_RESTART.
 *
 * A message that a sleeper waits for goes straight to it, and is never in the queue.
 */
import { IpcFlags, MsgFlags, MsgGnuFlags } from '../../common/constants/ipc';
import { message as messageOf } from '../../common/messages/message';
import { fail } from '../errors';
import { BYTES_PER_RECORD, KernelMemory } from '../kernel-memory';
import type { Thread } from '../process/thread';
import type { Call, Wait } from '../syscalls/entry/call';
import { IpcObject } from './ipc-object';
import { IPC_LIMITS } from './system-v';

const { IPC_NOWAIT } = IpcFlags;
export const TYPE_SIZE = 8;

export class QueuedMessage {
  constructor(
    readonly type: number,
    /** As the sender had it in memory: the type, then the text. */
    readonly bytes: Uint8Array,
    readonly senderPid: number,
  ) {}

  get text(): Uint8Array {
    return this.bytes.subarray(TYPE_SIZE);
  }
}

/** One call of `msgrcv`. */
export class Receiver {
  /** What a sender has handed to it while it slept. */
  outcome?: QueuedMessage | 'E2BIG';

  constructor(
    readonly queue: MessageQueue,
    readonly thread: Thread,
    /** Zero for any type. A negative one asks for the lowest type that is no greater than its magnitude. */
    readonly type: number,
    readonly room: number,
    readonly flags: number,
  ) {}

  wants({ type }: QueuedMessage): boolean {
    if (this.type <= 0) return this.type === 0 || type <= -this.type;
    return (type === this.type) === !(this.flags & MsgGnuFlags.MSG_EXCEPT);
  }

  hasRoomFor({ text }: QueuedMessage): boolean {
    return text.length <= this.room || (this.flags & MsgFlags.MSG_NOERROR) !== 0;
  }
}

export class MessageQueue extends IpcObject {
  readonly messages: QueuedMessage[] = [];
  /** Oldest first. */
  readonly receivers = new Set<Receiver>();
  byteCount = 0;
  /** It limits the number of messages too. */
  capacity: number = IPC_LIMITS.MSGMNB;
  lastSenderPid = 0;
  lastReceiverPid = 0;
  sentAt = 0;
  receivedAt = 0;

  override get footprint(): number {
    return this.byteCount + BYTES_PER_RECORD * this.messages.length;
  }

  get senders(): Thread[] {
    return this.kernel.scheduler.waitersOn(this).filter(({ call }) => !call?.recall(Receiver));
  }

  send(call: Call, message: QueuedMessage, flags: number): Wait | undefined {
    const { length } = message.text;
    if (this.byteCount + length > this.capacity || this.messages.length >= this.capacity) {
      if (flags & IPC_NOWAIT) fail('EAGAIN');
      return { why: messageOf('blocked.queueFull', { queue: this.id }), on: [this], restart: 'never' };
    }
    const memory = this.kernel.subsystem(KernelMemory);
    memory.checkHasRoom('ENOMEM');
    call.release(message);
    this.lastSenderPid = message.senderPid;
    this.sentAt = this.now;
    if (this.handOver(message)) return undefined;
    this.messages.push(message);
    this.byteCount += length;
    memory.used += BYTES_PER_RECORD + length;
    return undefined;
  }

  private handOver(message: QueuedMessage): boolean {
    for (const receiver of this.receivers) {
      if (!receiver.wants(message)) continue;
      this.receivers.delete(receiver);
      this.kernel.scheduler.wakeThread(receiver.thread);
      receiver.outcome = receiver.hasRoomFor(message) ? message : 'E2BIG';
      if (receiver.outcome !== message) continue;
      this.noteReceiver(receiver);
      return true;
    }
    return false;
  }

  private noteReceiver({ thread }: Receiver): void {
    this.lastReceiverPid = thread.process.pid;
    this.receivedAt = this.now;
  }

  private find(receiver: Receiver): QueuedMessage | undefined {
    if (receiver.type >= 0) return this.messages.find((message) => receiver.wants(message));
    const candidates = this.messages.filter((message) => receiver.wants(message));
    return candidates.sort((a, b) => a.type - b.type).at(0);
  }

  receive(receiver: Receiver): QueuedMessage | Wait {
    if (receiver.outcome) return receiver.outcome === 'E2BIG' ? fail('E2BIG') : receiver.outcome;
    if (this.isRemoved) fail('EIDRM');
    const isCopy = (receiver.flags & MsgGnuFlags.MSG_COPY) !== 0;
    const message = isCopy ? (this.messages[receiver.type] as QueuedMessage | undefined) : this.find(receiver);
    if (!message) {
      if (receiver.flags & IPC_NOWAIT) fail('ENOMSG');
      this.receivers.add(receiver);
      const queue = this.id;
      const { type } = receiver;
      const why =
        type === 0 ? messageOf('blocked.queueEmpty', { queue }) : messageOf('blocked.noMessageOfType', { queue, type });
      return { why, on: [this], restart: 'never' };
    }
    if (!receiver.hasRoomFor(message)) fail('E2BIG');
    if (isCopy) return message;
    this.messages.splice(this.messages.indexOf(message), 1);
    this.byteCount -= message.text.length;
    this.kernel.subsystem(KernelMemory).used -= BYTES_PER_RECORD + message.text.length;
    this.noteReceiver(receiver);
    this.wakeSenders();
    return message;
  }

  wakeSenders(): void {
    for (const sender of this.senders) this.kernel.scheduler.wakeThread(sender);
  }
}

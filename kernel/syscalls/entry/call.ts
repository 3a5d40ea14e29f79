import type { Message } from '../../../common/messages/message';
import type { CallSite, Image } from '../../cpu/image';
import type { OpenFile } from '../../files/open-file';
import type { Kernel } from '../../kernel';
import type { UserMemory } from '../../memory/user-memory';
import type { Process } from '../../process/process';
import type { Thread } from '../../process/thread';
import type { ArgumentUse } from './arguments';
import type { Syscall } from './row';

/** Why a call cannot finish yet. The call is tried again from its start when it is woken, perhaps in vain. */
export interface Wait {
  /** In a few words, such as `pipe empty`. */
  readonly why: Message;
  /** `kernel.wake` on any of these wakes it. */
  readonly on: readonly object[];
  /** It is also woken at this time, in nanoseconds since boot. */
  readonly until?: number;
  /** After a signal handler: made again under SA_RESTART, never, or always. `uninterruptible` lets no handler run. */
  readonly restart: 'withFlag' | 'never' | 'always' | 'uninterruptible';
  /** The user can end the wait by typing, so it is no deadlock. */
  readonly forUser?: boolean;
  /** The pid of the one child that can end the wait, if the call names one. */
  readonly forChild?: number;
}

/** A result that is not negative, or a reason to wait. Errors are thrown, with `fail`. */
export type Outcome = number | Wait;

/** One system call of one thread, from entry until it finishes. */
export class Call {
  attempts = 0;
  /** Bytes moved by earlier attempts. If a signal interrupts the call, this is its result. */
  progress = 0;
  /** A call that waits keeps its open file, even if another thread closes the descriptor. */
  keptFile?: OpenFile;
  /** Its outcome was made up by fault injection. */
  injected?: boolean;
  /** A signal handler has interrupted it, and it will be made again. */
  willRestart?: boolean;
  /** Whatever else the handler must know on later attempts. It is machine state, so it holds no closures. */
  private state?: object;
  private timeout?: number;
  /** Kept here because `execve` replaces the thread's own. */
  private readonly image: Image;
  private readonly sitePoint: number;

  constructor(
    readonly thread: Thread,
    readonly syscall: Syscall,
    /** As the syscall's argument kinds read them. */
    readonly args: readonly number[],
  ) {
    this.image = thread.process.image;
    this.sitePoint = thread.site;
  }

  get site(): CallSite | undefined {
    return this.image.callSite(this.sitePoint);
  }

  get process(): Process {
    return this.thread.process;
  }

  get kernel(): Kernel {
    return this.thread.kernel;
  }

  get memory(): UserMemory {
    return this.thread.process.memory;
  }

  /** The open file behind a descriptor, or EBADF. */
  file(descriptor: number): OpenFile {
    return this.thread.process.descriptors.file(descriptor);
  }

  /** The value of the argument that has this use, if the call has one. */
  argument(use: ArgumentUse): number | undefined {
    const index = this.syscall.traits.indexOf[use];
    return index === undefined ? undefined : this.args[index];
  }

  /** The open file behind the argument that has this use, if the call has one and it is open. */
  fileUsedAs(use: 'source' | 'destination' | 'listener' | 'closed'): OpenFile | undefined {
    const descriptor = this.argument(use);
    return descriptor === undefined ? undefined : this.process.descriptors.find(descriptor)?.file;
  }

  /** Keeps something for the later attempts of this call, in place of anything that it kept before. */
  remember<State extends object>(state: State): State {
    this.state = state;
    return state;
  }

  /** What an earlier attempt has remembered, if that is of this class. A checkpoint keeps the classes of objects. */
  recall<State extends object>(kind: abstract new (...args: never[]) => State): State | undefined {
    return this.state instanceof kind ? this.state : undefined;
  }

  forget(): void {
    this.state = undefined;
  }

  /** The time `nanoseconds` after the first attempt that asked. */
  deadline(nanoseconds: number): number {
    this.timeout ??= this.kernel.clock.now + nanoseconds;
    return this.timeout;
  }

  /** Orders what this thread has done before what follows any later `acquire` of the object. The race detector needs it. */
  release(object: object): void {
    for (const observer of this.kernel.observers) observer.released?.(this.thread, object);
  }

  acquire(object: object): void {
    for (const observer of this.kernel.observers) observer.acquired?.(this.thread, object);
  }
}

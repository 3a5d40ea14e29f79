import type { Message } from '../common/messages/message';
import type { CallSite } from './cpu/image';
import type { Lock } from './files/locks';
import type { Pipe } from './files/pipe';
import type { Process } from './process/process';
import type { Thread } from './process/thread';
import type { SignalInfo } from './signal/signal-info';
import type { Call } from './syscalls/entry/call';

/** Hears what the kernel does. An observer only looks, so that tracing, debugging and checking never change a run. */
export interface Observer {
  callEntered?(call: Call): void;
  /** The call has to wait for the first time. */
  callBlocked?(call: Call): void;
  /** A failure is a negative errno. There is no result if the call will be restarted, or if its thread has ended. */
  callFinished?(call: Call, result: number | undefined): void;
  /** The call has put in or taken out bytes, from `start` up to `end` among all that have ever entered the pipe. */
  pipeUsed?(call: Call, pipe: Pipe, direction: 'read' | 'write', start: number, end: number): void;
  /** The call has waited for a zombie, which is now gone. */
  childReaped?(call: Call, child: Process): void;
  /** `kill` or the like has sent a signal. `target` is a pid, or the id of a thread. */
  signalSent?(call: Call, target: number, info: SignalInfo): void;
  /** The thread is about to act on a signal. Its stack still shows where it was. */
  signalTaken?(thread: Thread, info: SignalInfo, effect: 'handle' | 'ignore' | 'stop' | 'end'): void;
  /** `creator` is absent for a program that the user launched. */
  threadCreated?(thread: Thread, creator: Thread | undefined): void;
  /** Called while the thread and its process are still whole. */
  threadEnding?(thread: Thread): void;
  /** Called while the process still has its old program. */
  executing?(process: Process): void;
  executed?(process: Process): void;
  /** Called while the process is still whole. `status` is in the form that `wait` gives. */
  processEnding?(process: Process, status: number): void;
  processEnded?(process: Process): void;
  /** All that `thread` has done so far happens before whatever follows a later `acquired` of the same object. */
  released?(thread: Thread, object: object): void;
  acquired?(thread: Thread, object: object): void;
  /** Bytes for the user's screen. A terminal has only stream 1. */
  output?(console: number, stream: 1 | 2, bytes: Uint8Array): void;
  /** Closing `fd` has dropped record locks that the process took through another descriptor. */
  locksLost?(process: Process, fd: number, locks: readonly Lock[]): void;
  /** Sysglass's own words to the user, such as that a call is not modelled. */
  notice?(message: Message, site: CallSite | undefined): void;
}

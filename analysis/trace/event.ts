import type { CallSite } from '../../kernel/cpu/image';
import type { EventFacts } from './facts';

interface EventBase {
  /** The thread's id, which for a process with one thread is its pid. */
  readonly pid: number;
  /** The machine's moment when it happened. For a call, when it finished or began to wait. */
  readonly moment: number;
  /** Nanoseconds since boot. */
  readonly time: number;
  /** The user's line, and the library function that it called. */
  readonly site?: CallSite;
  readonly facts?: Readonly<EventFacts>;
}

export interface CallEvent extends EventBase {
  /** A call that waits is told twice: as `unfinished`, and again as `resumed` when it ends. */
  readonly kind: 'call' | 'unfinished' | 'resumed';
  readonly name: string;
  /** An unfinished call has only those that are known on entry. */
  readonly args: readonly string[];
  /** How many of `args` were known on entry. */
  readonly entryCount: number;
  /** More arguments follow those that were known on entry. */
  readonly hasOutputs: boolean;
  /** -1 for a failure. Absent if the call did not return. */
  readonly result?: number;
  readonly errno?: string;
  /** What strace puts after the equals sign. */
  readonly outcome: string;
  readonly injected?: boolean;
  /** It has no result because a signal handler came between, and it will be made again. */
  readonly willRestart?: boolean;
}

export interface SignalEvent extends EventBase {
  readonly kind: 'signal';
  readonly name: string;
  readonly info: string;
  readonly stops: boolean;
}

export interface ExitEvent extends EventBase {
  readonly kind: 'exit';
  readonly status?: number;
  /** The signal that killed it. */
  readonly signal?: string;
  readonly dumpsCore?: boolean;
}

export type TraceEvent = CallEvent | SignalEvent | ExitEvent;

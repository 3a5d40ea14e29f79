/** What Sysglass adds to the Debug Adapter Protocol. Paths are in the client's form: native paths, or URIs. */
import type { EventFacts, KernelState, KernelStateRequest } from '../analysis';
import type { Message } from '../common';

/** One program that a launch starts. */
export interface ProgramAttributes {
  /** A `.c` file. */
  readonly program?: string;
  /** More `.c` files of the same program. */
  readonly sources?: readonly string[];
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** A file whose bytes are the program's standard input. */
  readonly stdin?: string;
  /** As gcc spells them, such as `-DDEBUG` or `-std=c99`. */
  readonly compilerArgs?: readonly string[];
  /** `user`, `root`, `alice` or `bob`. */
  readonly user?: string;
}

export interface LaunchAttributes extends ProgramAttributes {
  /** Several programs, each with its own console. `env`, `compilerArgs` and `user` above are their defaults. */
  readonly programs?: readonly ProgramAttributes[];
  /** Also start a shell. With this, no program is needed. */
  readonly shell?: boolean;
  /** The working folder. By default, the folder of the first program. */
  readonly cwd?: string;
  /** Names the schedule. */
  readonly seed?: number;
  /** The machine's clock at boot, in seconds since the epoch. */
  readonly time?: number;
  /** Faults to inject, in the syntax of strace's `-e inject=`. */
  readonly inject?: string | readonly string[];
  /** Look for memory errors, races and leaks. */
  readonly check?: boolean;
  readonly stopOnEntry?: boolean;
  /** Stop when the machine has come to this moment, such as a finding's. */
  readonly stopAtMoment?: number;
  /** With `terminal`, the client shows terminals by the events below. The default is `output` events. */
  readonly console?: 'output' | 'terminal';
  /** Without a terminal or `stdin`, a program reads end of file. With this, it waits for `input` requests. */
  readonly openStdin?: boolean;
  /** Stay stopped when the programs have ended, so that one can look around and go back. Continue then ends it. */
  readonly stopAtEnd?: boolean;
  /** `false` lets Step Into enter the C library and the shipped utilities. */
  readonly justMyCode?: boolean;
  readonly noDebug?: boolean;
}

/** The `filterId`s of `setExceptionBreakpoints`. */
export type EventFilter = 'syscall' | 'failedSyscall' | 'signal' | 'process' | 'crash' | 'deadlock' | 'finding';

export type StepKind = 'over' | 'in' | 'out';

export interface CompileDiagnostic {
  readonly severity: 'error' | 'warning' | 'note';
  readonly message: string;
  /** Absent for a file that the client cannot open, such as a shipped header. */
  readonly path?: string;
  /** From 1; zero when the message is about a whole file. */
  readonly line: number;
  /** From 1, in UTF-16 units. */
  readonly column: number;
  readonly length: number;
  readonly code?: string;
}

export interface ReportedFinding {
  readonly kind: string;
  readonly message: string;
  /** The id and arguments that `message` was made from. */
  readonly messageData: Message;
  readonly advice: string;
  readonly adviceData: Message;
  /** Lines count from 1. */
  readonly locations: readonly {
    readonly path?: string;
    readonly line: number;
    readonly note: string;
    readonly noteData: Message;
  }[];
  readonly moment: number;
}

/** One event of the trace. */
export interface TraceRow extends Readonly<EventFacts> {
  /** Its place in the whole trace, from 0. */
  readonly index: number;
  /** The thread's id, which for a process with one thread is its pid. */
  readonly pid: number;
  readonly kind: 'call' | 'unfinished' | 'resumed' | 'signal' | 'exit';
  /** Of the call or the signal. Empty for an exit. */
  readonly name: string;
  /** The line that strace would print, without the pid. */
  readonly text: string;
  /** The same without padding, cut where its arguments end: `read(3, "hi", 2` and `) = 2`. */
  readonly head: string;
  readonly tail: string;
  /** The call makes a process, or tries to. */
  readonly forks?: true;
  readonly errno?: string;
  /** Nanoseconds since boot. */
  readonly time: number;
  /** The user's line, and the library function that it called. */
  readonly path?: string;
  readonly line?: number;
  readonly callee?: string;
  /** The inode of the pipe that the call's descriptor leads to. */
  readonly pipe?: number;
}

/** A row must pass every test that is given. */
export interface TraceFilter {
  readonly pids?: readonly number[];
  /** In strace's syntax, such as `open,read`, `%file` or `!write`. */
  readonly calls?: string;
  readonly failedOnly?: boolean;
  /** What the line must contain. */
  readonly text?: string;
}

export interface TracePage {
  /** How many rows pass the filter. */
  readonly total: number;
  /** The place of the first of `rows` among them. */
  readonly start: number;
  readonly rows: readonly TraceRow[];
}

export interface ChangedFile {
  /** Relative to the working folder, with forward slashes. */
  readonly name: string;
  readonly path: string;
  /** Base64. */
  readonly data: string;
  /** The working folder already has a file of this name. */
  readonly exists: boolean;
}

export interface ProcessSummary {
  readonly pid: number;
  readonly name: string;
  /** Such as `running` or `blocked in read(0), pipe empty`. */
  readonly state: string;
  readonly frozen: boolean;
  readonly threadIds: readonly number[];
}

export interface KeyboardWait {
  readonly terminal: number;
  readonly threadId: number;
  /** The name of the thread's process. */
  readonly program: string;
}

/** What a client can add to the arguments of `initialize`. */
export interface ClientFeatures {
  /** It wants Sysglass's own words, such as log points and crash reports, in the text of the terminals too. */
  readonly supportsTerminalRemarks?: boolean;
}

type Nothing = Record<string, never>;

interface Exchange<Arguments, Body = void> {
  readonly arguments: Arguments;
  readonly body: Body;
}

/**
 * Custom requests by command. A `threadId` is the kernel's id of a thread, so a pid is one too. Requests that move the
 * machine answer at once, send `continued`, and end in a `stopped` event.
 */
export interface CustomRequests {
  /** Raw keys for a terminal, or bytes for the standard input of a program without one. `end` closes that input. */
  input: Exchange<{ terminal?: number; text?: string; end?: boolean }>;
  resizeTerminal: Exchange<{ terminal: number; columns: number; rows: number }>;
  /** The user closed it, which is a hang-up. */
  closeTerminal: Exchange<{ terminal: number }>;
  /** Starts a shell on the same machine. `terminalOpened` follows. */
  newTerminal: Exchange<{ user?: string }, { terminal: number }>;
  /** Builds one more program, and starts it likewise. If it does not compile, there are `diagnostics` and no terminal. */
  startProgram: Exchange<ProgramAttributes, { terminal?: number }>;

  /** With a `threadId`, only the calls of that thread count. */
  nextSystemCall: Exchange<{ threadId?: number }>;
  previousSystemCall: Exchange<{ threadId?: number }>;
  goToEvent: Exchange<{ index: number }>;
  /** Any moment that the run has reached, such as a finding's. */
  goToMoment: Exchange<{ moment: number }>;
  /** A step during which every other thread is held. An `instruction` step can stop in the middle of `counter++`. */
  stepProcess: Exchange<{ threadId: number; step?: StepKind; granularity?: 'line' | 'statement' | 'instruction' }>;
  /** Step Into, which this once enters the C library. */
  stepIntoLibrary: Exchange<{ threadId: number }>;

  processes: Exchange<Nothing, { processes: ProcessSummary[] }>;
  /** The whole process of that thread, unless `threadOnly`. */
  freeze: Exchange<{ threadId: number; threadOnly?: boolean }>;
  thaw: Exchange<{ threadId: number; threadOnly?: boolean }>;
  /** `signal` is a number, or a name with or without `SIG`. */
  sendSignal: Exchange<{ threadId: number; signal: string | number }>;

  /** Without `start`, the last rows. */
  trace: Exchange<{ start?: number; count: number; filter?: TraceFilter }, TracePage>;
  /** The latest call that each line of a file has made, or only the given line. Lines count from 1. */
  lastCalls: Exchange<{ path: string; line?: number }, { rows: TraceRow[] }>;
  /** What the panels draw. `inspect/state-text.ts` adds some of it again as text. */
  kernelState: Exchange<KernelStateRequest, KernelState>;
  /** The user has edited a file. `staleSources` follows if that matters. */
  sourcesChanged: Exchange<Nothing>;
  changedFiles: Exchange<Nothing, { files: ChangedFile[] }>;
  /** The client has written some of those to the working folder. */
  filesSaved: Exchange<Nothing, void>;
}

/** Custom events by name, with their bodies. */
export interface CustomEvents {
  /** After each build, with all of its messages. Without terminals, they are also sent as output. */
  diagnostics: { diagnostics: CompileDiagnostic[] };
  /** With `check`: all that has been found, whenever that changes. */
  findings: { findings: ReportedFinding[] };
  /** The files that have changed since the launch's programs were built, whenever that list changes. */
  staleSources: { names: readonly string[] };
  /** It may come again for a terminal that going back, or a restart, has removed. */
  terminalOpened: { terminal: number; title: string };
  /** Base64 bytes for the screen. */
  terminalOutput: { terminal: number; data: string };
  /** Going back has undone text: clear the screen, and write these base64 bytes. */
  terminalReset: { terminal: number; data: string };
  /** It does not exist, or is hung up, at the present point of history. */
  terminalRemoved: { terminal: number };
  /** The programs that hold up the present step or run by waiting for keys, whenever that list changes. */
  keyboardWaits: { waits: KeyboardWait[] };
  /** What the panels draw may have changed. Sent at every stop, and a few times a second while running. */
  stateChanged: {
    state: 'running' | 'stopped' | 'ended';
    /** How many events the trace has now. */
    traceLength: number;
    /** Rises whenever the trace has been cut short, which makes rows that were fetched earlier stale. */
    traceVersion: number;
  };
}

export type CustomRequest = keyof CustomRequests;
export type ArgumentsOf<Command extends CustomRequest> = CustomRequests[Command]['arguments'];
export type BodyOf<Command extends CustomRequest> = CustomRequests[Command]['body'];

import { describeCrash, isCrash, TraceLog, Tracer, type Checker } from '../analysis';
import { textOf } from '../common';
import {
  TerminalConsole,
  type Checkpoint,
  type Image,
  type Kernel,
  type Machine,
  type Observer,
  type Thread,
} from '../kernel';
import { History, type Input, type TerminalSize } from '../machine';
import type { BreakpointStore } from './breakpoints/store';
import { Traps } from './breakpoints/traps';
import type { Client } from './client';
import type { Display } from './display';
import { errors } from './errors';
import { Findings } from './findings';
import type { Booted } from './launch/boot';
import type { Project } from './launch/project';
import type { LaunchAttributes } from './protocol';

/** A process as it was just before it ended, which is how one wants to see a crash. */
export interface Remains {
  readonly pid: number;
  readonly status: number;
  readonly checkpoint: Checkpoint;
}

/** One launch: a machine, its history and its trace. Going back replaces every kernel object, so it keeps ids. */
export class Debuggee {
  readonly attributes: LaunchAttributes;
  readonly project: Project;
  readonly machine: Machine;
  readonly bootOptions: Booted['bootOptions'];
  readonly checker?: Checker;
  readonly findings: Findings;
  /** The programs that the launch started, and the titles of their consoles. */
  readonly pids: readonly number[];
  readonly titles: Map<number, string>;
  readonly history: History;
  readonly traps: Traps;
  readonly trace = new TraceLog();
  readonly images = new Set<Image>();
  /** Who made each thread, and when. */
  readonly births = new Map<number, { readonly creator: number; readonly moment: number }>();
  /** Rises whenever rows of the trace that the client has seen may be gone. */
  traceVersion = 0;
  /** When one of `pids` last ended, in nanoseconds since boot. */
  lastEnding = 0;
  /** While history is searched, the machine's output is not the user's to see. */
  isSilent = false;
  remains?: Remains;
  /** What the user has given while the machine was moving. It is asked for only when it can be applied. */
  private waitingInputs: (() => Input | undefined)[] = [];
  /** How many of those are new terminals. */
  waitingStarts = 0;
  /** A change of size waits for the frontier, since it is no reason to throw the future away. */
  readonly waitingSizes = new Map<number, TerminalSize>();

  constructor(
    booted: Booted,
    readonly client: Client,
    readonly display: Display,
    readonly breakpoints: BreakpointStore,
  ) {
    ({ attributes: this.attributes, project: this.project, machine: this.machine } = booted);
    ({ checker: this.checker, pids: this.pids, titles: this.titles, bootOptions: this.bootOptions } = booted);
    const history = (this.history = new History(this.machine, () => performance.now()));
    for (const { image } of this.kernel.processes.living()) this.images.add(image);
    history.onRestore = () => this.checker?.restored();
    history.onNewFuture = () => {
      this.trace.forgetAfter(history.position.moment);
      this.traceVersion++;
      this.findings.forgetAfter(history.position.moment);
      for (const trigger of breakpoints.triggers()) trigger.forgetAfter(history.position.moment);
    };
    history.observe(
      new Tracer((event, call) => history.isLive && this.trace.add(event, call?.syscall), {
        wants: () => history.isLive,
      }),
    );
    history.observe(this.observer());
    this.traps = new Traps(this);
    this.findings = new Findings(this);
  }

  get kernel(): Kernel {
    return this.machine.kernel;
  }

  get hasTerminals(): boolean {
    return this.attributes.console === 'terminal';
  }

  get entersLibrary(): boolean {
    return this.attributes.justMyCode === false;
  }

  /** The index after the last event that has happened by now. */
  get traceEnd(): number {
    return this.trace.endAt(this.history.position.moment);
  }

  private observer(): Observer {
    return {
      output: (console, stream, bytes) => {
        const isTerminal = this.kernel.consoles[console] instanceof TerminalConsole;
        if (isTerminal) this.history.screens.add(console, bytes);
        if (!this.isSilent) this.display.add(console, isTerminal ? 'terminal' : stream, bytes);
      },
      notice: (message, site) => this.say(site ? `${site.file}:${site.line}: ${textOf(message)}` : textOf(message)),
      signalTaken: (thread, info, effect) => {
        if (effect === 'end' && isCrash(info)) this.say(textOf(describeCrash(thread, info)));
      },
      threadCreated: ({ id, kernel }, creator) => {
        if (creator) this.births.set(id, { creator: creator.id, moment: kernel.clock.moment });
        else this.births.delete(id);
      },
      executed: ({ image }) => {
        if (this.images.has(image)) return;
        this.images.add(image);
        this.breakpoints.placeAgain();
      },
      processEnded: ({ pid, kernel }) => {
        if (this.pids.includes(pid)) this.lastEnding = kernel.clock.now;
      },
    };
  }

  /** Tells the user something, in its place among the program's output. */
  say(message: string): void {
    if (this.isSilent) return;
    this.display.flush();
    this.client.say(message);
  }

  /** Stops the machine after the present event, or else at the running thread's next tick. */
  stopSoon(): void {
    const { hardware } = this.machine;
    hardware.pauseRequested = true;
    hardware.cpu.costs.stopAtNextTick();
  }

  showTerminals(): void {
    this.display.synchronize(this.kernel, this.history.screens, this.titles);
  }

  livingThread(id: number): Thread {
    const thread = this.kernel.processes.threads.get(id);
    if (!thread) throw errors.noThread(id);
    return thread;
  }

  /** The threads of the process that has just ended, if it is on show. */
  get endedThreads(): readonly Thread[] {
    return this.remains?.checkpoint.kernel.processes.byId.get(this.remains.pid)?.threads ?? [];
  }

  /** A thread to look at, which may be one that has just ended. */
  findThread(id: number): Thread | undefined {
    return this.kernel.processes.threads.get(id) ?? this.endedThreads.find((thread) => thread.id === id);
  }

  dropRemains(): void {
    this.remains?.checkpoint.discard();
    this.remains = undefined;
  }

  queueInput(input: () => Input | undefined): void {
    this.waitingInputs.push(input);
  }

  get hasWaitingInput(): boolean {
    return this.waitingInputs.length > 0 || (this.waitingSizes.size > 0 && this.history.isLive);
  }

  deliverInput(): void {
    for (const make of this.waitingInputs.splice(0)) {
      const input = make();
      if (input) this.history.record(input);
      if (input?.kind === 'start') this.showTerminals();
    }
    if (!this.history.isLive) return;
    for (const [console, size] of this.waitingSizes)
      if (this.kernel.consoles[console]) this.history.record({ kind: 'resize', console, size });
    this.waitingSizes.clear();
  }
}

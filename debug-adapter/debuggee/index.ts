import { TraceLog, Tracer } from '../../analysis';
import type { Image, Kernel, Machine } from '../../kernel';
import type { History, Run } from '../../machine';
import type { BreakpointStore } from '../breakpoints/store';
import { Traps } from '../breakpoints/traps';
import type { Client } from '../client';
import type { Display } from '../display';
import { Findings } from '../findings';
import type { Prepared } from '../launch/prepare';
import type { Project } from '../launch/project';
import type { LaunchAttributes } from '../protocol';
import { Freshness } from './freshness';
import { InputQueue } from './input-queue';
import { remarkOnLaunched } from './launched';
import { Output } from './output';
import { Roster } from './roster';

/** A run, and what the debugger knows of it. Going back replaces every kernel object, so its parts keep ids. */
export class Debuggee {
  readonly attributes: LaunchAttributes;
  readonly project: Project;
  readonly history: History;
  readonly output: Output;
  readonly inputs: InputQueue;
  readonly roster: Roster;
  readonly freshness: Freshness;
  readonly traps: Traps;
  readonly findings: Findings;
  readonly trace = new TraceLog();
  /** Rises whenever rows of the trace that the client has seen may be gone. */
  traceVersion = 0;
  /** Every program that has run. */
  readonly images = new Set<Image>();

  constructor(
    { attributes, project }: Prepared,
    readonly run: Run,
    readonly client: Client,
    display: Display,
    readonly breakpoints: BreakpointStore,
  ) {
    this.attributes = attributes;
    this.project = project;
    const history = (this.history = run.history!);
    history.onNewFuture = () => this.forgetAfter(history.position.moment);
    run.observe(
      new Tracer((event, call) => history.isLive && this.trace.add(event, call?.syscall), {
        wants: () => history.isLive,
      }),
    );
    for (const { image } of this.kernel.processes.living()) this.images.add(image);
    run.observe({ executed: ({ image }) => this.noteImage(image) });
    this.output = new Output(run, history, client, display);
    remarkOnLaunched(this);
    this.inputs = new InputQueue(run, this.output, display.sizes);
    this.roster = new Roster(run);
    this.freshness = new Freshness(this);
    this.traps = new Traps(this);
    this.findings = new Findings(this);
  }

  get machine(): Machine {
    return this.run.machine;
  }

  get kernel(): Kernel {
    return this.run.kernel;
  }

  /** That of the launch's first program. */
  get firstPid(): number {
    return this.run.started[0].pid;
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

  private noteImage(image: Image): void {
    if (this.images.has(image)) return;
    this.images.add(image);
    this.breakpoints.placeAgain();
  }

  private forgetAfter(moment: number): void {
    this.trace.forgetAfter(moment);
    this.traceVersion++;
    this.output.forgetFuture();
    this.findings.forgetAfter(moment);
    this.roster.forgetAfter(moment);
    for (const trigger of this.breakpoints.triggers()) trigger.forgetAfter(moment);
  }

  /** Stops the machine after the present event, or else at the running thread's next tick. */
  stopSoon(): void {
    const { hardware } = this.machine;
    hardware.pauseRequested = true;
    hardware.cpu.costs.stopAtNextTick();
  }
}

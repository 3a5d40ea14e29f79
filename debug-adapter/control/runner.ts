import { firstInDeadlock } from '../../analysis';
import { message } from '../../common';
import { compare, type Position } from '../../machine';
import type { Debuggee } from '../debuggee';
import type { Environment } from '../environment';
import { errors } from '../errors';
import { MachineFiles } from '../files/machine-files';
import { listThreads } from '../inspect/threads';
import { recallEnded } from './backward';
import type { Halt, Motion } from './halt';
import { hasLeftUsersCode, recallReturned } from './returned';

/** The longest that a request waits for the machine. */
const TURN_MILLISECONDS = 20;
const NEWS_MILLISECONDS = 250;
/** A flood of output is held to this rate, so that the client keeps up. */
const BYTES_PER_MILLISECOND = 4096;

/** Carries out one motion at a time, in short turns, and tells the client what comes of it. */
export class Runner {
  /** Why the machine is stopped. Absent while it moves, and before it has. */
  halt?: Halt;
  hasTerminated = false;
  readonly files: MachineFiles;
  private motion?: Motion;
  private timer?: ReturnType<typeof setTimeout>;
  /** The threads that the client has been told of, by their ids. */
  private labels = new Map<number, string>();
  private newsDue = 0;
  private stoppedAt?: Position;
  private toldOf?: Position;
  /** Setting off is news, even if nothing can run. */
  private hasSetOff = false;

  /** `onMove` hears that frames and variables have lost their meaning. */
  constructor(
    private readonly debuggee: Debuggee,
    private readonly environment: Environment,
    private readonly onMove: () => void,
  ) {
    this.files = new MachineFiles(debuggee, environment.fileKeeper);
  }

  get isMoving(): boolean {
    return this.motion !== undefined;
  }

  /** No input has come since the last stop. */
  get isWhereItStopped(): boolean {
    return this.stoppedAt === this.debuggee.history.position;
  }

  /** Whether the client's list of threads has this one, living or not. */
  shows(threadId: number): boolean {
    return listThreads(this.debuggee).some(({ id }) => id === threadId);
  }

  /** It begins once the present request has been answered. A motion that `isSilent` roams through history. */
  start(motion: Motion, isSilent = false): void {
    if (this.motion) throw errors.running();
    this.halt = undefined;
    this.hasSetOff = true;
    this.debuggee.output.isSilent = isSilent;
    // Only a search of the past has a use for a process that has ended.
    if (!isSilent) this.debuggee.roster.remains = undefined;
    this.motion = this.withRemains(motion);
    this.onMove();
    this.schedule(0);
  }

  private *withRemains(motion: Motion): Motion {
    const { debuggee } = this;
    const halt = yield* motion;
    debuggee.roster.remains = undefined;
    if (this.terminates(halt)) return halt;
    const { roster, output } = debuggee;
    const isGone = halt.threadId === undefined || !debuggee.kernel.processes.threads.has(halt.threadId);
    if (isGone) {
      output.isSilent = true;
      yield* recallEnded(debuggee);
    }
    const threadId = this.focusOf(halt);
    const thread = threadId === undefined ? undefined : roster.find(threadId);
    if (thread && hasLeftUsersCode(debuggee, thread) && !roster.returnedCallOf(thread)) {
      output.isSilent = true;
      yield* recallReturned(debuggee, thread);
    }
    return { ...halt, threadId };
  }

  private terminates({ reason }: Halt): boolean {
    const { stopAtEnd, noDebug } = this.debuggee.attributes;
    return reason === 'end' && (!stopAtEnd || Boolean(noDebug));
  }

  /** Cuts a rest short, because there is input. */
  wake(): void {
    if (this.motion) this.schedule(0);
  }

  pause(threadId: number): void {
    if (!this.motion) return;
    this.abandon();
    this.start(stopAtOnce({ reason: 'pause', threadId }));
  }

  /** Gives up the motion without a word to the client. */
  abandon(): void {
    clearTimeout(this.timer);
    this.motion?.return({ reason: 'pause' });
    this.motion = undefined;
  }

  private schedule(milliseconds: number): void {
    clearTimeout(this.timer);
    // A rest for ever is cut into pieces, since a timer cannot be that long.
    this.timer = setTimeout(() => this.takeTurn(), Math.min(milliseconds, 2 ** 30));
  }

  private takeTurn(): void {
    if (this.environment.holdsMachine?.()) return this.schedule(1);
    try {
      const end = performance.now() + TURN_MILLISECONDS;
      let step = this.motion!.next();
      while (!step.done && !step.value && performance.now() < end) step = this.motion!.next();
      if (step.done) return this.stop(step.value);
      const rest = Math.max(step.value ?? 0, this.debuggee.output.flush() / BYTES_PER_MILLISECOND - TURN_MILLISECONDS);
      const newsIn = this.debuggee.output.isSilent ? Infinity : this.tellNews();
      this.schedule(Math.min(rest, newsIn));
    } catch (error) {
      this.motion = undefined;
      const failure = errors.internal(error, 'give the same input and steps', this.debuggee.run.launch);
      this.debuggee.client.send('output', { category: 'important', output: `${failure.message}\n` });
      this.terminate();
    }
  }

  /** Returns the milliseconds until there will be news to tell. */
  private tellNews(): number {
    const hasMoved = !this.toldOf || compare(this.toldOf, this.debuggee.history.position) !== 0;
    if (!hasMoved && !this.hasSetOff) return Infinity;
    const wait = this.newsDue - performance.now();
    if (wait <= 0) this.announce();
    return wait <= 0 ? Infinity : wait;
  }

  /** Brings the client's terminals, threads and panels up to date. */
  announce(): void {
    const { debuggee } = this;
    const { client, trace, history } = debuggee;
    this.newsDue = performance.now() + NEWS_MILLISECONDS;
    debuggee.output.showTerminals();
    this.announceThreads();
    if (this.toldOf && compare(history.position, this.toldOf) < 0) debuggee.traceVersion++;
    this.toldOf = history.position;
    this.hasSetOff = false;
    this.files.copySoon();
    const state = this.motion ? 'running' : this.halt?.reason === 'end' ? 'ended' : 'stopped';
    client.send('stateChanged', {
      state,
      traceLength: debuggee.traceEnd - trace.first,
      traceVersion: debuggee.traceVersion,
    });
  }

  private announceThreads(): void {
    const { client } = this.debuggee;
    const known = this.labels;
    const labels = (this.labels = new Map(listThreads(this.debuggee).map(({ id, name }) => [id, name])));
    for (const threadId of known.keys())
      if (!labels.has(threadId)) client.send('thread', { reason: 'exited', threadId });
    for (const threadId of labels.keys())
      if (!known.has(threadId)) client.send('thread', { reason: 'started', threadId });
    // After a stop the client asks by itself.
    const renamed = this.motion && [...labels].find(([id, label]) => known.has(id) && known.get(id) !== label);
    if (renamed) client.relabel(renamed[0]);
  }

  private focusOf({ threadId }: Halt): number | undefined {
    const { debuggee } = this;
    const { scheduler, processes } = debuggee.kernel;
    const [living] = processes.threads.values();
    const named = threadId === undefined ? undefined : debuggee.roster.find(threadId);
    return (
      named ??
      debuggee.roster.endedThreads.at(0) ??
      scheduler.current ??
      firstInDeadlock(debuggee.kernel) ??
      living
    )?.id;
  }

  private stop(halt: Halt): void {
    const { debuggee } = this;
    this.motion = undefined;
    this.halt = halt;
    debuggee.output.isSilent = false;
    debuggee.output.showTerminals();
    this.stoppedAt = debuggee.history.position;
    debuggee.inputs.deliver();
    debuggee.traps.noteArrival();
    this.announce();
    if (this.terminates(halt)) return this.terminate(halt.exitCode);
    if (halt.reason === 'end') debuggee.output.remarkEverywhere(message('terminal.atTheEnd'));
    const { reason, threadId, description, text, breakpointIds } = this.halt;
    const hitBreakpointIds = breakpointIds && [...breakpointIds];
    debuggee.client.send('stopped', { reason, threadId, description, text, hitBreakpointIds, allThreadsStopped: true });
  }

  terminate(exitCode?: number): void {
    if (this.hasTerminated) return;
    const { client, output } = this.debuggee;
    this.abandon();
    this.hasTerminated = true;
    output.flush();
    this.files.end();
    if (exitCode !== undefined) client.send('exited', { exitCode });
    client.send('terminated', undefined);
  }
}

export function* stopAtOnce(halt: Halt): Motion {
  yield;
  return halt;
}

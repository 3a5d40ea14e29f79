import { describeCrash, isCrash, summariseCrash, threadName } from '../../analysis';
import { message, textOf, type Message } from '../../common';
import { Frame, signalName, type Image, type Observer, type Stop, type Thread } from '../../kernel';
import type { Goal } from '../control/goals';
import type { Halt } from '../control/halt';
import type { Debuggee } from '../debuggee';
import { formatValue } from '../inspect/format';
import { describeStatus } from '../inspect/meanings';
import { FrameScope } from '../inspect/scope';
import { Filters, type LifeEvent } from './filters';
import type { CodeBreakpoint } from './store';
import type { Trigger } from './trigger';
import { Watchpoints, type Write } from './watchpoints';

export interface Arming {
  readonly goal?: Goal;
  readonly honoursBreakpoints?: boolean;
  /** It replays the past, in which every hit counts again. */
  readonly isSearch?: boolean;
}

export interface Hit {
  readonly halt: Halt;
  readonly isGoal?: boolean;
  /** The innermost frame, for a goal at a tick. */
  readonly frame?: Frame;
}

/** The ticks of one program that stop the machine. */
interface Ticks {
  readonly breakpoints: ReadonlyMap<number, CodeBreakpoint[]>;
  readonly forAll: readonly number[];
  /** Made when a thread that can reach the goal first runs the program. */
  goal?: { readonly points: ReadonlySet<number>; readonly withOthers: readonly number[] };
}

const NO_POINTS: readonly number[] = [];
const NO_FILTERS = new Filters();

/** Sets the machine to stop wherever a breakpoint or a goal may be reached, and tells which stops are real. */
export class Traps {
  private arming?: Arming;
  private version = -1;
  private readonly ticks = new Map<Image, Ticks>();
  private readonly loaded = new Map<Image, readonly number[]>();
  private watchpoints?: Watchpoints;
  private event?: Hit;
  /** Where each thread last stopped. It must not stop there again just because it was frozen, or took a signal. */
  private readonly lastStops = new Map<number, Pick<Thread, 'stack' | 'ticks'> & { moment: number }>();

  constructor(private readonly debuggee: Debuggee) {
    const { cpu } = debuggee.machine.hardware;
    debuggee.history.observe(this.observer());
    cpu.beforeRun = (thread) => {
      const { image } = thread.process;
      const last = this.lastStops.get(thread.id);
      if (last && last.stack === thread.stack) last.ticks = thread.ticks;
      const points = this.arming ? this.pointsFor(thread) : NO_POINTS;
      if (this.loaded.get(image) !== points) cpu.costs.setBreakpoints(image, points);
      this.loaded.set(image, points);
    };
  }

  arm(arming: Arming): void {
    const { breakpoints, machine } = this.debuggee;
    this.disarm();
    this.arming = arming;
    this.version = breakpoints.version;
    breakpoints.isAtStart = false;
    if (arming.isSearch) this.lastStops.clear();
    if (!arming.honoursBreakpoints || breakpoints.data.length === 0) return;
    machine.hardware.cpu.mmu.watchers.push((this.watchpoints = new Watchpoints(this.debuggee, breakpoints.data)));
    machine.hardware.physical.flushTlb();
  }

  disarm(): void {
    const { watchers } = this.debuggee.machine.hardware.cpu.mmu;
    if (this.watchpoints) watchers.splice(watchers.indexOf(this.watchpoints), 1);
    this.arming = this.watchpoints = this.event = undefined;
    this.ticks.clear();
  }

  /** The machine has come to rest, so a breakpoint that it stands on is not news when it goes on. */
  noteArrival(): void {
    const { kernel, history } = this.debuggee;
    const { current } = kernel.scheduler;
    for (const [id, { moment }] of this.lastStops) if (moment > history.position.moment) this.lastStops.delete(id);
    if (current && history.position.settled) this.noteStop(current);
  }

  private noteStop({ id, stack, ticks, kernel }: Thread): void {
    this.lastStops.set(id, { stack, ticks, moment: kernel.clock.moment });
  }

  /** For observers: stops the machine after the event that they are hearing of. The first to report has the word. */
  report(halt: Halt, isGoal = false): void {
    if (!isGoal && !this.arming?.honoursBreakpoints) return;
    if (!this.event || this.event.isGoal) this.event = { halt, isGoal };
    this.debuggee.stopSoon();
  }

  private goalOf({ id }: Thread): Goal | undefined {
    const goal = this.arming?.goal;
    return (goal?.threadId ?? id) === id ? goal : undefined;
  }

  private ticksOf(image: Image): Ticks {
    if (!this.ticks.has(image)) {
      const breakpoints = this.arming!.honoursBreakpoints ? this.debuggee.breakpoints.placeIn(image) : new Map();
      this.ticks.set(image, {
        breakpoints,
        forAll: [...breakpoints.keys(), ...(this.watchpoints?.pointsIn(image) ?? [])],
      });
    }
    return this.ticks.get(image)!;
  }

  private pointsFor(thread: Thread): readonly number[] {
    const { image } = thread.process;
    const ticks = this.ticksOf(image);
    const goal = this.goalOf(thread);
    const { stack, entryCall } = thread;
    // A stop that is due must not be lost when the running function returns.
    if (this.debuggee.machine.hardware.pauseRequested) return [...Array(image.executable.pointCount).keys()];
    const isTooDeep = !entryCall && stack instanceof Frame && goal?.liesWithin?.(thread, stack) === false;
    if (!goal?.points || isTooDeep) return ticks.forAll;
    if (!ticks.goal) {
      const points = goal.points(image, thread);
      ticks.goal = { points: new Set(points), withOthers: [...ticks.forAll, ...points] };
    }
    return ticks.goal.withOthers;
  }

  private get filters(): Filters {
    return this.arming?.honoursBreakpoints ? this.debuggee.breakpoints.filters : NO_FILTERS;
  }

  private observer(): Observer {
    const exception = (threadId: number, text: string, description?: string, details?: string): void =>
      this.report({ reason: 'exception', threadId, text, description, details });
    const lifeEvent = (event: LifeEvent, thread: Thread, what: Message): void => {
      if (this.filters.lifeEvents.some((matches) => matches(event))) exception(thread.id, event, textOf(what));
    };
    return {
      callFinished: (call, result) => {
        const { thread, syscall } = call;
        if (!this.arming) return;
        this.watchpoints?.afterCall(thread, syscall.name);
        if (!syscall.untraced && this.filters.calls.some((matches) => matches(syscall, result)))
          exception(thread.id, syscall.name);
        if (this.goalOf(thread)?.acceptsCall?.(call)) this.report({ reason: 'step', threadId: thread.id }, true);
      },
      signalTaken: (thread, info, effect) => {
        const name = signalName(info.signal);
        if (this.filters.crash && effect === 'end' && isCrash(info)) {
          const details = textOf(describeCrash(thread, info));
          exception(thread.id, name, textOf(summariseCrash(thread, info)), details);
        }
        if (this.filters.signals.some((matches) => matches(info.signal)))
          exception(thread.id, name, textOf(message('stop.signal', { thread: threadName(thread), signal: name })));
      },
      threadCreated: (thread, creator) => {
        if (!creator) return;
        if (thread.process !== creator.process)
          lifeEvent('fork', creator, message('stop.forked', { thread: threadName(creator), pid: thread.id }));
        // A step of one thread alone has to hold the new one before it runs.
        if (this.arming?.goal?.threadId === creator.id) this.debuggee.machine.hardware.pauseRequested = true;
      },
      executed: ({ threads, image }) => {
        this.ticks.delete(image);
        lifeEvent('exec', threads[0], message('stop.executed', { thread: threadName(threads[0]) }));
      },
      processEnding: ({ threads }, status) =>
        lifeEvent(
          'exit',
          threads[0],
          message('stop.ended', { thread: threadName(threads[0]), status: describeStatus(status) }),
        ),
      threadEnding: ({ id }) => {
        if (this.arming?.goal?.threadId === id) this.debuggee.machine.hardware.pauseRequested = true;
      },
    };
  }

  private fires(trigger: Trigger, thread: Thread): boolean {
    const { debuggee } = this;
    const scopeOf = (): FrameScope => FrameScope.innermost(debuggee, thread);
    const say = (text: string): void => debuggee.output.log(text, thread.process.pid, trigger.settings.logMessage);
    return trigger.fires(scopeOf, debuggee.kernel.clock.moment, say);
  }

  private writeHit({ breakpoint: { trigger, watched }, writer, through, before, after }: Write): Hit | undefined {
    if (writer.state === 'ended' || !this.fires(trigger, writer)) return undefined;
    const scope = FrameScope.innermost(this.debuggee, writer);
    const show = (bytes: Uint8Array | undefined): string =>
      bytes ? formatValue({ type: watched.type, bits: watched.bits, place: { bytes }, scope }, { isBrief: true }) : '?';
    const change = { name: watched.label, thread: threadName(writer), before: show(before), after: show(after) };
    const description = textOf(
      through ? message('stop.writtenInCall', { ...change, call: through }) : message('stop.written', change),
    );
    return { halt: { reason: 'data breakpoint', threadId: writer.id, description, breakpointIds: [trigger.id] } };
  }

  private tickHit(thread: Thread): Hit | undefined {
    const { stack: frame, id: threadId } = thread;
    if (!(frame instanceof Frame) || this.lastStops.get(threadId)?.ticks === thread.ticks) return undefined;
    const ticks = this.ticksOf(thread.process.image);
    const point = frame.code.firstPoint + frame.point;
    const candidates = ticks.breakpoints.get(point);
    const fired = candidates?.filter(({ trigger }) => this.fires(trigger, thread));
    if (candidates) this.noteStop(thread);
    if (fired?.length) {
      const isLine = fired.some(({ target }) => 'wanted' in target);
      const breakpointIds = fired.map(({ trigger }) => trigger.id);
      const showsLibrary = isLine && frame.code.info.isSystem;
      return { halt: { reason: isLine ? 'breakpoint' : 'function breakpoint', threadId, breakpointIds, showsLibrary } };
    }
    const goal = ticks.goal?.points.has(point) ? this.goalOf(thread) : undefined;
    if (!goal || goal.acceptsTick?.(thread, frame) === false) return undefined;
    return { halt: { reason: 'step', threadId, showsLibrary: frame.code.info.isSystem }, isGoal: true, frame };
  }

  /** To be called before each stretch that the machine runs, since breakpoints can change while it rests. */
  refresh(): void {
    if (this.version !== this.debuggee.breakpoints.version) this.arm(this.arming!);
  }

  /** To be called after each stretch. */
  check(stop: Stop): Hit | undefined {
    const { event } = this;
    this.event = undefined;
    const [write] = this.watchpoints?.takeWrites().flatMap((each) => this.writeHit(each) ?? []) ?? [];
    const tick = stop.kind === 'breakpoint' ? this.tickHit(stop.thread) : undefined;
    return write ?? (event && this.withTraceLine(event)) ?? tick;
  }

  /** A stop at a system call is described by the call's line of the trace. */
  private withTraceLine(hit: Hit): Hit {
    const { trace, traceEnd } = this.debuggee;
    if (hit.halt.description) return hit;
    let index = traceEnd - 1;
    while (index > trace.first && trace.shapeAt(index).kind === 'exit') index--;
    return index < trace.first ? hit : { ...hit, halt: { ...hit.halt, description: trace.wholeTextAt(index) } };
  }
}

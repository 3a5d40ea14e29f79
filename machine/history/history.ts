import type { Kernel } from '../../kernel/kernel';
import type { Machine, Stop } from '../../kernel/machine';
import type { Observer } from '../../kernel/observer';
import { applyInput, type Input } from './inputs';
import { Milestones } from './milestones';
import { compare, earlier, START, type Position } from './position';
import { Screens } from './screens';

/** Ticks in one stretch. The number adapts, since a tick can hide a large `memset` or a `printf`. */
const MIN_STRIDE = 64;
const MAX_STRIDE = 200_000;
const STRETCH_MILLISECONDS = 4;
/** Going back runs about this long from a checkpoint. */
const CHECKPOINT_MILLISECONDS = 20;
/** A large machine is saved less often: running should take this many times as long as saving. */
const RUN_TO_SAVE_RATIO = 8;
/** Beyond this interval a step back is felt, so saving may take a larger share. */
const LONG_INTERVAL = 40;
const LEAST_RUN_TO_SAVE_RATIO = 3;
/** Part of a checkpoint's cost comes later: each page that is then written to is copied first. */
const PAGE_COPY_MILLISECONDS = 0.002;
/** Rough sizes of the records in a checkpoint. */
const BYTES_PER_PAGE = 48;
const BYTES_PER_OBJECT = 600;

function recordBytes({ pageAccount, fileSystem, processes }: Kernel): number {
  const objects = fileSystem.inodes.size + fileSystem.openFiles.size + 8 * processes.threads.size;
  return BYTES_PER_PAGE * pageAccount.used + BYTES_PER_OBJECT * objects;
}

/**
 * A machine that can be taken to any position that it has been at: checkpoints, plus a log of its input. Before the
 * frontier it replays the log. New input there starts a new future.
 */
export class History {
  position = START;
  /** The latest position that has been reached. */
  frontier = START;
  readonly screens = new Screens();
  readonly milestones: Milestones;
  /** Hears that what came after the present position will now never happen. */
  onNewFuture?: () => void;
  /** Hears that every object of the kernel has been replaced. */
  onRestore?: () => void;
  private readonly log: { readonly at: Position; readonly input: Input }[] = [];
  private nextInput = 0;
  private pauseMoment = Infinity;
  private pausedAtEvent = false;
  private stride = MIN_STRIDE;
  private effort = 0;
  private savedEffort = 0;
  private savedFrames = 0;
  private saveInterval = CHECKPOINT_MILLISECONDS;

  /** `now` gives real milliseconds. It decides only how often the machine is stopped and saved. */
  constructor(
    readonly machine: Machine,
    private readonly now: () => number,
  ) {
    const heard = (): void => {
      const { hardware, kernel } = machine;
      this.pausedAtEvent = hardware.pauseRequested ||= kernel.clock.moment >= this.pauseMoment;
    };
    machine.observe({ callBlocked: heard, callFinished: heard, signalTaken: heard, processEnded: heard });
    this.milestones = new Milestones(machine);
    this.save();
  }

  /** What the machine does next has not happened before. */
  get isLive(): boolean {
    return compare(this.position, this.frontier) >= 0;
  }

  /** Use this instead of the machine's own `observe`: history has to hear of each event last. */
  observe(observer: Observer): void {
    const { hardware } = this.machine;
    hardware.observers = hardware.observers.toSpliced(-1, 0, observer);
  }

  unobserve(observer: Observer): void {
    const { hardware } = this.machine;
    hardware.observers = hardware.observers.filter((each) => each !== observer);
  }

  /** Runs for a few milliseconds at most, and not past `goal`. It is `idle` only at the frontier. */
  advance(goal?: Position): Stop {
    const due = this.log.at(this.nextInput);
    if (due && compare(due.at, this.position) <= 0) {
      this.nextInput++;
      this.apply(due.input);
      return { kind: 'paused' };
    }
    if (this.effort - this.savedEffort >= this.saveInterval) this.save();
    const before = this.position;
    const stop = this.run(earlier(goal, this.isLive ? undefined : (due?.at ?? this.frontier)));
    if (stop.kind !== 'idle' || this.isLive) return stop;
    if (compare(before, this.position) === 0) this.skipToAlarm();
    return { kind: 'paused' };
  }

  private run(target: Position | undefined): Stop {
    const { machine } = this;
    const { clock } = machine.kernel;
    const started = this.now();
    this.pauseMoment = target && !target.settled ? target.moment : Infinity;
    this.pausedAtEvent = false;
    let stop = machine.run(Math.min(clock.moment + this.stride, target?.moment ?? Infinity));
    // A pause that no event goes with is at no position, so the machine goes on to the next one.
    while (stop.kind === 'paused' && !this.pausedAtEvent) stop = machine.run(clock.moment);
    machine.hardware.pauseRequested = false;
    const spent = this.now() - started;
    this.effort += spent;
    if (spent > STRETCH_MILLISECONDS) this.stride = Math.max(MIN_STRIDE, this.stride >> 2);
    else if (stop.kind === 'limit') this.stride = Math.min(MAX_STRIDE, this.stride * 2);
    this.arrive(this.position.inputs, stop.kind !== 'paused');
    return stop;
  }

  private arrive(inputs: number, settled: boolean): void {
    this.position = { moment: this.machine.kernel.clock.moment, inputs, settled };
    if (this.isLive) this.frontier = this.position;
  }

  private apply(input: Input): void {
    const { machine } = this;
    applyInput(machine.kernel, input);
    machine.hardware.pauseRequested = false;
    // The input may put another thread at a breakpoint at this same moment. A new size must not make one hit twice.
    if (input.kind !== 'resize') machine.reportedBreakpoint = -1;
    this.arrive(this.position.inputs + 1, false);
  }

  /** Gives the machine input now. */
  record(input: Input): void {
    if (!this.isLive) {
      this.frontier = this.position;
      this.log.length = this.nextInput;
      this.milestones.dropAfter(this.position);
      this.onNewFuture?.();
    }
    this.nextInput = this.log.push({ at: this.position, input });
    this.apply(input);
  }

  /** For an idle machine. It takes no room in the log, being what a replay does wherever the log is silent. */
  skipToAlarm(): void {
    const { nextAlarm, now } = this.machine.kernel.clock;
    if (nextAlarm === Infinity) throw new Error('a replay has left the path of the run that it repeats');
    this.apply({ kind: 'time', nanoseconds: nextAlarm - now });
  }

  /** Saves the present position, if getting here again would take more than `milliseconds`. */
  saveIfBeyond(milliseconds: number): void {
    if (this.effort - this.savedEffort > milliseconds) this.save();
  }

  private save(): void {
    const { position, machine, effort } = this;
    const { physical } = machine.hardware;
    const copiedPages = Math.max(0, physical.framesInUse - this.savedFrames);
    const started = this.now();
    const checkpoint = machine.checkpoint();
    const screens = this.screens.save();
    this.milestones.add({ position, checkpoint, screens, effort, bytes: recordBytes(machine.kernel) });
    this.savedEffort = effort;
    this.savedFrames = physical.framesInUse;
    const cost = this.now() - started + copiedPages * PAGE_COPY_MILLISECONDS;
    const wanted = Math.max(Math.min(RUN_TO_SAVE_RATIO * cost, LONG_INTERVAL), LEAST_RUN_TO_SAVE_RATIO * cost);
    // One slow save may be the host's doing, so the interval changes by steps.
    const { saveInterval } = this;
    this.saveInterval = Math.max(CHECKPOINT_MILLISECONDS, saveInterval / 1.5, Math.min(wanted, saveInterval * 1.5));
  }

  /** Goes to the best place from which `advance(target)` leads to `target`, which may be the present. */
  approach(target: Position): void {
    const { position, checkpoint, screens, effort } = this.milestones.at(target);
    if (compare(this.position, target) <= 0 && compare(position, this.position) <= 0) return;
    this.machine.restore(checkpoint);
    this.onRestore?.();
    this.screens.restore(screens);
    this.position = position;
    this.effort = this.savedEffort = effort;
    this.nextInput = this.log.findLastIndex(({ at }) => at.inputs < position.inputs) + 1;
  }

  /** Goes to `target`, or to the first position after it, and yields between stretches. */
  *travel(target: Position): Generator<undefined, void> {
    this.approach(target);
    yield* this.runTo(target);
  }

  /** Replays every event between here and `target`. */
  *runTo(target: Position): Generator<undefined, void> {
    while (compare(this.position, target) < 0 && !this.isLive) {
      this.advance(target);
      yield;
    }
  }
}

import type { Kernel } from '../../kernel/kernel';
import type { Machine, Stop } from '../../kernel/machine';
import type { Observer } from '../../kernel/observer';
import { InputLog } from '../run/input-log';
import type { Input } from '../run/inputs';
import { compare, earlier, type Position } from '../run/position';
import { Stride } from '../run/stride';
import { Timeline } from '../run/timeline';
import { Milestones } from './milestones';
import { Screens } from './screens';

/** Checkpoints are taken between stretches, so these are short. */
const SHORT_STRIDES = { least: 64, first: 64, most: 200_000, milliseconds: 4 };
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
 * A timeline that can be taken to any position that it has been at: checkpoints, plus the log of its input. Before the
 * log's end it replays the log. New input there starts a new future.
 */
export class History extends Timeline {
  readonly screens = new Screens();
  readonly milestones: Milestones;
  /** Hears that what came after the present position will now never happen. */
  onNewFuture?: () => void;
  /** Hears that every object of the kernel has been replaced. */
  onRestore?: () => void;
  /** Hears that the machine is about to go back from the furthest position that it has reached. */
  onLeavingEnd?: () => void;
  private nextInput = 0;
  private pauseMoment = Infinity;
  private pausedAtEvent = false;
  private effort = 0;
  private savedEffort = 0;
  private savedFrames = 0;
  private saveInterval = CHECKPOINT_MILLISECONDS;

  /** Given the log of an earlier run, it repeats that run. */
  constructor(machine: Machine, now: () => number, log = new InputLog()) {
    super(machine, now, log, new Stride(SHORT_STRIDES));
    const heard = (): void => {
      const { hardware, kernel } = machine;
      this.pausedAtEvent = hardware.pauseRequested ||= kernel.clock.moment >= this.pauseMoment;
    };
    machine.observe({ callBlocked: heard, callFinished: heard, signalTaken: heard, processEnded: heard });
    this.milestones = new Milestones(machine);
    this.save();
  }

  override get isLive(): boolean {
    return compare(this.position, this.log.end) >= 0;
  }

  /** Use this instead of the machine's own `observe`: history has to hear of each event last. */
  override observe(observer: Observer): void {
    const { hardware } = this.machine;
    hardware.observers = hardware.observers.toSpliced(-1, 0, observer);
  }

  unobserve(observer: Observer): void {
    const { hardware } = this.machine;
    hardware.observers = hardware.observers.filter((each) => each !== observer);
  }

  /** It is `idle` only at the log's end. */
  override advance(goal?: Position): Stop {
    const due = this.log.entries.at(this.nextInput);
    if (due && compare(due.at, this.position) <= 0) {
      this.nextInput++;
      this.apply(due.input);
      return { kind: 'paused' };
    }
    if (this.effort - this.savedEffort >= this.saveInterval) this.save();
    const before = this.position;
    const target = earlier(goal, this.isLive ? undefined : (due?.at ?? this.log.end));
    this.pauseMoment = target && !target.settled ? target.moment : Infinity;
    const stop = super.advance(target);
    this.effort += this.stretchMilliseconds;
    if (stop.kind !== 'idle' || this.isLive) return stop;
    if (compare(before, this.position) === 0) this.skipToAlarm();
    return { kind: 'paused' };
  }

  protected override runMachine(limit: number): Stop {
    const { machine } = this;
    this.pausedAtEvent = false;
    let stop = machine.run(limit);
    // A replay can stop only at a tick or right after an event. If an observer has asked for a pause anywhere else, as
    // in the middle of `fork`, the machine goes on to the next such place, so that it can come back there later.
    while (stop.kind === 'paused' && !this.pausedAtEvent) stop = machine.run(machine.kernel.clock.moment);
    machine.hardware.pauseRequested = false;
    return stop;
  }

  override record(input: Input): void {
    if (!this.isLive) {
      this.log.end = this.position;
      this.log.entries.length = this.nextInput;
      this.milestones.dropAfter(this.position);
      this.onNewFuture?.();
    }
    super.record(input);
    this.nextInput = this.log.entries.length;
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
    if (this.isLive) this.onLeavingEnd?.();
    this.machine.restore(checkpoint);
    this.onRestore?.();
    this.screens.restore(screens);
    this.position = position;
    this.effort = this.savedEffort = effort;
    this.nextInput = this.log.entries.findLastIndex(({ at }) => at.inputs < position.inputs) + 1;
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

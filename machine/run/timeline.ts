import type { Machine, Stop } from '../../kernel/machine';
import type { Observer } from '../../kernel/observer';
import type { InputLog } from './input-log';
import { applyInput, type Input } from './inputs';
import { START, type Position } from './position';
import { Stride } from './stride';

const LONG_STRIDES = { least: 2000, first: 100_000, most: 4_000_000, milliseconds: 8 };

/** Takes a machine forward, a short stretch at a time, and logs each input with the position at which it came. */
export class Timeline {
  position = START;
  /** The real time that the latest stretch took. */
  stretchMilliseconds = 0;

  /** `now` gives real milliseconds. It decides only how often the machine is stopped, never what it does. */
  constructor(
    readonly machine: Machine,
    protected readonly now: () => number,
    readonly log: InputLog,
    private readonly stride = new Stride(LONG_STRIDES),
  ) {}

  /** What the machine does next has not happened before. */
  get isLive(): boolean {
    return true;
  }

  observe(observer: Observer): void {
    this.machine.observe(observer);
  }

  /** Runs for a few milliseconds at most, and not past `goal`. */
  advance(goal?: Position): Stop {
    const { stride } = this;
    const started = this.now();
    const stop = this.runMachine(Math.min(this.machine.kernel.clock.moment + stride.ticks, goal?.moment ?? Infinity));
    this.stretchMilliseconds = this.now() - started;
    stride.adapt(this.stretchMilliseconds, stop.kind === 'limit');
    this.arrive(this.position.inputs, stop.kind !== 'paused');
    return stop;
  }

  protected runMachine(limit: number): Stop {
    return this.machine.run(limit);
  }

  private arrive(inputs: number, settled: boolean): void {
    this.position = { moment: this.machine.kernel.clock.moment, inputs, settled };
    if (this.isLive) this.log.end = this.position;
  }

  /** Gives the machine input now. */
  record(input: Input): void {
    this.log.add(this.position, input);
    this.apply(input);
  }

  /** For an idle machine. It takes no room in the log, being what a replay does wherever the log is silent. */
  skipToAlarm(): void {
    const { nextAlarm, now } = this.machine.kernel.clock;
    if (nextAlarm === Infinity) throw new Error('a replay has left the path of the run that it repeats');
    this.apply({ kind: 'time', nanoseconds: nextAlarm - now });
  }

  protected apply(input: Input): void {
    const { machine } = this;
    applyInput(machine.kernel, input);
    machine.hardware.pauseRequested = false;
    // The input may put another thread at a breakpoint at this same moment. A new size must not make one hit twice.
    if (input.kind !== 'resize') machine.reportedBreakpoint = -1;
    this.arrive(this.position.inputs + 1, false);
  }
}

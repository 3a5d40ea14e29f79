/**
 * When a run is over.
 *
 * - It has ended once its programs have, and no other process is left or the others have had their grace.
 * - It is deadlocked if nothing can run, no alarm will wake anybody, and nobody waits for the user to type.
 */
import { NANOSECONDS_PER_TICK, SECOND } from '../../kernel/clock';
import { TerminalConsole } from '../../kernel/console/terminal-console';
import type { Kernel } from '../../kernel/kernel';
import type { Machine } from '../../kernel/machine';
import type { Process } from '../../kernel/process/process';
import { shellStatus } from '../../kernel/process/status';
import type { Thread } from '../../kernel/process/thread';

/** How long the other processes may go on after the launched programs have ended. */
const GRACE = 10 * SECOND;
/** After this many alarms in a row that wake nobody, as those of an ignored timer, nobody will be woken. */
const MAX_FUTILE_ALARMS = 100_000;
/** Dropping a signal takes a moment, and running any thread takes more than this many. */
const FUTILE_MOMENTS = 2;
/** As `timeout` gives it. */
const STUCK_STATUS = 124;

export interface Deadlock {
  readonly kind: 'deadlock';
  /** A program on a terminal looks as if it waits for a key such as Ctrl-C. */
  readonly awaitsKey: boolean;
  /** A thread looks as if it waits for a signal, or for a program that is yet to be started. */
  readonly awaitsOutsider: boolean;
}

export type Ending =
  /** `status` is the first program's, in the form that `wait` gives. `survivors` are still alive. */
  | { readonly kind: 'ended'; readonly status: number; readonly survivors: readonly Process[] }
  | Deadlock
  /** A limit of the front end's, such as a time-out, came first. */
  | { readonly kind: 'cutShort' };

export type Progress =
  | { readonly kind: 'running' }
  /** Nothing can run until an alarm rings or, if `forUser`, until the user gives input. */
  | { readonly kind: 'waiting'; readonly forUser: boolean }
  | Exclude<Ending, { kind: 'cutShort' }>;

const RUNNING: Progress = { kind: 'running' };

/** What a shell would have in `$?`. */
export function exitCodeOf(ending: Ending): number {
  return ending.kind === 'ended' ? shellStatus(ending.status) : STUCK_STATUS;
}

function awaitsOutsider({ call, process }: Thread): boolean {
  return process.stoppedBy !== 0 || call?.syscall.traits.awaitsOutsider === true;
}

function deadlockOf({ consoles }: Kernel, threads: readonly Thread[]): Deadlock {
  return {
    kind: 'deadlock',
    awaitsKey: consoles.some((console) => console instanceof TerminalConsole && console.expectsSignalKey),
    awaitsOutsider: threads.some(awaitsOutsider),
  };
}

export class Endings {
  /** In nanoseconds since boot. An entry counts only while the kernel too says that the process has ended. */
  private readonly endTimes = new Map<number, number>();
  private futileAlarms = 0;
  private lastSkipMoment = 0;

  constructor(
    private readonly machine: Machine,
    private readonly pids: readonly number[],
    private readonly staysOpen: boolean,
  ) {
    machine.observe({
      processEnded: ({ pid, kernel }) => {
        if (pids.includes(pid)) this.endTimes.set(pid, kernel.clock.now);
      },
    });
  }

  private get programsHaveEnded(): boolean {
    const { launchedStatuses } = this.machine.kernel.processes;
    return this.pids.every((pid) => launchedStatuses.get(pid) !== undefined);
  }

  private get threads(): Thread[] {
    return [...this.machine.kernel.processes.threads.values()];
  }

  /** A thread that the user has frozen must not lose its chance to run. */
  private get graceEnd(): number {
    if (this.staysOpen || !this.programsHaveEnded || this.threads.some(({ frozen }) => frozen)) return Infinity;
    return Math.max(...this.endTimes.values()) + GRACE;
  }

  /** The machine must stop here at the latest, so that where a run ends does not depend on the length of stretches. */
  get lastMoment(): number {
    const { clock } = this.machine.kernel;
    return clock.moment + Math.max(0, Math.ceil((this.graceEnd - clock.now) / NANOSECONDS_PER_TICK));
  }

  private get lastAlarmWasFutile(): boolean {
    return Math.abs(this.machine.kernel.clock.moment - this.lastSkipMoment) <= FUTILE_MOMENTS;
  }

  /** To be called before a wait is skipped, since skipping alarms that wake nobody would go on for ever. */
  noteSkip(): void {
    this.futileAlarms = this.lastAlarmWasFutile ? this.futileAlarms + 1 : 0;
    this.lastSkipMoment = this.machine.kernel.clock.moment;
  }

  private alarmMayWake(threads: readonly Thread[]): boolean {
    if (this.machine.kernel.clock.nextAlarm === Infinity) return false;
    if (this.futileAlarms <= MAX_FUTILE_ALARMS || !this.lastAlarmWasFutile) return true;
    return threads.some(({ wait }) => (wait?.until ?? Infinity) < Infinity);
  }

  progress(isIdle: boolean): Progress {
    const { kernel } = this.machine;
    const { clock, processes } = kernel;
    const { graceEnd } = this;
    const isPastGrace = clock.now >= graceEnd || (isIdle && clock.nextAlarm > graceEnd);
    if (isPastGrace || (processes.threads.size === 0 && this.programsHaveEnded))
      return { kind: 'ended', status: processes.launchedStatuses.get(this.pids[0])!, survivors: processes.living() };
    if (!isIdle) return RUNNING;
    const { threads } = this;
    const forUser = threads.some(({ wait, frozen }) => wait?.forUser && !frozen);
    return forUser || this.alarmMayWake(threads) ? { kind: 'waiting', forUser } : deadlockOf(kernel, threads);
  }
}

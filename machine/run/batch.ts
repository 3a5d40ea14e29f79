import { Signal } from '../../common/constants/signals';
import { NANOSECONDS_PER_TICK, SECOND } from '../../kernel/clock';
import type { Machine } from '../../kernel/machine';
import { endProcess } from '../../kernel/process/exit';
import type { Process } from '../../kernel/process/process';

export type Progress =
  | { readonly kind: 'running' }
  /** Nothing can run for this long, which may be for ever, unless the user gives input. */
  | { readonly kind: 'waiting'; readonly nanoseconds: number; readonly forUser: boolean }
  | { readonly kind: 'deadlock' }
  /** `status` is the first process's, in the form that `wait` gives. `survivors` are still alive. */
  | { readonly kind: 'ended'; readonly status: number; readonly survivors: readonly Process[] };

/** How long the other processes may go on after the first has ended. */
export const GRACE = 10 * SECOND;
/** After this many alarms in a row that wake nobody, as those of an ignored timer, nobody will be woken. */
const MAX_FUTILE_ALARMS = 100_000;
/** Dropping a signal takes a moment, and running any thread takes more than this many. */
const FUTILE_MOMENTS = 2;

/** Runs one launched program to its end, a slice at a time. */
export class BatchRun {
  private graceEnd = Infinity;
  private futileAlarms = 0;

  constructor(
    private readonly machine: Machine,
    private readonly pid: number,
  ) {
    machine.observe({
      processEnded: ({ pid: ended, kernel }) => {
        if (ended !== pid) return;
        this.graceEnd = kernel.clock.now + GRACE;
        machine.hardware.pauseRequested = true;
      },
    });
  }

  advance(ticks: number): Progress {
    const { clock, processes } = this.machine.kernel;
    const stop = this.machine.run(
      clock.moment + Math.min(ticks, Math.ceil((this.graceEnd - clock.now) / NANOSECONDS_PER_TICK)),
    );
    const status = processes.launchedStatuses.get(this.pid);
    const isIdle = stop.kind === 'idle';
    const forUser = isIdle && [...processes.threads.values()].some(({ wait }) => wait?.forUser);
    if (
      status !== undefined &&
      (clock.now >= this.graceEnd || (isIdle && clock.nextAlarm > this.graceEnd) || processes.threads.size === 0)
    ) {
      return { kind: 'ended', status, survivors: processes.living() };
    }
    if (!isIdle) return { kind: 'running' };
    if (!forUser && clock.nextAlarm === Infinity) return { kind: 'deadlock' };
    return { kind: 'waiting', nanoseconds: clock.nextAlarm - clock.now, forUser };
  }

  /** Runs with no more input to come, skipping every wait. It is still `running` if `ticks` were not enough. */
  runUnattended(ticks: number): Progress {
    const { clock } = this.machine.kernel;
    const limit = clock.moment + ticks;
    for (;;) {
      const before = clock.moment;
      const progress = this.advance(limit - before);
      this.futileAlarms = clock.moment - before <= FUTILE_MOMENTS ? this.futileAlarms + 1 : 0;
      if (this.futileAlarms > MAX_FUTILE_ALARMS && !this.hasSleeper) return { kind: 'deadlock' };
      if (progress.kind === 'waiting' && progress.nanoseconds < Infinity) clock.skip(progress.nanoseconds);
      else if (progress.kind !== 'running') return progress;
      if (clock.moment >= limit) return { kind: 'running' };
    }
  }

  private get hasSleeper(): boolean {
    return [...this.machine.kernel.processes.threads.values()].some(({ wait }) => (wait?.until ?? Infinity) < Infinity);
  }

  endSurvivors(): void {
    for (const process of this.machine.kernel.processes.living()) endProcess(process, Signal.SIGKILL);
  }
}

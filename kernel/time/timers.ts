import { IntervalTimers, Resource } from '../../common/constants/processes';
import { Signal } from '../../common/constants/signals';
import type { Subsystem } from '../kernel';
import type { Process } from '../process/process';
import { discardPending, fromKernel } from '../signal/sending';
import { CpuClock, WallClock } from './clocks';
import { CpuLimitTimer, Timer } from './timer';

export class ProcessTimers {
  /** Indexed by `IntervalTimers`. The first is also that of `alarm`. */
  readonly interval: Timer[] = [];
  /** By the ids that `timer_create` gave. */
  readonly posix = new Map<number, Timer>();
  readonly cpuLimit: CpuLimitTimer;
  nextId = 0;

  constructor(process: Process) {
    const { interval } = this;
    const { ITIMER_REAL, ITIMER_VIRTUAL, ITIMER_PROF } = IntervalTimers;
    interval[ITIMER_REAL] = new Timer(process, new WallClock(process.kernel.clock), fromKernel(Signal.SIGALRM));
    interval[ITIMER_VIRTUAL] = new Timer(process, new CpuClock(process, process, false), fromKernel(Signal.SIGVTALRM));
    interval[ITIMER_PROF] = new Timer(process, new CpuClock(process), fromKernel(Signal.SIGPROF));
    this.cpuLimit = new CpuLimitTimer(process);
  }
}

/** The timers of the processes that have used any. A child inherits none, and `exec` keeps all but the POSIX ones. */
export class Timers implements Subsystem {
  static readonly key = 'timers';
  readonly byProcess = new Map<Process, ProcessTimers>();

  forked(_parent: Process, child: Process): void {
    if (child.limit(Resource.RLIMIT_CPU) < Infinity) timersOf(child).cpuLimit.followLimit();
  }

  executing(process: Process): void {
    const timers = this.byProcess.get(process);
    if (!timers) return;
    for (const timer of timers.posix.values()) timer.set(undefined);
    timers.posix.clear();
    discardPending(process, (_signal, { timerId }) => timerId !== undefined);
  }

  processEnding(process: Process): void {
    const timers = this.byProcess.get(process);
    if (!timers) return;
    for (const timer of [...timers.interval, ...timers.posix.values(), timers.cpuLimit]) timer.set(undefined);
    this.byProcess.delete(process);
  }
}

export function timersOf(process: Process): ProcessTimers {
  const { byProcess } = process.kernel.subsystem(Timers);
  if (!byProcess.has(process)) byProcess.set(process, new ProcessTimers(process));
  return byProcess.get(process)!;
}

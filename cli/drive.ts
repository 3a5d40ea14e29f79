import { explainDeadlock, threadName } from '../analysis';
import { Signal, textOf } from '../common';
import { effectOf, fromKernel, launch, sendToGroup, shellStatus, type Machine, type Process } from '../kernel';
import { BatchRun, type Progress } from '../machine';
import { ExitCode } from './errors';
import { HostConsole } from './host-console';
import type { CommonOptions } from './options';
import { output } from './output';
import { MILLISECOND, Pace } from './pace';
import { realMilliseconds } from './real-time';
import { saveChanges } from './save';

const NAMED_SURVIVORS = 20;
const FLUSH_MILLISECONDS = 20;
/** A shorter wait for piped input takes no virtual time, so that the host's timing does not show in a run. */
const NOTICEABLE_MILLISECONDS = 200;

export type Ending = Exclude<Progress, { kind: 'running' | 'waiting' }> | { readonly kind: 'timeout' };
type Unfinished = Exclude<Progress, Ending>;

/** Runs a machine in slices, and between them deals with input, output and real time. */
class Driver {
  private readonly pace: Pace;
  private readonly deadline: number;
  private flushed = realMilliseconds();
  private wantsSuspension = false;

  constructor(
    private readonly machine: Machine,
    private readonly host: HostConsole,
    private readonly program: Process,
    timeout = Infinity,
  ) {
    this.pace = new Pace(machine.kernel.clock);
    this.deadline = realMilliseconds() + 1000 * timeout;
    machine.observe({
      // The program's shell is outside the machine, so Ctrl-Z has to stop the whole command instead.
      signalTaken: ({ process }, { signal }, effect) => {
        this.wantsSuspension ||=
          process === program &&
          signal === Signal.SIGTSTP &&
          effect === 'ignore' &&
          effectOf(process, signal) === 'stop';
      },
    });
  }

  async run(): Promise<Ending> {
    const { host, pace } = this;
    const batch = new BatchRun(this.machine, this.program.pid);
    for (;;) {
      const progress = this.allowForUser(pace.runSlice((ticks) => batch.advance(ticks)));
      if (progress.kind === 'ended' || progress.kind === 'deadlock') return progress;
      if (realMilliseconds() >= this.deadline) return { kind: 'timeout' };
      if (this.wantsSuspension) this.suspend();
      else if (host.attend()) continue;
      else if (host.isInteractive) await this.keepPace(progress);
      else if (progress.kind === 'waiting' && progress.forUser) await this.waitForInput(progress.nanoseconds);
      else {
        if (progress.kind === 'waiting') this.machine.kernel.clock.skip(progress.nanoseconds);
        if (realMilliseconds() - this.flushed > FLUSH_MILLISECONDS) await this.breathe();
        pace.forgive();
      }
    }
  }

  /** On a terminal, a program that waits for Ctrl-C or for `fg` is not deadlocked. */
  private allowForUser(progress: Progress): Progress {
    const { terminal, isInteractive } = this.host;
    if (progress.kind !== 'deadlock' || !terminal || !isInteractive) return progress;
    this.wantsSuspension ||= this.program.stoppedBy !== 0 && terminal.canSuspend;
    return this.wantsSuspension || terminal.console.expectsSignalKey
      ? { kind: 'waiting', nanoseconds: Infinity, forUser: true }
      : progress;
  }

  private suspend(): void {
    this.wantsSuspension = false;
    this.host.terminal?.suspend();
    sendToGroup(this.machine.kernel, this.program.groupId, fromKernel(Signal.SIGCONT));
  }

  private flush(): void {
    output.flush();
    this.flushed = realMilliseconds();
  }

  private pause(milliseconds: number): Promise<boolean> {
    this.flush();
    return this.host.pause(Math.min(milliseconds, this.deadline - realMilliseconds()));
  }

  /** Only a terminal has events to hear of. */
  private async breathe(): Promise<void> {
    if (this.host.terminal) await this.pause(0);
    else this.flush();
  }

  private async keepPace(progress: Unfinished): Promise<void> {
    const ahead = this.pace.lead + (progress.kind === 'waiting' ? progress.nanoseconds / MILLISECOND : 0);
    await this.pause(progress.kind === 'waiting' ? ahead : Math.floor(ahead));
    this.pace.catchUp();
  }

  /** Input may come before the next alarm, so this much time cannot simply be skipped. */
  private async waitForInput(nanoseconds: number): Promise<void> {
    const start = realMilliseconds();
    const isEarly = await this.pause(nanoseconds / MILLISECOND);
    const waited = realMilliseconds() - start;
    if (!isEarly && nanoseconds < Infinity) this.machine.kernel.clock.skip(nanoseconds);
    else if (waited > NOTICEABLE_MILLISECONDS)
      this.machine.kernel.clock.skip(Math.min(Math.round(waited * MILLISECOND), nanoseconds));
    this.pace.forgive();
  }
}

/** Launches a program on the command's own standard streams, and runs the machine until the run is over. */
export async function drive(
  machine: Machine,
  path: string,
  args: readonly string[],
  options: CommonOptions,
): Promise<Ending> {
  const host = new HostConsole(machine);
  const program = launch(machine.kernel, {
    path,
    args,
    environment: options.env,
    account: options.user,
    console: host,
  });
  try {
    return await new Driver(machine, host, program, options.timeout).run();
  } finally {
    output.flush();
    host.terminal?.release();
    if (options.save !== undefined)
      for (const problem of saveChanges(machine.kernel, options.save).problems) output.say(problem);
  }
}

/** Says on stderr what was unusual about an ending, and returns the command's exit status. */
export function reportEnding({ kernel }: Machine, ending: Ending, options: CommonOptions): number {
  if (ending.kind !== 'ended') {
    output.say(
      ending.kind === 'deadlock' ? textOf(explainDeadlock(kernel)) : `timed out after ${options.timeout} seconds`,
    );
    return ExitCode.stuck;
  }
  for (const { threads } of ending.survivors.slice(0, NAMED_SURVIVORS))
    output.say(`${textOf(threadName(threads[0]))} was still there when the run ended, and was killed`);
  if (ending.survivors.length > NAMED_SURVIVORS)
    output.say(`so were ${ending.survivors.length - NAMED_SURVIVORS} more`);
  return shellStatus(ending.status);
}

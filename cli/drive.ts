import { formatFinding, type FindingObserver } from '../analysis';
import { Signal, textOf } from '../common';
import { folderHost } from '../debug-adapter/node';
import { effectOf, type Observer } from '../kernel';
import { Run, type Ending, type Launch, type Progress, type Surroundings } from '../machine';
import { HostConsole, hostStreams } from './host-console';
import { HostInput } from './host-input';
import { isTerminal } from './is-terminal';
import { build, launchOf, type Subject } from './launch';
import type { CommonOptions } from './options';
import { output } from './output';
import { realMilliseconds } from './real-time';
import { saveChanges } from './save';

const FLUSH_MILLISECONDS = 20;

/** Runs a program on the command's own standard streams. Between stretches it deals with input, output and real time. */
export class Driver {
  readonly run: Run;
  private readonly host: HostConsole;
  private deadline = Infinity;
  private flushed = 0;
  private wantsSuspension = false;

  constructor(
    subject: Subject,
    private readonly options: CommonOptions,
    { check, inject, firstObserver }: Pick<Launch, 'check' | 'inject'> & Pick<Surroundings, 'firstObserver'> = {},
  ) {
    const built = build({ ...launchOf(subject, hostStreams(), options), check, inject }, options);
    const stdin = isTerminal(0) ? undefined : new HostInput();
    const run = (this.run = new Run(built, { host: folderHost('.'), now: realMilliseconds, stdin, firstObserver }));
    this.host = new HostConsole(run, stdin);
    run.onRemark = (remark) => output.say(textOf(remark));
    run.observe(this.observer());
  }

  private get pid(): number {
    return this.run.started[0].pid;
  }

  private observer(): Observer & FindingObserver {
    return {
      found: (finding) => output.write(2, formatFinding(finding)),
      // The program's shell is outside the machine, so Ctrl-Z has to stop the whole command instead.
      signalTaken: ({ process }, { signal }, effect) => {
        const isSpared = signal === Signal.SIGTSTP && effect === 'ignore' && effectOf(process, signal) === 'stop';
        if (isSpared && process.pid === this.pid) this.wantsSuspension = true;
      },
    };
  }

  /** Runs to the end, and then saves what the options ask for. */
  async drive(): Promise<Ending> {
    const { run, options } = this;
    this.deadline = realMilliseconds() + 1000 * (options.timeout ?? Infinity);
    try {
      const ending = await this.reachEnding();
      run.finish(ending);
      return ending;
    } finally {
      output.flush();
      this.host.terminal?.release();
      if (options.save !== undefined)
        for (const problem of saveChanges(run.kernel, options.save).problems) output.say(problem);
    }
  }

  private async reachEnding(): Promise<Ending> {
    const { run, host } = this;
    run.pacer.reset();
    for (;;) {
      const progress = this.allowForUser(run.advance().progress);
      if (progress.kind === 'ended' || progress.kind === 'deadlock') return progress;
      if (realMilliseconds() >= this.deadline) return { kind: 'cutShort' };
      if (this.wantsSuspension) this.suspend();
      else if (!host.attend()) {
        const rest = run.pacer.restAfter(progress, host.isInteractive ? 'real' : 'patient');
        const isFlushDue = realMilliseconds() - this.flushed > FLUSH_MILLISECONDS;
        if (rest !== undefined || host.isInteractive || isFlushDue) await this.pause(rest);
      }
    }
  }

  /** On a terminal, a program that waits for Ctrl-C or for `fg` is not deadlocked. */
  private allowForUser(progress: Progress): Progress {
    const { terminal, isInteractive } = this.host;
    if (progress.kind !== 'deadlock' || !terminal || !isInteractive) return progress;
    const isStopped = Boolean(this.run.kernel.processes.byId.get(this.pid)?.stoppedBy);
    if (isStopped && terminal.canSuspend) this.wantsSuspension = true;
    return this.wantsSuspension || progress.awaitsKey ? { kind: 'waiting', forUser: true } : progress;
  }

  private suspend(): void {
    const { run } = this;
    this.wantsSuspension = false;
    this.host.terminal?.suspend();
    run.give({ kind: 'continue', groupId: run.kernel.processes.byId.get(this.pid)?.groupId ?? this.pid });
  }

  /** Shows the output so far, and lets the host's events in. Without a rest, only a terminal has any to hear of. */
  private async pause(rest: number | undefined): Promise<void> {
    output.flush();
    this.flushed = realMilliseconds();
    if (rest !== undefined || this.host.terminal)
      await this.host.pause(Math.min(rest ?? 0, this.deadline - realMilliseconds()));
  }
}

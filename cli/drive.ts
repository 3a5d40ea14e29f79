import { formatFinding, type FindingObserver } from '../analysis';
import { Signal, textOf } from '../common';
import { folderHost } from '../debug-adapter/node';
import { effectOf, type Observer } from '../kernel';
import { Run, type Ending, type Launch, type Progress, type Surroundings } from '../machine';
import { reportEnding } from './ending';
import { ExitCode } from './errors';
import { HostConsole, hostStreams } from './host-console';
import { HostInput } from './host-input';
import { isTerminal } from './is-terminal';
import { Keeper } from './keeper';
import { build, launchOf, type Subject } from './launch';
import { beforeLeaving, KEY_SIGNALS, leaveOn, OTHER_FATAL_SIGNALS } from './leaving';
import type { CommonOptions } from './options';
import { output } from './output';
import { realMilliseconds } from './real-time';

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

  /** Runs to the end, and sees to the files that were written. `conclude` says how it went, and gives the exit status. */
  async drive(conclude: (ending: Ending) => number): Promise<void> {
    const { run, options, host } = this;
    const keeper = new Keeper(run, options.save);
    this.deadline = realMilliseconds() + 1000 * (options.timeout ?? Infinity);
    beforeLeaving(() => keeper.settle());
    if (options.save !== undefined && !host.terminal) leaveOn([...KEY_SIGNALS, ...OTHER_FATAL_SIGNALS]);
    if (options.save !== undefined || options.timeout !== undefined) output.outlets.stopBlocking();

    const ending = await this.reachEnding();
    run.finish(ending);
    output.flush();
    host.terminal?.release();
    if (options.save !== undefined) keeper.settle();
    const status = conclude(ending);
    if (this.isInteractiveShell && ending.kind !== 'cutShort')
      await keeper.offer((question) => host.terminal!.ask(question));
    keeper.settle();
    const isWritten = await this.drain();
    if (!isWritten) output.outlets.giveUp();
    if (!isWritten && ending.kind !== 'cutShort') reportEnding(run, { kind: 'cutShort' }, options);
    process.exitCode = keeper.hasFailed
      ? ExitCode.usage
      : isWritten || ending.kind === 'cutShort'
        ? status
        : ExitCode.stuck;
  }

  private get isInteractiveShell(): boolean {
    const [program] = this.run.launch.programs;
    return 'path' in program && !program.args?.includes('-c') && isTerminal(0) && isTerminal(2);
  }

  /** Waits until all output has been taken. False if the time is up first. */
  private async drain(): Promise<boolean> {
    const { outlets } = output;
    output.flush();
    while (outlets.isStalled && realMilliseconds() < this.deadline) {
      await this.host.pause(0);
      outlets.retry();
    }
    return !outlets.isStalled;
  }

  private async reachEnding(): Promise<Ending> {
    const { run, host } = this;
    run.pacer.reset();
    for (;;) {
      const progress = this.allowForUser(run.advance().progress);
      if (progress.kind === 'ended' || progress.kind === 'deadlock') return progress;
      if (output.outlets.isStalled) await this.drain();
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

  /** Shows the output so far, and lets the host's events in. Only a terminal and `--save` have any to hear of. */
  private async pause(rest: number | undefined): Promise<void> {
    output.flush();
    this.flushed = realMilliseconds();
    if (rest !== undefined || this.host.terminal || this.options.save !== undefined)
      await this.host.pause(Math.min(rest ?? 0, this.deadline - realMilliseconds()));
  }
}

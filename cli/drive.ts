import { BatchRun, launch, shellStatus, type Machine, type Progress } from '../kernel';
import { explainDeadlock, threadName } from '../kernel/findings/waits';
import { ExitCode } from './errors';
import { HostConsole } from './host-console';
import type { CommonOptions } from './options';
import { output } from './output';

const SLICE_TICKS = 5_000_000;
const FLUSH_MILLISECONDS = 20;

export type Ending = Exclude<Progress, { kind: 'running' | 'waiting' }> | { readonly kind: 'timeout' };

async function wait(
  { kernel }: Machine,
  host: HostConsole,
  { nanoseconds, forUser }: Progress & { kind: 'waiting' },
  deadline: number,
): Promise<void> {
  if (!forUser) return kernel.clock.skip(nanoseconds);
  output.flush();
  const hadInput = await host.deliverInput(Math.min(nanoseconds / 1e6, deadline - performance.now()));
  if (!hadInput && nanoseconds < Infinity) kernel.clock.skip(nanoseconds);
}

/** Launches a program on the command's own standard streams, and runs the machine until the run is over. */
export async function drive(
  machine: Machine,
  path: string,
  args: readonly string[],
  options: CommonOptions,
): Promise<Ending> {
  const host = new HostConsole(machine.kernel);
  const { pid } = launch(machine.kernel, {
    path,
    args,
    environment: options.env,
    account: options.user,
    console: host.console,
  });
  const run = new BatchRun(machine, pid);
  const deadline = performance.now() + 1000 * (options.timeout ?? Infinity);
  for (let flushed = performance.now(); ;) {
    const progress = run.advance(SLICE_TICKS);
    if (progress.kind === 'ended' || progress.kind === 'deadlock') return progress;
    const now = performance.now();
    if (now >= deadline) return { kind: 'timeout' };
    if (now - flushed > FLUSH_MILLISECONDS) {
      output.flush();
      flushed = now;
    }
    if (progress.kind === 'waiting') await wait(machine, host, progress, deadline);
    else if (host.console.isAwaited) await host.deliverInput(0);
  }
}

/** Says on stderr what was unusual about an ending, and returns the command's exit status. */
export function reportEnding({ kernel }: Machine, ending: Ending, options: CommonOptions): number {
  if (ending.kind !== 'ended') {
    output.say(ending.kind === 'deadlock' ? explainDeadlock(kernel) : `timed out after ${options.timeout} seconds`);
    return ExitCode.stuck;
  }
  for (const { threads } of ending.survivors)
    output.say(`${threadName(threads[0])} was still there when the run ended, and was killed`);
  return shellStatus(ending.status);
}

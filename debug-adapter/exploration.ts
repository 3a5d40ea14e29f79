import { formatDiagnostic } from '../compiler';
import { buildLaunch, DEFAULT_RUNS, Exploration, Explorer, Userland, type Share } from '../machine';
import type { Environment } from './environment';
import { reportedFinding } from './findings';
import { prepare } from './launch/prepare';
import type { LaunchAttributes, ReportedFinding } from './protocol';

const MAX_MILLISECONDS = 20_000;
const TURN_MILLISECONDS = 30;

export interface Explored {
  readonly runs: number;
  readonly outcomes: Exploration['outcomes'];
  readonly findings: readonly (ReportedFinding & Share)[];
  /** With a seed, this launch repeats that run. It has no terminal, which would change how stdio buffers. */
  readonly replay: LaunchAttributes;
}

export interface Watcher {
  isCancelled(): boolean;
  /** `fraction` is how much of the work is done, from 0 to 1. */
  progress(runs: number, fraction: number): void;
}

async function sample(explorer: Explorer, watcher: Watcher): Promise<Exploration> {
  const exploration = new Exploration();
  const started = Date.now();
  let trial = explorer.trial(0);
  for (let fraction = 0; fraction < 1 && !watcher.isCancelled();) {
    const turnEnd = Date.now() + TURN_MILLISECONDS;
    while (Date.now() < turnEnd && exploration.runs < DEFAULT_RUNS) {
      const step = trial.next();
      if (!step.done) continue;
      exploration.add(step.value);
      trial = explorer.trial(exploration.runs);
    }
    fraction = Math.max(exploration.runs / DEFAULT_RUNS, (Date.now() - started) / MAX_MILLISECONDS);
    watcher.progress(exploration.runs, fraction);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return exploration;
}

/** Checks a program under one schedule after another, in turns short enough for the editor to stay responsive. */
export async function explore(
  environment: Environment,
  program: string,
  compilerArgs: readonly string[],
  watcher: Watcher,
  moreSources?: readonly string[],
): Promise<Explored> {
  const time = Math.floor(Date.now() / 1000);
  const replay: LaunchAttributes = {
    program,
    sources: moreSources,
    compilerArgs,
    time,
    check: true,
    console: 'output',
  };
  const userland = new Userland(await environment.loadUserland());
  const { project, launch } = await prepare(replay, environment, userland, () => undefined);
  const { sources, host } = project.workspace;
  const { outcome } = buildLaunch(launch, userland, sources);
  if ('error' in outcome) throw new Error(formatDiagnostic(outcome.error).split('\n')[0]);

  const explorer = new Explorer(outcome, { host, now: () => performance.now() });
  const { runs, outcomes, findings } = await sample(explorer, watcher);
  return {
    runs,
    outcomes,
    findings: findings.map((each) => ({ ...reportedFinding(project, each), seed: each.seed, runs: each.runs })),
    replay,
  };
}

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Command } from 'commander';
import { formatFinding, wordsOf } from '../analysis';
import { message, textOf, type Message } from '../common';
import { DEFAULT_RUNS, Exploration, type Explorer, type Share, type Trial } from '../machine';
import { ExitCode, UsageError } from './errors';
import { batchesOf, explorerOf, JobControl, WORKER_COMMAND, type Job } from './explore-worker';
import { isTerminal } from './is-terminal';
import { build, launchOf } from './launch';
import { addCommonOptions, respelled, shellWord, wholeNumber, type CommonOptions } from './options';
import { output } from './output';
import { realMilliseconds } from './real-time';
import { refuseOverwriting, writeReport } from './report';

interface ExploreOptions extends CommonOptions {
  runs?: number;
  report?: string;
}

/** Without `--runs` or `--timeout`, a slow program gets as many schedules as fit in this. */
const DEFAULT_SECONDS = 20;
/** Starting workers pays only if the work takes at least this long. */
const SOLO_MILLISECONDS = 400;
/** A first run that takes longer is taken to want the input. */
const PROBE_MILLISECONDS = 1000;
const MAX_WORKERS = 7;
const SHOWN_OUTCOMES = 20;
const SHOWN_LINES = 20;

/** Reads the host's input only if the program wants it, since a pipe that nobody closes would never end. */
function inputFor(explorer: Explorer, seed: number): Uint8Array | undefined {
  if (isTerminal(0)) return undefined;
  const steps = explorer.trial(seed);
  const deadline = realMilliseconds() + PROBE_MILLISECONDS;
  let step = steps.next();
  while (!step.done && realMilliseconds() < deadline) step = steps.next();
  return step.done && !step.value.readsInput ? undefined : readFileSync(0);
}

async function explore(job: Job, explorer: Explorer, seconds: number): Promise<Exploration> {
  const exploration = new Exploration();
  const add = (batch: Trial[]): void => batch.forEach((trial) => exploration.add(trial));
  const cancel = (): number => Atomics.store(job.control, JobControl.cancelled, 1);
  const timer = setTimeout(cancel, Math.min(1000 * seconds, 2 ** 31 - 1));
  const started = realMilliseconds();
  let workers: Promise<unknown>[] | undefined;
  process.once('SIGINT', cancel);
  for (const batch of batchesOf(job, explorer)) {
    add(batch);
    if (!workers && realMilliseconds() - started > SOLO_MILLISECONDS && exploration.runs < job.runs / 2) {
      const count = Math.min(availableParallelism() - 1, MAX_WORKERS);
      workers = Array.from({ length: count }, () =>
        once(new Worker(__filename, { workerData: job, argv: [WORKER_COMMAND] }).on('message', add), 'exit'),
      );
    }
    if (isTerminal(2))
      process.stderr.write(`\r${textOf(message('explore.progress', { done: exploration.runs, runs: job.runs }))}`);
    await setImmediate();
  }
  await Promise.all(workers ?? []);
  clearTimeout(timer);
  if (isTerminal(2)) process.stderr.write('\r\x1b[K');
  return exploration;
}

function print({ outcomes, findings, runs: total }: Exploration, replay: readonly string[]): void {
  const writeLine = (line: Message): void => output.write(1, `${textOf(line)}\n`);
  const share = ({ runs, seed }: Share): Message =>
    message('explore.share', { runs, count: total, percent: ((100 * runs) / total).toFixed(1), seed });
  outcomes.slice(0, SHOWN_OUTCOMES).forEach((outcome, index) => {
    const lines = outcome.stdout.match(/.*\n|.+/g) ?? [];
    writeLine(message('explore.outcome', { number: index + 1, exit: outcome.exit, share: share(outcome) }));
    for (const line of lines.slice(0, SHOWN_LINES)) output.write(1, `  | ${line.replace(/\n$/, '')}\n`);
    if (lines.length > SHOWN_LINES) writeLine(message('explore.moreLines', { count: lines.length - SHOWN_LINES }));
  });
  if (outcomes.length > SHOWN_OUTCOMES)
    writeLine(message('explore.rarerOutcomes', { count: outcomes.length - SHOWN_OUTCOMES }));
  for (const finding of findings)
    output.write(2, `${formatFinding(finding)}${textOf(message('explore.seenIn', { share: share(finding) }))}\n`);
  const totals = message('explore.totals', {
    outcomes: message('explore.outcomes', { count: outcomes.length }),
    findings: message('explore.findings', { count: findings.length }),
    schedules: message('explore.schedules', { count: total }),
  });
  writeLine(totals);
  const command = `sysglass run --seed SEED ${replay.map(shellWord).join(' ')}`;
  if (total > 0) writeLine(message('explore.replay', { command }));
}

export function addExploreCommand(program: Command, args: readonly string[]): void {
  addCommonOptions(program.command('explore'))
    .description('check under many schedules, and list each distinct outcome with a seed that replays it')
    .argument('<files...>')
    .option(
      '--runs <n>',
      `how many schedules (default: ${DEFAULT_RUNS}, or what fits in ${DEFAULT_SECONDS} seconds)`,
      wholeNumber,
    )
    .option('--report <file>', 'write the findings and outcomes there as JSON')
    .action(async (files: string[], given: ExploreOptions) => {
      if (given.runs === 0) throw new UsageError('--runs must be at least 1');
      refuseOverwriting(files, given.report);
      const options = { ...given, time: given.time ?? Math.floor(Date.now() / 1000) };
      const probe = { ...launchOf({ files, args }, { stdin: new Uint8Array() }, options), check: true };
      const built = build(probe, options);
      const stdin = inputFor(explorerOf(built), options.seed);
      const launch = stdin ? { ...probe, programs: [{ ...probe.programs[0], stdin }] } : probe;
      const control = new Int32Array(new SharedArrayBuffer(8));
      const exploration = await explore(
        { launch, options, runs: given.runs ?? DEFAULT_RUNS, control },
        explorerOf({ ...built, launch }),
        given.timeout ?? (given.runs ? Infinity : DEFAULT_SECONDS),
      );
      const { outcomes, findings, runs } = exploration;
      print(exploration, [...respelled(options), ...files, ...(args.length > 0 ? ['--', ...args] : [])]);
      writeReport(given.report, {
        findings: findings.map((finding) => ({ ...wordsOf(finding), seed: finding.seed, runs: finding.runs })),
        outcomes,
      });
      if (runs === 0) output.say(textOf(message('explore.noneFinished')));
      process.exitCode = findings.length > 0 ? ExitCode.findings : runs === 0 ? ExitCode.stuck : 0;
    });
}

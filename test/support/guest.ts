import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { explainDeadlock } from '../../analysis';
import { Signal } from '../../common';
import { textOf } from '../../common/messages/text';
import { formatDiagnostic, SourceFile, type ProgramSources } from '../../compiler';
import { diskSources } from '../../debug-adapter/node/disk-sources';
import { ACCOUNTS, EMPTY_HOST, type Host } from '../../kernel';
import type { Image } from '../../kernel/cpu/image';
import { endProcess } from '../../kernel/process/exit';
import { exitCodeOf, Programs, Run, Userland, type Build, type Start } from '../../machine';
import type { BuildOptions } from '../../machine/toolchain/programs';
import { leftovers } from './leftovers';

export const ROOT = join(__dirname, '..', '..');
export const userland = new Userland(readFileSync(join(ROOT, 'dist', 'userland.bin')));
export const programs = new Programs(userland);

const BOOT_TIME = 1_750_000_000;
const MAX_TICKS = 5e9;

export function sourcesOf(files: Record<string, string>): ProgramSources {
  return {
    list: () => Object.keys(files),
    read: (path) => (path in files ? new SourceFile(path, files[path]) : undefined),
  };
}

function built(path: string, sources: ProgramSources, options: BuildOptions) {
  const { image, diagnostics } = programs.build([path], sources, options);
  assert.ok(image, diagnostics.map(formatDiagnostic).join(''));
  return image;
}

/** Builds C text as `main.c`. */
export function buildText(text: string, options: BuildOptions = {}) {
  return built('main.c', sourcesOf({ 'main.c': text }), options);
}

export function buildFile(file: string, options: BuildOptions = {}) {
  return built(basename(file), { ...diskSources(dirname(file)), list: () => [] }, options);
}

export interface RunOptions {
  name?: string;
  args?: string[];
  seed?: number;
  user?: string;
  stdin?: string;
  host?: Host;
}

export const now = () => performance.now();

/** A launch of one program that is built already. */
export function buildOf(image: Image, name: string, start: Omit<Start, 'path'>, seed = 0): Build {
  const launch = { programs: [{ sources: [`${name}.c`], ...start }], seed, time: BOOT_TIME };
  return { launch, programs, images: [image] };
}

/** A run whose program is launched but has not moved. Output gathers in `captured`, a character for each byte. */
export function boot(
  image: Image,
  { name = 'main', args, seed = 0, user, stdin = '', host = EMPTY_HOST }: RunOptions = {},
) {
  const account = ACCOUNTS.find((each) => each.name === user);
  const run = new Run(buildOf(image, name, { args, account, stdin: Buffer.from(stdin) }, seed), { host, now });
  const captured = { stdout: '', stderr: '', messages: '' };
  // A notice is kept without its place.
  run.onRemark = (remark) => (captured.messages += `${textOf(remark.args?.notice ?? remark)}\n`);
  run.observe({
    output: (_console, stream, bytes) =>
      (captured[stream === 1 ? 'stdout' : 'stderr'] += Buffer.from(bytes).toString('latin1')),
  });
  return { run, machine: run.machine, captured, pid: run.started[0].pid };
}

export function resultOf<T>(steps: Generator<void, T>) {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Goes on with no input. It is `cutShort` if `ticks` were not enough. */
export function runFor(run: Run, ticks: number) {
  return resultOf(run.unattended(run.kernel.clock.moment + ticks));
}

export function endSurvivors({ kernel }: Run) {
  for (const process of kernel.processes.living()) endProcess(process, Signal.SIGKILL);
}

/** Runs a booted program to its end. A deadlock or an endless loop has status 124. */
export function finish({ run, machine, captured }: ReturnType<typeof boot>) {
  const ending = runFor(run, MAX_TICKS);
  if (ending.kind === 'deadlock') captured.messages += textOf(explainDeadlock(machine.kernel));
  const result = { ...captured, status: exitCodeOf(ending), machine };
  endSurvivors(run);
  assert.deepEqual(leftovers(machine.kernel), [], 'left over in the kernel');
  return result;
}

export function run(image: Image, options?: RunOptions) {
  return finish(boot(image, options));
}

export function runText(text: string, options?: RunOptions) {
  return run(buildText(text), options);
}

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describeCrash, explainDeadlock, isCrash } from '../../analysis';
import { textOf } from '../../common/messages/text';
import { formatDiagnostic, SourceFile, type ProgramSources } from '../../compiler';
import { diskSources } from '../../debug-adapter/node/disk-sources';
import { ACCOUNTS, EMPTY_HOST, launch, Machine, shellStatus, StreamConsole, type Host } from '../../kernel';
import type { Image } from '../../kernel/cpu/image';
import { BatchRun, Programs, Userland } from '../../machine';
import { softwareWith } from '../../machine/run/software';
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

/** A machine with the program launched but not yet run. Output gathers in `captured`, a character for each byte. */
export function boot(
  image: Image,
  { name = 'main', args, seed = 0, user, stdin = '', host = EMPTY_HOST }: RunOptions = {},
) {
  const machine = new Machine(softwareWith(programs), host, { seed, time: BOOT_TIME });
  const captured = { stdout: '', stderr: '', messages: '' };
  machine.observe({
    output: (_console, stream, bytes) =>
      (captured[stream === 1 ? 'stdout' : 'stderr'] += Buffer.from(bytes).toString('latin1')),
    notice: (message) => (captured.messages += `${textOf(message)}\n`),
    signalTaken: (thread, info, effect) =>
      effect === 'end' && isCrash(info) && (captured.messages += `${textOf(describeCrash(thread, info))}\n`),
  });
  const console = new StreamConsole(machine.kernel);
  console.receive(Buffer.from(stdin));
  console.endInput();
  const path = machine.kernel.fileSystem.installProgram(name, image);
  const { pid } = launch(machine.kernel, {
    path,
    args,
    console,
    account: ACCOUNTS.find((account) => account.name === user),
  });
  return { machine, captured, pid, batch: new BatchRun(machine, pid) };
}

/** Runs a booted program to its end. A deadlock or an endless loop has status 124. */
export function finish({ machine, captured, batch }: ReturnType<typeof boot>) {
  const ending = batch.runUnattended(MAX_TICKS);
  if (ending.kind === 'deadlock') captured.messages += textOf(explainDeadlock(machine.kernel));
  const result = { ...captured, status: ending.kind === 'ended' ? shellStatus(ending.status) : 124, machine };
  batch.endSurvivors();
  assert.deepEqual(leftovers(machine.kernel), [], 'left over in the kernel');
  return result;
}

export function run(image: Image, options?: RunOptions) {
  return finish(boot(image, options));
}

export function runText(text: string, options?: RunOptions) {
  return run(buildText(text), options);
}

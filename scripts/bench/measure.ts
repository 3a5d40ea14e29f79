import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse, resolve } from 'node:path';

export const ROOT = resolve(__dirname, '..', '..');
export const CLI = join(ROOT, 'dist', 'cli.js');
export const COMPUTE = ['calls', 'arrays', 'pointers', 'strings', 'stdio'];
export const SCRATCH = mkdtempSync(join(tmpdir(), 'sysglass-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

// With this set, Node takes several times as long to start, which would hide our own start in a ratio.
delete process.env.NODE_EXTRA_CA_CERTS;

export interface Row {
  name: string;
  value: number;
  unit: string;
}

export function withMean(title: string, rows: Row[]): Row[] {
  const value = rows.reduce((product, row) => product * row.value, 1) ** (1 / rows.length);
  return [...rows, { name: `${title}, geometric mean`, value, unit: rows[0].unit }];
}

export function workload(name: string): string {
  return join(__dirname, 'programs', `${name}.c`);
}

export function sysglass(...args: string[]): string[] {
  return [process.execPath, CLI, ...args];
}

export function execute([command, ...args]: string[]): { seconds: number; stdout: string; stderr: string } {
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: SCRATCH,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout, stderr };
}

export function native(source: string): string {
  const binary = join(SCRATCH, parse(source).name);
  execute(['gcc', '-w', '-g', '-O0', source, '-o', binary]);
  return binary;
}

/** Runs two whole processes by turns, and divides their best times. With `sameOutput`, ours must print what theirs does. */
export function ratio(ours: string[], theirs: string[], { rounds = 3, sameOutput = true } = {}): number {
  const best = [Infinity, Infinity];
  for (let round = 0; round < rounds; round++) {
    const results = [ours, theirs].map(execute);
    if (sameOutput && results[0].stdout !== results[1].stdout)
      throw new Error(`${ours.join(' ')} printed the wrong output`);
    results.forEach(({ seconds }, side) => (best[side] = Math.min(best[side], seconds)));
  }
  return best[0] / best[1];
}

export function scratchFile(name: string, text: string): string {
  writeFileSync(join(SCRATCH, name), text);
  return join(SCRATCH, name);
}

/** The peak resident memory of a command that Node runs. */
export function peakMegabytes(command: string[]): number {
  const probe = scratchFile(
    'peak.cjs',
    "process.on('exit', () => require('fs').writeSync(2, String(process.resourceUsage().maxRSS)));",
  );
  const { stderr } = execute(command.toSpliced(1, 0, '-r', probe));
  return Number(stderr.split('\n').at(-1)) / 1024;
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export async function medianMilliseconds(rounds: number, work: (round: number) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < rounds; round++) times.push(await millisecondsOf(() => work(round)));
  return times.sort((a, b) => a - b)[rounds >> 1];
}

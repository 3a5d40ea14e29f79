import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { ICruiseResult } from 'dependency-cruiser';
import { cycleProblems } from './layout/cycles';

const FOLDERS = ['common', 'compiler', 'kernel', 'analysis', 'machine', 'debug-adapter', 'cli', 'extension', 'media'];
const CRUISER = join(__dirname, '..', 'node_modules', 'dependency-cruiser', 'bin', 'dependency-cruise.mjs');

/** Checks the imports against `.dependency-cruiser.cjs`, and the cycles that its rules cannot measure. */
function layoutProblems(): string[] {
  const { stdout, stderr } = spawnSync(process.execPath, [CRUISER, '--output-type', 'json', ...FOLDERS], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (!stdout) return [stderr];
  const { modules, summary } = JSON.parse(stdout) as ICruiseResult;
  const atRunTime = modules.map(({ source, dependencies }) => {
    const values = dependencies.filter(({ dependencyTypes }) => !dependencyTypes.includes('type-only'));
    return [source, values.map(({ resolved }) => resolved)] as const;
  });
  return [
    ...summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} imports ${to}`),
    ...cycleProblems(new Map(atRunTime)),
  ];
}

for (const problem of layoutProblems()) {
  console.error(problem);
  process.exitCode = 1;
}

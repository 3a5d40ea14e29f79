import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inScratchFolder, runForTranscript, runOnLinux } from './linux/native';
import { directivesOf, programsIn } from './linux/program-file';

const CLI = resolve(__dirname, '..', 'dist', 'cli.js');

function runOnSysglass(file: string): Promise<string> {
  const { flags, user = 'user' } = directivesOf(readFileSync(file, 'latin1'));
  const command = [process.execPath, CLI, 'run', ...flags, '--user', user, resolve(file)];
  return inScratchFolder(undefined, (scratch) => runForTranscript(command, join(scratch, 'work'), process.env));
}

function firstDifference(expected: string, actual: string): string {
  const [wanted, got] = [expected.split('\n'), actual.split('\n')];
  const line = Math.max(
    0,
    wanted.findIndex((text, index) => text !== got[index]),
  );
  return `line ${line + 1}\n  Linux:    ${wanted[line].slice(0, 200)}\n  Sysglass: ${got[line]?.slice(0, 200) ?? '(nothing)'}`;
}

/** `compare FILE.c|FOLDER...` runs each program under gcc on Linux and under Sysglass, and lists the differences. */
async function main(): Promise<void> {
  const counts = { same: 0, different: 0, 'refused by gcc': 0 };
  for (const file of programsIn(process.argv.slice(2))) {
    const [expected, actual] = await Promise.all([runOnSysglass(file), runOnLinux(file)]).then(
      ([ours, theirs]) => [theirs, ours] as const,
    );
    if (expected !== undefined && expected !== actual) console.log(`${file}: ${firstDifference(expected, actual)}`);
    counts[expected === undefined ? 'refused by gcc' : expected === actual ? 'same' : 'different']++;
  }
  console.log(
    Object.entries(counts)
      .map(([outcome, count]) => `${count} ${outcome}`)
      .join(', '),
  );
  if (counts.different > 0) process.exitCode = 1;
}

void main();

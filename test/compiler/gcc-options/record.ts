/** Writes `gcc.json` from what the gcc of this machine does. */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { folderWith } from '../../support/cli';
import { ANSWERS_FILE, NOT_BUILT, outcomeOf, projectFiles, wordsOf, type Answers } from './answers';
import { BUILDS, SPELLINGS, WARNED, WARNING_OPTIONS } from './cases';

const cwd = folderWith(projectFiles());
const succeeds = (words: string[], input = '') => spawnSync('gcc', words, { cwd, input }).status === 0;
const compiles = (options: string, text: string) =>
  succeeds([...wordsOf(options), '-S', '-o', 'out.s', '-xc', '-'], text);

function outcome(line: string): string {
  if (!succeeds(wordsOf(line))) return NOT_BUILT;
  const { stdout, status, signal } = spawnSync(join(cwd, 'a.out'), { cwd, encoding: 'latin1' });
  return outcomeOf(stdout, signal ? 128 + constants.signals[signal] : status!);
}

const failing = (options: string) => Object.keys(WARNED).filter((name) => !compiles(options, WARNED[name]));

const answers: Answers = {
  builds: Object.fromEntries(BUILDS.map((line) => [line, outcome(line)])),
  failures: Object.fromEntries(WARNING_OPTIONS.map((options) => [options, failing(options)])),
  refusedSpellings: SPELLINGS.filter((option) => !succeeds([option, '-S', 'inline-too.c'])),
};
writeFileSync(ANSWERS_FILE, `${JSON.stringify(answers, undefined, 2)}\n`);

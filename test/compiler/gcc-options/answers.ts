/** What gcc 12 on Linux makes of the cases. `npx tsx test/compiler/gcc-options/record.ts` asks it again. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export interface Answers {
  /** By command line: the program's output and exit status, or `NOT_BUILT`. */
  builds: Record<string, string>;
  /** By options: the programs that gcc fails to compile. */
  failures: Record<string, string[]>;
  refusedSpellings: string[];
}

export const ANSWERS_FILE = join(__dirname, 'gcc.json');
export const PROJECT = join(__dirname, 'project');
export const NOT_BUILT = 'does not build';

export const wordsOf = (line: string) => line.split(' ').filter(Boolean);
export const outcomeOf = (stdout: string, status: number) => `${stdout}exit ${status}`;
export const readAnswers = () => JSON.parse(readFileSync(ANSWERS_FILE, 'utf8')) as Answers;

export function projectFiles(): Record<string, string> {
  const files = readdirSync(PROJECT, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [relative(PROJECT, path).replaceAll(sep, '/'), readFileSync(path, 'utf8')]),
  );
}

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { filesUnder } from './build/object-cache';
import { aptCommand, findOnPath, installWithApt } from './editor/commands';

/** Test programs are left out, since many are about odd spelling. */
const FOLDERS = ['userland', 'examples', 'scripts'];
/** Other versions break a few lines differently. */
const FORMATTER = 'clang-format-19';

/** `format-c [--check]` formats the project's C, or fails if that would change anything. */
async function main(): Promise<number> {
  if (!findOnPath(FORMATTER)) await installWithApt([FORMATTER]);
  const formatter = findOnPath(FORMATTER) ?? findOnPath('clang-format');
  if (!formatter) {
    console.error(`Formatting C needs clang-format 19. On Debian or Ubuntu:\n  ${aptCommand([FORMATTER])}`);
    return 1;
  }
  const files = FOLDERS.flatMap((folder) => filesUnder(folder).map((file) => join(folder, file)));
  const mode = process.argv.includes('--check') ? ['--dry-run', '--Werror'] : ['-i'];
  const sources = files.filter((file) => /\.[ch]$/.test(file));
  return spawnSync(formatter, [...mode, ...sources], { stdio: 'inherit' }).status ?? 1;
}

void main().then((status) => (process.exitCode = status));

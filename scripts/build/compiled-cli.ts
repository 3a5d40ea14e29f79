import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { debugToLine } from '../dap-script';

const EXAMPLE = '12-fork-and-pipe.c';

/** The launcher reads a byte as a character, and esbuild leaves the letters in regular expressions as they are. */
export function prepareCli(out: string): void {
  const escape = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  for (const bundle of ['cli-main', 'cli-servers']) {
    const file = join(out, `${bundle}.js`);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/[^\0-\x7f]/g, escape));
    // V8 tells a stale compiled form by the length of the source alone.
    rmSync(join(out, `${bundle}.bin`), { force: true });
  }
}

/** Runs and debugs a small program, so that the launcher can save the code that V8 has compiled on the way. */
export async function saveCompiledCli(root: string, out: string): Promise<void> {
  const [cli, cwd] = [join(out, 'cli.js'), join(root, 'examples')];
  const env = { ...process.env, SYSGLASS_SAVE_COMPILED: '1' };
  for (const command of ['trace', 'run'])
    spawnSync(process.execPath, [cli, command, EXAMPLE], { cwd, env, stdio: 'ignore' });
  await debugToLine(cli, join(cwd, EXAMPLE), 1, env);
}

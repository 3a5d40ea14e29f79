import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { debugToLine } from '../dap-script';

const EXAMPLE = '12-fork-and-pipe.c';

/** Runs and debugs a small program, so that the launcher can save the code that V8 has compiled on the way. */
export async function saveCompiledCli(root: string, out: string): Promise<void> {
  const [cli, cwd] = [join(out, 'cli.js'), join(root, 'examples')];
  const env = { ...process.env, SYSGLASS_SAVE_COMPILED: '1' };
  spawnSync(process.execPath, [cli, 'trace', EXAMPLE], { cwd, env, stdio: 'ignore' });
  await debugToLine(cli, join(cwd, EXAMPLE), 1, env);
}

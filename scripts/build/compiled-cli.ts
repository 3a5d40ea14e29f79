import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Runs a small program once, so that the launcher can save the code that V8 has compiled on the way. */
export function saveCompiledCli(root: string, out: string): void {
  spawnSync(process.execPath, [join(out, 'cli.js'), 'run', '12-fork-and-pipe.c'], {
    cwd: join(root, 'examples'),
    env: { ...process.env, SYSGLASS_SAVE_COMPILED: '1' },
    stdio: 'ignore',
  });
}

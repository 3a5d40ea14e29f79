/** Starts the command from V8's compiled form of it, which the build leaves beside it. Another V8 ignores that form. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Most runs use none of these, and loading them takes as long as compiling a program. */
const RARELY_USED = /^node:(child_process|fs\/promises|os|readline|timers\/promises|tty|url|v8|worker_threads)$/;

function requireOnDemand(name: string): unknown {
  const load = (): Record<string | symbol, unknown> => module.require(name);
  return RARELY_USED.test(name) ? new Proxy({}, { get: (_, key) => load()[key] }) : load();
}

// The code of the debugger and the language server would slow the start of every other command.
const command = process.argv[2];
const bundle = command === 'dap' || command === 'lsp' ? 'cli-servers' : 'cli-main';
const [filename, cache] = ['js', 'bin'].map((ending) => join(__dirname, `${bundle}.${ending}`));
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
if (process.env.SYSGLASS_SAVE_COMPILED) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(requireOnDemand, __filename, __dirname);

/** Starts the command from V8's compiled form of it, which the build leaves beside it. Another V8 ignores that form. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli-main.js');
const cache = join(__dirname, 'cli-main.bin');
const script = new Script(`(function (require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
if (process.env.SYSGLASS_SAVE_COMPILED) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(require, __filename, __dirname);

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateProgram } from './fuzz/c-generator';

/** `fuzz FOLDER COUNT [FIRST_SEED]` writes random well-defined programs, for `compare` to run. */
const [folder, count, first = '0'] = process.argv.slice(2);
if (!folder || !(Number(count) > 0)) throw new Error('usage: npm run fuzz -- FOLDER COUNT [FIRST_SEED]');
mkdirSync(folder, { recursive: true });
for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
  writeFileSync(join(folder, `seed-${seed}.c`), generateProgram(seed));
}

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, parse, relative } from 'node:path';
import { directivesOf, programsIn, transcript } from '../scripts/linux/program-file';
import { buildFile, run } from './support/guest';

const FOLDER = join(__dirname, 'programs');
const CONFORMANCE_SEEDS = 20;

/** Each program's `.out` file came from gcc on Linux, by way of `npm run expect`. */
describe('programs do what they do on Linux', () => {
  for (const file of programsIn([FOLDER])) {
    const title = relative(FOLDER, file);
    it(title, () => {
      const expectation = file.replace(/\.c$/, '.out');
      assert.ok(existsSync(expectation), `run: npm run expect -- ${file}`);
      const { flags, user } = directivesOf(readFileSync(file, 'latin1'));
      const valuesOf = (prefix: string) =>
        flags.filter((flag) => flag.startsWith(prefix)).map((flag) => flag.slice(prefix.length));
      const image = buildFile(file, { standard: valuesOf('-std=')[0], defines: valuesOf('-D') });
      const seeds = Number(process.env.SEEDS ?? (title.startsWith('conformance') ? CONFORMANCE_SEEDS : 1));
      for (let seed = 0; seed < seeds; seed++) {
        const { stdout, stderr, messages, status } = run(image, { name: parse(file).name, seed, user });
        assert.equal(
          transcript(stdout, status),
          readFileSync(expectation, 'latin1'),
          `seed ${seed}\n${stderr}${messages}`,
        );
      }
    });
  }
});

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join, parse, relative } from 'node:path';
import { directivesOf, programsIn, transcript } from '../scripts/linux/program-file';
import { buildFile } from './support/guest';
import { runUnderSeeds } from './support/seeds';

const FOLDER = join(__dirname, 'programs');
const CONFORMANCE_SEEDS = 20;

/** Each program's `.out` file came from gcc on Linux, by way of `npm run expect`. */
describe('programs do what they do on Linux', () => {
  for (const file of programsIn([FOLDER])) {
    const title = relative(FOLDER, file);
    it(title, () => {
      const expectation = file.replace(/\.c$/, '.out');
      assert.ok(existsSync(expectation), `run: npm run expect -- ${file}`);
      const { flags, user, notices: declared } = directivesOf(readFileSync(file, 'latin1'));
      const valuesOf = (prefix: string) =>
        flags.filter((flag) => flag.startsWith(prefix)).map((flag) => flag.slice(prefix.length));
      const image = buildFile(file, { standard: valuesOf('-std=')[0], defines: valuesOf('-D') });
      const leastSeeds = Number(process.env.SEEDS ?? (title.startsWith('conformance') ? CONFORMANCE_SEEDS : 1));
      for (const result of runUnderSeeds(image, { name: parse(file).name, user }, leastSeeds)) {
        const { seed, stdout, stderr, messages, status, notices } = result;
        assert.equal(
          transcript(stdout, status),
          readFileSync(expectation, 'latin1'),
          `seed ${seed}\n${stderr}${messages}`,
        );
        assert.deepEqual(
          notices.toSorted(),
          declared.toSorted(),
          `seed ${seed}: the notices differ from those that the comment "notices:" declares\n${messages}`,
        );
      }
    });
  }
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { formatFinding, wordsOf } from '../../analysis';
import { programsIn } from '../../scripts/linux/program-file';
import { explorerOf } from '../support/check';
import { ROOT } from '../support/guest';

/** Each program marks the lines of its finding with `expect: KIND`, and is its own corrected twin under `-DFIXED`. */
describe('findings', () => {
  for (const file of programsIn([join(__dirname, 'programs')])) {
    const marks = readFileSync(file, 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const kind = /expect: (\S+)/.exec(text)?.[1];
        return kind ? [{ kind, line: index + 1 }] : [];
      });

    it(`${parse(file).name} is reported on its marked lines`, () => {
      const { findings } = explorerOf(file)(0);
      const shown = findings.map(formatFinding).join('');
      assert.deepEqual([...new Set(findings.map(({ kind }) => kind))], [marks[0].kind], shown);
      for (const { line } of marks)
        assert.ok(
          findings.some(({ locations }) => locations.some((at) => at.line === line)),
          `line ${line}\n${shown}`,
        );
    });

    it(`${parse(file).name} is silent once fixed`, () => {
      const trial = explorerOf(file, ['FIXED']);
      for (let seed = 0; seed < 6; seed++)
        assert.deepEqual(trial(seed).findings.map(formatFinding), [], `seed ${seed}`);
    });
  }

  it('says who holds the write end of a pipe, and where it came from', () => {
    const [{ message }] = explorerOf(join(__dirname, 'programs', 'deadlock-own-pipe.c'))(0).findings.map(wordsOf);
    assert.match(
      message,
      /pid 3 waits for end of file on a pipe whose write end it still holds itself, as fd 4, inherited at line 9/,
    );
  });
});

describe('a program that only looks wrong', () => {
  for (const file of programsIn([join(__dirname, 'innocent')])) {
    it(`${parse(file).name} raises no false alarm`, () => {
      const trial = explorerOf(file);
      for (let seed = 0; seed < 6; seed++) {
        const { findings, exit } = trial(seed);
        assert.deepEqual([findings.map(formatFinding), exit], [[], 0], `seed ${seed}`);
      }
    });
  }
});

describe('checking the conformance programs', () => {
  const SERIOUS = ['data-race', 'out-of-bounds', 'use-after-free', 'bad-free', 'deadlock'];
  for (const file of programsIn([join(ROOT, 'test/programs/conformance')])) {
    const { name } = parse(file);
    it(`${name} raises no false alarm, and runs as it does unchecked`, () => {
      const { findings, stdout, exit } = explorerOf(file, [], { name })(0);
      assert.deepEqual(findings.filter(({ kind }) => SERIOUS.includes(kind)).map(formatFinding), []);
      assert.equal(`${stdout}[exit ${exit}]\n`, readFileSync(file.replace(/\.c$/, '.out'), 'utf8'));
    });
  }
});

import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatDiagnostic } from '../../compiler';
import { diskSources } from '../../debug-adapter/node/disk-sources';
import { runOnLinux } from '../../scripts/linux/native';
import { transcript } from '../../scripts/linux/program-file';
import { buildFile, programs, ROOT, run } from '../support/guest';

const FOLDER = join(ROOT, 'examples');
const COURSE = readdirSync(FOLDER).filter((name) => /^\d\d-.*\.c$/.test(name));

/** `RECORD=1` first writes each `.out` file from what the example does under gcc on Linux. */
describe('examples', () => {
  for (const name of COURSE) {
    it(`${name} builds without a warning, and does what it does on Linux`, async () => {
      const file = join(FOLDER, name);
      const expectation = join(__dirname, name.replace(/\.c$/, '.out'));
      if (process.env.RECORD) writeFileSync(expectation, (await runOnLinux(file))!, 'latin1');

      const { image, diagnostics } = programs.build([name], diskSources(FOLDER));
      assert.equal(diagnostics.map(formatDiagnostic).join(''), '');
      const { stdout, status, messages } = run(image!);
      assert.equal(transcript(stdout, status), readFileSync(expectation, 'latin1'));
      assert.equal(messages, '');
    });
  }

  it('each says which panel to watch', () => {
    for (const name of COURSE) {
      const header = readFileSync(join(FOLDER, name), 'utf8').split('#include')[0];
      assert.match(header, /Watch (Descriptors|Inodes|Locks|Shared Memory|Processes|Trace)/, name);
    }
  });

  it('the pipe carries a typed line', () => {
    const { stdout } = run(buildFile(join(FOLDER, '12-fork-and-pipe.c')), { stdin: 'hello\n' });
    assert.equal(stdout, 'Say something: child: HELLO\nparent: the child has finished\n');
  });

  it('the philosophers deadlock once they are unordered, as their comment promises', () => {
    const { status, messages } = run(buildFile(join(FOLDER, '25-philosophers.c'), { defines: ['ORDERED=0'] }));
    assert.equal(status, 124);
    assert.match(messages, /deadlock/i);
  });
});

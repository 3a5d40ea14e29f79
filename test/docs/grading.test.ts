import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { CLI, folderWith } from '../support/cli';

const adder = (ending: string) =>
  `int printf(), scanf(), fflush(), puts(); void abort(), *malloc();
  int main(void) { int a, b; scanf("%d %d", &a, &b); printf("%d\\n", a + b); fflush(0); ${ending} }`;

/** A student's name, program and verdict. */
const CLASS = [
  ['aborts', adder('abort();'), 'crashes'],
  ['copies', '#include "../Иван Петров/lab 1.c"', 'does not build'],
  ['fails', adder('return 3;'), 'exits with 3'],
  ['floods', adder('for (;;) puts("a line that is printed for ever");'), 'too much output'],
  ['loops', adder('for (;;);'), 'does not end'],
  ['misprints', adder('puts("");'), 'wrong output'],
  ['overruns', adder('((char *)malloc(1))[1] = 0;'), 'right output, but fails the check'],
  ['Иван Петров', adder(''), 'passed'],
];

describe('docs/grading.md', () => {
  it('has a script that tells each kind of submission from the others', () => {
    const script = /```sh\n([^]*?)```/.exec(readFileSync(join(__dirname, '../../docs/grading.md'), 'utf8'))![1];
    const folder = folderWith({
      ...Object.fromEntries(CLASS.map(([name, text]) => [`my class/submissions/${name}/lab 1.c`, text])),
      'my class/input.txt': '1 2\n',
      'my class/expected.txt': '3\n',
      // Only the endless program gets a short time-out, so that a slow host changes no verdict.
      sysglass: `#!/bin/sh
        case $PWD in */loops) seconds=0.1 ;; *) seconds=200 ;; esac
        exec "${process.execPath}" "${CLI}" "$@" --timeout $seconds`,
    });
    chmodSync(join(folder, 'sysglass'), 0o755);
    const env = { ...process.env, PATH: folder + delimiter + process.env.PATH, LC_ALL: 'C' };
    const printed = execFileSync('sh', ['-c', script], { cwd: join(folder, 'my class'), env, encoding: 'utf8' });
    assert.equal(printed, CLASS.map(([name, , verdict]) => `${name}: ${verdict}\n`).join(''));
    const kept = (name: string) => readFileSync(join(folder, 'my class/results', name), 'utf8');
    assert.match(kept('aborts.run.err'), /SIGABRT .* at lab 1.c:2/);
    assert.equal(JSON.parse(kept('overruns.json')).findings[0].kind, 'out-of-bounds');
  });
});

import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { CLI, folderWith, sysglass } from '../support/cli';

const withMain = (body: string, others = {}) =>
  folderWith({
    'main.c': `#include <stdio.h>\n#include <sys/stat.h>\n#include <unistd.h>\nint main(void) { ${body} }`,
    ...others,
  });

describe('the command line, at its limits', () => {
  for (const command of ['check', 'explore']) {
    it(`${command} times out on endless forking`, () =>
      assert.equal(sysglass(withMain('for (;;) fork();'), [command, 'main.c', '--timeout', '0.1']).status, 124));
  }

  it('passes on a flood of output and trace in a small heap, until the reader leaves', async () => {
    const folder = withMain('for (;;) write(1, "a line", 6);');
    const child = spawn(process.execPath, ['--max-old-space-size=48', CLI, 'trace', 'main.c'], { cwd: folder });
    const exit = once(child, 'exit');
    child.stdout.resume();
    let traced = 0;
    for await (const chunk of child.stderr) if ((traced += chunk.length) > 2e6) break;
    assert.deepEqual(await exit, [141, null]);
  });

  it('fails a printf of a billion characters with ENOMEM', () => {
    const folder = withMain(
      'static char text[1 << 28]; if (snprintf(text, sizeof text, "%1000000000d", 1) < 0) perror("");',
    );
    assert.equal(sysglass(folder, ['run', 'main.c']).stderr, 'Cannot allocate memory\n');
  });

  it('says so when its output cannot be written', () => {
    const folder = withMain('puts("text");');
    const readOnly = openSync(join(folder, 'main.c'), 'r');
    const { stderr, status } = spawnSync(process.execPath, [CLI, 'run', 'main.c'], {
      cwd: folder,
      stdio: ['ignore', readOnly, 'pipe'],
    });
    closeSync(readOnly);
    assert.match(String(stderr), /^sysglass: cannot write to standard output: E[A-Z]+\n$/);
    assert.equal(status, 125);
  });

  it('shows no stack for a fault in a timer', () => {
    const folder = folderWith({ 'break.cjs': 'setTimeout(() => { throw new Error("late"); });' });
    const env = { ...process.env, SYSGLASS_STACK: '' };
    const child = spawn(process.execPath, ['-r', './break.cjs', CLI, 'dap'], { cwd: folder, env });
    return text(child.stderr).then((said) => assert.match(said, /^sysglass: internal error: late\n.*sysglass dap\n$/));
  });

  it('saves what it can of endlessly nested folders', () => {
    const folder = withMain('for (int i = 0; i < 9000; i++) mkdir("deeper", 0777), chdir("deeper");');
    const { stderr, status } = sysglass(folder, ['run', 'main.c', '--save', 'saved']);
    assert.match(stderr, /^sysglass: (deeper\/)+deeper was not saved: its path is too long\n$/);
    assert.equal(status, 0);
  });

  it('with --restricted, includes only from the current folder and those of -I', () => {
    const headers = ['own.h', '../given/a.h', '../private.h', 'link/private.h', 'ABSOLUTE'];
    const probes = headers.map(
      (name) => `#if __has_include(${name.includes('.') ? `"${name}"` : name})\nputs("${name}");\n#endif\n`,
    );
    const main = `#include <stdio.h>\nint main(void) {\n${probes.join('')}}`;
    const outer = folderWith({ 'private.h': '', 'given/a.h': '', 'work/own.h': '', 'work/main.c': main });
    symlinkSync(outer, join(outer, 'work/link'));
    const args = ['run', 'main.c', '-I../given', `-DABSOLUTE="${join(outer, 'private.h')}"`];
    const found = (...more: string[]) =>
      sysglass(join(outer, 'work'), [...args, ...more])
        .stdout.trim()
        .split('\n');
    assert.deepEqual(found(), headers);
    assert.deepEqual(found('--restricted'), headers.slice(0, 2));
  });

  it('reports a fault of its own with the command that repeats it, and no stack', () => {
    const folder = withMain('', { 'break.cjs': 'WebAssembly.Memory = function () { throw new Error("broken"); };' });
    const args = ['-r', './break.cjs', CLI, 'run', 'main.c', '--seed', '7'];
    const env = { ...process.env, SYSGLASS_STACK: '' };
    const { stderr, status } = spawnSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
    assert.match(stderr, /^sysglass: internal error: broken\n.*to reproduce it.*sysglass run main.c --seed 7\n$/);
    assert.equal(status, 125);
  });
});

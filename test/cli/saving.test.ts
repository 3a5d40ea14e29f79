import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { CLI, folderWith, sysglass } from '../support/cli';
import { ROOT } from '../support/guest';

const SIZE = 3_000_000;
const WHOLE = 'x'.repeat(SIZE);

/** A program that fills `data`, and then goes on with `rest`. */
function writer(rest: string) {
  const source = `#include <stdio.h>
    #include <unistd.h>
    int main(void) {
      FILE *data = fopen("data", "w");
      for (int i = 0; i < ${SIZE}; i++) putc('x', data);
      fclose(data);
      puts("written");
      fflush(stdout);
      ${rest}
    }`;
  return folderWith({ 'main.c': source, data: 'old' });
}

const SAVING = [CLI, 'run', 'main.c', '--save', '.'];
const dataIn = (folder: string) => readFileSync(join(folder, 'data'), 'utf8');
const inShell = (cwd: string, script: string, ...args: string[]) =>
  spawnSync('bash', ['-c', script, 'bash', process.execPath, ...args], { cwd, encoding: 'utf8' });

function assertWhole(folder: string) {
  assert.ok(dataIn(folder) === WHOLE, `data has ${dataIn(folder).length} bytes`);
  assert.deepEqual(readdirSync(folder).sort(), ['data', 'main.c']);
}

describe('--save', () => {
  before(function () {
    if (process.platform === 'win32') this.skip();
  });

  it('leaves the old file, and fails, when a write does', () => {
    const folder = writer('');
    const { status, stderr } = inShell(folder, 'ulimit -f 100; "$@"', ...SAVING);
    assert.equal(status, 125);
    assert.match(stderr, /data was not saved: EFBIG/);
    assert.equal(dataIn(folder), 'old');
    assert.deepEqual(readdirSync(folder).sort(), ['data', 'main.c']);
  });

  it("keeps the old file's permissions", () => {
    const folder = writer('');
    inShell(folder, 'chmod 664 data; umask 077; "$@"', ...SAVING);
    assertWhole(folder);
    assert.equal(statSync(join(folder, 'data')).mode & 0o777, 0o664);
  });

  const OCCUPATIONS = { computes: 'for (;;);', waits: 'getchar();', 'floods a pipe': 'for (;;) puts("more");' };
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    for (const [what, rest] of Object.entries(OCCUPATIONS))
      it(`saves after ${signal} while the program ${what}, and dies of it`, async () => {
        const cwd = writer(rest);
        const child = spawn(process.execPath, SAVING, { cwd });
        await once(child.stdout, 'readable');
        child.kill(signal);
        assert.deepEqual(await once(child, 'exit'), [null, signal]);
        assertWhole(cwd);
      });

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGKILL'] as const)
    it(`leaves the file old or whole when ${signal} comes as it is being written`, async () => {
      const cwd = writer('');
      const child = spawn(process.execPath, SAVING, { cwd });
      const watcher = watch(cwd, () => child.kill(signal));
      await once(child, 'exit');
      watcher.close();
      if (signal !== 'SIGKILL' || dataIn(cwd) !== 'old') assert.ok(dataIn(cwd) === WHOLE);
    });

  it('saves when its reader has gone', () => {
    const folder = writer('for (;;) puts("more");');
    const { stdout } = inShell(folder, '"$@" | head -1; echo ${PIPESTATUS[0]}', ...SAVING);
    assert.equal(stdout, 'written\n141\n');
    assertWhole(folder);
  });

  it("spares the user's edit of the same file", async () => {
    const cwd = writer('getchar();');
    const child = spawn(process.execPath, SAVING, { cwd });
    await once(child.stdout, 'data');
    writeFileSync(join(cwd, 'data'), 'mine');
    child.stdin.end();
    assert.deepEqual(await once(child, 'exit'), [0, null]);
    assert.equal(dataIn(cwd), 'mine');
    assert.equal(statSync(join(cwd, 'data.from-program')).size, SIZE);
  });
});

describe('a slip in a path', () => {
  for (const words of ['trace -o ./main.c', 'check --report main.c', 'explore --report main.c', 'run --save main.c'])
    it(`is refused in ${words}`, () => {
      const folder = folderWith({ 'main.c': 'int main(void) {}' });
      assert.equal(sysglass(folder, [...words.split(' '), 'main.c']).status, 125);
      assert.equal(readFileSync(join(folder, 'main.c'), 'utf8'), 'int main(void) {}');
    });
});

describe('--timeout', () => {
  before(function () {
    if (process.platform === 'win32') this.skip();
  });

  for (const [what, rest] of [
    ['goes on', 'for (;;) puts("more");'],
    ['has ended', 'static char all[1 << 20]; write(1, all, sizeof all);'],
  ]) {
    it(`fires while nobody reads a socket, and the program ${what}`, async () => {
      const cwd = writer(rest);
      const child = spawn(process.execPath, [...SAVING, '--timeout', '3'], { cwd });
      const said = text(child.stderr);
      assert.deepEqual(await once(child, 'exit'), [124, null]);
      assert.match(await said, /timed out/);
      assertWhole(cwd);
    });
  }

  it('fires while nobody reads a pipe', () => {
    const script = 'mkfifo /tmp/stalled-$$; exec 3<> /tmp/stalled-$$; rm /tmp/stalled-$$; "$@" >&3 2>&3';
    const folder = writer('for (;;) puts("more");');
    assert.equal(inShell(folder, script, CLI, 'run', 'main.c', '--timeout', '2').status, 124);
  });

  it('loses nothing for a reader that is only slow', () => {
    const folder = writer('for (int i = 0; i < 200000; i++) printf("%d\\n", i);');
    const script = '"$@" | (sleep 2; cksum); (echo written; seq 0 199999) | cksum';
    const [ours, expected] = inShell(folder, script, CLI, 'run', 'main.c', '--timeout', '200').stdout.split('\n');
    assert.equal(ours, expected);
  });
});

describe('files that would be lost, on a terminal', () => {
  before(function () {
    if (spawnSync('python3', ['-c', 'import termios']).status !== 0) this.skip();
  });

  function onPty(cwd: string, steps: [waitFor: string, keys: string][], ...args: string[]) {
    const script = join(ROOT, 'test', 'terminal', 'on-pty.py');
    const said = execFileSync('python3', [script, JSON.stringify(steps), process.execPath, CLI, ...args], { cwd });
    return JSON.parse(String(said)) as { screen: string; status: number; isRestored: boolean };
  }

  it('are named, with --save, and nowhere else', () => {
    const folder = writer('');
    assert.match(onPty(folder, [], 'run', 'main.c').screen, /data was written in the machine.*--save \./);
    assert.equal(inShell(folder, '"$@"', CLI, 'run', 'main.c').stderr, '');
    assert.equal(dataIn(folder), 'old');
  });

  const leave: [string, string] = ['$ ', 'echo new > data; echo x > fresh; gcc main.c; exit 3\r'];

  it('are saved by a shell that is told to', () => {
    const folder = writer('');
    const { screen, status, isRestored } = onPty(folder, [leave, ['[y/n] ', '\r'], ['[y/n] ', 'y\r']], 'shell');
    assert.match(screen, /replaces your data\..*data, fresh were written/s);
    assert.deepEqual([dataIn(folder), existsSync(join(folder, 'fresh')), status, isRestored], ['new\n', true, 3, true]);
  });

  for (const [name, answers] of Object.entries({
    no: ['n\r'],
    'Ctrl-D twice': ['\x04', '\x04'],
    'Ctrl-C twice': ['\x03', '\x03'],
  }))
    it(`are left by a shell on ${name}`, () => {
      const folder = writer('');
      const steps = answers.map((keys): [string, string] => ['[y/n] ', keys]);
      assert.equal(onPty(folder, [leave, ...steps], 'shell').status, 3);
      assert.deepEqual([dataIn(folder), readdirSync(folder).length], ['old', 2]);
    });

  it('outlast a stray Ctrl-D, and a save that fails', () => {
    const folder = writer('');
    symlinkSync('nowhere', join(folder, 'fresh'));
    const { status } = onPty(
      folder,
      [leave, ['[y/n] ', '\x04'], ['[y/n] ', 'y\r'], ['not saved: ', ''], ['another folder', 'spare\r']],
      'shell',
    );
    assert.deepEqual([status, readFileSync(join(folder, 'spare', 'fresh'), 'utf8')], [3, 'x\n']);
  });

  it('do not include programs', () => {
    assert.doesNotMatch(onPty(writer(''), [['$ ', 'gcc main.c; exit\r']], 'shell').screen, /sysglass:/);
  });
});

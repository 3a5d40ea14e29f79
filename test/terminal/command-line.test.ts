import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/guest';

const CLI = join(ROOT, 'dist', 'cli.js');
const HEADERS = ['fcntl', 'poll', 'signal', 'stdio', 'sys/ioctl', 'termios', 'time', 'unistd'];

type Step = [waitFor: string, action: string | { signal: string } | { size: [number, number] }];

describe("the command's standard streams", function () {
  this.timeout(60_000);
  let cwd: string;
  before(() => (cwd = mkdtempSync(join(tmpdir(), 'sysglass-'))));
  after(() => rmSync(cwd, { recursive: true }));

  /** Returns the arguments for Node that run it. */
  function program(body: string, ...options: string[]) {
    const includes = HEADERS.map((name) => `#include <${name}.h>\n`).join('');
    const helpers = 'volatile int seen; void note(int number) { seen = number; } char line[4096];';
    writeFileSync(join(cwd, 'main.c'), `${includes}${helpers}\nint main(void) { ${body} }\n`);
    return [CLI, 'run', 'main.c', ...options];
  }

  it('skips a long sleep, though the input is never closed', async () => {
    const child = spawn(
      process.execPath,
      program('time_t start = time(0); sleep(600); return (time(0) - start) / 10;'),
      { cwd },
    );
    assert.deepEqual(await once(child, 'exit'), [60, null]);
  });

  it('holds a conversation through pipes', async () => {
    const child = spawn(
      process.execPath,
      program('do write(1, "?", 1); while (read(0, line, 9) > 0 && ++seen); return seen;'),
      { cwd },
    );
    for (const answer of ['a', 'b', 'c']) await once(child.stdout, 'data').then(() => child.stdin.write(answer));
    child.stdin.end();
    assert.deepEqual(await once(child, 'exit'), [3, null]);
  });

  it('runs a script from standard input in the shell', () => {
    const { stdout, status } = spawnSync(process.execPath, [CLI, 'shell', '--user', 'bob'], {
      cwd,
      input: 'echo $USER; exit 3',
    });
    assert.deepEqual([String(stdout), status], ['bob\n', 3]);
  });

  if (process.platform === 'win32') return;

  const inShell = (script: string, args: string[]) =>
    execFileSync('sh', ['-c', script, 'sh', process.execPath, ...args], { cwd, encoding: 'utf8' });

  it('gives the same run for a file and a filled pipe, without waiting', () => {
    const args = program(`struct pollfd input = {0, POLLIN}; struct timespec now; poll(&input, 1, 0);
      fcntl(0, F_SETFL, O_NONBLOCK); long first = read(0, line, 9), second = read(0, line, 9);
      clock_gettime(CLOCK_MONOTONIC, &now);
      printf("%d %ld %ld at %ld\\n", input.revents & POLLIN, first, second, now.tv_nsec);`);
    const [file, pipe, empty] = inShell('echo ab >f; "$@" <f; echo ab | "$@"; "$@" </dev/null', args).split('\n');
    assert.match(file, /^1 3 0 at/);
    assert.equal(pipe, file);
    assert.match(empty, /^1 0 0 at/);
  });

  it('takes only as much of an endless input as the program reads', () => {
    assert.equal(
      inShell('yes | "$@"', program('while (++seen < 5000) read(0, line, 4096); write(1, line, 2);')),
      'y\n',
    );
    assert.equal(inShell('echo kept | { "$@"; cat; }', program('')), 'kept\n');
  });

  function onPty(args: string[], steps: Step[], command = process.execPath) {
    const report = execFileSync('python3', [join(__dirname, 'on-pty.py'), JSON.stringify(steps), command, ...args], {
      cwd,
      encoding: 'utf8',
    });
    const { isRestored, ...result } = JSON.parse(report) as { screen: string; status: number; isRestored: boolean };
    assert.ok(isRestored, "the terminal's settings were not restored");
    return result;
  }

  it('passes raw keys, sizes and bare newlines through a real terminal', () => {
    const args = program(`struct termios modes; struct winsize size; tcgetattr(0, &modes); cfmakeraw(&modes);
      puts("cooked"); tcsetattr(0, TCSANOW, &modes); signal(SIGWINCH, note); puts("key?"); printf("%d\\n", getchar());
      while (!seen) usleep(1000);
      ioctl(1, TIOCGWINSZ, &size); printf("%d\\n", size.ws_col);`);
    const result = onPty(args, [
      ['key?', '\x03'],
      ['3', { size: [30, 99] }],
    ]);
    assert.deepEqual(result, { screen: 'cooked\r\nkey?\n3\n99\n', status: 0 });
  });

  it('keeps lines and an end of file that were typed ahead', () => {
    const result = onPty(program('while (getchar() != EOF) seen++; return seen;'), [['', 'ab\rc\r\x04']]);
    assert.deepEqual(result, { screen: 'ab\r\nc\r\n', status: 5 });
  });

  it('restores the terminal after Ctrl-C, a signal and a time-out', () => {
    const body = 'puts("ready"); getchar();';
    assert.deepEqual(onPty(program(body), [['ready', '\x03']]), { screen: 'ready\r\n^C', status: 130 });
    assert.equal(onPty(program(body), [['ready', { signal: 'SIGHUP' }]]).status, -1);
    assert.equal(onPty(program(body, '--timeout', '0.2'), []).status, 124);
    assert.equal(onPty(program('puts("ready"); for (;;) {}'), [['ready', '\x03']]).status, 130);
  });

  for (const waiting of ['pause();', 'while (!seen) {}']) {
    it(`does not let an alarm ring early on a terminal, in ${waiting}`, () => {
      const args = program(`signal(SIGALRM, note); alarm(1); ${waiting}`);
      const start = performance.now();
      assert.equal(onPty(args, []).status, 0);
      assert.ok(performance.now() - start >= 1000);
    });
  }

  it('is a job of the real shell, which Ctrl-Z stops', () => {
    const command = [process.execPath, ...program('puts("ready"); return getchar();')]
      .map((word) => `'${word}'`)
      .join(' ');
    const steps: Step[] = [
      ['', `${command}\r`],
      ['ready', '\x1a'],
      ['Stopped', 'fg; exit\r'],
      ['main.c', 'A\r'],
    ];
    assert.equal(onPty(['-i'], steps, 'sh').status, 65);
  });

  it("does job control in the example shell, and in the machine's own", () => {
    const shells = { 'jobsh> ': ['run', join(ROOT, 'examples', 'job-control-shell.c')], '$ ': ['shell'] };
    for (const [prompt, args] of Object.entries(shells)) {
      const steps: Step[] = [
        [prompt, 'tr a-z A-Z\rone\r'],
        ['ONE', '\x1a'],
        ['Stopped', 'bg\r'],
        [prompt, 'sleep 0.1\r'],
        ['(tty input)', 'fg\rtwo\r'],
        ['TWO', '\x03'],
        [prompt, 'true\rexit\r'],
      ];
      assert.equal(onPty([CLI, ...args], steps).status, 0);
    }
  });
});

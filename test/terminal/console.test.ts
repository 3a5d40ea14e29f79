import assert from 'node:assert/strict';
import { join } from 'node:path';
import { EMPTY_HOST, type Image, type TerminalConsole } from '../../kernel';
import { Run } from '../../machine';
import { buildFile, buildText, now, programs, ROOT } from '../support/guest';

/** A program, or else the shell, on a terminal. Virtual time stands still between keys. */
function onTerminal(image?: Image) {
  const program = { ...(image ? { sources: ['main.c'] } : { path: '/bin/sh' }), terminal: { columns: 80, rows: 24 } };
  const launch = { programs: [program], seed: 0, time: 0 };
  const run = new Run({ launch, programs, images: [image] }, { host: EMPTY_HOST, now });
  const { machine } = run;
  const [{ pid }] = run.started;
  const terminal = () => machine.kernel.consoles[0] as TerminalConsole;
  let screen = '';
  run.observe({ output: (_console, _stream, bytes) => (screen += Buffer.from(bytes).toString()) });
  const type = (keys: string) => {
    screen = '';
    run.give({ kind: 'keys', console: 0, bytes: Buffer.from(keys) });
    while (run.advance().progress.kind === 'running');
    return screen.replaceAll('\r\n', '\n');
  };
  return { machine, terminal, type, status: () => machine.kernel.processes.launchedStatuses.get(pid) };
}

const HEADERS = ['pthread', 'signal', 'stdio', 'sys/ioctl', 'unistd'].map((name) => `#include <${name}.h>\n`).join('');
const program = (text: string) => onTerminal(buildText(HEADERS + text));

describe('a terminal console', () => {
  it('starts a program as a foreground job, whose children outlive it', () => {
    const { type } = program(`int main(void) {
      printf("%d %d %d %s\\n", getpgrp() == getpid(), tcgetpgrp(0) == getpid(), getsid(0) == getpid(), ttyname(2));
      pid_t parent = getpid();
      if (fork() == 0) { while (getppid() == parent) {} puts("alive"); }
    }`);
    assert.equal(type(''), '1 1 0 /dev/pts/0\nalive\n');
  });

  it('erases whole UTF-8 characters', () => {
    const { type } = program('int main(void) { char line[16]; printf("%s", fgets(line, 16, stdin)); }');
    assert.equal(type('да中\x7f\r'), 'да中\b \b\nда\n');
  });

  it('passes on a new size with SIGWINCH', () => {
    const { type, terminal } = program(`void wake(int number) {}
      int main(void) { struct winsize size; signal(SIGWINCH, wake); pause(); ioctl(1, TIOCGWINSZ, &size);
        printf("%d %d\\n", size.ws_col, size.ws_row); }`);
    type('');
    terminal().resize(100, 40);
    assert.equal(type(''), '100 40\n');
  });

  it('tells a wait for Ctrl-C from a deadlock', () => {
    const [paused, stuck] = ['pause()', 'pthread_mutex_lock(&lock)'].map((call) =>
      program(`pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER; int main(void) { for (;;) ${call}; }`),
    );
    assert.deepEqual(
      [paused, stuck].map(({ type, terminal }) => (type(''), terminal().expectsSignalKey)),
      [true, false],
    );
    assert.equal(paused.type('\x03'), '^C');
    assert.equal(paused.status(), 2);
  });

  it('hangs up the shell and its foreground job when it is closed', () => {
    const { machine, type, terminal, status } = onTerminal();
    type('sleep 100\r');
    terminal().endInput();
    type('');
    assert.equal(status(), 1);
    assert.deepEqual(machine.kernel.processes.living(), []);
  });

  it('goes back to a checkpoint with a half-typed line', () => {
    const { machine, type } = onTerminal();
    type('');
    type('echo one');
    const checkpoint = machine.checkpoint();
    assert.equal(type(' two\r'), ' two\none two\n$ ');
    machine.restore(checkpoint);
    assert.equal(type('\r'), '\none\n$ ');
  });

  it('lets su open a shell as another user', () => {
    const { type } = onTerminal();
    type('');
    assert.equal(type('su alice -c "id -un; echo \\$HOME"\r').split('\n').slice(1).join(), 'alice,/home/alice,$ ');
    assert.equal(type('su -\r'), 'su -\n# ');
    assert.equal(type('pwd; id -ru; exit\r'), 'pwd; id -ru; exit\n/root\n0\n$ ');
    assert.match(type('su nobody-here\r'), /su: user nobody-here does not exist/);
  });

  it('runs the example job-control shell', () => {
    const { type, status } = onTerminal(buildFile(join(ROOT, 'examples', 'job-control-shell.c')));
    const dialogue = [
      ['', ''],
      ['cat &\r', 'cat &\n[1] Running cat\n'],
      ['\r', '\n[1] Stopped (tty input) cat\n'],
      ['fg\rtyped\r\x04', 'fg\ntyped\ntyped\n'],
    ];
    for (const [keys, screen] of dialogue) assert.equal(type(keys), `${screen}jobsh> `);
    type('sleep 100\r');
    assert.equal(type('\x1a'), '^Z[1] Stopped sleep\njobsh> ');
    assert.equal(type('bg\r'), 'bg\n[1] Running sleep\njobsh> ');
    type('fg\r');
    assert.equal(type('\x03'), '^C[1] Interrupt sleep\njobsh> ');
    type('\x04');
    assert.equal(status(), 0);
  });
});

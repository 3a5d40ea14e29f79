import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { closeSessions, Session } from './support';

const GREETER = `int main(void) {
  char name[20];
  printf("name? "); // @ask
  fgets(name, 20, stdin); // @read
  printf("hello %s", name); // @greet
  return 0; // @last
}`;

async function started(files: string | Record<string, string>, attributes: object = {}) {
  const session = await Session.open(files);
  await session.launch({ console: 'terminal', stopAtEnd: true, cwd: session.folder, ...attributes });
  await session.request('configurationDone');
  return session;
}

describe('dap: terminals', () => {
  afterEach(closeSessions);

  it('takes keys, takes text away when going back, and replays the keys or takes others', async () => {
    const session = await started(GREETER);
    await session.until(() => session.screen() === 'name? ');
    while (!(await session.threads())[0].includes('blocked')) await setImmediate();
    await assert.rejects(
      session.request('evaluate', { expression: 'Ann', context: 'repl' }),
      /type it in the terminal/,
    );
    await session.breakAt('last');
    assert.equal(await session.go('input', { terminal: 0, text: 'Ann\r' }), 'last');
    assert.equal(session.screen(), 'name? Ann\nhello Ann\n');
    assert.equal(await session.walk('stepBack', 2), 'greet read');
    assert.equal(session.screen(), '');
    await session.request('resizeTerminal', { terminal: 0, columns: 100, rows: 30 });
    assert.equal(await session.go('continue'), 'last');
    assert.equal(session.screen(), 'name? Ann\nhello Ann\n');
    await session.walk('stepBack', 2);
    await session.request('input', { terminal: 0, text: 'Боб\r' });
    await session.go('continue');
    assert.equal(session.screen(), 'Боб\nname? hello Боб\n');
  });

  it('stops at a breakpoint that was set while the program waited for keys', async () => {
    const session = await started('int main(void) {\n char key;\n read(0, &key, 1);\n return key; // @next\n}');
    while (!(await session.threads())[0].includes('blocked')) await setImmediate();
    await session.breakAt('next');
    assert.equal(await session.go('input', { text: '\r' }), 'next');
  });

  it('keeps pace with real time, and replays a wait', async () => {
    const text = `#include <time.h>
      int main(void) {
        struct timespec now;
        usleep(300000); // @sleep
        getchar();
        clock_gettime(CLOCK_MONOTONIC, &now);
        return 0; // @last
      }`;
    const session = await Session.run(text, ['sleep', 'last'], { console: 'terminal' });
    const before = performance.now();
    await session.go('next');
    assert.ok(performance.now() - before >= 250);
    await session.request('continue');
    await session.until(() => session.bodies('stateChanged').at(-1).state === 'running');
    await session.go('input', { text: '\r' });
    const now = await session.value('now');
    assert.equal(await session.go('reverseContinue'), 'sleep');
    await session.go('continue');
    assert.equal(await session.value('now'), now);
  });

  it('takes a new size while stopped, and signals only a program that asks', async () => {
    const text = `#include <sys/ioctl.h>
      int changes;
      void on_change(int number) { changes++; }
      int main(void) {
        struct winsize size;
        ioctl(1, TIOCGWINSZ, &size); // @first
        signal(SIGWINCH, on_change); // @ask
        size.ws_row = 0; // @asked
        return 0; // @last
      }`;
    const session = await Session.run(text, ['first'], { console: 'terminal' });
    await session.request('resizeTerminal', { terminal: 0, columns: 100, rows: 30 });
    assert.equal(await session.walk('next', 2), 'ask asked');
    assert.equal(await session.value('size.ws_col'), '100');
    assert.equal((await session.trace()).length, 2);
    await session.breakAt('asked');
    await session.request('resizeTerminal', { terminal: 0, columns: 90, rows: 30 });
    assert.deepEqual([await session.go('next'), await session.value('changes')], ['last', '1']);
  });

  it('lets a program wait for Ctrl-C', async () => {
    const session = await started('int main(void) { puts("ready"); pause(); }');
    await session.until(() => session.screen() === 'ready\n');
    await session.go('input', { text: '\x03' });
    assert.equal(session.stop.description, 'Program ended: killed by SIGINT');
  });

  it('runs several programs, each on its terminal', async () => {
    const files = {
      'a.c':
        'int main(void) { char c[9] = ""; mkfifo("/tmp/f", 0666); read(open("/tmp/f", O_RDONLY), c, 8); puts(c); }',
      'b.c': 'int main(int n, char **v) { usleep(1000); write(open("/tmp/f", O_WRONLY), v[1], 2); puts("sent"); }',
    };
    const session = await started(files, {
      program: undefined,
      programs: [{ program: 'a.c' }, { program: 'b.c', args: ['hi'] }],
    });
    await session.until(() => session.bodies('stopped').length > 0);
    assert.deepEqual(
      session.bodies('terminalOpened').map(({ title }) => title),
      ['a', 'b'],
    );
    assert.deepEqual([session.screen(0), session.screen(1)], ['hi\n', 'sent\n']);
  });

  it('starts from a shell, opens another as any user, and stops in a program started there', async () => {
    const files = { 'who.c': 'int main(void) {\n int uid = getuid();\n return uid; // @known\n}' };
    const session = await started(files, { program: undefined, shell: true });
    await session.breakAt('known');
    await session.until(() => session.screen(0).endsWith('$ '));
    const { terminal } = await session.request('newTerminal', { user: 'root' });
    await session.until(() => session.screen(terminal).endsWith('# '));
    assert.equal(await session.go('input', { terminal, text: './who\r' }), 'known');
    assert.equal(await session.value('uid'), '0');
    await session.go('reverseContinue');
    assert.deepEqual(session.bodies('terminalRemoved'), [{ terminal }]);
    assert.equal(await session.go('continue'), 'known');
    assert.match(session.screen(terminal), /# \.\/who\n$/);
    await session.request('closeTerminal', { terminal: 0 });
    await session.request('closeTerminal', { terminal });
    await session.go('continue');
    assert.equal(session.stop.reason, 'end');
  });
});

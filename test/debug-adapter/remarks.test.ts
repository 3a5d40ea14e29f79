import assert from 'node:assert/strict';
import { closeSessions, Session } from './support';

const ENDED = '<[The program has ended. You can step back, or press F5 to finish.]>\n';
const COUNTER = `int main(void) {
  for (int i = 0; i < 2; i++)
    printf("line %d\\n", i); // @print
  puts("done"); // @done
  return 0; // @last
}`;

async function launched(files: string | Record<string, string>, attributes: object = {}) {
  const session = await Session.open(files, { supportsTerminalRemarks: true });
  await session.launch({ console: 'terminal', stopAtEnd: true, cwd: session.folder, ...attributes });
  return session;
}

/** With Sysglass's own words in angle brackets. */
function screen(session: Session, terminal = 0) {
  return session.screen(terminal).replaceAll('\x1b[0;2m', '<').replaceAll('\x1b[0m', '>');
}

async function shows(session: Session, text: string, terminal = 0) {
  await session.until(() => screen(session, terminal).includes(text));
}

describe("dap: Sysglass's words on terminals", () => {
  afterEach(closeSessions);

  it('keeps earlier log points when going back, and replays each remark once', async () => {
    const session = await launched(COUNTER);
    await session.breakAt({ mark: 'print', logMessage: 'i is {i}' });
    await session.go('configurationDone');
    const { total } = await session.request('trace', { count: 1 });
    const logged = '<i is 0>\nline 0\n<i is 1>\nline 1\n';
    assert.equal(screen(session), `${logged}done\n${ENDED}`);
    for (const way of ['continue', 'goToEvent']) {
      assert.equal(await session.walk('stepBack', 2), 'last done');
      assert.equal(screen(session), logged);
      await session.breakAt();
      await session.go('reverseContinue');
      assert.equal(screen(session), '');
      await session.breakAt({ mark: 'print', logMessage: 'i is {i}' });
      if (way === 'goToEvent') {
        await session.go('goToEvent', { index: total - 3 });
        assert.match(screen(session), /^<i is 0>\nline 0\n/);
      }
      await session.go('continue');
      assert.equal(screen(session), `${logged}done\n${ENDED}`);
    }
  });

  it('replays a log point as it is now, and forgets a future that is dropped', async () => {
    const session = await launched(COUNTER);
    await session.breakAt({ mark: 'done', logMessage: 'old' });
    await session.go('configurationDone');
    await session.go('reverseContinue');
    await session.breakAt({ mark: 'last', logMessage: 'new' });
    await session.go('continue');
    assert.equal(screen(session), `line 0\nline 1\ndone\n<new>\n${ENDED}`);
    await session.go('reverseContinue');
    await session.request('input', { text: 'typed\r' });
    await session.go('continue');
    assert.equal(screen(session), `typed\nline 0\nline 1\ndone\n<new>\n${ENDED}`);
  });

  const FAILURES = {
    'a crash': ['*(int *)0 = 1;', /SIGSEGV/g],
    'a deadlock': ['read(ends[0], ends, 1);', /deadlock:/g],
  } as const;
  for (const [name, [statement, report]] of Object.entries(FAILURES)) {
    it(`takes back the report of ${name}, and keeps an earlier notice`, async () => {
      const session = await launched(`int main(void) {
        int ends[2]; pipe(ends);
        syscall(321, 0, 0, 0);
        write(1, "half", 4);
        ${statement}
      }`);
      await session.go('configurationDone');
      const whole = screen(session);
      assert.equal(whole.match(report)?.length, 1);
      await session.go('stepBack');
      assert.match(screen(session), /^<.*>\nhalf$/);
      await session.go('continue');
      assert.equal(screen(session), whole);
    });
  }

  it("puts them on the terminal of their process, even a daemon's", async () => {
    const files = {
      'a.c': 'int main(void) { getchar(); }',
      'b.c': 'int main(void) {\n if (fork()) pause();\n setsid();\n abort(); // @abort\n}',
    };
    const session = await launched(files, { program: undefined, programs: [{ program: 'a.c' }, { program: 'b.c' }] });
    await session.breakAt({ mark: 'abort', logMessage: 'here' });
    await session.go('configurationDone');
    assert.match(screen(session, 1), /^<here>\n<.*SIGABRT/);
    assert.equal(screen(session, 0), '');
    assert.match(session.output('console'), /^here\n.*SIGABRT/);
  });

  it('says what Ctrl-Z, SIGSTOP and Ctrl-C do to a launched program', async () => {
    const session = await launched('int main(void) { puts("ready"); getchar(); }');
    await session.request('configurationDone');
    await shows(session, 'ready');
    await session.request('input', { text: '\x1a' });
    await shows(session, '^Z\n<[main goes on');
    await session.request('sendSignal', { threadId: 2, signal: 'STOP' });
    await shows(session, '<[main is stopped by SIGSTOP.');
    await session.request('sendSignal', { threadId: 2, signal: 'CONT' });
    await session.go('input', { text: '\x03' });
    assert.ok(screen(session).endsWith(`^C\n<[main was killed by SIGINT.]>\n${ENDED}`), screen(session));
    assert.equal(session.output('console'), '');
  });

  it('says that a shell on a Run machine ignores breakpoints', async () => {
    const session = await launched('int main(void) { getchar(); }', { noDebug: true, shell: true });
    await session.request('configurationDone');
    await session.request('newTerminal');
    for (const terminal of [1, 2]) {
      await shows(session, '$ ', terminal);
      assert.match(screen(session, terminal), /^<\[[^\n]*ignores breakpoints[^\n]*>\n[^<]*$/);
    }
  });
});

describe('dap: waiting for the keyboard', () => {
  afterEach(closeSessions);
  const waitsOf = (session: Session) => session.bodies('keyboardWaits').map(({ waits }) => waits);

  it('is told during a step, but not of a shell, another reader or a replay', async () => {
    const files = {
      'a.c': 'int main(void) {\n int n;\n usleep(20000); // @sleep\n scanf("%d", &n); // @read\n return n; // @last\n}',
      'b.c': 'int main(void) { getchar(); }',
    };
    const programs = [{ program: 'a.c' }, { program: 'b.c' }];
    const session = await launched(files, { program: undefined, programs, shell: true });
    await session.breakAt('sleep');
    await session.go('configurationDone');
    session.events.length = 0;
    assert.equal(await session.go('next'), 'read');
    assert.deepEqual(waitsOf(session), []);
    await session.request('next', { threadId: 2 });
    await session.until(() => waitsOf(session).length > 0);
    assert.deepEqual(waitsOf(session)[0][0], { terminal: 0, threadId: 2, program: 'a' });
    assert.equal(await session.go('input', { text: '7\r' }), 'last');
    assert.deepEqual(waitsOf(session).at(-1), []);
    assert.ok(
      waitsOf(session)
        .flat()
        .every(({ program }) => program !== 'sh'),
    );
    session.events.length = 0;
    assert.deepEqual([await session.go('stepBack'), await session.go('next')], ['read', 'last']);
    assert.deepEqual(waitsOf(session), []);
  });
});

describe('dap: one more program on a running machine', () => {
  afterEach(closeSessions);
  const SERVER =
    'int main(void) { char c[9] = ""; mkfifo("/tmp/f", 0666); read(open("/tmp/f", O_RDONLY), c, 8); puts(c); pause(); }';

  it('has its present text, arguments, input and breakpoints, and is replayed', async () => {
    const session = await launched({ 'main.c': SERVER, 'client.c': 'broken', 'in.txt': '!' });
    await session.request('configurationDone');
    const client = { program: session.path('client.c'), args: ['hi'], stdin: 'in.txt' };
    assert.deepEqual(await session.request('startProgram', client), {});
    assert.equal(session.bodies('diagnostics').at(-1).diagnostics[0].path, client.program);
    session.write(
      'client.c',
      'int main(int n, char **v) {\n v[1][1] = getchar();\n write(open("/tmp/f", O_WRONLY), v[1], 2); // @send\n return 3;\n}',
    );
    await session.breakAt('send');
    assert.equal(await session.go('startProgram', client), 'send');
    assert.equal(session.bodies('terminalOpened').at(-1).title, 'client');
    await session.go('reverseContinue');
    assert.equal(await session.go('continue'), 'send');
    await session.request('continue');
    await shows(session, 'h!\n');
    await shows(session, '<[client has exited with status 3.]>', 1);
  });

  it('refuses what it cannot honour', async () => {
    const session = await launched(SERVER);
    await assert.rejects(session.request('startProgram', { program: 'none.c' }), /cannot be read/);
    const sanitized = { program: 'main.c', compilerArgs: ['-fsanitize=address'] };
    await assert.rejects(session.request('startProgram', sanitized), /new machine/);
  });
});

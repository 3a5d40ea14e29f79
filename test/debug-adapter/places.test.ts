import assert from 'node:assert/strict';
import type { ReportedFinding } from '../../debug-adapter';
import { closeSessions, Session } from './support';

const DEADLOCK = `#include <pthread.h>
pthread_mutex_t a = PTHREAD_MUTEX_INITIALIZER, b = PTHREAD_MUTEX_INITIALIZER;
void *forwards(void *unused) {
    pthread_mutex_lock(&a);
    sleep(1);
    pthread_mutex_lock(&b); // @forwards
    return unused;
}
void *backwards(void *unused) {
    pthread_mutex_lock(&b);
    sleep(1);
    pthread_mutex_lock(&a); // @backwards
    return unused;
}
int main(void) {
    pthread_t first, second;
    pthread_create(&first, NULL, forwards, NULL);
    pthread_create(&second, NULL, backwards, NULL);
    pthread_join(first, NULL);
}`;

const findingsOf = (session: Session): ReportedFinding[] => session.bodies('findings').at(-1).findings;
const namesOf = async (session: Session) => (await session.frames()).map(({ name }) => name);

describe('where the debugger stops', () => {
  afterEach(closeSessions);

  for (const check of [false, true]) {
    for (const console of ['output', 'terminal'] as const) {
      it(`at the line that a deadlock's report marks, which comes once (check: ${check}, ${console})`, async () => {
        const session = await Session.run(DEADLOCK, [], { check, console });
        assert.equal(await session.where(), 'forwards');
        assert.equal(session.output('console').match(/deadlock: /g)?.length, 1);
      });
    }
  }

  const FINDINGS = {
    deadlock: [DEADLOCK, 'forwards', 'unused', /^(0x0|NULL)/],
    'memory-leak': ['int main(void) {\nint n = 7;\nmalloc(n);\nreturn 0; // @last\n}', 'last', 'n', /^7$/],
    'fd-leak': [
      'int main(void) {\nint n = 0;\nfor (; n < 40; n++) open("main.c", O_RDONLY);\n} // @last',
      'last',
      'n',
      /^40$/,
    ],
    'duplicated-output': [
      'int main(void) {\nchar word[] = "once";\nprintf(word);\nif (fork()) wait(NULL);\nreturn 0; // @last\n}',
      'last',
      'word',
      /"once"/,
    ],
    zombie: ['int main(void) {\nint n = 7;\nif (fork()) sleep(1);\nreturn 0; // @last\n}', 'last', 'n', /^7$/],
  } as const;
  for (const [kind, [text, mark, name, value]] of Object.entries(FINDINGS)) {
    it(`at a ${kind} with a frame and variables, however one gets there`, async () => {
      const looksRight = async (session: Session) => {
        assert.equal(await session.where(), mark);
        assert.match((await session.variables(await session.scope()))[name], value);
      };
      const attributes = { check: true, time: 1_750_000_000, stopAtEnd: true };
      const session = await Session.run(text, [], attributes);
      assert.equal(session.stop.text, kind);
      await looksRight(session);
      const [{ moment }] = findingsOf(session);
      await session.go('reverseContinue');
      await session.go('goToMoment', { moment });
      await looksRight(session);
      await looksRight(await Session.run(text, [], { ...attributes, stopAtMoment: moment }));
    });
  }

  it('at the finding whose moment a launch names, not at an earlier one', async () => {
    const text = 'int main(void) {\nchar *p = malloc(4);\np[4] = 1;\nfree(p);\np[0] = 1; // @second\n}';
    const first = await Session.run(text, [], { check: true });
    await first.go('continue');
    const again = await Session.run(text, [], { check: true, stopAtMoment: findingsOf(first)[1].moment });
    assert.equal(await again.where(), 'second');
  });

  it('at the end with the variables of main as it left them', async () => {
    const text = `int total;
int fill(char *into, int *count) { *count = sprintf(into, "%d", 12345); return 0; }
void farewell(void) { char junk[4096]; memset(junk, 'x', sizeof junk); total = junk[9]; // @handler
}
int main(int argc, char **argv) {
    char text[16] = "", *alias = text;
    int count = 0, plain = 41, sized[argc + 1];
    sized[1] = ++plain;
    atexit(farewell);
    return fill(text, &count); // @last
}`;
    const session = await Session.run(text, ['handler'], { stopAtEnd: true });
    assert.deepEqual(await namesOf(session), ['farewell', 'main (returned)']);
    await session.breakAt();
    assert.equal(await session.go('continue'), 'last');
    assert.deepEqual([session.stop.reason, await namesOf(session)], ['end', ['main (returned)']]);
    const shown = await session.variables(await session.scope());
    assert.deepEqual([shown.count, shown.plain, await session.value('sized[1]')], ['5', '42', '42']);
    for (const each of [shown.text, shown.alias]) assert.match(each, /"12345"/);
    assert.equal(await session.value('total'), '120');

    await session.go('previousSystemCall');
    assert.equal(await session.value('count'), '5');
    await session.breakAt('last');
    await session.go('reverseContinue');
    assert.deepEqual([await namesOf(session), await session.value('count')], [['main'], '0']);
    await session.evaluate('plain = 1', 'repl');
    await session.go('continue');
    assert.deepEqual([await session.value('plain'), await session.value('count')], ['1', '5']);
  });

  it('in the flush after main, whose variables cannot be set', async () => {
    const session = await Session.open('int main(void) {\nint n = 3, a[] = {4};\nprintf("x");\n} // @last');
    await session.launch();
    await session.filter('syscall', 'write');
    assert.equal(await session.go('configurationDone'), 'last');
    for (const change of ['n = 1', 'a[0] = 1']) await assert.rejects(session.evaluate(change, 'repl'), /has returned/);
    assert.equal(await session.go('continue'), 'terminated');
    assert.equal(session.output(), 'x');
  });

  it('at the end of the last thread, when main has left early', async () => {
    const text = `#include <pthread.h>
void *work(void *unused) {\nint n = 9;\nsleep(1);\nreturn unused; // @last\n}
int main(void) { pthread_t thread; pthread_create(&thread, NULL, work, NULL); pthread_exit(NULL); }`;
    const session = await Session.run(text, [], { stopAtEnd: true });
    assert.deepEqual([await session.where(), await session.value('n')], ['last', '9']);
  });
});

describe('what the debugger says', () => {
  afterEach(closeSessions);

  it('that a check is clean, and what it looked for', async () => {
    const said = async (body: string, check: boolean) =>
      (await Session.run(`int main(void) { ${body} }`, [], { check, noDebug: true })).output('console');
    assert.match(await said('', true), /found nothing in this run.*data races.*leaked memory/);
    assert.match(await said('raise(SIGTERM);', true), /found nothing before a signal/);
    assert.doesNotMatch(await said('malloc(1);', true), /found nothing/);
    assert.equal(await said('', false), '');
  });

  for (const [clientID, event] of [
    ['vscode', 'thread'],
    ['other', 'invalidated'],
  ]) {
    it(`that a running thread's label has changed (${clientID})`, async () => {
      const session = await Session.open('int main(void) {\ngetchar(); // @read\n}', { clientID });
      await session.launch({ console: 'terminal' });
      await session.breakAt('read');
      await session.go('configurationDone');
      const before = session.bodies(event).length;
      await session.request('continue', { threadId: 2 });
      await session.until(() => session.bodies(event).length > before);
      assert.match((await session.threads())[0], /blocked in read/);
    });
  }

  it('nothing of a process that has ended, once the machine runs on', async () => {
    const text = 'int main(void) {\nsignal(SIGCHLD, SIG_IGN);\nif (!fork()) sleep(1), _exit(0);\ngetchar();\n}';
    const session = await Session.open(text);
    await session.launch({ console: 'terminal' });
    await session.filter('process', 'exit');
    await session.go('configurationDone');
    await session.request('continue', { threadId: 2 });
    await session.until(() => session.bodies('thread').some(({ reason }) => reason === 'exited'));
    assert.equal((await session.threads()).length, 1);
  });
});

/** What was released keeps working. Lines may be added to `surface.json` and fixtures to this folder; none may go. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { closeSessions, Session } from '../debug-adapter/support';
import { folderWith, sysglass } from '../support/cli';
import { SURFACES } from './surface';
import RELEASED from './surface.json';

const PROGRAMS = {
  'fine.c': 'int main(void) { return 0; }',
  'seven.c': 'int main(void) { return 7; }',
  'crash.c': 'int main(void) { return *(volatile int *)0; }',
  'stuck.c': '#include <unistd.h>\nint main(void) { int p[2]; pipe(p); return read(p[0], p, 1); }',
  'endless.c': 'int main(void) { for (;;); }',
  'broken.c': 'int main(void) { return }',
};

const STATUSES: Record<string, number> = {
  'run fine.c': 0,
  'run seven.c': 7,
  'run crash.c': 139,
  'run stuck.c': 124,
  'run --timeout 0.2 endless.c': 124,
  'run broken.c': 125,
  'run missing.c': 125,
  'run --no-such-option fine.c': 125,
  'trace seven.c': 7,
  'trace -e trace=nonsense fine.c': 125,
  'check seven.c': 0,
  'check crash.c': 1,
  'check stuck.c': 1,
  'check --timeout 0.2 endless.c': 124,
  'check broken.c': 125,
  'explore --runs 2 seven.c': 0,
  'explore --runs 2 stuck.c': 1,
  'explore --timeout 0.2 endless.c': 124,
  'explore --runs 2 broken.c': 125,
  'shell -- -c false': 1,
  'man 2 read': 0,
  'man no-such-page': 1,
  '--version': 0,
  'no-such-command': 125,
};

/** gcc's spellings that every front end took. */
const GCC_WORDS =
  `-g -g3 -ggdb -O -O2 -Os -Wall -Wextra -Wshadow -Wno-unused -pthread -pedantic -pedantic-errors -static
  -pipe -m64 -no-pie -rdynamic -fPIC -fno-builtin -fno-stack-protector -ansi -std=c99 -std=gnu11 -finput-charset=cp1251
  -lm -l pthread -L. -I. -I include -DA -D B=2 -UC`.split(/\s+/);

describe('the released interface', () => {
  afterEach(closeSessions);

  for (const [name, released] of Object.entries(RELEASED)) {
    it(`still has all of its ${name}`, async () => {
      const present = new Set(await SURFACES[name]());
      const missing = released.filter((line) => !present.has(line));
      assert.deepEqual(missing, []);
    });
  }

  it('keeps its exit statuses', () => {
    const folder = folderWith(PROGRAMS);
    const statuses = Object.keys(STATUSES).map((line) => [line, sysglass(folder, line.split(' ')).status]);
    assert.deepEqual(Object.fromEntries(statuses), STATUSES);
  });

  it("takes gcc's options on the command line, in a launch and in the guest", async () => {
    const folder = folderWith(PROGRAMS);
    assert.equal(sysglass(folder, ['run', ...GCC_WORDS, 'seven.c']).status, 7);
    assert.equal(sysglass(folder, ['run', '--std', 'c99', '--input-charset', 'gbk', '-W', 'all', 'seven.c']).status, 7);
    assert.equal(sysglass(folder, ['shell', '--', '-c', `cc ${GCC_WORDS.join(' ')} seven.c && ./a.out`]).status, 7);
    const session = await Session.run(PROGRAMS['seven.c'], [], { compilerArgs: GCC_WORDS });
    assert.deepEqual(session.bodies('exited'), [{ exitCode: 7 }]);
  });

  it('knows every launch attribute', async () => {
    const session = await Session.open({ 'main.c': PROGRAMS['seven.c'], 'more.c': 'int more;', input: '' });
    const program = {
      sources: ['more.c'],
      args: ['a'],
      env: { A: 'b' },
      stdin: 'input',
      compilerArgs: [],
      user: 'bob',
    };
    await session.launch({
      ...program,
      programs: [{ ...program, program: 'main.c' }],
      ...{ shell: false, cwd: session.folder, seed: 1, time: 5, inject: 'write:error=EIO', check: true },
      ...{ stopOnEntry: false, stopAtMoment: 1e9, console: 'output', openStdin: false, stopAtEnd: false },
      ...{ justMyCode: true, noDebug: false },
    });
    await session.go('configurationDone');
    assert.match(session.output('console'), /^The check found nothing.*\n$/);
    assert.deepEqual(session.bodies('exited'), [{ exitCode: 7 }]);
  });

  it('links an object file of version 1', () => {
    const folder = folderWith({
      'greet.o': readFileSync(join(__dirname, 'object-version-1.o')),
      'main.c': 'void greet(void);\nint main(void) { greet(); }',
    });
    const { stdout, stderr } = sysglass(folder, ['shell', '--', '-c', 'cc main.c greet.o && ./a.out']);
    assert.equal(stdout + stderr, 'привет 42 199901\n');
  });
});

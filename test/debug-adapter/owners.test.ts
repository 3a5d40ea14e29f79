import assert from 'node:assert/strict';
import { closeSessions, Session } from './support';

const user = (word: string, call = 'twice(2)') =>
  `#include "twice.h"\nint main(void) { printf("${word} %d", ${call}); }`;
const FILES = {
  'main.c': user('main'),
  'twice.h': 'int twice(int);',
  'twice.c': '#include "add.h"\nint twice(int n) { return add(n, n); }',
  'add.h': 'int add(int, int);',
  'add.c': 'int add(int a, int b) { return a + b; }\n#ifdef TEST\nint main(void) { puts("test"); }\n#endif',
  'alone.c': 'int main(void) { int add = 1, twice = 2; return add + twice; }',
};

async function outputOf(files: Record<string, string>, program: string, more: (folder: string) => object = () => ({})) {
  const session = await Session.open(files);
  await session.launch({ program: session.path(program), ...more(session.folder) });
  await session.go('configurationDone');
  return session.output();
}

describe('launching a part of a program', () => {
  afterEach(closeSessions);

  for (const part of ['twice.c', 'twice.h', 'add.c', 'add.h'])
    it(`runs the one program that has ${part}`, async () => assert.equal(await outputOf(FILES, part), 'main 4'));

  it('runs the file itself if its options give it a main', async () => {
    assert.equal(await outputOf(FILES, 'add.c', () => ({ compilerArgs: ['-DTEST'] })), 'test\n');
  });

  it('names the programs if there are several', async () => {
    await assert.rejects(
      outputOf({ ...FILES, 'other.c': user('other') }, 'add.c'),
      /several programs: main.c, other.c/,
    );
  });

  it('says so if there is none', async () => {
    const files = { ...FILES, 'spare.c': 'int spare;', 'spare.h': '' };
    await assert.rejects(outputOf(files, 'spare.c'), /spare.c has no main function, and no program uses it/);
    await assert.rejects(outputOf(files, 'spare.h'), /spare.h is a header that no program includes/);
  });

  it('shows the errors of the part, or of the program', async () => {
    await assert.rejects(
      outputOf({ ...FILES, 'add.c': 'int add(int a, int b) { return a + b }' }, 'add.c'),
      /add.c:11:/,
    );
    await assert.rejects(outputOf({ ...FILES, 'main.c': user('main', 'twice(2') }, 'add.c'), /main.c:12:/);
  });

  it('looks in other folders of the working folder, but not at a program that has its own copy', async () => {
    const files = {
      'src/main.c': user('main'),
      'include/twice.h': FILES['twice.h'],
      'lib/twice.c': 'int twice(int n) { return 2 * n; }',
      'old/main.c': user('old'),
      'old/twice.h': FILES['twice.h'],
      'old/twice.c': 'int twice(int n) { return n; }',
    };
    const inRoot = (cwd: string) => ({ cwd, compilerArgs: ['-Iinclude'] });
    assert.equal(await outputOf(files, 'lib/twice.c', inRoot), 'main 4');
    assert.equal(
      await outputOf({ ...files, 'src/twice.c': files['lib/twice.c'] }, 'include/twice.h', inRoot),
      'main 4',
    );
  });
});

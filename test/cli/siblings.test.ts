import assert from 'node:assert/strict';
import { folderWith, sysglass } from '../support/cli';

const MAIN = 'int twice(int);\nextern int base;\nint main(void) { return twice(base); }\n';
const GOOD = 'int base = 4;\nint twice(int n) { return 2 * n; }\n';

describe('a sibling file with an error', () => {
  const BROKEN = {
    'a missing semicolon': 'int base = 4;\nint twice(int n) { return 2 * n }\n',
    'a missing brace above': 'static void other(void) {\nint twice(int n) { return 2 * n; }\n',
    'a missing parenthesis': 'int twice(int n { return 2 * n; }\n',
    'a missing header': '#include "absent.h"\nint twice(int n) { return 2 * n; }\n',
    'a variable that is not ended': 'int base\nint other;\n',
    'a main for tests': `${GOOD}oops oops;\n#ifdef TEST\nint main(void) {}\n#endif\n`,
  };
  for (const [mistake, text] of Object.entries(BROKEN)) {
    it(`has it shown: ${mistake}`, () => {
      const { stderr, status } = sysglass(folderWith({ 'main.c': MAIN, 'twice.c': text }), ['run', 'main.c']);
      assert.match(stderr, /^twice.c:\d+:\d+: error/);
      assert.doesNotMatch(stderr, /undefined reference/);
      assert.equal(status, 125);
    });
  }

  it('is passed over if it only uses the name, keeps it to itself, or is another program', () => {
    const others = {
      'a.c': 'int twice(int);\nextern int base;\nint four(void) { return twice(base) }\n',
      'b.c': 'static int base;\nstatic int twice(int n) { return n }\n',
      'c.c': `${GOOD}int main(void) { return 0 }\n`,
    };
    const { stderr } = sysglass(folderWith({ 'main.c': MAIN, ...others }), ['run', 'main.c']);
    assert.match(stderr, /undefined reference to 'twice'/);
    assert.doesNotMatch(stderr, /\b[abc]\.c/);
  });

  it('gives way to one that compiles', () => {
    const folder = folderWith({ 'main.c': MAIN, 'draft.c': BROKEN['a missing semicolon'], 'twice.c': GOOD });
    const { stderr, status } = sysglass(folder, ['run', 'main.c']);
    assert.deepEqual([stderr, status], ['', 8]);
  });

  it('is shown for a program that the shell builds, which is built again once the file is there or is mended', () => {
    const folder = folderWith({ 'main.c': MAIN, broken: BROKEN['a missing semicolon'], good: GOOD });
    const script = './main; cp broken twice.c; ./main; cp good twice.c; ./main';
    const { stderr, status } = sysglass(folder, ['shell', '--', '-c', script]);
    assert.match(stderr, /undefined reference[^]*twice.c:2:\d+: error/);
    assert.equal(status, 8);
  });
});

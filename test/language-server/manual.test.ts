import assert from 'node:assert/strict';
import type { CodeAction } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { folderWith } from '../support/cli';
import { startServer } from './client';
import { MENDED_INCLUDES, MENDED_MODES, program, SOUND_MODES, UNMENDABLE_MODES } from './mistakes';

describe('the language server on names and mistakes', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  before(async () => {
    const files = {
      'own.h': 'void send(int to);\nint remove(struct node *node);\nextern int link;\n',
      'main.c': '',
      'plus/main.cpp': '',
    };
    server = await startServer(folderWith(files));
  });
  after(() => server.stop());

  const hover = async (text: string, name?: string, language?: string) =>
    (await (await server.open(text, name, language)).ask<{ contents: { value: string } } | null>('hover'))?.contents
      .value ?? '';
  const just = (declaration: string) => `\`\`\`c\n${declaration}\n\`\`\``;

  const HOVERS: [string, RegExp | string][] = [
    [program('struct stat s; return s.st_mt‸ime;'), /^```c\ntime_t st_mtime\n[^]*contents last changed/],
    [program('struct stat s = {.st_at‸ime = 1};'), /^```c\ntime_t st_atime\n/],
    [program('struct stat s; return s.st_mt‸im.tv_sec;'), /^```c\nstruct timespec st_mtim\n/],
    [
      '#include <netdb.h>\nchar *f(struct hostent *h) { return h->h_ad‸dr; }',
      /^```c\nchar \*h_addr\n[^]*first address/,
    ],
    ['#include <signal.h>\nint f(siginfo_t *i) { return i->si_p‸id; }', /pid_t si_pid\n[^]*sent the signal/],
    ['#define sendx send\nint send; int f(void) { return sen‸dx; }', just('#define sendx send')],
    ['#include "own.h"\nvoid f(void) { se‸nd(1); }', just('void send(int to)')],
    ['#include "own.h"\nvoid f(void) { rem‸ove(0); }', just('int remove(struct node *node)')],
    ['#include "own.h"\nint f(void) { return li‸nk; }', just('int link')],
    ['void f(void) { se‸nd(1); }\nint send(int to) { return to; }', /^```c\nint send\([^]*```$/],
    ['int f(int send) { return se‸nd; }', just('int send')],
    ['struct s { int send; }; int f(struct s *p) { return p->se‸nd; }', just('int send')],
    [
      '#include <sys/socket.h>\n#define send(a) send(a, 0, 0, 0)\nvoid f(void) { se‸nd(1); }',
      /^```c\n#define send\(a\).*\n```$/,
    ],
    ['#include <sys/socket.h>\n#define send 3\n#ifdef se‸nd\n#endif', just('#define send 3')],
    ['#define TWICE(send) (se‸nd + send)', ''],
    ['#include <stdlib.h>\nvoid f(void) { goto ex‸it; exit: ; }', ''],
    ['#include <stdlib.h>\nvoid f(void) { goto exit; ex‸it: ; }', ''],
    ['void f(void) { unknown_t se‸nd; }', just('int send')],
    ['void f(void) { se‸nd = 1; }', ''],
    ['#err‸or no', ''],
    ['#error cannot op‸en', ''],
    ['extern char **envi‸ron;', /#include <unistd.h>/],
    ['int clo‸se(int);', /#include <unistd.h>/],
    ['#define SHUT clo‸se(1)', /#include <unistd.h>/],
    ['#include <sig‸nal.h>', /^```c\n#include <signal.h>\n```\n\nA header[^]*sigaction\(2\)/],
    ['#include <s‸ys/stat.h>', /^```c\n#include <sys\/stat.h>\n```\n\nA header[^]*stat\(2\)/],
    ['#include <gtk/ti‸me.h>', ''],
  ];
  for (const [text, expected] of HOVERS) {
    it(`hovers ${text.split('\n').find((line) => line.includes('‸'))}`, async () =>
      typeof expected === 'string'
        ? assert.equal(await hover(text), expected)
        : assert.match(await hover(text), expected));
  }

  async function mended(text: string) {
    const { problems, ask, document, uri } = await server.open(text);
    assert.ok(problems.length > 0, 'nothing is reported');
    const [action] = await ask<CodeAction[]>('codeAction', {
      range: problems[0].range,
      context: { diagnostics: [problems[0]] },
    });
    assert.ok(action, problems[0].message);
    const result = TextDocument.applyEdits(document, action.edit!.changes![uri]);
    assert.deepEqual((await server.open(result)).problems, []);
    return { result, said: problems[0].message };
  }

  for (const [before, after] of MENDED_MODES)
    it(`mends ${before}`, async () => assert.equal((await mended(program(before))).result, program(after)));

  for (const body of SOUND_MODES)
    it(`accepts ${body}`, async () => assert.deepEqual((await server.open(program(body))).problems, []));

  for (const [body, code] of UNMENDABLE_MODES) {
    it(`offers no fix for ${body}`, async () => {
      const { problems } = await server.open(program(body));
      assert.deepEqual(
        problems.map((problem) => [problem.code, problem.data]),
        [[code, undefined]],
      );
    });
  }

  for (const [before, after, advice] of MENDED_INCLUDES) {
    it(`mends ${JSON.stringify(before)}`, async () => {
      const { result, said } = await mended(before);
      assert.equal(result, after);
      assert.match(said, advice);
    });
  }

  it("gives no header for the program's own names", async () => {
    for (const text of [
      'int main(void) { return send(1); }\nint send(int to) { return to; }',
      'void f(void) { time = 1; }',
    ]) {
      const { problems } = await server.open(text);
      assert.doesNotMatch(problems[0].message, /<.*>/);
    }
  });

  describe('in a header that the editor calls C++', () => {
    const CALL = '#include <unistd.h>\nstatic inline void shut(void) { clo‸se(1) }\n';
    const messages = async (text: string, name: string) =>
      (await server.open(text, name, 'cpp')).problems.map(({ message }) => message);

    it('hovers, completes, and reports errors', async () => {
      const wrapped = `#ifdef __cplusplus\n#include <cstdio>\nextern "C" {\n#endif\n${CALL}`;
      assert.match(await hover(wrapped, 'a.h', 'cpp'), /int close\(/);
      const { ask } = await server.open(wrapped, 'c.h', 'cpp');
      assert.match(JSON.stringify(await ask('completion')), /"label":"close"/);
      assert.match((await messages(wrapped, 'b.h')).join(), /expected ';'/);
    });

    it('does not judge one that depends on its includer', async () => {
      const texts = [
        'void show(FILE *to);',
        'X(red, 1)\nX(green, 2)',
        '1, 2, 3,',
        '#ifndef ALL_H\n#error include all.h\n#endif',
      ];
      for (const [index, text] of texts.entries()) assert.deepEqual(await messages(text, `part${index}.h`), [], text);
    });

    it('leaves C++ alone', async () => {
      const starts = [
        'class A {};',
        'namespace a {}',
        '#include <vector>',
        'std::string s;',
        'template <typename T> T f();',
      ];
      const files = [
        ...starts.map((start, index) => [`${CALL}${start}`, `plus${index}.h`]),
        [CALL, 'plus/a.h'],
        [CALL, 'a.cpp'],
      ];
      for (const [text, name] of files) {
        const { problems, ask } = await server.open(text, name, 'cpp');
        assert.deepEqual([problems, await ask('hover'), await ask('completion')], [[], null, null], text);
      }
    });
  });
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CompletionItem, CompletionList, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { folderWith } from '../support/cli';
import { ROOT } from '../support/guest';
import { startServer } from './client';

const HEADERS = ['assert', 'dirent', 'errno', 'fcntl', 'netdb', 'signal', 'stdio', 'stdlib', 'sys/stat', 'unistd']
  .map((name) => `#include <${name}.h>\n`)
  .join('');
const TYPES = `struct point { int x, y; };
typedef struct node { struct point at; struct node *next; union { int count; char *name; }; } Node;
enum colour { RED, GREEN };
Node *first(void);
#define MAX(a, b) ((a) > (b) ? (a) : (b))
`;
const atTop = (text: string) => `${HEADERS}${TYPES}${text}`;
/** The function is not closed, as when it is being typed. */
const inMain = (text: string) => atTop(`int main(int argc, char **argv) {\nNode n, *p, all[2];\n${text}`);
const POINT = ['x', 'y'];
const NODE = ['at', 'count', 'name', 'next'];

describe('completion', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  before(
    async () => (server = await startServer(folderWith({ 'own.h': 'struct own { int mine; };\n', 'lib/list.h': '' }))),
  );
  after(() => server.stop());

  /** Asks as an editor does after the key before the mark. */
  async function offered(marked: string) {
    const key = marked[marked.indexOf('‸') - 1];
    const context = '.></"'.includes(key) ? { triggerKind: 2, triggerCharacter: key } : { triggerKind: 1 };
    const { ask, document } = await server.open(marked);
    const answer = await ask<CompletionItem[] | CompletionList>('completion', { context });
    const items = Array.isArray(answer) ? answer : answer.items;
    return { document, items: items.sort((a, b) => a.sortText!.localeCompare(b.sortText!)) };
  }
  const labels = async (marked: string) => (await offered(marked)).items.map(({ label }) => label);
  async function afterChoosing(label: string, marked: string) {
    const { document, items } = await offered(marked);
    const { textEdit, additionalTextEdits = [] } = items.find((item) => item.label === label)!;
    return TextDocument.applyEdits(document, [...additionalTextEdits, textEdit as TextEdit]);
  }

  const SILENT_IN_MAIN = [
    ...['do‸', 'if (argc) return 1; else‸', 'return‸', 'unsigned‸', 'argc = argc‸', 'p = p->next‸', 'p = NULL‸'],
    ...['// The end.‸', '// see pri‸', '/* p->‸', '/* one\n pri‸ */', '// one \\\n pri‸'],
    ...['puts("pri‸");', 'puts("n.‸', 'puts("‸', 'puts("a\\" pri‸', "argc = 'p‸", 'puts("one \\\n pri‸'],
    ...['argc = 1.‸', 'argc = 1.f‸', 'argc = 0x‸', 'argc = 1e‸', 'argc = 10U‸'],
    ...['argc = argc >‸', 'argc = argc <‸', 'argc = argc /‸', 'argc = argc >>‸', 'while (argc-->‸', 'argc.‸'],
    ...['int pri‸', 'char *pri‸', 'int a = 1, pri‸', 'Node pri‸', 'Unknown *pri‸', 'for (int i‸', 'void (*pri‸'],
    ...['#if 0\npri‸', '#if 0\nn.‸\n#endif', 'unknown->‸'],
  ];
  const SILENT_AT_TOP = [
    ...['#include <stdio.h>‸', '#include <stdio.h‸', '#include <stdio.h‸>', '#include <stdio.h> // a.‸'],
    ...['#include "own.h‸"', '#if 1\n#else‸', '#if 1\n#endif‸', '#define‸', '#define BUF‸', '#define N SIZE‸'],
    ...['#define F(pri‸', '#ifdef DEBUG‸', '#ifndef LIST_H‸', '#pragma once‸', '#error no pri‸', '#if A <‸'],
    ...['enum { ONE, E‸', 'struct node‸', 'static int‸', 'size_t‸', 'pthread_t‸', 'static Node‸', 'int\nma‸'],
    ...['int f(int pri‸', 'int f(int a, .‸', 'struct s { int pri‸', 'typedef struct { int a; } No‸'],
  ];
  for (const [texts, around] of [
    [SILENT_IN_MAIN, inMain],
    [SILENT_AT_TOP, atTop],
  ] as const) {
    for (const text of texts)
      it(`is silent at ${JSON.stringify(text)}`, async () => assert.deepEqual(await labels(around(text)), []));
  }

  it('is silent at the end of every line of the program that the workbench types', async () => {
    const text = readFileSync(join(ROOT, 'test/editor/typed-program.txt'), 'utf8');
    for (const { index } of text.matchAll(/[\w.>/]$/gm)) {
      const typed = text.slice(0, index + 1);
      // A member is still to come after an arrow.
      if (!typed.endsWith('->')) assert.deepEqual(await labels(`${typed}‸`), [], typed);
    }
  });

  const MEMBERS: [string, string[]][] = [
    ['n.‸', NODE],
    ['(*p).‸', NODE],
    ['first()->‸', NODE],
    ['all[argc - 1].‸', NODE],
    ['(p + 1)->next->at.‸', POINT],
    ['((struct point *)argv)->‸', POINT],
    ['(argc ? p : all)->‸', NODE],
    ['p->\n  ‸', NODE],
    ['if (argc > 1 && p->at.‸', POINT],
    ['printf("%d", MAX(p->at.‸', POINT],
    ['assert(MAX(1, 2) < p->at.‸);\n}', POINT],
    ['argc = unknown + first()->next[0].at.‸', POINT],
    ['if (unknown) (*p).at.‸', POINT],
    ['argc = 1\np->at.‸', POINT],
    ['for (struct point *p = 0; p->‸', POINT],
    ['{ struct point *p; } p->‸', NODE],
    ['struct point q = {.‸', POINT],
    ['struct point q = { .x = 1, .‸ };', POINT],
    ['Node m = { .at = { .‸', POINT],
    ['Node m = { .at.‸', POINT],
    ['struct point some[] = { {1, 2}, [3] = { .‸', POINT],
    ['n.at = (struct point){ .‸', POINT],
    ['#include "own.h"\nstruct own o; o.‸', ['mine']],
    ['struct stat s; s.st_mt‸', ['st_mtim', 'st_mtime']],
    ['struct hostent *h; h->h_ad‸', ['h_addr', 'h_addrtype', 'h_addr_list']],
  ];
  for (const [text, expected] of MEMBERS)
    it(`gives the members at ${JSON.stringify(text)}`, async () =>
      assert.deepEqual(await labels(inMain(text)), expected));

  const FIRST: [string, string][] = [
    ['whi‸', 'while'],
    ['do {} whi‸', 'while'],
    ['ret‸', 'return'],
    ['unsigned lo‸', 'long'],
    ['argc = siz‸', 'sizeof'],
    ['for (in‸', 'int'],
    ['p = (No‸', 'Node'],
    ['ar‸', 'argc'],
    ['unknown(1, ar‸', 'argc'],
    ['switch (argc) { case GR‸', 'GREEN'],
    ['printf‸', 'printf'],
    ['struct po‸', 'point'],
    ['struct sta‸', 'stat'],
    ['enum ‸', 'colour'],
    ['goto cl‸;\ncleanup:\n}', 'cleanup'],
    ['#inc‸', 'include'],
    ['#ifdef MA‸', 'MAX'],
    ['#define MODE S_IRU‸', 'S_IRUSR'],
    ['}\nsta‸', 'static'],
    ['}\nint f(No‸', 'Node'],
    ['}\nbo‸', 'bool'],
    ['open("f", ‸', 'O_RDONLY'],
    ['open("f", O_WRONLY | cr‸', 'O_CREAT'],
    ['open("f", O_CREAT, ‸', 'S_IRUSR'],
    ['mkdir("d", ‸', 'S_IRUSR'],
    ['umask(‸', 'S_IRUSR'],
    ['access("f", ‸', 'F_OK'],
    ['fseek(stdin, 0, ‸', 'SEEK_SET'],
    ['lseek(0, 0, S‸', 'SEEK_SET'],
    ['signal(‸', 'SIGHUP'],
    ['signal(SIGINT, ‸', 'SIG_DFL'],
    ['kill(getpid(), ‸', 'SIGHUP'],
    ['setvbuf(stdout, NULL, ‸', '_IOFBF'],
    ['mprotect(p, 1, ‸', 'PROT_READ'],
    ['waitpid(1, NULL, ‸', 'WNOHANG'],
    ['dup2(3, ‸', 'STDIN_FILENO'],
    ['fcntl(0, F_SETFD, ‸', 'FD_CLOEXEC'],
    ['if (errno == ‸', 'EPERM'],
    ['struct sigaction a = { .sa_flags = SA_SIGINFO | ‸', 'SA_RESTART'],
    ['fopen("f", ‸', 'GREEN'],
  ];
  for (const [text, expected] of FIRST)
    it(`puts ${expected} first at ${JSON.stringify(text)}`, async () =>
      assert.equal((await labels(inMain(text)))[0], expected));

  it('finds headers in the folders of -I', async () => {
    await server.configure({ compilerArgs: ['-Ilib'] });
    const found = await labels('#include "‸');
    await server.configure({});
    assert.deepEqual(found, ['list.h', 'own.h']);
  });

  it('leaves out what is out of scope, or hidden for want of a feature macro', async () => {
    assert.deepEqual(await labels(atTop('void f(void) { int zebra; }\nvoid g(void) { zebr‸')), []);
    assert.ok(!(await labels(inMain('pip‸'))).includes('pipe2'));
    assert.ok((await labels(`#define _GNU_SOURCE\n${inMain('pip‸')}`)).includes('pipe2'));
  });

  const CHOICES: [label: string, before: string, after: string][] = [
    ['stdio.h', '#include <‸', '#include <stdio.h>'],
    ['stdio.h', '#include <stdio.‸', '#include <stdio.h>'],
    ['stdio.h', '#include <st‸dlib.h> // a', '#include <stdio.h> // a'],
    ['sys/wait.h', '# include <sys/‸>', '# include <sys/wait.h>'],
    ['sys/wait.h', '#include <wai‸', '#include <sys/wait.h>'],
    ['own.h', '#include "o‸"', '#include "own.h"'],
    ['own.h', '#include "‸', '#include "own.h"'],
    ['lib/list.h', '#include "lib/‸', '#include "lib/list.h"'],
    ['next', inMain('p.ne‸'), inMain('p->next')],
    ['fork', inMain('for (;;) fork‸'), inMain('for (;;) fork')],
    [
      'fork',
      '#define _GNU_SOURCE\nvoid f() { fork(); frk‸',
      '#define _GNU_SOURCE\n#include <unistd.h>\nvoid f() { fork(); fork',
    ],
    ['timeval', '// A\n\nstruct timev‸', '// A\n\n#include <sys/time.h>\nstruct timeval'],
    ['SEEK_END', 'void f() {\r\nfseek(0, 0, ‸', '#include <stdio.h>\r\nvoid f() {\r\nfseek(0, 0, SEEK_END'],
  ];
  for (const [label, before, after] of CHOICES)
    it(`inserts ${label} at ${JSON.stringify(before.slice(-24))}`, async () =>
      assert.equal(await afterChoosing(label, before), after));
});

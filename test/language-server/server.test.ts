import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CodeAction, CompletionItem, DocumentSymbol, Location, SignatureHelp } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { programsIn } from '../../scripts/linux/program-file';
import { folderWith } from '../support/cli';
import { ROOT } from '../support/guest';
import { startServer } from './client';

const HEADERS = ['fcntl', 'signal', 'stdio', 'sys/mman', 'sys/shm', 'sys/stat', 'unistd']
  .map((name) => `#include <${name}.h>\n`)
  .join('');
const program = (body: string) => `${HEADERS}int main(void) {\n${body}\n}\n`;

describe('the language server', () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  before(
    async () => (server = await startServer(folderWith({ 'own.h': 'int helper(int amount);\n', 'bad.h': 'int = 1;' }))),
  );
  after(() => server.stop());

  const hover = async (text: string) =>
    (await (await server.open(text)).ask<{ contents: { value: string } } | null>('hover'))?.contents.value ?? '';

  const HOVERS: [string, string, RegExp][] = [
    [
      'a function',
      'op‸en("f", 0);',
      /#include <fcntl.h>\nint open\([^]*Opens the file[^]*Returns[^]*sysglass man open/,
    ],
    ['a flag', 'open("f", O_CRE‸AT, 0);', /#define O_CREAT 0100[^]*Create the file/],
    ['a field', 'struct stat s; return s.st_nl‸ink;', /nlink_t st_nlink[^]*sysglass man/],
    ['a mode', 'chmod("f", 046‸44);', /rwSr--r--/],
    ['a umask', 'umask(0‸22);', /rw-r--r--.*rwxr-xr-x/],
    ['a function whose header is missing', 'wait‸pid(1, 0, 0);', /#include <sys\/wait.h>/],
    ['a call in broken code', 'int n = nope + op‸en("f", ;', /Opens the file/],
    ['a local called read', 'int read = 1; return re‸ad;', /^```c\nint read\n```$/],
  ];
  for (const [what, body, expected] of HOVERS)
    it(`hovers ${what}`, async () => assert.match(await hover(program(body)), expected));

  it("keeps the user's text as text in a hover", async () => {
    assert.match(await hover('#define X "``` [a](command:b)"\nchar *s = ‸X;'), /^````c\n#define X .*\n````$/);
  });

  const FIXES: [string, string, string][] = [
    ['missing-mode', 'open("f", O_WRONLY | O_CREAT);', 'open("f", O_WRONLY | O_CREAT, 0644);'],
    ['decimal-mode', 'mkdir("d", 755);', 'mkdir("d", 0755);'],
    [
      'assigned-comparison',
      'int fd; if (fd = open("f", 0) < 0) return fd;',
      'int fd; if ((fd = open("f", 0)) < 0) return fd;',
    ],
    ['missing-null', 'execl("/bin/ls", "ls");', 'execl("/bin/ls", "ls", (char *)NULL);'],
    ['format', 'printf("%5d\\n", sizeof(int));', 'printf("%5lu\\n", sizeof(int));'],
    [
      'null-comparison',
      'char *p = mmap(0, 1, 0, 0, 0, 0); return p == NULL;',
      'char *p = mmap(0, 1, 0, 0, 0, 0); return p == MAP_FAILED;',
    ],
    ['null-comparison', 'return shmat(1, 0, 0) == NULL;', 'return shmat(1, 0, 0) == (void *)-1;'],
    ['pasted-text', 'puts(“да — нет”);\u00a0сlose(1);', 'puts("да — нет"); close(1);'],
  ];
  async function fixed(text: string, code?: string) {
    const { problems, ask, document, uri } = await server.open(text);
    assert.equal(problems[0]?.code, code, JSON.stringify(problems));
    const [action] = await ask<CodeAction[]>('codeAction', {
      range: problems[0].range,
      context: { diagnostics: [problems[0]] },
    });
    const result = TextDocument.applyEdits(document, action.edit!.changes![uri]);
    assert.deepEqual((await server.open(result)).problems, []);
    return result;
  }
  for (const [code, before, after] of FIXES)
    it(`mends ${before}`, async () => assert.equal(await fixed(program(before), code), program(after)));

  it('adds a missing include after the others', async () => {
    assert.match(
      await fixed(program('return wait(0);'), 'implicit-function-declaration'),
      /<unistd.h>\n#include <sys\/wait.h>\nint main/,
    );
    assert.match(
      await fixed('int main(void) { struct stat s; }'.replace(' }', ' return s.st_size; }')),
      /^#include <sys\/stat.h>/,
    );
  });

  it('warns without a fix where none is safe', async () => {
    const { problems } = await server.open(program('int n = 0; scanf("%d", n); return n & O_RDONLY;'));
    assert.deepEqual(
      problems.map(({ code, data }) => [code, data]),
      [
        ['format', undefined],
        ['access-mode', undefined],
      ],
    );
  });

  it('raises no Unix warning on the conformance programs and the examples', async () => {
    for (const file of programsIn([join(ROOT, 'test/programs/conformance'), join(ROOT, 'examples')])) {
      const { problems } = await server.open(readFileSync(file, 'utf8'));
      const loose = file.endsWith('lang-old-c.c') ? /^(implicit-|main|return-type)/ : /^$/;
      assert.deepEqual(
        problems.filter(({ code }) => !loose.test(String(code))).map(({ message }) => message),
        [],
        file,
      );
    }
  });

  it('follows unsaved edits, and headers on disk', async () => {
    const { problems, change } = await server.open('#include "own.h"\nint main(void) { return helper(); }');
    assert.match(problems[0].message, /too few arguments to 'helper'/);
    assert.deepEqual(await change('#include "own.h"\nint main(void) { return helper(1); }'), []);
    assert.match((await change('#include "bad.h"'))[0].message, /^bad.h:1: /);
  });

  it('says one quiet thing about a project with unknown headers', async () => {
    const { problems } = await server.open('#include <gtk/gtk.h>\nGtkWidget *a;\nint main(void) { gtk_init(B, c); }');
    assert.deepEqual(
      problems.map(({ severity }) => severity),
      [3],
    );
  });

  it('helps with the signature of an unfinished call', async () => {
    const {
      signatures: [{ label, parameters }],
      activeParameter,
    } = await (await server.open(program('open(name(1, 2), ‸'))).ask<SignatureHelp>('signatureHelp');
    assert.equal(label.slice(...(parameters![activeParameter!].label as [number, number])), 'int flags');
  });

  const completions = async (body: string) => {
    const items = await (await server.open(program(body))).ask<CompletionItem[]>('completion');
    return items.sort((a, b) => (a.sortText ?? '').localeCompare(b.sortText ?? '')).map(({ label }) => label);
  };
  it('completes the flags that fit first', async () => {
    assert.deepEqual((await completions('open("f", O_WRONLY | ‸')).slice(0, 4), [
      'O_RDONLY',
      'O_WRONLY',
      'O_RDWR',
      'O_CREAT',
    ]);
    assert.match((await completions('kill(1, ‸'))[0], /^SIG/);
  });
  it('completes fields, and only the locals that are in scope', async () => {
    assert.ok((await completions('struct stat all[2], *p = all; p[1].st_mtim.‸')).includes('tv_nsec'));
    assert.deepEqual((await completions('{ int gone; } int here; ‸')).slice(0, 2), ['here', 'main']);
  });

  it('goes to definitions and lists symbols', async () => {
    const { ask } = await server.open(
      '#include "own.h"\n#define N 1\nstruct s { int a; };\nint main(void) {\n return hel‸per(N);\n}',
    );
    assert.match((await ask<Location>('definition')).uri, /own\.h$/);
    assert.deepEqual(
      (await ask<DocumentSymbol[]>('documentSymbol')).map(({ name, range }) => `${name} ${range.end.line}`),
      ['N 1', 's 2', 'main 5'],
    );
  });

  it('can be switched off, and leaves compile errors to a neighbour', async () => {
    await server.configure({ hover: false, hasNeighbour: true });
    const text = program('op‸en("f", O_CREAT); return nope;');
    assert.equal(await hover(text), '');
    assert.deepEqual(
      (await server.open(text)).problems.map(({ code }) => code),
      ['missing-mode'],
    );
    await server.configure({});
  });
});

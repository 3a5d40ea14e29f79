import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze, diagnosticText, SourceFile } from '../../compiler';
import { Declarations } from '../../machine/manual/declarations';
import { programs, runText, sourcesOf, userland } from '../support/guest';

const wordsOf = (name: string) =>
  readFileSync(join(__dirname, 'data', name), 'utf8')
    .trim()
    .split(/\s+/);
const including = (headers: string[]) => headers.map((header) => `#include <${header}>\n`).join('');
const understand = (text: string, standard?: string) =>
  analyze(new SourceFile('main.c', text), { read: (path) => userland.header(path) }, { standard });
const complaintsOf = (text: string) =>
  programs.build(['main.c'], sourcesOf({ 'main.c': text })).diagnostics.map(diagnosticText);

/** glibc's headers no longer declare these. Old programs call them all the same. */
const WITHDRAWN = ['gets', 'stime'];

describe('what the C library covers', () => {
  const { headers } = new Declarations(userland);
  const everyHeader = `#define _GNU_SOURCE\n${including(headers)}`;
  const { unit, preprocessor } = understand(everyHeader);

  it('declares the names that course programs use most', () => {
    const isDeclared = (name: string) => unit!.fileScope.has(name) || preprocessor.macros.has(name);
    assert.deepEqual(
      wordsOf('common-names.txt').filter((name) => !isDeclared(name)),
      WITHDRAWN,
    );
  });

  it('links every function and variable that a header declares', () => {
    const names = [...unit!.fileScope]
      .filter(([name, { kind }]) => kind === 'variable' && !/^(__|alloca$)/.test(name))
      .map(([name]) => name)
      .concat(WITHDRAWN);
    const uses = names.map((name) => `#undef ${name}\nuse(&${name});\n`).join('');
    const complaints = complaintsOf(
      `${everyHeader}int gets(), stime();\nvoid use(const volatile void *p) {}\nint main(void) {\n${uses}}`,
    );
    assert.ok(names.length > 1000);
    assert.deepEqual(
      complaints.filter((message) => !/Linux lacks|dangerous/.test(message)),
      [],
    );
  });

  it('has the headers that course programs include most', () => {
    assert.deepEqual(
      wordsOf('common-headers.txt').filter((header) => !headers.includes(header)),
      [],
    );
  });

  it('has the other names of headers that old books and editors use', () => {
    const text = including(['sys/errno.h', 'asm-generic/socket.h', 'bits/getopt_core.h', 'bits/types/sigset_t.h']);
    assert.deepEqual(
      complaintsOf(`${text}sigset_t set; int main(void) { return EAGAIN + SO_REUSEPORT + optind; }`),
      [],
    );
  });

  for (const standard of ['gnu17', 'c99'])
    it(`compiles each header alone with -std=${standard}`, () => {
      const broken = headers.filter((header) => understand(including([header]), standard).diagnostics.hasErrors);
      assert.deepEqual(broken, []);
    });

  for (const call of [
    'unshare(CLONE_NEWUTS)',
    'setns(0, 0)',
    'ptrace(PTRACE_TRACEME, 0, 0, 0)',
    'dlopen("libm.so.6", RTLD_LAZY)',
    'crypt("word", "ab")',
    'remap_file_pages(0, 0, 0, 0, 0)',
    "register_printf_specifier('W', 0, 0)",
    'clone(main, stack + 4096, CLONE_NEWPID | SIGCHLD, 0)',
  ])
    it(`says that ${call} is not modelled`, () => {
      const needed = including([
        'crypt.h',
        'dlfcn.h',
        'errno.h',
        'printf.h',
        'sched.h',
        'signal.h',
        'sys/mman.h',
        'sys/ptrace.h',
      ]);
      const { messages, status } = runText(
        `#define _GNU_SOURCE\n${needed}char stack[4096];\nint main() { ${call}; return errno == ENOSYS; }`,
      );
      assert.match(messages, new RegExp(`^${call.split('(')[0]}.* is not modelled`));
      assert.equal(status, 1);
    });

  for (const [lacked, header, use] of [
    ['p2open', 'libgen.h', 'p2open("", 0)'],
    ['p2close', 'libgen.h', 'p2close(0)'],
    ['mkdirp', 'libgen.h', 'mkdirp("", 0)'],
    ['rmdirp', 'libgen.h', 'rmdirp("", 0)'],
    ['pathfind', 'libgen.h', 'pathfind("", "", "")'],
    ['F_FREESP', 'fcntl.h', 'fcntl(0, F_FREESP, 0)'],
    ['sigsend', 'sys/procset.h', 'sigsend(P_SID, 0, 0)'],
    ['sys/procset.h', 'sys/procset.h', 'P_MYID'],
    ['sys/mkdev.h', 'sys/mkdev.h', 'major(0)'],
  ])
    it(`warns that Linux lacks ${lacked}`, () => {
      const complaints = complaintsOf(`${including([header])}int main(void) { ${use}; }`);
      assert.deepEqual(
        complaints.filter((message) => !message.includes('Linux lacks')),
        [],
      );
      assert.match(complaints.join(), new RegExp(`Linux lacks <?${lacked}`));
    });
});

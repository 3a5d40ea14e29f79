import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, parse } from 'node:path';
import { Tracer } from '../../analysis/trace/tracer';
import { Errno } from '../../common/constants/errno';
import { Signal } from '../../common/constants/signals';
import { allSyscalls } from '../../kernel/syscalls/all';
import { Declarations, functionsOf, Manual, manualText, pageAsMarkdown } from '../../machine/manual';
import { markdownAsText } from '../../machine/manual/render';
import { directivesOf, programsIn } from '../../scripts/linux/program-file';
import { boot, buildFile, finish, ROOT, runText, userland } from '../support/guest';

const manual = new Manual(userland);
const declarations = new Declarations(userland);

const declared = (...kinds: string[]) =>
  declarations.names.filter((name) => kinds.includes(declarations.find(name)!.kind));
const assertNone = (faults: Iterable<string>) => assert.deepEqual([...faults], []);

/** The names in the tables that become `<bits/…>` headers. */
function tabledConstants() {
  const folder = join(ROOT, 'common', 'constants');
  const modules = readdirSync(folder).map((file) => createRequire(__filename)(join(folder, file)));
  return modules.flatMap((exported) => Object.values<object>(exported).flatMap((table) => Object.keys(table)));
}

describe('the manual', () => {
  it('describes every declared function and function-like macro', () => {
    assert.ok(declared('function', 'macro').length > 1000);
    assertNone(declared('function', 'macro').filter((name) => !manual.entry(name, /^Functions/)));
  });

  it("describes every one of the kernel's constants that a program can name", () => {
    const named = tabledConstants().filter((name) => declarations.find(name) && !name.startsWith('SYS_'));
    assert.ok(named.includes('O_APPEND') && named.includes('IPC_RMID'));
    assertNone(named.filter((name) => !manual.entry(name)));
  });

  it('has every errno on errno(3), and every signal on signal(7)', () => {
    const missingFrom = (page: unknown, table: object) =>
      Object.keys(table).filter((name) => manual.entry(name)?.page !== page);
    assertNone(missingFrom(manual.page('errno', '3'), Errno));
    assertNone(missingFrom(manual.page('signal', '7'), Signal));
  });

  it('has a page for every call that a trace can show', () => {
    assertNone(allSyscalls().flatMap(({ name }) => (manual.entry(name, /^Functions/) ? [] : [name])));
  });

  it('links only to pages and examples that exist', () => {
    for (const { title, see, example, sharedErrors } of manual.pages) {
      const linked = sharedErrors ? [...see, sharedErrors] : see;
      assertNone(linked.filter((name) => !manual.page(name)).map((name) => `${title} links to ${name}`));
      assert.ok(!example || existsSync(join(ROOT, 'examples', example)), `${title} links to ${example}`);
    }
  });

  it('names only errnos that exist, and parameters that the headers have', () => {
    const faults = manual.pages.flatMap((page) => {
      const prototypes = functionsOf(page).flatMap((name) => declarations.find(name)?.text.match(/\w+|\.\.\./g) ?? []);
      const under = (heading: string) =>
        page.parts.flatMap((part) => (part.heading === heading ? part.items.flatMap(({ names }) => names) : []));
      const completed = page.parts.flatMap(({ heading }) => heading.split('Constants for ')[1]?.split(', ') ?? []);
      return [
        ...under('Errors').filter((name) => !declarations.find(name)),
        ...[...under('Arguments'), ...completed].filter((name) => !prototypes.includes(name)),
      ].map((name) => `${page.title}: ${name}`);
    });
    assertNone(faults);
  });

  it('lays every page out for a terminal without losing a word', () => {
    const wordsOf = (text: string) => text.toLowerCase().replaceAll('`', '').match(/\w+/g);
    const links = { page: () => undefined, example: () => undefined };
    for (const page of manual.pages) {
      const markdown = pageAsMarkdown(page, manual, declarations, links);
      assert.deepEqual(wordsOf(markdownAsText(markdown)), wordsOf(markdown.replaceAll(/^```c$/gm, '')), page.title);
    }
  });

  it('explains a flag for the call at hand, and otherwise in general', () => {
    const pageFor = (near: string) => manual.entry('IPC_RMID', /./, near)?.page.title;
    assert.deepEqual(['shmctl', 'semctl', 'printf'].map(pageFor), ['shmctl', 'semctl', 'sysvipc']);
  });

  it('names the usual header of what several headers declare', () => {
    assert.deepEqual(
      ['pid_t', 'ssize_t', 'WEXITSTATUS', 'siginfo_t', 'FILE', 'PATH_MAX', 'getopt'].map(
        (name) => declarations.find(name)?.header,
      ),
      ['sys/types.h', 'sys/types.h', 'sys/wait.h', 'signal.h', 'stdio.h', 'limits.h', 'unistd.h'],
    );
  });

  it('adds shared errors to those that a page explains itself', () => {
    assert.match(manual.remark('mkdir', 'Errors', 'ENOENT')!, /^The parent directory does not exist\.$/);
    assert.equal(manual.remark('mkdir', 'Errors', 'ELOOP'), manual.remark('path_resolution', 'Errors', 'ELOOP'));
  });

  it("has each errno of the conformance programs' traces on that call's page", () => {
    const failures = new Set<string>();
    for (const file of programsIn([join(ROOT, 'test/programs/conformance')])) {
      const { flags, user } = directivesOf(readFileSync(file, 'latin1'));
      const standard = flags.find((flag) => flag.startsWith('-std='))?.slice('-std='.length);
      const booted = boot(buildFile(file, { standard }), { name: parse(file).name, user });
      booted.machine.observe(
        new Tracer((event) => 'errno' in event && event.errno && failures.add(`${event.name} ${event.errno}`)),
      );
      finish(booted);
    }
    assert.ok(failures.has('openat ENOENT'));
    assertNone(
      [...failures].filter((failure) => {
        const [name, errno] = failure.split(' ');
        return !manual.remark(name, 'Errors', errno);
      }),
    );
  });
});

describe('man inside the machine', () => {
  const man = (words: string) =>
    runText(`#include <stdlib.h>\nint main(void) { return WEXITSTATUS(system("man ${words}")); }`);

  it('shows the page of a function, and of a chosen section', () => {
    assert.equal(man('dup2').stdout, manualText(userland, 'dup'));
    assert.match(man('signal').stdout, /^signal\(2\)/);
    assert.match(man('7 signal').stdout, /^signal\(7\)[^]*SIGKILL \(9\)/);
  });

  it('says which page is missing, and shows the others', () => {
    const { stdout, stderr, status } = man('2 printf pipe');
    assert.match(stdout, /^pipe\(2\)/);
    assert.deepEqual([stderr, status], ['No manual entry for printf in section 2\n', 16]);
  });

  it('asks for a name', () => {
    const { stderr, status } = man('2');
    assert.deepEqual([stderr, status], ['man: usage: man [SECTION] NAME...\n', 1]);
  });
});

import assert from 'node:assert/strict';
import { textOf } from '../../common';
import {
  compile,
  formatDiagnostic,
  isError,
  parseBuildOptions,
  parseGccCommand,
  sanitizes,
  SourceFile,
} from '../../compiler';
import { programs, run, sourcesOf, userland } from '../support/guest';
import { NOT_BUILT, outcomeOf, projectFiles, readAnswers, wordsOf } from './gcc-options/answers';
import { BUILDS, SPELLINGS, WARNED, WARNING_OPTIONS } from './gcc-options/cases';

const gcc = readAnswers();
const optionsOf = (line: string) => parseGccCommand(wordsOf(line)).options;

function diagnosticsOf(line: string, text: string) {
  return compile(new SourceFile('main.c', text), userland.withHeaders(sourcesOf({})), optionsOf(line)).diagnostics;
}

const headingsOf = (line: string, text: string) =>
  diagnosticsOf(line, text).map((each) => formatDiagnostic(each).split('\n')[0]);

describe("gcc's options", () => {
  const project = { ...sourcesOf(projectFiles()), list: () => [] };
  for (const line of BUILDS) {
    it(`mean what they do to gcc in: ${line}`, () => {
      const { inputs, options, refusals } = parseGccCommand(wordsOf(line));
      assert.deepEqual([refusals, options.remarks], [[], undefined]);
      const { image } = programs.build(inputs, project, options);
      const ran = image && run(image);
      assert.equal(ran ? outcomeOf(ran.stdout, ran.status) : NOT_BUILT, gcc.builds[line]);
    });
  }

  it('are taken in silence only if gcc takes them', () => {
    const isQuestioned = (option: string) => {
      const { refusals, options } = parseGccCommand([option]);
      return refusals.length > 0 || options.remarks !== undefined;
    };
    assert.deepEqual(SPELLINGS.filter(isQuestioned), gcc.refusedSpellings);
  });

  it('are refused by name, with the reason, if they cannot be honoured', () => {
    for (const option of wordsOf(
      '-m32 -S -shared -nostdlib -fopenmp -pg -mms-bitfields -Wl,--wrap=malloc -fwide-exec-charset=UTF-16',
    ))
      assert.match(textOf(parseGccCommand([option]).refusals[0]), new RegExp(`^'${option}' is not modelled`));
    assert.deepEqual(parseBuildOptions(wordsOf('-c extra.c -o .. -I')).refusals.map(textOf), [
      "missing argument to '-I'",
      "'..' after '-o' cannot name a program",
      "'extra.c' is not an option",
      "'-c' makes no program to run",
    ]);
  });

  it('get a warning in the build if they have no effect, or if only other compilers know them', () => {
    const { image, diagnostics } = programs.build(['inline.c'], project, optionsOf('-Weverything -fprofile-arcs'));
    assert.ok(image);
    assert.deepEqual(diagnostics.map(formatDiagnostic), [
      "inline.c: warning: gcc 12 would refuse '-Weverything', which it does not know\n",
      "inline.c: warning: '-fprofile-arcs' has no effect in Sysglass\n",
    ]);
  });

  it('ask for checking as long as a sanitizer is left', () => {
    const lines = ['', '-fsanitize=address,undefined -fno-sanitize=address', '-fsanitize=leak -fno-sanitize=all'];
    assert.deepEqual(lines.map(optionsOf).map(sanitizes), [false, true, false]);
  });

  it('are plain data', () => {
    const command = parseGccCommand(BUILDS.flatMap(wordsOf));
    assert.deepEqual(structuredClone(command), command);
  });

  it('keep programs apart that differ only in what a debugger sees', () => {
    const keyOf = (line: string) => programs.build(['inline.c'], project, optionsOf(line)).image!.key;
    assert.equal(new Set(['', '-DN=1', '-DN=2', '-funsigned-char', '-O2'].map(keyOf)).size, 5);
    assert.equal(keyOf('-g -Wall'), keyOf(''));
  });

  it('leave the C library in working order when they change the layout of its types', () => {
    const text = `#include <pthread.h>\n#include <semaphore.h>\n#include <setjmp.h>\n#include <signal.h>\n#include <stdio.h>
      int main(void) { printf("%zu %zu %zu %zu %zu %zu %zu %zu %zu", sizeof(pthread_mutex_t), sizeof(pthread_cond_t),
        sizeof(pthread_rwlock_t), sizeof(pthread_attr_t), sizeof(pthread_barrier_t), sizeof(pthread_mutexattr_t),
        sizeof(pthread_condattr_t), sizeof(sem_t), sizeof(sigset_t)); }`;
    const sizes = (line: string) =>
      run(programs.build(['main.c'], sourcesOf({ 'main.c': text }), optionsOf(line)).image!).stdout;
    assert.equal(sizes('-fpack-struct -fshort-enums'), sizes(''));
  });
});

describe('warnings', () => {
  for (const options of WARNING_OPTIONS) {
    it(`fail the same builds as in gcc with: ${options}`, () => {
      const failures = Object.keys(WARNED).filter((name) => diagnosticsOf(options, WARNED[name]).some(isError));
      assert.deepEqual(failures, gcc.failures[options]);
    });
  }

  it('are shown unasked, except for those of -Wall, and each can be hidden by the name that it shows', () => {
    const quiet = Object.keys(WARNED).filter((name) => diagnosticsOf('', WARNED[name]).length === 0);
    assert.deepEqual(
      quiet.filter((name) => !name.startsWith('pragma')),
      ['unused variable', 'wrong format', 'extra argument', 'no null pointer', 'no mode', 'decimal mode'],
    );
    for (const [name, text] of Object.entries(WARNED).filter(([each]) => !each.startsWith('pragma'))) {
      const [{ code }] = diagnosticsOf('-Wall', text);
      assert.ok(!diagnosticsOf(code ? `-Wall -Wno-${code}` : '-w', text).some((each) => each.code === code), name);
    }
  });

  it('name the option that made them errors', () => {
    assert.deepEqual(headingsOf('-Wall -Werror', WARNED['pointer and integer'] + WARNED['unused variable']), [
      'main.c:1:26: error: comparison between pointer and integer [-Werror]',
      "main.c:3:5: error: unused variable 'n' [-Werror=unused-variable]",
    ]);
  });

  it('say what gcc refuses before C99', () => {
    const text = 'int f(void) { /* // */ for (int n = 0;;) "//"; } // note\n';
    assert.deepEqual(headingsOf('-ansi', text), [
      "main.c:1:50: warning: gcc refuses a '//' comment under -ansi and -std=c89",
      "main.c:1:24: warning: gcc refuses a declaration in a 'for' before C99",
    ]);
    assert.deepEqual(headingsOf('-std=c99', text), []);
  });

  it('fail a build from a file that was found beside the program, and from behind a thousand others', () => {
    const files = { 'main.c': 'int *f(void);\nint main(void) { f(); }', 'f.c': WARNED['integer for pointer'] };
    const { image, diagnostics } = programs.build(['main.c'], sourcesOf(files), optionsOf('-Werror'));
    assert.deepEqual(
      [image, diagnostics.map(({ file, code }) => `${file} ${code}`)],
      [undefined, ['f.c int-conversion']],
    );
    const text = '#warning\n'.repeat(1100) + files['f.c'];
    assert.ok(diagnosticsOf('-Werror=int-conversion', text).some(isError));
  });

  it("obey a header's pragma after the header has ended", () => {
    const files = {
      'main.c': `int a = 'ab';\n#include "quiet.h"\nint main(void) { return 'ab'; }`,
      'quiet.h': '#pragma GCC diagnostic ignored "-Wmultichar"',
    };
    assert.deepEqual(
      programs.build(['main.c'], sourcesOf(files)).diagnostics.map(({ line }) => line),
      [1],
    );
  });
});

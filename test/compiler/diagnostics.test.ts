import assert from 'node:assert/strict';
import { diagnosticText, formatDiagnostic } from '../../compiler';
import { programs, run, sourcesOf } from '../support/guest';

function build(files: string | Record<string, string>, paths = ['main.c']) {
  const built = programs.build(paths, sourcesOf(typeof files === 'string' ? { 'main.c': files } : files));
  return { ...built, diagnostics: built.diagnostics.map((each) => ({ ...each, message: diagnosticText(each) })) };
}

function messages(files: string | Record<string, string>, paths?: string[]) {
  return build(files, paths).diagnostics.map((diagnostic) => formatDiagnostic(diagnostic).split('\n')[0]);
}

const inMain = (body: string) => `int main(void) {\n${body}\n}\n`;

describe('compiler messages', () => {
  it('give the file, line and column, and a caret under the token', () => {
    const [diagnostic] = build(inMain('\tint n = "中文"[0] + count;')).diagnostics;
    assert.equal(
      formatDiagnostic(diagnostic),
      `main.c:2:29: error: 'count' undeclared\n    2 |         int n = "中文"[0] + count;\n      |                             ^~~~~\n`,
    );
  });

  it('report several errors, and none that only follows from another', () => {
    const text = inMain(
      'int a = 1\nif (nope > 1) { a = *a; } else { break; }\nfor (a = 0; a < ; a++) { a.x = 1; }\nnope++;',
    );
    assert.deepEqual(
      build(text).diagnostics.map(({ line, message }) => `${line} ${message.split(' ').slice(0, 3).join(' ')}`),
      [
        "2 expected ';' before",
        "3 'nope' undeclared",
        '3 invalid type argument',
        '4 expected expression before',
        '4 request for member',
      ],
    );
  });

  it('are data, down to their occasions and fixes', () => {
    const text = 'int printf(const char *, ...);\nvoid f(int *p);\n' + inMain('f(1); printf("%d", 1L);');
    const options = { warnings: { enabled: { all: true } } };
    const { diagnostics } = programs.build(['main.c'], sourcesOf({ 'main.c': text }), options);
    assert.deepEqual(
      diagnostics.map(({ said, fix }) => fix?.title ?? said),
      [
        {
          id: 'check.integerToPointer',
          args: { occasion: { id: 'check.inArgument', args: { number: 1, name: 'f' } } },
        },
        { id: 'lint.use', args: { text: '%ld' } },
        { id: 'link.undefined', args: { name: 'f' } },
      ],
    );
  });

  const ERRORS: [string, RegExp][] = [
    [inMain('asm("nop");'), /2:1: error: inline assembly is not supported/],
    ['#include <iostream>', /C\+\+ is not supported/],
    ['using namespace std;', /C\+\+, which is not supported/],
    ['#include "missing.h"', /1:10: error: missing.h: No such file/],
    [inMain('puts(“hi”);'), /2:6: error: curly quote/],
    [inMain('return\u00a00;'), /invisible character U\+00A0/],
    [inMain('return 0；'), /full-width/],
    ['1 #include <stdio.h>\n2 int main(void) {\n3 }', /line numbers/],
    [inMain('1 int n;\n2 return 0;'), /line numbers/],
    ['#define F(...) __VA_OPT__(## x)', /'##' cannot appear at either end of __VA_OPT__/],
    ['#define F(...) __VA_OPT__ x', /needs its text in parentheses/],
    ['#define F(...) , ## __VA_ARGS__ ## x ## ## y\nint F(); int n = xy + z;', /'z' undeclared/],
    ['/* open', /unterminated comment/],
    ['#if 1\n', /unterminated #if/],
    ['struct node { int n; }; node first;', /unknown type name 'node'; use 'struct node'/],
    [inMain('const int n = 1; n = 2;'), /read-only variable 'n'/],
    ['int f(int);\n' + inMain('f();'), /too few arguments to 'f'/],
    ['int f(int); long f(int n) { return n; }', /conflicting types for 'f'/],
    ['int n; int m = n;' + inMain(''), /initializer element is not constant/],
    [inMain('goto away;'), /label 'away' used but not defined/],
    [inMain('switch (1) { case 1: case 1: ; }'), /duplicate case value/],
    ['_Static_assert(sizeof(long) == 4, "wide");', /static assertion failed: "wide"/],
    ['void gone(void);\n' + inMain('gone();'), /main.c:3:1: error: undefined reference to 'gone'/],
    ['int n;', /undefined reference to 'main'/],
    ['#include “stdio.h”', /1:10: error: curly quote/],
    ['#if ‘a’\n#endif', /1:5: error: curly quote/],
    [inMain('puts("hi”);'), /the curly quote ” does not close it/],
    ['#define\u00a0N 3', /1:8: error: invisible character/],
    ['int ∗p;', /type '\*' instead/],
    [inMain('int c = 0; return с;'), /only looks like 'c': с is not Latin/],
    [inMain('ﬂoat x;'), /only looks like 'float'/],
    ...['1) int n;', '  1 | int n;', '[1] int n;', '1int n;', 'struct s {\n2 int n; };', inMain('int n;\n3 ++n;')].map(
      (text): [string, RegExp] => [text, /^[^\n]*line numbers[^\n]*$/],
    ),
    ['#include <SYS\\Types.h>', /on Linux it is spelled sys\/types.h/],
    ['#include <conio.h>', /for Windows/],
    [inMain('double _Complex z = 1;\nz < 2;'), /invalid operands to binary < \(have 'double _Complex' and 'int'\)/],
    [inMain('double _Complex z = 1;\nz.real;'), /'double _Complex', which is no struct or union/],
    [inMain('int _Complex z;'), /complex integers are not supported/],
    ['typedef __uint128_t wide;\nwide f(wide n) { return n; }', /^[^\n]*__int128 is not supported$/],
  ];
  for (const [text, expected] of ERRORS) {
    it(`refuse with ${expected.source}`, () => {
      assert.match(messages(text).join('\n'), expected);
      assert.equal(build(text).image, undefined);
    });
  }

  it('only warn about what gcc 12 accepts', () => {
    const { image, diagnostics } = build(
      'n;\nvoid main() { char *p = &n; long l = p; undeclared(); }\nundeclared() {}',
    );
    assert.ok(image);
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      [
        'implicit-int',
        'main',
        'incompatible-pointer-types',
        'int-conversion',
        'implicit-function-declaration',
        'implicit-int',
      ],
    );
  });
});

describe('the linker', () => {
  it('keeps static names apart, and merges tentative definitions with a warning', () => {
    const files = {
      'main.c': 'int shared; static int own = 1; int other(void); int main(void) { shared = 4; return other() + own; }',
      'other.c': 'int shared; static int own = 20; int other(void) { return shared + own; }',
    };
    assert.equal(run(build(files, ['main.c', 'other.c']).image!).status, 25);
    assert.match(messages(files, ['main.c', 'other.c'])[0], /warning: multiple definition of 'shared'/);
  });

  it('refuses two full definitions', () => {
    const files = { 'main.c': 'int n = 1; int main(void) {}', 'other.c': 'int n = 2;' };
    assert.match(messages(files, ['main.c', 'other.c'])[0], /^other.c:1:5: error: multiple definition of 'n'/);
  });

  it('looks for undefined names in sibling files that have no main', () => {
    const files = {
      'main.c': '#include "a.h"\n#include "a.h"\nint main(void) { return a(); }',
      'a.h': '#pragma once\nstruct once { int n; }; int a(void);',
      '0.c': 'int a(void) { return 1; } int main(void) { return 0; }',
      'a.c': 'int b(void); int a(void) { return b() + 1; }',
      'b.c': 'int b(void) { return 6; }',
      'broken.c': 'a b c',
    };
    assert.equal(run(build(files).image!).status, 7);
  });

  it("does not let a program's own function disturb the library", () => {
    const { stdout } = run(
      build('int puts(const char *); int write(void) { return 0; } int main(void) { puts("kept"); }').image!,
    );
    assert.equal(stdout, 'kept\n');
  });
});

import assert from 'node:assert/strict';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { formatDiagnostic } from '../../compiler';
import { folderWith, sysglass } from '../support/cli';
import { programs, run, sourcesOf } from '../support/guest';

const inMain = (body: string) => `int main(void) {\n${body}\n}\n`;
const times = (count: number, text: (n: number) => string) => Array.from({ length: count }, (_, n) => text(n)).join('');
const nest = (open: string, inside: string, close: string, depth: number) =>
  open.repeat(depth) + inside + close.repeat(depth);

function build(text: string, others = {}) {
  const { image, diagnostics } = programs.build(['main.c'], sourcesOf({ 'main.c': text, ...others }));
  return { image, messages: diagnostics.map(formatDiagnostic).join('') };
}

describe("the compiler's limits", () => {
  const REFUSED: Record<string, [string, RegExp]> = {
    'a file that includes itself': ['#include "main.c"', /1:10: .*include itself/],
    'macros that double': [
      `#define A0 ${'x'.repeat(500)}\n${times(40, (n) => `#define A${n + 1} A${n} A${n}\n`)}A40`,
      /42:1: error: macro expansion is too large/,
    ],
    'an argument that is used many times': [
      `#define D(x) ${'x '.repeat(1000)}\n${nest('D(', '1', ')', 5)}`,
      /2:\d+: error: macro expansion is too large/,
    ],
    'a name that is pasted to itself': [
      `#define P(x) x##x\n#define Q(x) P(x)\n${nest('Q(', 'a', ')', 40)}`,
      /3:\d+: error: macro expansion is too large/,
    ],
    'nested macro calls': [`#define D(x) x\n${nest('D(', '1', ')', 300)}`, /2:\d+: .*nested too deeply/],
    'a nested #if': [`\n#if ${nest('1?', '1', ':1', 5000)}\n#endif`, /2:\d+: .*nested too deeply/],
    'nested parentheses': [inMain(`return ${nest('(', '1', ')', 5000)};`), /2:\d+: .*nested too deeply/],
    'nested blocks': [inMain('{'.repeat(5000)), /2:\d+: .*nested too deeply/],
    'nested structures': [`\n${nest('struct {', 'int n;', '} s;', 5000)}`, /2:\d+: .*nested too deeply/],
    'nested initializers': [`\nint n = ${nest('{', '1', '}', 5000)};`, /2:\d+: .*nested too deeply/],
    'a long chain': [inMain(`int n = 0; return ${'n+'.repeat(5000)}1;`), /2:\d+: .*too long/],
    'a huge array': ['char big[1L << 40] = {1};' + inMain(''), /too large/],
    'a structure that doubles': [
      `typedef int T0;\n${times(70, (n) => `typedef struct { T${n} a, b; } T${n + 1};\n`)}`,
      /46:9: .*too large/,
    ],
    'a huge range': ['int all[] = {[0 ... 100000000] = 1};', /1:\d+: .*too large/],
    'a long number': [inMain(`return 0x${'1'.repeat(1e6)}q;`), /^main.c:2:8: error: invalid number .{400,600}\n$/],
    'a binary file': ['\x7fELF\0\0\0', /1:5: .*binary file/],
  };
  for (const [name, [text, expected]] of Object.entries(REFUSED)) {
    it(`refuse ${name}`, () => {
      const { image, messages } = build(text);
      assert.match(messages, expected);
      assert.equal(image, undefined);
    });
  }

  it('refuse headers that double', () => {
    const header = (n: number) =>
      `#if 0\n${';'.repeat(999)}\n#endif\n${`#include "${n + 1}.h"\n`.repeat(n < 40 ? 2 : 0)}`;
    const headers = Object.fromEntries(Array.from({ length: 41 }, (_, n) => [`${n}.h`, header(n)]));
    assert.match(build('#include "0.h"', headers).messages, /^\d+.h:\d:10: error: the included text is too large/);
  });

  it('refuse a huge file without reading it, and an executable without guessing its encoding', () => {
    const folder = folderWith({ 'huge.c': '', 'a.out': Uint8Array.of(0x7f, 0x45, 0xe9, 0, 0, 0) });
    truncateSync(join(folder, 'huge.c'), 3e9);
    const { stderr, status } = sysglass(folder, ['run', 'huge.c', 'a.out']);
    assert.match(stderr, /^huge.c:1:1: error: the file is too large.*\na.out:1:4: error: this is a binary file/);
    assert.equal(status, 125);
  });

  it('cut a flood of warnings short', () => {
    const { image, messages } = build(inMain(`char *p;\n${'p = 1;\n'.repeat(1100)}`));
    assert.equal(messages.match(/: warning: /g)!.length, 1000);
    assert.match(messages, /further warnings are left out\n$/);
    assert.ok(image);
  });

  it('leave room for generated code', () => {
    const callbacks = (name: string) =>
      `typedef int ${name}0;${times(60, (n) => `typedef void (*${name}${n + 1})(${name}${n}, ${name}${n});`)}`;
    const text = `${callbacks('T')} ${callbacks('U')} T60 first; U60 second;
      struct { ${times(5000, (n) => `int m${n};`)} } wide;
      #if 0\n${"\\'".repeat(200_000)}\n#endif
      int main(int n) {
        first = second;
        switch (n) { ${times(1000, (n) => `case ${n}: wide.m4999 = ${2 * n}; break;`)} }
        ${times(300, (n) => `if (n == ${300 - n}) n = ${n}; else `)};
        return ${nest('(', 'wide.m4999 + n % 100', ')', 200)};
      }`;
    assert.equal(run(build(text).image!).status, 101);
  });
});

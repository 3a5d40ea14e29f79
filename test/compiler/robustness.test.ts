import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diagnosticText, preprocessToText, SourceFile, type Diagnostic } from '../../compiler';
import { Random } from '../../kernel/state/random';
import { Programs } from '../../machine';
import { programsIn } from '../../scripts/linux/program-file';
import { choices, derive, FUZZ_DECLARATIONS, FUZZ_LOCALS, fuzzSeeds, mutate, WILD_EXPRESSIONS } from '../support/fuzz';
import { ROOT, sourcesOf, userland } from '../support/guest';

const DIRECTIVES = {
  L: choices(`#define <N> <B>  #define <N>(<P>) <B>  #define <N>(<P>) <B>  #undef <N>  <B>  <B>  <N>(<B>)  #include <H>
    #if <C>;<L>;#endif  #ifdef <N>;<L>;#elif <C>;<L>;#else;<L>;#endif  #include_next <H>  #line <B>  # 7 "other.c"
    #pragma once  #pragma push_macro("A")  #pragma pop_macro("A")  #pragma pack(<B>)  #pragma <B>  #`),
  N: choices('A  B  C  x  __LINE__'),
  P: choices('x  x, y  ...  x, ...  x, y...  /**/'),
  B: choices(`<B> <B>  <B> <B>  <N>  <N>(<B>)  <N>(<B>, <B>)  <N>()  #x  <B> ## <B>  , ## __VA_ARGS__  __VA_OPT__(<B>)
    __VA_ARGS__  x  y  (  )  1  .  "s\\n"  'c'  L  /**/  _Pragma(<B>)  _Pragma("pack(1)")  __COUNTER__  __FILE__  defined`),
  C: choices(`<B>  <N>  0  1  -1u  0x7fffffffffffffff  'a'  (<C>)  !<C>  <C> / <C>  <C> << <C>  <C> && <C>  <C> ? <C> : <C>
    defined <N>  defined(<N>)  __has_include(<H>)`),
  H: choices('"a.h"  "none.h"  <a.h>  <N>'),
};

function assertLocatedError(diagnostics: readonly Diagnostic[]) {
  const error = diagnostics
    .map((each) => ({ ...each, message: diagnosticText(each) }))
    .find(({ severity }) => severity === 'error');
  assert.ok(error && (error.line > 0 || error.message.includes("'main'")), error?.message);
}

function assertBuildsOrRefuses(text: string) {
  const { image, diagnostics } = new Programs(userland).build(['main.c'], sourcesOf({ 'main.c': text }), {
    warnings: { enabled: { all: true } },
  });
  if (image) assert.ok(WebAssembly.validate(image.executable.wasm));
  else assertLocatedError(diagnostics);
}

function fuzz(title: string, rounds: number, textFor: (random: Random) => string, check: (text: string) => void) {
  it(title, function () {
    this.timeout(0);
    for (const seed of fuzzSeeds(rounds)) {
      const text = textFor(new Random(seed));
      try {
        check(text);
      } catch (cause) {
        throw new Error(`seed ${seed}, which ends in:\n${text.slice(-400)}`, { cause });
      }
    }
  });
}

describe('the compiler gives a located error or a result, and never throws', () => {
  const texts = programsIn([join(ROOT, 'test/programs/language')]).map((file) => readFileSync(file, 'utf8'));
  fuzz(
    'for damaged programs',
    200,
    (random) => mutate(texts[random.below(texts.length)], random),
    assertBuildsOrRefuses,
  );

  fuzz(
    'for random expressions',
    300,
    (random) => {
      const statement = derive(WILD_EXPRESSIONS, random.below(4) ? '<E>;' : 'static <T> kept = <E>;', random, 3);
      const library = '#define NULL (void *)0\ntypedef struct file FILE; FILE *stdin; int errno;\n';
      return `${library}${FUZZ_DECLARATIONS}int main(int argc, char **argv) {\n${FUZZ_LOCALS}${statement}\n}`;
    },
    assertBuildsOrRefuses,
  );

  fuzz(
    'for random directives',
    1000,
    (random) => {
      const text = derive(DIRECTIVES, '<L>;'.repeat(10), random, 4).replaceAll(';', '\n');
      return random.below(2) ? mutate(text, random) : text;
    },
    (source) => {
      const sources = sourcesOf({ 'a.h': '#define B(x) x A\nC\n' });
      const { text, diagnostics } = preprocessToText(new SourceFile('main.c', source), sources);
      if (text === undefined) assertLocatedError(diagnostics);
    },
  );
});

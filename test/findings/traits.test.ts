import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FUNCTION_TRAITS, isFunctionTrait } from '../../common/formats/function-traits';
import { filesUnder } from '../../scripts/build/object-cache';
import { buildText, ROOT } from '../support/guest';

const traitsIn = (text: string) => Object.fromEntries(buildText(text).executable.calleeTraits);

describe("the traits of the C library's functions", () => {
  it('come from the definition and from its folder, under any of its names', () => {
    const traits = traitsIn(`
      #include <pthread.h>
      #include <stdio.h>
      #include <stdlib.h>
      #include <unistd.h>
      void all(void) { printf("%d", getpid()); pthread_self(); free(NULL); _Exit(0); }
      int main(void) {}`);
    assert.deepEqual(traits, {
      printf: ['prints', 'usesStreams'],
      pthread_self: ['synchronises'],
      free: ['frees'],
      _Exit: ['exitsWithoutFlushing'],
      exit: ['exits'],
    });
  });

  it("are not the user's to have, by a name or by the attribute", () => {
    const traits = traitsIn(`
      void strdup(void) {}
      __attribute__((sysglass_trait("frees"))) void release(void) {}
      int main(void) { strdup(); release(); }`);
    assert.deepEqual(Object.keys(traits), ['exit']);
  });

  it('are spelled in C as the checker knows them', () => {
    const folder = join(ROOT, 'userland', 'libc');
    const sources = filesUnder(folder).filter((file) => file.endsWith('.c'));
    const code = sources.map((file) => readFileSync(join(folder, file), 'utf8')).join();
    const stated = [...code.matchAll(/\bTRAIT\((\w+)\)/g)].map(([, name]) => name);
    assert.deepEqual(
      stated.filter((name) => !isFunctionTrait(name)),
      [],
    );
    // A whole folder has the one that is left.
    assert.deepEqual(
      FUNCTION_TRAITS.filter((name) => !stated.includes(name)),
      ['usesStreams'],
    );
  });
});

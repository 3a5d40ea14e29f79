import assert from 'node:assert/strict';
import { runText, userland } from '../support/guest';

describe('the C library', () => {
  it('defines every function that its ISO headers declare', () => {
    const headers = 'ctype inttypes locale malloc stdio stdio_ext stdlib string strings uchar wchar wctype'.split(' ');
    const declared = headers.flatMap((name) => [
      ...userland.bundle.text(`/usr/include/${name}.h`)!.matchAll(/^(?!typedef)[a-z][\w ]*[ *](\w+)\(/gm),
    ]);
    assert.ok(declared.length > 400);
    assert.deepEqual(
      declared.map((match) => match[1]).filter((name) => !userland.libc.find(name)),
      [],
    );
  });

  it('fails what it does not model with ENOSYS and one notice', () => {
    const { stdout, messages } = runText(`
      #include <dlfcn.h>
      #include <stdio.h>
      int main(void) {
        for (int round = 0; round < 2; round++)
          if (!dlopen("libm.so.6", RTLD_NOW)) printf("%m %d\\n", dlerror() != NULL);
      }`);
    assert.equal(stdout, 'Function not implemented 1\n'.repeat(2));
    assert.equal(messages, 'dlopen is not modelled, so it fails with ENOSYS\n');
  });

  it('accepts any national UTF-8 locale, and no other encoding', () => {
    const { stdout } = runText(`
      #include <locale.h>
      #include <stdio.h>
      #include <stdlib.h>
      int main(void) {
        const char *names[] = {"ru_RU.CP1251", "ru_RU.UTF-8", "zh_CN.utf8", "", "en_US.UTF-8"};
        for (int index = 0; index < 5; index++) {
          const char *name = setlocale(LC_ALL, names[index]);
          printf("%s %zu\\n", name, MB_CUR_MAX);
        }
        printf("%'d %'.2f\\n", -1234567, 12345.678);
      }`);
    assert.equal(stdout, '(null) 1\nru_RU.UTF-8 6\nzh_CN.utf8 6\nC.UTF-8 6\nen_US.UTF-8 6\n-1,234,567 12,345.68\n');
  });

  it('reports a failed assertion and aborts without flushing', () => {
    const { stdout, stderr, status } = runText(`#include <assert.h>
      #include <stdio.h>
      int main(void) { printf("lost"); assert(1 > 2); }`);
    assert.deepEqual([stdout, status], ['', 134]);
    assert.match(stderr, /^main: \S*main\.c:3: main: Assertion `1 > 2' failed\.\n$/);
  });
});

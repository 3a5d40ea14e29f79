import assert from 'node:assert/strict';
import { decodeSource, formatDiagnostic } from '../../compiler';
import { guessCharset } from '../../machine/toolchain/charset';
import { folderWith, sysglass } from '../support/cli';
import { encode } from '../support/encode';
import { programs, run } from '../support/guest';

const program = (words: string) => `// ${words}
int printf(const char *, ...);
#define SHOW(text) \\
  printf("%s %d %d", text, (int)sizeof text, __LINE__)
int main(void) {
\tSHOW("${words}"); // ${words}
  printf("\\
!");
} // ${words}
`;

function build(bytes: Uint8Array) {
  const file = decodeSource('main.c', bytes, { guessCharset });
  const sources = { list: () => [], read: (path: string) => (path === 'main.c' ? file : undefined) };
  const { image, diagnostics } = programs.build(['main.c'], sources);
  return { image, messages: diagnostics.map(formatDiagnostic).join('') };
}

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const MIXED = 'Привет 你好 😀';
/** A name, some words, and how they are saved. The names of those that have to be guessed are their encodings. */
const FORMS: [string, string, (text: string) => Uint8Array][] = [
  ['UTF-8', MIXED, (text) => Buffer.from(text)],
  ['UTF-8 with a mark', MIXED, (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE with a mark', MIXED, (text) => utf16(`\ufeff${text}`)],
  ['UTF-16BE that is mostly Chinese', '进程'.repeat(200), (text) => utf16(text).swap16()],
  ['windows-1251', 'Ошибка открытия файла', (text) => Uint8Array.of(0xef, 0xbb, 0xbf, ...encode(text, 'cp1251'))],
  ['koi8-r', 'Ожидается операнд', (text) => encode(text, 'koi8-r')],
  ['ibm866', 'Введите имя файла', (text) => encode(text, 'ibm866')],
  // The second byte of the last character is a backslash.
  ['gbk', '创建子进程乗', (text) => encode(text, 'gbk')],
  ['windows-1252', 'Non è “più” là', (text) => encode(text, 'windows-1252')],
];

describe('files as people save them', () => {
  for (const [name, words, save] of FORMS) {
    it(`${name} runs as a clean file does, with any line ends and no final one`, () => {
      const expected = Buffer.from(`${words} ${Buffer.byteLength(words) + 1} 6!`).toString('latin1');
      for (const lineEnd of ['\n', '\r\n', '\r']) {
        const { image, messages } = build(save(program(words).trimEnd().replaceAll('\n', lineEnd)));
        assert.match(messages, name.startsWith('UTF') ? /^$/ : new RegExp(`^main.c: note: .* read as ${name};.*\n$`));
        assert.equal(run(image!).stdout, expected);
      }
    });
  }

  it('names a curly quote in any encoding that has one', () => {
    for (const charset of ['windows-1252', 'windows-1251', 'gbk'])
      assert.match(build(encode('char *s =\r\n “hi”;', charset)).messages, /main.c:2:2: error: curly quote “/);
  });

  it('puts the caret under a token after tabs, wide characters and combining marks', () => {
    const { messages } = build(Buffer.from('\ufeffchar *s = "и\u0306😀",\t*t = 数量;'));
    assert.match(messages, /^main.c:1:30: error: '数量' undeclared\n.*\n {6}\| {30}\^~~~\n$/);
  });

  it('--input-charset overrules the guess, for headers and children too, under a path with spaces', () => {
    const files = {
      'main.c': '#include <unistd.h>\nint main(void) { execl("./my child", "child", NULL); }',
      'my child.c': '#include <stdio.h>\n#include "my words.h"\nint main(void) { puts(WORD); }',
      'my words.h': encode('#define WORD "是"', 'gbk'),
    };
    const folder = folderWith(files);
    const { stdout, stderr } = sysglass(folder, ['run', '--input-charset', 'GBK', 'main.c']);
    assert.deepEqual([stdout, stderr], ['是\n', '']);
    assert.match(sysglass(folder, ['run', 'main.c']).stderr, /my words.h: note: not UTF-8/);
  });
});

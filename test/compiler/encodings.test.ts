import assert from 'node:assert/strict';
import { decodeSource } from '../../compiler';
import { guessCharset } from '../../machine/toolchain/charset';
import { encode } from '../support/encode';

const program = (words: string) => `#include <stdio.h>\nint main(void) {\n    printf("${words}\\n");\n}`;
const RUSSIAN = [
  'Привет, мир!',
  'Ошибка открытия файла',
  'введите число',
  'ребёнок',
  'Родительский процесс ждёт завершения потомка',
  'да',
];
const SAMPLES: Record<string, string[]> = {
  'windows-1251': [...RUSSIAN, 'ОШИБКА ОТКРЫТИЯ ФАЙЛА'],
  'koi8-r': RUSSIAN,
  gbk: ['你好，世界', '你好', '打开文件失败', '父进程正在等待子进程结束', '请输入一个数字：', '错误', '子进程'],
  'windows-1252': [
    'café',
    'Größe überschritten',
    'El niño está aquí',
    'opération échouée à 20°',
    'Mise à',
    '«\xa0x\xa0» à',
    '© 20°',
  ],
};

describe('source encodings', () => {
  for (const [charset, samples] of Object.entries(SAMPLES)) {
    for (const words of samples) {
      it(`guesses ${charset} from "${words}"`, () => {
        const file = decodeSource('main.c', encode(program(words), charset), { guessCharset });
        assert.equal(file.text, program(words));
        assert.ok(file.guessedCharset);
      });
    }
  }

  it('knows UTF-8 and UTF-16, with and without a byte order mark', () => {
    const text = program('Привет 你好');
    for (const mark of ['', '\ufeff']) {
      const little = Buffer.from(mark + text, 'utf16le');
      for (const bytes of [Buffer.from(mark + text), little, Buffer.from(little).swap16()]) {
        const file = decodeSource('main.c', bytes, { guessCharset });
        assert.deepEqual([file.text, file.guessedCharset], [text, undefined]);
      }
    }
  });

  it('keeps UTF-8 that has a stray byte', () => {
    const bytes = Buffer.concat([Buffer.from(`${program('Привет, мир!')}// `), Buffer.of(0xe9)]);
    assert.equal(decodeSource('main.c', bytes, { guessCharset }).text, `${program('Привет, мир!')}// \ufffd`);
  });

  it('lets the user overrule the guess', () => {
    assert.equal(
      decodeSource('main.c', encode('да', 'koi8-r'), { inputCharset: 'KOI8-R', guessCharset: () => 'gbk' }).text,
      'да',
    );
  });
});

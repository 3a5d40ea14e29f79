import assert from 'node:assert/strict';
import { SourceFile } from '../../compiler';
import { includeEdit } from '../../extension/language-server/include-edit';

const NEW = '#include <new.h>\n';
const MAIN = 'int main(void) { return use(); }\n';

describe('the place of a new #include', () => {
  const PLACES: [where: string, expected: string, path?: string][] = [
    ['at the top of bare code', `${NEW}${MAIN}`],
    ['after the other includes', `#include <a.h>\n\n#include "b.h"\n${NEW}#define N 1\n${MAIN}`],
    ['after an indented include', `  # include <a.h>\n${NEW}${MAIN}`],
    ['outside a comment that holds an include', `#include <a.h>\n${NEW}/*\n#include <b.h>\n*/\n${MAIN}`],
    ['after a comment that starts beside an include', `#include <a.h> /* one\n two */\n${NEW}${MAIN}`],
    ['after a comment that a backslash continues', `#include <a.h> // one \\\n two\n${NEW}${MAIN}`],
    ["below the file's heading", `/* A\n\n b */\n\n${NEW}/* Starts. */\n${MAIN}`],
    ["above a function's comment", `${NEW}// Starts.\n${MAIN}`],
    ['between a comment and a macro', `// A\n${NEW}#define N 1\n${MAIN}`],
    ['below a feature macro', `#define N 1\n#define _GNU_SOURCE\n${NEW}${MAIN}`],
    ['below a feature macro of two lines', `#define _XOPEN_SOURCE \\\n 700\n${NEW}${MAIN}`],
    ['below a feature macro that follows code', `typedef int T;\n#define _FILE_OFFSET_BITS 64\n${NEW}${MAIN}`],
    ['below a guarded feature macro', `#ifndef _GNU_SOURCE\n#define _GNU_SOURCE\n#endif\n${NEW}${MAIN}`],
    ['outside a conditional', `#include <a.h>\n${NEW}#ifdef X\n#include <b.h>\n#endif\n${MAIN}`],
    ['outside a conditional around the use', `#include <a.h>\n${NEW}#ifdef X\n#include <b.h>\n${MAIN}#endif\n`],
    ['below an optional config.h', `#if HAVE\n#include "config.h"\n#endif\n${NEW}${MAIN}`],
    ['below text that is switched off', `#if 0\nold {}\n#endif\n#include "config.h"\n${NEW}${MAIN}`],
    ['above the use, though an include follows', `#include <a.h>\n${NEW}${MAIN}#include <b.h>\n`],
    ['outside a table', `${NEW}int a[] = {\n#include "rows"\n#define _ROW 1\n};\n${MAIN}`],
    ["inside a header's guard", `#ifndef A_H\n#define A_H\n${NEW}${MAIN}#endif\n`, 'a.h'],
    ['below #pragma once', `#pragma once\n${NEW}${MAIN}`, 'a.h'],
  ];
  for (const [where, written, path = 'a.c'] of PLACES) {
    it(`is ${where}`, () => {
      for (const lineBreak of ['\n', '\r\n']) {
        const before = written.replace(NEW, '').replaceAll('\n', lineBreak);
        const { offset, text } = includeEdit(new SourceFile(path, before), 'new.h', before.indexOf('use'));
        assert.equal(before.slice(0, offset) + text + before.slice(offset), written.replaceAll('\n', lineBreak));
      }
    });
  }
});

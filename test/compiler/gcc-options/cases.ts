/** What is asked of both gcc and Sysglass. `gcc.json` has gcc's answers. */

const each = (file: string, options: string[]) => options.map((words) => `${words} ${file}`.trim());

/** These two also go through every front end. */
export const EVERYTHING =
  '-funsigned-char -fshort-enums -fpack-struct=2 -fwrapv -std=gnu99 -O2 -pthread -DA=1 -UA -U B -D B=3 -include forced.h -imacros macros.h -I angle -w -Werror -march=x86-64 -gdwarf-4 meaning.c';
export const SEARCH = '-idirafter after -isystem system -I angle -iquote quote search.c';

/** Command lines, for the files in `project/`. */
export const BUILDS = [
  EVERYTHING,
  SEARCH,
  ...each('meaning.c', [
    '',
    '-funsigned-char',
    '-funsigned-char -fsigned-char',
    '-fno-signed-char',
    '-fshort-enums',
    '-fshort-enums -fno-short-enums',
    '-fpack-struct',
    '-fpack-struct=1',
    '-fpack-struct=2',
    '-fpack-struct=4',
    '-funsigned-bitfields',
    '-fshort-wchar',
    '-fsingle-precision-constant',
    '-fms-extensions',
    '-fexec-charset=cp1251',
    '-fexec-charset=GBK',
    '-fexec-charset=latin1',
    '-fno-builtin',
    '-fno-builtin-strcmp',
    '-ffreestanding',
    '-trigraphs',
    '-ansi',
    '-std=iso9899:199409',
    '-std=gnu89',
    '-std=c99',
    '-ansi -std=gnu11',
    '-std=c2x',
    '-O',
    '-Os',
    '-Ofast',
    '-O2 -O0',
    '-pthread',
    '-DA -D B=2',
    '-DA=1 -UA -U B -DB=3',
    '-Ulinux -Wp,-DA=4,-DB',
    '-include forced.h -imacros macros.h -Iangle',
    '-includeforced.h',
    '-include missing.h',
    '-march=native -mtune=generic -gdwarf-4 -g3 -pipe -fstack-protector-strong -fno-omit-frame-pointer -Wl,-z,now',
  ]),
  ...each('search.c', [
    '-idirafterafter -isystemsystem -Iangle -iquotequote',
    '-Isystem -Iangle -isystem system -Iangle',
    '-iquote quote -Iangle',
  ]),
  ...each('sloppy.c', ['-Wall -Werror -isystem system', '-Wall -Werror -I system']),
  '-include forced.h forced.c',
  ...each('tentative.c tentative-too.c', ['-fcommon', '-fcommon -Werror', '-fno-common', '-Werror', '-Wl,-z,muldefs']),
  ...each('inline.c inline-too.c', ['', '-fgnu89-inline', '-std=gnu89', '-std=gnu89 -fno-gnu89-inline']),
  ...each('keywords.c', ['', '-fno-asm', '-std=c99', '-std=c99 -fasm']),
  ...each('overflow.c', ['-fwrapv -DSTEP=n=top+1>top,l=-low,top++', '-ftrapv -fwrapv -DSTEP=top++']),
  ...[
    'n=top+1',
    'top++',
    'bottom-=1',
    'n=-bottom',
    'n=top*2',
    'l=high+1',
    'l=low-1',
    'low*=-1',
    'l=high*high',
    'n=top--+bottom++,l=high+low,high-=3,low/=2,low*=2,narrow++,top+=1u,n=-n*5',
  ].map((step) => `-ftrapv -DSTEP=${step} overflow.c`),
];

const inMain = (body: string) => `int main(void) {\n${body}\nreturn 0;\n}\n`;
const STDIO = '#include <stdio.h>\n';
const BIND = `#include <netinet/in.h>\n${inMain('static struct sockaddr_in address;\nbind(0, &address, 1);')}`;

/** A program for each of our warnings. */
export const WARNED: Record<string, string> = {
  'unused variable': inMain('int n;'),
  'implicit function': inMain('later();'),
  'implicit int': `static n;\n${inMain('n++;')}`,
  'void main': 'void main(void) {}\n',
  'no value returned': 'int f(void) { return; }\n',
  'value returned': 'void f(void) { return 1; }\n',
  'local address': 'int *f(void) { int n = 0; return &n; }\n',
  'integer for pointer': 'int *f(void) { return 1; }\n',
  'other pointer': 'int *f(long *p) { return p; }\n',
  'const dropped': 'int *f(const int *p) { return p; }\n',
  'address without a cast': BIND,
  'address under _GNU_SOURCE': `#define _GNU_SOURCE\n${BIND}`,
  'division by zero': 'int f(int n) { return n / 0; }\n',
  'pointer and integer': 'int f(int *p) { return p == 1; }\n',
  'two characters': "int n = 'ab';\n",
  'unknown escape': 'const char *text = "\\q";\n',
  'excess elements': 'int pair[1] = {1, 2};\n',
  'long string': 'char text[1] = "abc";\n',
  'array of one': 'int open[];\n',
  'void after a call': 'int f(void) { g(); return 0; }\nvoid g(void) {}\n',
  'macro redefined': '#define N 1\n#define N 2\nint n;\n',
  '#warning': '#warning "mind"\nint n;\n',
  'wrong format': STDIO + inMain('printf("%d", 1.0);'),
  'extra argument': STDIO + inMain('printf("%d", 1, 2);'),
  'no null pointer': `#include <unistd.h>\n${inMain('execl("a", "b", "c");')}`,
  'no mode': `#include <fcntl.h>\n${inMain('open("a", O_CREAT);')}`,
  'decimal mode': `#include <fcntl.h>\n${inMain('creat("a", 644);')}`,
  'pragma ignores': `#pragma GCC diagnostic ignored "-Wunused-variable"\n${inMain('int n;')}`,
  'pragma is popped': `#pragma GCC diagnostic push\n#pragma GCC diagnostic ignored "-Wunused-variable"\n#pragma GCC diagnostic pop\n${inMain('int n;')}`,
  'pragma makes an error': `_Pragma("GCC diagnostic error \\"-Wunused-variable\\"")\n${inMain('int n;')}`,
};

export const WARNING_OPTIONS = [
  '',
  '-Werror',
  '-Wall -Werror',
  '-Wextra -Werror',
  '-Wall -Werror -w',
  '-Wall -Werror -Wno-error',
  '-Werror=all',
  '-Werror=unused -Werror=implicit',
  '-Werror=unused-variable -Werror=format -Werror=return-type',
  '-Werror-implicit-function-declaration',
  '-Wno-unused -Wall -Werror -Wno-format-extra-args -Wno-implicit -Wno-main',
  '-Wunused-variable -Wno-unused -Wformat=2 -Werror',
  '-Wall -Wformat=0 -Werror -Wno-cpp -Wno-multichar -Wno-div-by-zero -Wno-return-type -Wno-return-local-addr',
  '-Wall -Werror -Wno-error=unused-variable -Wno-error=int-conversion -Wno-error=incompatible-pointer-types',
  '-Wall -Werror -Wno-error=unused -Wno-discarded-qualifiers',
  '-std=gnu89 -Werror',
  '-std=gnu89 -Wall -Werror',
  '-std=c99 -Wall -Werror',
  '-pedantic -Werror',
  '-pedantic-errors',
  '-pedantic-errors -w',
  '-std=gnu89 -pedantic-errors',
];

/** Options whose only question is whether gcc takes them. */
export const SPELLINGS =
  `-g -g0 -ggdb3 -gdwarf -gdwarf-5 -gsplit-dwarf -gz=none -gnonsense -O3 -Og -Oz -Onone -W -Wshadow
  -Wvla -Wformat-security -Wstack-usage=100 -Wno-nonsense -Wnonsense -Weverything -Werror=nonsense -Wno-error=nonsense
  -Wfatal-errors -fPIC -fno-pie -flto=auto -fno-strict-aliasing -fvisibility=hidden -fdiagnostics-color=never -fpermissive
  -fmax-errors=3 -fnonsense -fcolor-diagnostics -fsanitize=thread -fsanitize=leak,bounds -fno-sanitize=all -fsanitize=all
  -fsanitize=memory -fno-sanitize-recover=all -fpack-struct=3 -m64 -msse4.2 -mno-red-zone -mfpmath=sse -mnonsense -std=c18
  -std=c23 -std=c3000 --std=c11 --pedantic -static-libasan -no-pie -rdynamic -s --param=ssp-buffer-size=4 -xc -xcobol
  -finput-charset=nonsense -fexec-charset=UTF-8 --nonsense -j`.split(/\s+/);

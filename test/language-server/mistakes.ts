/** Mistakes and their mended forms. gcc builds each mended form with `-Wall -Werror`. */

const HEADERS = ['fcntl', 'mqueue', 'semaphore', 'stdio', 'sys/msg', 'sys/stat', 'unistd']
  .map((name) => `#include <${name}.h>\n`)
  .join('');
export const program = (body: string) => `${HEADERS}int main(int n, char **v) {\n${body}\n}\n`;

const withMode = (text: string): [string, string] => [text.replace('¤', ''), text.replace('¤', ', 0644')];

export const MENDED_MODES: [string, string][] = [
  withMode('int flags = O_WRONLY | O_CREAT; open("f", flags¤);'),
  withMode('static const int flags = O_CREAT; openat(AT_FDCWD, "f", flags | O_RDWR¤);'),
  withMode('#define FLAGS (O_WRONLY | O_CREAT)\nopen("f", FLAGS¤);'),
  withMode('enum { FLAGS = O_CREAT }; open("f", FLAGS¤);'),
  withMode('int a = O_RDWR; if (n) a |= O_CREAT; int b = a; open("f", b¤);'),
  withMode('int a; if (n) a = O_CREAT; else a = O_RDONLY; open("f", a¤);'),
  withMode('int a = 0; switch (n) { case 1: a = O_CREAT; break; default: a = O_RDWR; } open("f", a¤);'),
  withMode('open("f", n ? O_CREAT : O_RDONLY¤);'),
  ['open("f", O_WRONLY|O_CREAT|0644);', 'open("f", O_WRONLY|O_CREAT, 0644);'],
  ['open("f", O_CREAT|0644);', 'open("f", O_CREAT, 0644);'],
  ['open("f", O_CREAT | 0666);', 'open("f", O_RDWR | O_CREAT, 0666);'],
  ['open("f", (0600 | O_CREAT | O_WRONLY));', 'open("f", O_CREAT | O_WRONLY, 0600);'],
  ['open("f", O_WRONLY | O_CREAT | 644);', 'open("f", O_WRONLY | O_CREAT, 0644);'],
  ['open("f", O_RDWR | O_CREAT | S_IRUSR | S_IWUSR);', 'open("f", O_RDWR | O_CREAT, S_IRUSR | S_IWUSR);'],
  ['open("f", O_RDWR | O_CREAT | 0644, 0600);', 'open("f", O_RDWR | O_CREAT, 0600);'],
  [
    '#define PERMS 0640\nopen("f", O_RDWR | O_CREAT | PERMS);',
    '#define PERMS 0640\nopen("f", O_RDWR | O_CREAT, PERMS);',
  ],
  ['int m = 0640; open("f", O_RDWR | O_CREAT | m);', 'int m = 0640; open("f", O_RDWR | O_CREAT, m);'],
  [
    'struct stat s; stat(".", &s); open("f", O_CREAT | s.st_mode);',
    'struct stat s; stat(".", &s); open("f", O_CREAT, s.st_mode);',
  ],
  ['open("f", O_WRONLY || O_CREAT, 0644);', 'open("f", O_WRONLY | O_CREAT, 0644);'],
  ['sem_open("/s", O_CREAT | 0644, 1);', 'sem_open("/s", O_CREAT, 0644, 1);'],
  ['mq_open("/q", O_RDWR | O_CREAT);', 'mq_open("/q", O_RDWR | O_CREAT, 0644, NULL);'],
  ['mq_open("/q", O_RDWR | O_CREAT, 0600);', 'mq_open("/q", O_RDWR | O_CREAT, 0600, NULL);'],
  ['#define MODE 755\nmkdir("d", MODE); mkdir("e", MODE);', '#define MODE 0755\nmkdir("d", MODE); mkdir("e", MODE);'],
  ['mode_t m = 700; mkdir("d", m);', 'mode_t m = 0700; mkdir("d", m);'],
  ['chmod("f", 4755);', 'chmod("f", 04755);'],
  ['chmod("f", 0x644);', 'chmod("f", 0644);'],
  ['umask(22);', 'umask(022);'],
  ['msgget(1, IPC_CREAT | 666);', 'msgget(1, IPC_CREAT | 0666);'],
  ['printf("%d", 1LL);', 'printf("%lld", 1LL);'],
  ['printf("%g", 1.0L);', 'printf("%Lg", 1.0L);'],
];

export const SOUND_MODES = [
  'mkdir("d", 511); mkdir("d", 493); creat("f", 420); creat("f", 438); umask(18); umask(63); chmod("f", 0x1ff);',
  'int modes[800] = {0}; mkdir("d", modes[755]); mkdir("d", umask(0) + sleep(600));',
  'int a = O_CREAT; open("f", a, 0600); a = O_RDONLY; open("f", a);',
  'int a = O_RDWR | O_CREAT; open("f", a & ~O_CREAT); a &= ~O_CREAT; open("f", a);',
  'int a = O_RDWR; if (n) { a |= O_CREAT; open("f", a, 0600); } else open("f", a);',
  'int a = O_RDWR; if (n) { a |= O_CREAT; return open("f", a, 0600); } open("f", a);',
  'int a = n ? O_CREAT : 0; if (a & O_CREAT) open("f", a, 0600); else open("f", a);',
  'mode_t a = O_RDWR; open("f", a | O_CREAT, 0600); open("f", 577, 0600); open("f", O_DIRECTORY);',
];

export const UNMENDABLE_MODES = [
  ['int flags = O_CREAT | 0644; open("f", flags);', 'missing-mode'],
  ['#define FLAGS (O_CREAT | 0600)\nopen("f", FLAGS);', 'missing-mode'],
  ['#define MAKE(name) open(name, O_CREAT)\nMAKE("f");', 'missing-mode'],
  ['sem_open("/s", O_CREAT, 0644);', 'missing-mode'],
  ['mkdir("d", 467);', 'decimal-mode'],
  ['printf("%*d", 1.0, 1);', 'format'],
  ['#define FAILS(call) call < 0\nint fd; if (fd = FAILS(dup(1))) return fd;', 'assigned-comparison'],
];

const FORKS = 'int main(void) { return fork(); }\n';
const FINDS = 'int main(void) { return !strcasestr("a", "b"); }\n';
const PIPES = 'int main(void) { int p[2]; return pipe2(p, 0); }\n';
const PLAIN = /; it is declared in <unistd.h>$/;

export const MENDED_INCLUDES: [string, string, RegExp][] = [
  [`// #include <unistd.h>\n${FORKS}`, `#include <unistd.h>\n// #include <unistd.h>\n${FORKS}`, PLAIN],
  [
    `#include <stdio.h>\n/*\n#include <unistd.h>\n*/\n${FORKS}`,
    `#include <stdio.h>\n#include <unistd.h>\n/*\n#include <unistd.h>\n*/\n${FORKS}`,
    PLAIN,
  ],
  [
    `#include <stdio.h>\n#if 0\n#include <unistd.h>\n#endif\n${FORKS}`,
    `#include <stdio.h>\n#include <unistd.h>\n#if 0\n#include <unistd.h>\n#endif\n${FORKS}`,
    PLAIN,
  ],
  [
    `#define N 1\n#define _GNU_SOURCE\n${PIPES}`,
    `#define N 1\n#define _GNU_SOURCE\n#include <unistd.h>\n${PIPES}`,
    PLAIN,
  ],
  [`${FORKS}#include <unistd.h>\n`, `#include <unistd.h>\n${FORKS}#include <unistd.h>\n`, /only further down/],
  [
    `/* Title\n */\n#include <unistd.h>\n${PIPES}`,
    `/* Title\n */\n#define _GNU_SOURCE\n#include <unistd.h>\n${PIPES}`,
    /only under a feature-test macro/,
  ],
  [FINDS, `#define _GNU_SOURCE\n#include <string.h>\n${FINDS}`, /<string.h>, under a feature-test macro/],
  [
    `#include <stdio.h>\n#define _GNU_SOURCE\n#include <unistd.h>\n${PIPES}`,
    `#define _GNU_SOURCE\n#include <stdio.h>\n#include <unistd.h>\n${PIPES}`,
    /before the first #include/,
  ],
  [
    `#include <stdio.h>\n#define _GNU_SOURCE\n${PIPES}`,
    `#define _GNU_SOURCE\n#include <stdio.h>\n#include <unistd.h>\n${PIPES}`,
    /before the first #include/,
  ],
];

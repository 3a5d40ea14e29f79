import assert from 'node:assert/strict';
import { closeSessions, Session } from './support';

const DATA = `#define TWICE(x) (2 * (x))
enum color { RED, GREEN };
struct node { int key; struct node *next; unsigned low : 3; int high : 5; union { char c; int i; }; };
static int table[5000];
double ratio = 0.5;
int scale(int factor) {
  return factor; // @inner
}
int main(int argc, char **argv) {
  static int calls = 3;
  struct node tail = {2}, head = {1, &tail, 5, -2, {'a'}};
  enum color color = GREEN;
  const char *word = "привет\\n";
  char buffer[8] = "ab";
  unsigned long big = -1;
  float third = 1.0f / 3;
  signed char tiny = -3;
  int (*function)(int) = scale;
  int rows = 2, grid[rows][rows + 1], x = 1;
  for (int i = 0; i < 6; i++) grid[i / 3][i % 3] = table[4000 + i] = i;
  {
    int x = 2;
    x += scale(7); // @block
  }
  printf("%d %d %s %d %d %g\\n", x, tiny, buffer, head.high, table[0] + calls, third * ratio); // @print
}`;

const UNIX = `int main(void) {
  int log = open("/tmp/log", O_WRONLY | O_CREAT, 0666), copy = log, ends[2], status, plain = 3;
  struct stat info;
  sigset_t set;
  FILE *stream = fdopen(log, "w");
  fstat(log, &info);
  pipe(ends);
  sigemptyset(&set), sigaddset(&set, SIGINT), sigaddset(&set, SIGTERM);
  if (fork() == 0) _exit(2);
  wait(&status);
  fputs("later\\n", stream);
  open("/absent", O_RDONLY);
  return 0; // @last
}`;

describe('dap: variables', () => {
  afterEach(closeSessions);

  it('shows every kind of variable, by block', async () => {
    const session = await Session.run(DATA, ['block', 'print']);
    const locals = await session.variables(await session.scope());
    const shown = Object.entries(locals).map(([name, value]) => `${name} = ${value.replace(/0x[\da-f]{6,}/g, 'P')}`);
    assert.deepEqual(shown, [
      'argc = 1',
      'argv = P',
      'calls = 3',
      "tail = {key = 2, next = 0x0, low = 0, high = 0, c = 0 '\\0', i = 0}",
      "head = {key = 1, next = P, low = 5, high = -2, c = 97 'a', i = 97}",
      'color = GREEN',
      'word = P "привет\\n"',
      'buffer = "ab"',
      'big = 18446744073709551615',
      'third = 0.33333334',
      "tiny = -3 '\\375'",
      'function = P <scale>',
      'rows = 2',
      'grid = {{0, 1, 2}, {3, 4, 5}}',
      'x (main.c:29) = 1',
      'x = 2',
    ]);
    await session.go('continue');
    assert.equal((await session.variables(await session.scope())).x, '1');
    assert.deepEqual(Object.keys(await session.variables(await session.scope('Globals'))), ['table', 'ratio', 'errno']);
  });

  it('opens pointers and structures, pages arrays, and shows hex', async () => {
    const session = await Session.run(DATA, ['print']);
    const table = await session.evaluate('table');
    assert.deepEqual([table.type, table.indexedVariables], ['int[5000]', 5000]);
    const page = await session.variables(table.variablesReference, {
      filter: 'indexed',
      start: 4004,
      count: 2,
      format: { hex: true },
    });
    assert.deepEqual(page, { '[4004]': '0x4', '[4005]': '0x5' });
    const { variables } = await session.request('variables', await session.evaluate('head.next'));
    assert.deepEqual([variables[0].evaluateName, variables[0].value], ['head.next->key', '2']);
    const argv = await session.variables((await session.evaluate('argv')).variablesReference);
    assert.match(Object.values(argv).join(), /^0x\w+ "\/home\/user\/bin\/main",0x0$/);
  });

  it('evaluates C, with macros', async () => {
    const session = await Session.run(DATA, ['print']);
    const expected = {
      'head.next->key * 10 + grid[1][2]': '25',
      'TWICE(x + 1) | O_CREAT': '68',
      'WEXITSTATUS(0x300)': '3',
      'INT_MAX + 1u': '2147483648',
      'sizeof(struct node) + sizeof grid': '48',
      '(enum color)0': 'RED',
      'big > 0 ? -ratio : 1 / 0': '-0.5',
      '(unsigned char)tiny': "253 '\\375'",
      '&table[7] - table': '7',
      '!strcmp(buffer, "ab") && strlen(word) == 13': '1',
      '*head.next': "{key = 2, next = 0x0, low = 0, high = 0, c = 0 '\\0', i = 0}",
    };
    for (const [text, value] of Object.entries(expected)) assert.equal(await session.value(text), value, text);
    assert.equal((await session.evaluate('color', 'hover')).result, 'GREEN');
    const refused = {
      nothing: /'nothing' undeclared/,
      'x +': /expected expression/,
      '': /expected expression/,
      '"open': /missing terminating/,
      '1 / (x - 1)': /division by zero/,
      'tail.next->key': /cannot access memory at 0x0/,
      'scale(1)': /cannot call functions/,
      'x = 5': /only the Debug Console/,
      '&x': /no address/,
      '{x}': /before '\{'/,
    };
    for (const [text, message] of Object.entries(refused)) await assert.rejects(session.value(text), message, text);
  });

  it('sets variables, expressions and memory, in outer frames too', async () => {
    const session = await Session.run(DATA, ['inner']);
    const variablesReference = await session.scope('Locals', 1);
    const set = async (name: string, value: string) =>
      (await session.request('setVariable', { variablesReference, name, value })).value;
    assert.deepEqual(
      [await set('tiny', '200'), await set('third', 'rows * 4'), await set('buffer', '"new"')],
      ["-56 '\\310'", '8', '"new"'],
    );
    await assert.rejects(set('buffer', '"far too long"'), /holds only 8/);
    await session.breakAt('print');
    await session.go('continue');
    await session.request('setExpression', { expression: 'head.high', value: '-9' });
    assert.equal((await session.evaluate('x++, x += 40', 'repl')).result, '42');
    const { memoryReference } = await session.evaluate('table');
    await session.request('writeMemory', { memoryReference, offset: 1, data: btoa('\x01') });
    assert.equal(atob((await session.request('readMemory', { memoryReference, count: 3 })).data), '\0\x01\0');
    const unmapped = await session.request('readMemory', { memoryReference: '2:0x0', count: 16 });
    assert.deepEqual([unmapped.data, unmapped.unreadableBytes], ['', 16]);
    await assert.rejects(session.request('writeMemory', { memoryReference: '2:0x0', data: 'AA==' }), /cannot access/);
    await session.go('continue');
    assert.equal(session.output(), '42 -56 new -9 259 4\n');
  });

  it('shows what values mean in Unix', async () => {
    const session = await Session.run(UNIX, ['last']);
    const { log, copy, ends, status, plain, set, stream } = await session.variables(await session.scope());
    assert.deepEqual(
      [log, copy, status, plain, set],
      ['3 → /tmp/log', '3 → /tmp/log', '512 → exited 2', '3', '{SIGINT, SIGTERM}'],
    );
    assert.match(ends, /^\{4 → pipe:\[\d+\] \(read end\), 5 → pipe:\[\d+\] \(write end\)\}$/);
    assert.match(stream, /FILE 3 → \/tmp\/log, 6 unflushed: "later\\n"$/);
    assert.equal(await session.value('info.st_mode'), '0100644 → -rw-r--r--');
    assert.equal(await session.value('errno'), '2 → ENOENT (No such file or directory)');
    assert.equal(await session.value('WEXITSTATUS(status)'), '2');
    assert.match(await session.value('ends[1]'), /write end/);
  });
});

import assert from 'node:assert/strict';
import { StraceWriter } from '../../analysis/trace/strace-format';
import { Tracer } from '../../analysis/trace/tracer';
import { boot, buildText, finish, runFor, runText } from '../support/guest';

const HEADERS = ['stdio', 'stdlib', 'unistd', 'time', 'sys/mman', 'sys/wait']
  .map((name) => `#include <${name}.h>\n`)
  .join('');

const BUSY = buildText(`${HEADERS}
static int depth(int n) { char pad[100] = {n}; return n ? depth(n - 1) + pad[0] : 0; }
int main(void) {
  int ends[2];
  pipe(ends);
  for (int child = 0; child < 3; child++)
    if (fork() == 0) {
      long *numbers = calloc(5000, sizeof *numbers);
      for (int round = 0; round < 4; round++) {
        for (int i = 0; i < 20000; i++) numbers[i * 7 % 5000] += i;
        dprintf(ends[1], "%d %ld %d %ld\\n", child, numbers[round], depth(2000), (long)time(NULL));
        usleep(100 * child);
      }
      exit(child);
    }
  close(ends[1]);
  char byte;
  while (read(ends[0], &byte, 1) == 1) putchar(byte);
  while (wait(NULL) > 0) {}
}`);

function traced(booted: ReturnType<typeof boot>) {
  const lines: string[] = [];
  const writer = new StraceWriter(
    (line) => lines.push(line),
    (pid) => `${pid} `,
  );
  booted.machine.observe(new Tracer((event) => writer.add(event)));
  return lines;
}

describe('the engine', () => {
  it('preempts a parent and a child that are both in busy loops', () => {
    const { status } = runText(`${HEADERS}int main(void) {
      volatile int *turn = mmap(NULL, 4, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
      for (int mine = fork() == 0; mine < 20; mine += 2) { while (*turn != mine) {} ++*turn; }
      wait(NULL);
      return *turn; }`);
    assert.equal(status, 20);
  });

  it('recurses 100,000 deep', () => {
    assert.equal(
      runText(
        `${HEADERS}long sum(int n) { return n ? n + sum(n - 1) : 0; } int main(void) { printf("%ld", sum(100000)); }`,
      ).stdout,
      '5000050000',
    );
  });

  it('ends endless recursion with SIGSEGV, and shows the line and the stack', () => {
    const { status, messages } = runText(
      'int down(int n) {\n return down(n + 1) + 1; }\nint main(void) { return down(0); }',
    );
    assert.equal(status, 139);
    assert.match(messages, /SIGSEGV .* at main.c:\d: stack overflow\n(.*\n)* {2}in down at main.c:2\n/);
  });

  const CRASHES: [string, number, RegExp][] = [
    ['*(int *)0 = 1;', 139, /null pointer/],
    ['*(char *)"text" = 1;', 139, /write to .* protected/],
    ['((void (*)(void))12345)();', 139, /SIGSEGV/],
    ['volatile int zero = 0; return 1 / zero;', 136, /division by zero/],
    ['volatile long least = 1UL << 63, minus = -1; return least % minus;', 136, /SIGFPE/],
    ['puts((char *)-1L);', 139, /in puts \(C library\)\n {2}in main at main.c:8/],
    ['char huge[20 << 20]; huge[0] = 1;', 139, /stack overflow/],
    ['abort();', 134, /SIGABRT/],
  ];
  for (const [body, status, message] of CRASHES) {
    it(`crashes on ${body}`, () => {
      const result = runText(`${HEADERS}int main(void) {\n${body} }`);
      assert.equal(result.status, status);
      assert.match(result.messages, message);
    });
  }

  it('gives a byte-identical trace for the same seed and time, however it is sliced', () => {
    const traceOf = (seed: number, slice: number) => {
      const booted = boot(BUSY, { seed });
      const lines = traced(booted);
      while (runFor(booted.run, slice).kind === 'cutShort');
      return lines.join('');
    };
    assert.equal(traceOf(7, 1e9), traceOf(7, 37));
    assert.equal(traceOf(0, 1e9), traceOf(0, 1001));
    assert.notEqual(traceOf(7, 1e9), traceOf(8, 1e9));
  });

  it('goes on from a restored checkpoint exactly as it did the first time, and leaks no frame', () => {
    const booted = boot(BUSY, { seed: 3 });
    const { machine } = booted;
    const lines: string[] = [];
    machine.observe({
      callFinished: ({ kernel, thread, syscall, args }, result) =>
        void lines.push(`${kernel.clock.now} ${thread.id} ${syscall.name}(${args}) = ${result}\n`),
    });
    machine.run(300_000);
    const checkpoint = machine.checkpoint();
    const rest = () => {
      lines.length = 0;
      const { clock } = machine.kernel;
      while (
        machine.run(Infinity).kind !== 'idle' ||
        (clock.nextAlarm < Infinity && (clock.skip(clock.nextAlarm - clock.now), true))
      );
      return lines.join('');
    };
    const first = rest();
    assert.match(first, / 2 wait4/);
    machine.restore(checkpoint);
    assert.equal(rest(), first);
    checkpoint.discard();
    assert.equal(machine.hardware.physical.framesInUse, machine.kernel.pageAccount.used);
    assert.equal(finish(booted).status, 0);
  });
});

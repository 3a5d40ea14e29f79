import {
  COMPUTE,
  execute,
  native,
  peakMegabytes,
  ratio,
  scratchFile,
  sysglass,
  withMean,
  workload,
  type Row,
} from './measure';

function againstNative(name: string, unit: string): Row {
  return { name, value: ratio(sysglass('run', workload(name)), [native(workload(name))]), unit };
}

export function measureCompute(): Row[] {
  return withMean(
    'compute',
    COMPUTE.map((name) => againstNative(name, 'x gcc -O0')),
  );
}

export function measureCalls(): Row[] {
  const [source, rounds] = [workload('small-calls'), '50000'];
  const tracing = ratio(sysglass('trace', '-o', 'ours', source, '--', rounds), [
    'strace',
    '-f',
    '-o',
    'theirs',
    native(source),
    rounds,
  ]);
  return [
    ...['small-calls', 'forks', 'ping-pong'].map((name) => againstNative(name, 'x Linux')),
    { name: 'tracing 150,000 calls', value: tracing, unit: 'x strace -f' },
  ];
}

export function measureStart(): Row[] {
  const hello = sysglass('run', workload('hello'));
  return [
    {
      name: 'hello world',
      value: ratio(hello, [process.execPath, '-e', '0'], { rounds: 15, sameOutput: false }),
      unit: 'x node -e 0',
    },
    {
      name: 'hello world, peak memory',
      value: peakMegabytes(hello),
      unit: 'MB',
    },
  ];
}

export function measureChecks(): Row[] {
  const rows = COMPUTE.map((name) => {
    const value = ratio(sysglass('check', workload(name)), ['valgrind', '-q', native(workload(name))], { rounds: 1 });
    return { name: `check, ${name}`, value, unit: 'x valgrind' };
  });
  const runs = 5000;
  const { seconds } = execute(sysglass('explore', '--runs', String(runs), workload('two-writers')));
  return [...rows, { name: 'explore', value: runs / seconds, unit: 'schedules a second' }];
}

/** For each thing, a usual count and a program that has that many. */
const SCALING: Record<string, [count: number, text: (count: number) => string]> = {
  'source lines': [
    1000,
    (count) =>
      `${Array.from({ length: count / 4 }, (_, n) => `int f${n}(int *a) {\n  int s = a[0];\n  return s > ${n} ? s : a[1];\n}\n`).join('')}int main(void) {}`,
  ],
  processes: [
    200,
    (count) =>
      `int main(void) { int p[2]; pipe(p); for (int i = 0; i < ${count}; i++) if (!fork()) { close(p[1]); _exit(read(p[0], p, 1)); } close(p[1]); while (wait(0) > 0); }`,
  ],
  'files in a directory': [
    5000,
    (count) =>
      `int main(void) { char n[20]; for (int i = 0; i < 2 * ${count}; i++) { sprintf(n, "f%d", i % ${count}); i < ${count} ? close(creat(n, 0600)) : unlink(n); } }`,
  ],
  locks: [
    2000,
    (count) =>
      `#include <unistd.h>\nint main(void) { int fd = creat("f", 0600); for (int i = 0; i < ${count}; i++) { lseek(fd, 2 * i, 0); lockf(fd, F_LOCK, 1); } }`,
  ],
};

export function measureScaling(): Row[] {
  const command = (name: string, text: string): string[] => sysglass('run', scratchFile(name, text));
  const tracing = (rounds: number): string[] =>
    sysglass('trace', '-o', 'ours', workload('small-calls'), '--', String(rounds));
  const growth = (name: string, large: string[], small: string[]): Row[] => [
    { name: `ten times the ${name}`, value: ratio(large, small), unit: 'x the time' },
    { name: `ten times the ${name}`, value: peakMegabytes(large) / peakMegabytes(small), unit: 'x the memory' },
  ];
  return [
    ...Object.entries(SCALING).flatMap(([name, [count, text]]) =>
      growth(name, command('large.c', text(10 * count)), command('small.c', text(count))),
    ),
    ...growth('trace events', tracing(300_000), tracing(30_000)),
  ];
}

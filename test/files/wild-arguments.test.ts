import assert from 'node:assert/strict';
import { Tracer } from '../../analysis/trace/tracer';
import { FILE_CALLS } from '../../kernel/syscalls/files';
import { MEMORY_CALLS } from '../../kernel/syscalls/memory';
import { boot, buildText, finish } from '../support/guest';

const ROUNDS = Number(process.env.ROUNDS ?? 25);

/** Each child makes one call many times, and may well ruin itself. A timer interrupts the calls that wait. */
const PROGRAM = `#include <fcntl.h>
  #include <signal.h>
  #include <stdlib.h>
  #include <sys/mman.h>
  #include <sys/stat.h>
  #include <sys/wait.h>
  #include <unistd.h>
  static void ignore(int signal) {}
  static long block[2048];
  static long pick(const long *values, int count) { return values[rand() % count]; }
  static void try_call(long number) {
    int ends[2];
    mkdir("d", 0777), mkfifo("p", 0666), symlink("f", "l"), open("f", O_RDWR | O_CREAT, 0666), pipe(ends);
    open(".", O_RDONLY), open("/proc/self/status", O_RDONLY), write(3, block, 5000);
    long area = (long)mmap(0, 16384, PROT_READ | PROT_WRITE, MAP_SHARED, 3, 0);
    const long values[] = {0, 0, 0, 1, 2, 3, 3, 3, 4, 5, 6, 7, 8, 16, 38, 0x22, 1031, 4096, 8192, -1, -100, -4096,
      1L << 31, 1L << 40, 1L << 53, -1UL >> 1, 1UL << 63, area, area, area + 4090, (long)block, (long)block,
      (long)"f", (long)"d", (long)"l", (long)"p", (long)"", (long)"/proc/self/fd/4", (long)"user.a", (long)"tmpfs"};
    #define ANY pick(values, sizeof values / sizeof *values)
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore}, 0), ualarm(1000, 1000);
    for (int round = 0; round < ${ROUNDS}; round++) {
      for (int i = 0; i < 6; i++) block[i] = ANY;
      syscall(number, ANY, ANY, ANY, ANY, ANY, ANY);
    }
    _exit(0);
  }
  int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) fork() ? wait(0) : (srand(i), try_call(atol(argv[i])), 0);
  }`;

describe('file and memory calls with wild arguments', () => {
  const calls = [...FILE_CALLS, ...MEMORY_CALLS];

  for (const user of ['user', 'root']) {
    it(`fail with an errno, can be traced, and leave nothing behind, as ${user}`, () => {
      const booted = boot(buildText(PROGRAM), { user, args: calls.map(({ number }) => String(number)) });
      const traced = new Set<string | undefined>();
      booted.machine.observe(new Tracer((_event, call) => traced.add(call?.syscall.name)));
      assert.equal(finish(booted).status, 0);
      assert.deepEqual(
        calls.filter(({ name }) => !traced.has(name)),
        [],
      );
    });
  }
});

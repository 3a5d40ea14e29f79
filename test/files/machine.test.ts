import assert from 'node:assert/strict';
import { explainWalk } from '../../kernel/files/path-walk';
import { KERNEL_MEMORY_LIMIT, KernelMemory } from '../../kernel/kernel-memory';
import { boot, buildText, finish, runText } from '../support/guest';

const HEADERS = ['errno', 'fcntl', 'libgen', 'stdio', 'stdlib', 'string', 'sys/mman', 'sys/stat', 'unistd'];
const INCLUDES = HEADERS.map((name) => `#include <${name}.h>\n`).join('');
const program = (body: string) => `#define _GNU_SOURCE\n${INCLUDES}int main(int argc, char **argv) {${body}}`;

describe("the machine's limits", () => {
  it('ends endless writing with ENOSPC, and has room again once the file is gone', () => {
    const text = program(`static char block[1 << 20];
      int fd = creat("big", 0644);
      while (write(fd, block, sizeof block) > 0) {}
      printf("%s ", strerrorname_np(errno));
      close(fd), unlink("big");
      printf("%zd", write(creat("small", 0644), block, 9));`);
    assert.equal(runText(text).stdout, 'ENOSPC 9');
  });

  it('ends endless allocation with ENOMEM, whether the memory is touched or not', () => {
    for (const use of ['block[0] = 1', 'for (int at = 0; at < 1 << 22; at += 4096) block[at] = 1']) {
      const text = program(`for (char *block; (block = malloc(1 << 22));) ${use}; puts(strerrorname_np(errno));`);
      assert.equal(runText(text).stdout, 'ENOMEM\n');
    }
  });

  it('bounds what sockets, queues and semaphores hold together, and gets it all back', () => {
    const headers = ['socket', 'msg', 'sem'].map((name) => `#include <sys/${name}.h>\n`).join('');
    const text = program(`static long block[1000] = {1};
      int ends[2], queue = msgget(IPC_PRIVATE, 0600), set = semget(IPC_PRIVATE, 9, 0600);
      socketpair(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0, ends);
      msgsnd(queue, block, 100, 0), msgsnd(queue, block, 200, 0), msgrcv(queue, block, 100, 0, 0);
      while (write(ends[0], block, sizeof block) > 0) {}
      printf("%s ", strerrorname_np(errno));
      msgsnd(queue, block, 1, 0), printf("%s ", strerrorname_np(errno));
      printf("%d ", semget(IPC_PRIVATE, 1, 0600));
      read(ends[1], block, 5000), read(ends[1], block, 8000), read(ends[1], block, 8000);
      printf("%zd", write(ends[0], block, 9));
      msgctl(queue, IPC_RMID, 0), semctl(set, 0, IPC_RMID);`);
    const booted = boot(buildText(text.replace('int main', `${headers}int main`)));
    const memory = booted.machine.kernel.subsystem(KernelMemory);
    const nearlyAll = (memory.used = KERNEL_MEMORY_LIMIT - 50_000);
    assert.equal(finish(booted).stdout, 'ENOBUFS ENOMEM -1 9');
    assert.equal(memory.used, nearlyAll);
  });

  it('keeps twenty thousand locks apart, and joins them when the gaps are filled', () => {
    const text = program(`int fd = open("f", O_RDWR | O_CREAT, 0600), other = open("f", O_RDWR);
      for (int pass = 0; pass < 2; pass++) {
        struct flock found = {F_WRLCK, SEEK_SET, 7777, 2};
        if (pass == 0) for (int at = 0; at < 40000; at += 2) fcntl(fd, F_SETLK, &(struct flock){F_WRLCK, 0, at, 1});
        else for (int at = 39999; at > 0; at -= 2) fcntl(fd, F_SETLK, &(struct flock){F_WRLCK, 0, at, 1});
        fcntl(other, F_OFD_GETLK, &found);
        printf("%ld+%ld ", found.l_start, found.l_len);
      }`);
    assert.equal(runText(text).stdout, '7778+1 0+40000 ');
  });

  it('has room for thousands of stacks that are hardly touched', () => {
    const text = program(`for (int i = 0; i < 2100; i++)
      *(char *)mmap(0, 8 << 20, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0) = 1;`);
    assert.equal(runText(text).status, 0);
  });

  it('refuses to write a running program, and a name too many', () => {
    const text = program(`char name[9];
      open(argv[0], O_WRONLY), printf("%s ", strerrorname_np(errno));
      int links = 1;
      for (creat("f", 0); sprintf(name, "%d", links) && link("f", name) == 0;) links++;
      printf("%s %d", strerrorname_np(errno), links);`);
    assert.equal(runText(text).stdout, 'ETXTBSY EMLINK 65000');
  });
});

describe('what the kernel tells those who look', () => {
  it('reports locks that are lost by closing another descriptor', () => {
    const booted = boot(
      buildText(
        program('int fd = creat("f", 0644); lockf(fd, F_LOCK, 5); close(dup(fd)); lockf(fd, F_LOCK, 1); close(fd);'),
      ),
    );
    const losses: number[][] = [];
    booted.machine.observe({
      locksLost: (_process, fd, locks) => losses.push(...locks.map((lock) => [fd, lock.fd, lock.end])),
    });
    finish(booted);
    assert.deepEqual(losses, [[4, 3, 5]]);
  });

  it('keeps where each descriptor was made, and repeats a walk without changing anything', () => {
    const { machine, pid } = boot(buildText(program('open("/bin/sh", O_RDONLY); pause();')));
    machine.run(Infinity);
    const process = machine.kernel.processes.byId.get(pid)!;
    const origins = process.descriptors
      .entries()
      .map(([, { site, inherited }]) => (inherited ? 'inherited' : site?.callee));
    const inodes = machine.kernel.fileSystem.inodes.size;
    const { steps, error } = explainWalk(process, '/bin/sh/x');
    assert.deepEqual(origins, ['inherited', 'inherited', 'inherited', 'open']);
    assert.deepEqual([steps.map(({ name }) => name), error], [['bin', 'usr', 'bin', 'sh'], 'ENOTDIR']);
    assert.equal(machine.kernel.fileSystem.inodes.size, inodes);
  });
});

describe("Solaris's file functions", () => {
  it('truncates with F_FREESP, and makes, searches and removes paths', () => {
    const text = program(`char rest[20];
      struct flock tail = {.l_start = 2};
      mkdirp("a/b/c", 0755);
      int fd = creat("a/b/f", 0755);
      write(fd, "12345", 5), fcntl(fd, F_FREESP, &tail);
      printf("%ld %s ", lseek(fd, 0, SEEK_END), pathfind("a:a/b/c:a/b", "f", "xfs"));
      int removed = rmdirp("a/b/c", rest);
      printf("%d %s", removed, rest);`);
    assert.equal(runText(text).stdout, '2 a/b/f -1 a/b');
  });
});

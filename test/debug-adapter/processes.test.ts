import assert from 'node:assert/strict';
import type { KernelState } from '../../analysis/view';
import { closeSessions, Session } from './support';

const PIPE = `int main(void) {
  int fds[2], status;
  char got[4] = "";
  pipe(fds);
  pid_t child = fork(); // @fork
  if (child == 0) { // @which
    write(fds[1], "hi", 2); // @write
    _exit(2); // @exit
  }
  read(fds[0], got, 3); // @read
  wait(&status); // @wait
  return 0; // @last
}`;

const counting = (update: string) => `int main(void) {
  int *count = mmap(NULL, 4, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0), copy;
  pid_t child = fork();
  ${update}
  if (child == 0) // @after
    _exit(0);
  wait(NULL);
  printf("%d\\n", *count); // @print
}`;

describe('dap: processes', () => {
  afterEach(closeSessions);

  it('hits one breakpoint in three generations, and goes on after children exit', async () => {
    const session = await Session.run(
      `int main(void) {
        int generation = 0;
        while (generation < 2 && fork() == 0) generation++;
        wait(NULL);
        return generation; // @each
      }`,
      ['each'],
    );
    const seen = [];
    do seen.push([session.stop.threadId, await session.value('generation'), (await session.threads()).length]);
    while ((await session.go('continue')) !== 'terminated');
    assert.deepEqual(seen, [
      [4, '2', 3],
      [3, '1', 2],
      [2, '0', 1],
    ]);
    assert.ok(session.bodies('stopped').every(({ allThreadsStopped }) => allThreadsStopped));
    assert.ok(session.bodies('thread').some(({ reason, threadId }) => reason === 'exited' && threadId === 4));
  });

  it('shows what each process waits for, and lets the others run during a step', async () => {
    const session = await Session.run(PIPE, ['write']);
    const [parent, child] = await session.threads();
    assert.match(parent, /^pid 2 main: blocked in read\(3\), pipe empty/);
    assert.deepEqual([child, await session.where(2)], ['pid 3 main', 'read']);
    assert.equal(await session.go('next', { threadId: 2 }), 'wait');
    assert.deepEqual(await session.threads(), ['pid 2 main', 'pid 3 main: zombie, exited 2']);
    assert.equal(await session.value('got'), '"hi"');
  });

  it('answers with the kernel’s tables, as they are at each position', async () => {
    const session = await Session.run(PIPE, ['write']);
    const pids = async () => (await session.request('kernelState')).processes.map(({ pid }: { pid: number }) => pid);
    assert.deepEqual((await pids()).slice(-2), [2, 3]);
    await session.go('reverseContinue');
    assert.equal((await pids()).at(-1), 2);
  });

  it('counts a reference for each descriptor, and none for a read that waits', async () => {
    const session = await Session.run(PIPE, ['write']);
    const { processes, openFiles }: KernelState = await session.request('kernelState');
    const descriptors = processes.flatMap((process) => process.descriptors);
    const reader = processes.find(({ pid }) => pid === 2)!.descriptors.find(({ fd }) => fd === 3)!.openFile;
    assert.equal(
      openFiles.find(({ id }) => id === reader)!.references,
      descriptors.filter(({ openFile }) => openFile === reader).length,
    );
  });

  it('steps over the end of a child, and back through its birth', async () => {
    const session = await Session.run(PIPE, ['exit']);
    await session.breakAt();
    assert.equal(await session.go('next'), 'exit');
    assert.equal((await session.threads())[1], 'pid 3 main: exited 2');
    assert.equal(await session.walk('stepBack', 4), 'exit write which fork');
    assert.deepEqual([session.stop.threadId, await session.threads()], [2, ['pid 2 main']]);
  });

  it('follows exec into a program that is built on demand', async () => {
    const session = await Session.run(
      {
        'main.c': 'int main(void) {\n execl("./child", "child", NULL); // @exec\n}',
        'child.c': 'int main(void) {\n int n = 4; // @first\n return n; // @last\n}',
      },
      ['last'],
    );
    assert.deepEqual([await session.where(), await session.value('n')], ['last', '4']);
    assert.equal(await session.walk('stepBack', 2), 'first exec');
    assert.equal(await session.go('next'), 'first');
  });

  it('forces a lost update by hand, and steps back over it', async () => {
    const session = await Session.run(counting('copy = *count; // @load\n *count = copy + 1; // @store'), ['load']);
    await session.breakAt('print');
    assert.equal(await session.go('stepProcess', { threadId: 2 }), 'store');
    assert.equal(await session.walk('stepProcess', 3, { threadId: 3 }), 'load store after');
    assert.equal(await session.go('next', { threadId: 2, singleThread: true }), 'after');
    assert.deepEqual([await session.go('continue'), await session.value('*count')], ['print', '1']);
    assert.equal(await session.go('reverseContinue'), 'main:12');
    assert.deepEqual([await session.go('continue'), await session.value('*count')], ['print', '1']);
  });

  it('stops between the load and the store of one statement', async () => {
    const session = await Session.run(counting('++*count; // @update'), ['update']);
    await session.breakAt();
    assert.equal(await session.go('stepProcess', { granularity: 'instruction' }), 'update');
    assert.equal(await session.walk('stepProcess', 2, { threadId: 3 }), 'update after');
    await session.go('continue');
    assert.equal(session.output(), '1\n');
  });

  it('freezes and thaws, and says when only frozen processes could run', async () => {
    const session = await Session.run(PIPE, ['which']);
    await session.request('freeze', { threadId: 2 });
    assert.deepEqual(await session.threads(), ['pid 2 main: frozen', 'pid 3 main']);
    assert.deepEqual([await session.go('continue'), session.stop.threadId], ['which', 3]);
    await session.go('continue');
    assert.match(session.stop.description!, /Nothing can run; held: pid 2 main/);
    assert.equal((await session.request('processes')).processes[0].frozen, true);
    await session.request('thaw', { threadId: 2 });
    assert.equal(await session.go('continue'), 'terminated');
  });

  it('says why a step of one process alone cannot finish, and lets the others go afterwards', async () => {
    const session = await Session.run(PIPE, ['read']);
    await session.go('stepProcess');
    assert.match(session.stop.description!, /cannot finish.*pipe empty.*held: pid 3 main/);
    assert.equal(await session.go('next'), 'wait');
  });

  it('sends a signal, and replays it', async () => {
    const session = await Session.run(
      `void on_signal(int number) {
        _exit(number); // @handler
      }
      int main(void) {
        signal(SIGTERM, on_signal); // @first
        for (;;); // @loop
      }`,
      ['loop'],
    );
    await session.breakAt('handler');
    await session.request('sendSignal', { threadId: 2, signal: 'TERM' });
    assert.deepEqual([await session.go('continue'), await session.value('number')], ['handler', '15 → SIGTERM']);
    assert.deepEqual(
      (await session.frames()).map(({ name }) => name),
      ['on_signal', '<handler of SIGTERM called>', 'main'],
    );
    assert.equal(await session.go('reverseContinue'), 'first');
    assert.equal(await session.walk('continue', 2), 'handler terminated');
  });

  it('shows threads and their locks', async () => {
    const session = await Session.run(
      `#include <pthread.h>
      pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
      _Thread_local int own = 1;
      void *work(void *argument) {
        own = 2;
        pthread_mutex_lock(&lock);
        return NULL; // @locked
      }
      int main(void) {
        pthread_t thread;
        pthread_create(&thread, NULL, work, NULL);
        return pthread_join(thread, NULL);
      }`,
      ['locked'],
    );
    assert.equal((await session.threads())[1], 'pid 2 main thread 3');
    assert.deepEqual(
      [await session.value('lock'), await session.value('own'), await session.value('own', 2)],
      ['held by thread 3', '2', '1'],
    );
  });
});

import assert from 'node:assert/strict';
import { describeSyncWait as syncWaitMessage, syncObjectsOf } from '../../analysis/threads/describe';
import { formatEvent } from '../../analysis/trace/strace-format';
import { Tracer } from '../../analysis/trace/tracer';
import { textOf } from '../../common/messages/text';
import type { Thread } from '../../kernel/process/thread';
import { SyncObject } from '../../kernel/threads/sync-table';
import { boot, buildText, finish, runFor, runText } from '../support/guest';

const HEADERS = ['pthread', 'semaphore', 'stdio', 'stdlib', 'sys/mman', 'unistd']
  .map((name) => `#include <${name}.h>\n`)
  .join('');

const describeSyncWait = (thread: Thread) => textOf(syncWaitMessage(thread)!);

function counting(statement) {
  return `${HEADERS}
    long counter;
    pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    void *count(void *unused) { for (int i = 0; i < 1000000; i++) { ${statement} } return NULL; }
    int main(void) {
      pthread_t first, second;
      pthread_create(&first, NULL, count, NULL);
      pthread_create(&second, NULL, count, NULL);
      pthread_join(first, NULL);
      pthread_join(second, NULL);
      printf("%ld", counter);
    }`;
}

/** Runs a program until it can go no further, and gives the kernel's threads. */
function stuck(text) {
  const { machine, run } = boot(buildText(HEADERS + text));
  assert.equal(runFor(run, 1e8).kind, 'deadlock');
  return [...machine.kernel.processes.threads.values()];
}

describe('threads', () => {
  it('lose updates without a mutex', () => {
    const total = Number(runText(counting('counter++;')).stdout);
    assert.ok(total > 1 && total < 2_000_000, `counted ${total}`);
  });

  it('lose none with one', () => {
    const source = counting('pthread_mutex_lock(&lock); counter++; pthread_mutex_unlock(&lock);');
    for (const seed of [0, 1]) assert.equal(runText(source, { seed }).stdout, '2000000');
  });

  it('run a thousand at once', () => {
    const { stdout } = runText(`${HEADERS}
      pthread_barrier_t all_alive;
      void *meet(void *number) { pthread_barrier_wait(&all_alive); return number; }
      int main(void) {
        pthread_t threads[1000];
        long sum = 0;
        void *result;
        pthread_barrier_init(&all_alive, NULL, 1000);
        for (long i = 0; i < 1000; i++) pthread_create(&threads[i], NULL, meet, (void *)i);
        for (int i = 0; i < 1000; i++) sum += pthread_join(threads[i], &result) ? 0 : (long)result;
        printf("%ld", sum);
      }`);
    assert.equal(stdout, '499500');
  });

  it('are not linked into a program that has none', () => {
    const { executable } = buildText(`${HEADERS} int main(void) { free(malloc(1)); puts(""); fork(); sleep(1); }`);
    assert.deepEqual(
      executable.functions.map(({ info }) => info.name).filter((name) => name.includes('pthread')),
      [],
    );
  });
});

describe('a wait for another thread', () => {
  it('names the mutex and its owner', () => {
    const threads = stuck(`
      pthread_mutex_t forks[2];
      void *dine(void *seat) {
        pthread_mutex_lock(&forks[(long)seat]);
        sleep(1);
        pthread_mutex_lock(&forks[1 - (long)seat]);
      }
      int main(void) {
        pthread_t thread;
        for (long seat = 0; seat < 2; seat++) pthread_create(&thread, NULL, dine, (void *)seat);
        pthread_join(thread, NULL);
      }`);
    assert.deepEqual(threads.map(describeSyncWait), [
      'waiting for thread 4 to end',
      'waiting for mutex forks[1], held by thread 4',
      'waiting for mutex forks[0], held by thread 3',
    ]);
    assert.deepEqual(
      syncObjectsOf(threads[0].process).map(({ name, holders, waiters }) => [name, holders, waiters]),
      [
        ['forks[0]', [3], [4]],
        ['forks[1]', [4], [3]],
      ],
    );
  });

  const CASES = {
    'waiting for mutex queue.lock, which it holds itself': `
      static struct { int length; pthread_mutex_t lock; } queue;
      pthread_mutex_lock(&queue.lock); pthread_mutex_lock(&queue.lock);`,
    'waiting for semaphore local, value 0': 'sem_t local; sem_init(&local, 0, 0); sem_wait(&local);',
    'waiting for semaphore slots[3], value 0': 'sem_t *slots = calloc(5, sizeof(sem_t)); sem_wait(slots + 3);',
    'waiting for condition list->next->changed': `
      struct node { struct node *next; pthread_mutex_t lock; pthread_cond_t changed; } *list = calloc(1, sizeof *list);
      list->next = calloc(1, sizeof *list);
      pthread_cond_wait(&list->next->changed, &list->lock);`,
    'waiting for barrier gate, 1 of 3 arrived': `
      pthread_barrier_t gate; pthread_barrier_init(&gate, NULL, 3); pthread_barrier_wait(&gate);`,
    'waiting for rwlock table, which it holds itself': `
      pthread_rwlock_t table = PTHREAD_RWLOCK_INITIALIZER;
      pthread_rwlock_rdlock(&table); pthread_rwlock_wrlock(&table);`,
    'waiting for semaphore done, value 1 (it is in shared memory, but was not made process-shared)': `
      sem_t *done = mmap(NULL, 32, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
      sem_init(done, 0, 0);
      if (fork() == 0) { sleep(1); return sem_post(done); }
      sem_wait(done);`,
  };
  for (const [expected, body] of Object.entries(CASES))
    it(`can be: ${expected}`, () => assert.equal(describeSyncWait(stuck(`int main(void) { ${body} }`)[0]), expected));

  it('is traced by name, and only when the lock is contended', () => {
    const guest = boot(
      buildText(`${HEADERS}
        pthread_mutex_t counter_lock;
        void *want(void *unused) { pthread_mutex_lock(&counter_lock); pthread_mutex_unlock(&counter_lock); }
        int main(void) {
          pthread_t thread;
          pthread_mutex_lock(&counter_lock);
          pthread_create(&thread, NULL, want, NULL);
          sleep(1);
          pthread_mutex_unlock(&counter_lock);
          pthread_join(thread, NULL);
        }`),
    );
    const lines = [];
    guest.machine.observe(new Tracer((event) => lines.push(formatEvent(event).replace(/ +/g, ' '))));
    finish(guest);
    assert.deepEqual(
      lines.filter((line) => /pthread|futex/.test(line)),
      [
        'pthread_mutex_lock(&counter_lock /* held by thread 2 */ <unfinished ...>',
        'pthread_mutex_unlock(&counter_lock) = 0',
        'pthread_join(thread 3 <unfinished ...>',
        '<... pthread_mutex_lock resumed>) = 0',
        '<... pthread_join resumed>) = 0',
      ],
    );
  });
});

describe('observers', () => {
  it('know a process-shared semaphore as one object, with or without a wait', () => {
    const guest = boot(
      buildText(`${HEADERS}
        int main(void) {
          sem_t *sem = mmap(NULL, 32, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
          sem_init(sem, 1, 0);
          if (fork() == 0) return sem_post(sem) + sem_post(sem);
          return sem_wait(sem) + sleep(1) + sem_wait(sem);
        }`),
    );
    const events = [];
    const objects = new Set();
    const note = (verb) => (thread, object) =>
      object instanceof SyncObject && objects.add(object) && events.push(`${thread.id} ${verb} ${object.kind}`);
    guest.machine.observe({ released: note('released'), acquired: note('acquired') });
    finish(guest);
    const [released, acquired] = ['3 released semaphore', '2 acquired semaphore'];
    assert.deepEqual(events, [released, released, acquired, acquired]);
    assert.equal(objects.size, 1);
  });
});

import assert from 'node:assert/strict';
import { closeSessions, Session } from './support';

const LOOP = `int sum;
static void note(int n) {
  sum += n; // @note
} // @noted
int main(void) {
  // @comment
  int odd = 0; // @first
  for (int i = 0; i < 10; i++) { // @loop
    note(i); // @body
    if (i % 2) odd++; // @odd
  }
  puts("done"); // @done
  return 0; // @last
}
// @beyond`;

const EVENTS = `void on_signal(int number) {}
int main(void) {
  signal(SIGUSR1, on_signal); // @first
  close(9); // @badClose
  open("/absent", O_RDONLY); // @badOpen
  raise(SIGUSR1); // @raise
  write(1, "x", 1); // @write
  if (fork() == 0) { // @fork
    execl("/home/user/bin/main", "main", "x", NULL); // @exec
  }
  return 0; // @last
}`.replace('int main(void) {', 'int main(int argc, char **argv) { if (argc > 1) _exit(4); // @exit');

describe('dap: breakpoints', () => {
  afterEach(closeSessions);
  const atEntry = (text = LOOP) => Session.run(text, [], { stopOnEntry: true });

  it('moves a breakpoint to a line with code, and says so', async () => {
    const session = await atEntry();
    const [moved, beyond, wrong] = await session.breakAt('comment', 'beyond', { mark: 'body', hitCondition: 'often' });
    assert.deepEqual(
      [moved.verified, moved.line, beyond.verified, wrong.verified],
      [true, session.line('first'), false, false],
    );
    assert.match(moved.message!, /has no code.*moved/);
  });

  it('lists the statements of a line, and stops at one of them', async () => {
    const session = await atEntry();
    const line = session.line('odd');
    const { breakpoints } = await session.request('breakpointLocations', { source: { path: session.path() }, line });
    assert.deepEqual(
      breakpoints,
      [5, 16].map((column) => ({ line, column })),
    );
    await session.breakAt({ mark: 'odd', column: 16 });
    await session.walk('continue', 2);
    assert.equal(await session.value('i'), '3');
  });

  const valuesOfI = async (session: Session, command: string, count: number) => {
    const values = [];
    while (values.length < count && (await session.go(command))) values.push(await session.value('i'));
    return values.join();
  };

  it('honours conditions in both directions, and stops at one that is wrong', async () => {
    const session = await atEntry();
    const [{ id }] = await session.breakAt({ mark: 'body', condition: 'i % 3 == 2 && sum > 0' });
    assert.equal(await valuesOfI(session, 'continue', 3), '2,5,8');
    assert.deepEqual(session.stop.hitBreakpointIds, [id]);
    assert.equal(await valuesOfI(session, 'reverseContinue', 2), '5,2');
    assert.equal(await session.go('reverseContinue'), 'first');
    await session.breakAt({ mark: 'body', condition: 'j > 1' });
    assert.equal(await session.go('continue'), 'body');
    assert.match(session.output('console'), /'j' undeclared/);
  });

  it('counts hits, and counts the same after going back', async () => {
    const session = await atEntry();
    await session.breakAt({ mark: 'body', hitCondition: '%4' });
    assert.equal(await valuesOfI(session, 'continue', 2), '3,7');
    assert.equal(await valuesOfI(session, 'reverseContinue', 1), '3');
    assert.equal(await valuesOfI(session, 'continue', 1), '7');
    await session.breakAt({ mark: 'odd', hitCondition: '2' });
    assert.equal(await valuesOfI(session, 'reverseContinue', 1), '1');
  });

  it('logs without stopping, and not while going back', async () => {
    const session = await atEntry();
    await session.breakAt({ mark: 'body', condition: 'i > 7', logMessage: 'i={i} {nope}' }, 'last');
    assert.equal(await session.go('continue'), 'last');
    assert.equal(await session.go('reverseContinue'), 'first');
    assert.equal(session.output('console'), "i=8 <'nope' undeclared>\ni=9 <'nope' undeclared>\n");
  });

  it('stops in functions by name, the library’s too', async () => {
    const session = await atEntry();
    const wanted = [{ name: 'note', condition: 'n == 9' }, { name: 'puts' }, { name: 'absent' }];
    const { breakpoints } = await session.request('setFunctionBreakpoints', { breakpoints: wanted });
    assert.deepEqual(
      breakpoints.map(({ verified }: { verified: boolean }) => verified),
      [true, true, false],
    );
    assert.equal(await session.walk('continue', 2), 'note done');
    assert.equal(await session.go('reverseContinue'), 'note');
    assert.equal(session.stop.reason, 'function breakpoint');
  });

  it('watches a global in both directions', async () => {
    const session = await atEntry();
    await session.watch('sum', { condition: 'sum > 10' });
    assert.equal(await session.walk('continue', 2), 'noted noted');
    assert.equal(session.stop.description, 'sum was written by pid 2 main: 15 → 21');
    await session.go('reverseContinue');
    assert.deepEqual([session.stop.reason, await session.value('sum')], ['data breakpoint', '15']);
  });

  it('watches a local that has no address', async () => {
    const session = await Session.run(LOOP, ['loop']);
    const { dataId } = await session.request('dataBreakpointInfo', {
      variablesReference: await session.scope(),
      name: 'odd',
    });
    await session.request('setDataBreakpoints', { breakpoints: [{ dataId }] });
    assert.equal(await valuesOfI(session, 'continue', 3), '1,3,5');
    assert.equal(await valuesOfI(session, 'reverseContinue', 1), '3');
  });

  it('watches shared memory that another process or a system call writes', async () => {
    const session = await Session.run(
      `int main(void) {
        int *shared = mmap(NULL, 8, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0), fds[2];
        pipe(fds); // @start
        if (fork() == 0) {
          shared[1] = 1;
          *shared = 5;
          write(fds[1], "\\7\\0\\0", 4); // @stored
          return 0;
        }
        read(fds[0], shared, 4); // @read
        return 0;
      }`,
      ['start'],
    );
    await session.watch('*shared');
    assert.deepEqual([await session.go('continue'), session.stop.threadId], ['stored', 3]);
    assert.equal(await session.go('continue'), 'read');
    assert.equal(session.stop.description, '*shared was written by pid 2 main in read: 5 → 7');
    assert.equal(await session.walk('reverseContinue', 2), 'stored start');
  });

  it('stops at system calls, failures and signals, by their conditions and in both directions', async () => {
    const session = await atEntry(EVENTS);
    await session.filter('failedSyscall');
    assert.equal(await session.walk('continue', 2), 'badClose badOpen');
    await session.filter('syscall', 'write,read');
    assert.equal(await session.go('continue'), 'write');
    await session.filter('signal', 'USR1');
    assert.deepEqual([await session.go('reverseContinue'), session.stop.text], ['raise', 'SIGUSR1']);
    await session.filter('failedSyscall', 'EBADF');
    assert.equal(await session.go('reverseContinue'), 'badClose');
    assert.match(session.stop.description!, /close\(9\) += -1 EBADF/);
    assert.match((await session.filter('syscall', 'wirte')).breakpoints[0].message, /invalid system call 'wirte'/);
  });

  it('stops at fork, exec and exit', async () => {
    const session = await atEntry(EVENTS);
    await session.filter('process');
    const stops = [];
    while ((await session.go('continue')) !== 'terminated') stops.push(session.stop.description);
    assert.deepEqual(stops, [
      'pid 2 main forked pid 3',
      'pid 2 main exited 0',
      'pid 3 main has a new program',
      'pid 3 main exited 4',
    ]);
  });

  it('stops at a finding in both directions, and at its moment in another run', async () => {
    const text = `int main(void) {
        int *block = malloc(4); // @first
        block[1] = 5; // @beyond
        free(block); // @free
        return 0; // @last
      }`;
    const session = await Session.run(text, ['last'], { check: true });
    assert.deepEqual([session.stop.text, await session.where()], ['out-of-bounds', 'free']);
    const [{ locations, moment }] = session.bodies('findings').at(-1).findings;
    assert.deepEqual([locations[0].path, locations[0].line], [session.path(), session.line('beyond')]);
    assert.equal(await session.go('continue'), 'last');
    assert.equal(await session.walk('reverseContinue', 2), 'free first');
    assert.match(await session.go('goToMoment', { moment }), /beyond|free/);
    await assert.rejects(session.request('goToMoment', { moment: 1e9 }), /not reached/);
    assert.match(await (await Session.run(text, [], { stopAtMoment: moment })).where(), /beyond|free/);
  });

  const STUCK = 'int main(void) {\n int fds[2]; char c; pipe(fds);\n read(fds[0], &c, 1); // @read\n}';

  it('stops at a deadlock, and ends the run when told to go on', async () => {
    const session = await Session.run(STUCK);
    assert.deepEqual([session.stop.text, await session.where()], ['deadlock', 'read']);
    assert.equal(await session.go('continue'), 'terminated');
    assert.deepEqual(session.bodies('exited'), [{ exitCode: 124 }]);
  });

  it('says why a step can never finish', async () => {
    const session = await Session.run(STUCK, ['read']);
    await session.request('setExceptionBreakpoints', { filters: [] });
    assert.equal(await session.go('next'), 'read');
    assert.match(session.stop.description!, /cannot finish: pid 2 main is blocked in read\(3\), pipe empty/);
  });
});

import assert from 'node:assert/strict';
import { closeSessions, Session } from './support';

const CALLS = `int total;
int add(int n) {
  total += n; // @add
  return total; // @added
}
int fact(int n) {
  if (n < 2) // @test
    return 1; // @base
  return n * fact(n - 1); // @recur
}
int main(void) {
  int i = 0; // @first
  add(1); // @call
  for (i = 0; i < 2; i++) // @loop
    add(i); // @body
  for (long j = 0; j < 30000000; j++) total++; // @long
  i = fact(4); i++; // @fact
  printf("%d\\n", i); // @print
  return 0; // @last
}`;

describe('dap: stepping', () => {
  afterEach(closeSessions);

  it('steps over lines, and back over the very same', async () => {
    const session = await Session.run(CALLS, [], { stopOnEntry: true });
    assert.equal(await session.walk('next', 10), 'call loop body loop body loop long fact print last');
    assert.equal(await session.walk('stepBack', 4), 'print fact long loop');
    assert.equal(await session.value('total'), '2');
    assert.equal(await session.walk('stepBack', 7), 'body loop body loop call first first');
    assert.equal(session.stop.reason, 'entry');
    assert.equal(await session.walk('next', 11), 'call loop body loop body loop long fact print last terminated');
  });

  it('steps in and out, and back out of a function', async () => {
    const session = await Session.run(CALLS, ['call']);
    await session.breakAt();
    assert.equal(await session.walk('stepIn', 3), 'add added loop');
    assert.equal(await session.walk('stepIn', 2), 'body add');
    assert.equal(await session.go('stepBack'), 'body');
    assert.equal(await session.go('stepIn'), 'add');
    assert.equal(await session.go('stepOut'), 'loop');
  });

  it('tells the calls of a recursion apart, and pages the stack', async () => {
    const session = await Session.run(CALLS, ['base']);
    const { stackFrames, totalFrames } = await session.request('stackTrace', { threadId: 2, startFrame: 3, levels: 5 });
    assert.deepEqual([stackFrames.map(({ name }: { name: string }) => name), totalFrames], [['fact', 'main'], 5]);
    assert.deepEqual(await session.variables(await session.scope('Locals', 2)), { n: '3' });
    await session.breakAt();
    assert.equal(await session.walk('stepBack', 3), 'test recur test');
    assert.equal(await session.value('n'), '2');
    assert.equal(await session.walk('next', 2), 'recur fact');
  });

  it('steps over a long recursion from inside it, in both directions', async () => {
    const session = await Session.run(
      `int fib(int n) {
        if (n < 2) return n; // @test
        int sum = fib(n - 1) + fib(n - 2); // @recur
        return sum; // @sum
      }
      int main(void) {
        return fib(36); // @call
      }`,
      ['call'],
    );
    await session.go('stepIn');
    assert.deepEqual([await session.walk('next', 2), await session.value('sum')], ['recur sum', '14930352']);
    assert.deepEqual([await session.walk('stepBack', 2), await session.value('n')], ['recur test', '36']);
  });

  it('steps by statement', async () => {
    const session = await Session.run(CALLS, ['fact']);
    assert.equal(await session.walk('next', 2, { granularity: 'statement' }), 'fact print');
    assert.equal(await session.go('stepBack', { granularity: 'statement' }), 'fact');
    assert.equal(await session.value('i'), '24');
  });

  it('passes over the C library unless asked to enter it', async () => {
    const session = await Session.run(CALLS, ['print']);
    assert.match(await session.go('stepIntoLibrary'), /^printf:/);
    const [{ source }] = await session.frames();
    const { content } = await session.request('source', { source, sourceReference: source!.sourceReference });
    assert.match(content, /int printf\(/);
    assert.equal(await session.go('stepOut'), 'last');
    assert.equal(await session.go('stepBack'), 'print');
    assert.equal(await session.go('stepIn'), 'last');
  });

  it('pauses a busy loop, and steps back in it', async () => {
    const session = await Session.open('int main(void) {\n for (long n = 0;;) // @loop\n n++; // @count\n}');
    await session.launch();
    await session.request('configurationDone');
    await session.until(() => session.bodies('stateChanged').length > 1);
    assert.match(await session.go('pause', { threadId: 2 }), /loop|count/);
    const before = Number(await session.value('n'));
    await session.walk('stepBack', 4);
    assert.equal(Number(await session.value('n')), before - 2);
  });

  it('goes from system call to system call in both directions, and to any event', async () => {
    const session = await Session.run(
      `int main(void) {
        write(1, "a", 1); // @a
        close(9); // @b
        write(1, "c", 1); // @c
        return 0; // @last
      }`,
      [],
      { stopOnEntry: true },
    );
    assert.equal(await session.walk('nextSystemCall', 3), 'a b c');
    assert.match(session.stop.description!, /^write\(1, "c", 1\) += 1/);
    assert.equal(await session.go('previousSystemCall'), 'b');
    assert.deepEqual(await session.trace(), ['write(1, "a", 1) = 1', 'close(9) = -1 EBADF (Bad file descriptor)']);
    assert.equal((await session.trace({ filter: { failedOnly: true } })).length, 1);
    assert.deepEqual(await session.trace({ filter: { calls: 'write', pids: [2] } }), ['write(1, "a", 1) = 1']);
    const { rows } = await session.request('lastCalls', { path: session.path(), line: session.line('b') });
    assert.deepEqual(
      rows.map(({ errno, callee }: Record<string, string>) => [errno, callee]),
      [['EBADF', 'close']],
    );
    assert.equal(await session.go('goToEvent', { index: 0 }), 'a');
    assert.equal(session.bodies('stateChanged').at(-1).traceLength, 1);
    assert.equal(await session.go('goToEvent', { index: 2 }), 'c');
    assert.equal(await session.walk('stepBack', 2), 'c b');
  });

  it('keeps history at the end when asked to, until Continue', async () => {
    const session = await Session.run(CALLS, [], { stopAtEnd: true });
    assert.deepEqual([session.stop.reason, await session.threads()], ['end', ['pid 2 main: exited 0']]);
    assert.equal(await session.value('total'), '30000002');
    await assert.rejects(session.evaluate('total = 1', 'repl'), /has ended/);
    assert.match(await session.go('previousSystemCall'), /.+/);
    assert.match(session.stop.description!, /^(exit_group|write)/);
    assert.equal(await session.walk('stepBack', 2), 'last print');
    await session.go('continue');
    assert.equal(await session.go('continue'), 'terminated');
    assert.deepEqual(session.bodies('exited'), [{ exitCode: 0 }]);
  });

  it('stops at a crash with its stack, and goes back from it', async () => {
    const session = await Session.run(`int get(int *p) {
        return *p; // @crash
      }
      int main(void) {
        int *p = NULL; // @null
        return get(p); // @call
      }`);
    assert.deepEqual(
      [session.stop.reason, await session.where(), await session.value('p')],
      ['exception', 'crash', '0x0'],
    );
    const { exceptionId, description } = await session.request('exceptionInfo', { threadId: 2 });
    assert.equal(exceptionId, 'SIGSEGV');
    assert.match(description, /null pointer/);
    assert.equal(await session.walk('stepBack', 3), 'crash call null');
    assert.equal(await session.walk('continue', 2), 'crash terminated');
    assert.deepEqual(session.bodies('exited'), [{ exitCode: 139 }]);
  });

  it('starts a new future when a variable is changed in the past, and replays that', async () => {
    const session = await Session.run(CALLS, ['last']);
    assert.equal(await session.go('stepBack'), 'print');
    await session.evaluate('i = 7', 'repl');
    assert.equal(await session.walk('next', 1), 'last');
    assert.equal(await session.walk('stepBack', 2), 'print fact');
    assert.equal(await session.walk('continue', 2), 'last terminated');
    assert.equal(session.output(), '7\n');
  });
});

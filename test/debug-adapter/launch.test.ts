import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { ChangedFile } from '../../debug-adapter';
import { closeSessions, Session } from './support';

const HELLO = `int main(void) {
  puts("hello"); // @first
  return 3; // @last
}`;

describe('dap: launching', () => {
  afterEach(closeSessions);

  it('gives a program its sources, flags, arguments, environment, input and user, and reports its end', async () => {
    const files = {
      'main.c': `int twice(int);
        int main(int argc, char **argv) {
          char line[20];
          printf("%s %s %s %d %d\\n", argv[1], getenv("K"), fgets(line, 20, stdin), twice(N), getuid());
          fputs("ошибка\\n", stderr);
          return 3;
        }`,
      'more.c': 'int twice(int n) { return 2 * n; }',
      'in.txt': 'text',
    };
    const attributes = { sources: ['more.c'], compilerArgs: ['-D', 'N=21', '-O2', '-lm'], stdin: 'in.txt' };
    const session = await Session.open(files);
    await session.launch({ ...attributes, cwd: session.folder, args: ['один'], env: { K: 'v' }, user: 'alice' });
    assert.equal(await session.go('configurationDone'), 'terminated');
    assert.equal(session.output(), 'один v text 42 1001\n');
    assert.equal(session.output('stderr'), 'ошибка\n');
    assert.deepEqual(session.bodies('exited'), [{ exitCode: 3 }]);
  });

  it('names the attribute that is wrong', async () => {
    const session = await Session.open(HELLO);
    const wrong = {
      program: [undefined, 7, session.path('absent.c'), session.path('adapter.cjs')],
      args: ['a b'],
      env: [{ A: 1 }],
      user: ['eve'],
      seed: [-1, 1.5],
      stdin: ['absent.txt'],
      cwd: [session.path('absent')],
      compilerArgs: [['-std=c3000'], ['--what'], ['-D']],
      inject: [5, 'write:error=EWHAT'],
      programs: [3],
    };
    for (const [name, values] of Object.entries(wrong))
      for (const value of values) await assert.rejects(session.launch({ [name]: value }), new RegExp(`"${name}"`));
    await session.launch({ stopOnEntery: true });
    assert.match(session.output('console'), /"stopOnEntery" is unknown/);
  });

  it('reports compile errors as diagnostics, as output and as a failed launch', async () => {
    const session = await Session.open('int main(void) {\n return {x}; // @bad\n}');
    await assert.rejects(session.launch(), /main\.c:\d+:9: error: expected expression before '\{'/);
    const [first] = session.bodies('diagnostics')[0].diagnostics;
    assert.deepEqual([first.path, first.line, first.column], [session.path(), session.line('bad'), 9]);
    assert.match(session.output('stderr'), /error: expected expression/);
  });

  it('takes breakpoints before the launch, URIs for paths, and lines from zero', async () => {
    const session = await Session.open(HELLO, { linesStartAt1: false, pathFormat: 'uri' });
    const path = pathToFileURL(session.path()).href;
    const line = session.line('last') - 1;
    const { breakpoints } = await session.request('setBreakpoints', { source: { path }, breakpoints: [{ line }] });
    assert.equal(breakpoints[0].verified, true);
    await session.request('configurationDone');
    await session.go('launch', { program: path, threadId: undefined });
    const [top] = await session.frames();
    assert.deepEqual([top.source!.path, top.line], [path, line]);
  });

  it('stops on entry, restarts with the edited program, and terminates', async () => {
    const session = await Session.run(HELLO, ['last'], { stopOnEntry: true });
    assert.deepEqual([session.stop.reason, await session.where()], ['entry', 'first']);
    session.write('main.c', HELLO.replace('hello', 'again'));
    assert.equal(await session.go('restart'), 'first');
    assert.equal(await session.walk('continue', 2), 'last terminated');
    assert.equal(session.output(), 'again\n');
    assert.equal(await session.go('restart'), 'first');
    assert.equal(await session.go('terminate'), 'terminated');
  });

  it('runs without debugging', async () => {
    const session = await Session.run(HELLO, ['first'], { noDebug: true, stopOnEntry: true, stopAtEnd: true });
    assert.deepEqual([session.bodies('stopped'), session.output()], [[], 'hello\n']);
  });

  it('injects faults', async () => {
    const text = 'int main(void) { return write(1, "x", 1) < 0 && errno == ENOSPC ? 9 : 0; }';
    const session = await Session.run(text, [], { inject: 'write:error=ENOSPC' });
    assert.deepEqual(session.bodies('exited'), [{ exitCode: 9 }]);
  });

  const ECHO = 'int main(void) { int c; while ((c = getchar()) != EOF) putchar(c); return 0; }';

  it('gives end of file to a program that has no way to get input', async () => {
    assert.deepEqual((await Session.run(ECHO)).bodies('exited'), [{ exitCode: 0 }]);
  });

  it('takes input by request, and not from the Debug Console', async () => {
    const session = await Session.open(ECHO);
    await session.launch({ openStdin: true });
    await session.request('configurationDone');
    while (!/blocked/.test((await session.threads())[0]));
    await assert.rejects(session.request('evaluate', { expression: 'abc', context: 'repl' }), /waiting for input/);
    assert.equal(await session.go('input', { text: 'abc', end: true }), 'terminated');
    assert.equal(session.output(), 'abc');
  });

  it('lists the files that the program has written by now, and leaves the folder alone', async () => {
    const text = `int main(void) {
        write(creat("new.txt", 0644), "one", 3);
        write(open("old.txt", O_WRONLY), "N", 1); // @second
        return 0; // @last
      }`;
    const session = await Session.run({ 'main.c': text, 'old.txt': 'old' }, ['second', 'last']);
    const changed = async () =>
      (await session.request('changedFiles')).files.map(({ path, data, exists }: ChangedFile) => [
        path,
        atob(data),
        exists,
      ]);
    await session.go('continue');
    assert.deepEqual((await changed()).sort(), [
      [session.path('new.txt'), 'one', false],
      [session.path('old.txt'), 'Nld', true],
    ]);
    await session.go('reverseContinue');
    assert.deepEqual(await changed(), [[session.path('new.txt'), 'one', false]]);
    assert.equal(readFileSync(session.path('old.txt'), 'utf8'), 'old');
  });

  it('refuses what it does not know, and goes on', async () => {
    const session = await Session.open(HELLO);
    await assert.rejects(session.request('disassemble'), /no request 'disassemble'/);
    await assert.rejects(session.request('next', { threadId: 2 }), /No program has been launched/);
    await session.launch({ stopOnEntry: true });
    await session.go('configurationDone');
    await assert.rejects(session.request('next', { threadId: 99 }), /no living thread 99/);
    await assert.rejects(session.request('variables', { variablesReference: 99 }), /earlier stop/);
    await assert.rejects(session.request('goToEvent', { index: 99 }), /no event 99/);
    await assert.rejects(session.request('sendSignal', { threadId: 2, signal: 'SIGWHAT' }), /no signal/);
    assert.equal(await session.go('next'), 'last');
  });

  it('declares only capabilities that these tests cover', async () => {
    const covered = `ConfigurationDoneRequest RestartRequest TerminateRequest ConditionalBreakpoints
      HitConditionalBreakpoints LogPoints FunctionBreakpoints DataBreakpoints BreakpointLocationsRequest
      ExceptionFilterOptions ExceptionInfoRequest StepBack SteppingGranularity SingleThreadExecutionRequests
      DelayedStackTraceLoading EvaluateForHovers ValueFormattingOptions SetVariable SetExpression ReadMemoryRequest
      WriteMemoryRequest`.split(/\s+/);
    const { exceptionBreakpointFilters, ...flags } = (await Session.open(HELLO)).capabilities;
    assert.deepEqual(flags, Object.fromEntries(covered.map((name) => [`supports${name}`, true])));
    assert.equal(
      exceptionBreakpointFilters!.map(({ filter }) => filter).join(),
      'syscall,failedSyscall,signal,process,crash,deadlock,finding',
    );
  });
});

import assert from 'node:assert/strict';
import { mkdirSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { LineMap } from '../../debug-adapter/launch/line-map';
import { closeSessions, Session } from './support';

const saying = (word: string) => `int main(void) {\n  puts("${word}"); // @say\n}\n`;

async function withShell(files: Record<string, string>) {
  const session = await Session.open(files);
  await session.request('launch', { shell: true, cwd: session.folder, console: 'terminal' });
  await session.request('configurationDone');
  let commands = 0;
  /** Returns what the command printed. */
  const run = async (command: string) => {
    const mark = `done ${++commands}\n`;
    await session.until(() => session.screen().endsWith('$ '));
    const start = session.screen().length;
    await session.request('input', { text: `${command}; echo done $((${commands}))\r` });
    await session.until(() => session.screen().includes(mark, start));
    return session.screen().slice(session.screen().indexOf('\n', start) + 1, session.screen().indexOf(mark, start));
  };
  return { session, run };
}

describe('a machine whose files are edited', () => {
  afterEach(closeSessions);

  it('runs, builds and reads the latest text, and finds new files', async () => {
    const { session, run } = await withShell({ 'client.c': saying('one') });
    assert.equal(await run('./client; gcc client.c -o /tmp/a; /tmp/a; ls *.c'), 'one\none\nclient.c\n');
    session.write('client.c', saying('two'));
    session.write('fresh.c', saying('new'));
    assert.equal(await run('./client; /tmp/a; grep -c two client.c; ./fresh'), 'two\none\n1\nnew\n');
    assert.equal(await run('test client.c -nt /tmp/a && echo newer; gcc client.c -o /tmp/a; /tmp/a'), 'newer\ntwo\n');
    assert.equal(await run('test /tmp/a -nt client.c && echo built'), 'built\n');
  });

  it('builds again when only a header has changed', async () => {
    const text = '#include "word.h"\nint main(void) { puts(WORD); }';
    const { session, run } = await withShell({ 'a.c': text, 'word.h': '#define WORD "one"' });
    assert.equal(await run('./a'), 'one\n');
    session.write('word.h', '#define WORD "two"');
    assert.equal(await run('./a'), 'two\n');
  });

  it('follows files and folders that come, go and change their kind', async () => {
    const { session, run } = await withShell({ gone: 'x', kind: 'x', kept: 'old\n' });
    const listing = 'find . ! -name "*.cjs" | sort | tr "\\n" " "';
    assert.equal(await run(`exec 5< kept; ln kept /home/user/link; ${listing}`), '. ./gone ./kept ./kind ');
    for (const name of ['gone', 'kind']) rmSync(session.path(name));
    mkdirSync(session.path('kind/deep'), { recursive: true });
    session.write('kind/deep/файл', 'inner\n');
    session.write('kept', 'new\n');
    assert.equal(await run(listing), '. ./kept ./kind ./kind/deep ./kind/deep/файл ');
    assert.equal(await run('cat kind/deep/* - /home/user/link <&5'), 'inner\nnew\nnew\n');
    rmSync(session.path('kind'), { recursive: true });
    assert.equal(await run(listing), '. ./kept ');
    assert.deepEqual((await session.request('changedFiles')).files, []);
  });

  it("keeps the guest's copy of a file that both have changed, and says so each time", async () => {
    const { session, run } = await withShell({ notes: 'old\n', doomed: 'old\n' });
    await run('echo guest >> notes; echo guest >> doomed; echo same > made');
    session.write('notes', 'host\n');
    session.write('made', 'same\n');
    rmSync(session.path('doomed'));
    assert.equal(await run('cat notes doomed'), 'old\nguest\nold\nguest\n');
    session.write('notes', 'host again\n');
    await run('true');
    assert.deepEqual(session.output('console').match(/(change of|removed) \w+/g), [
      'removed doomed',
      'change of notes',
      'change of notes',
    ]);
    await run('rm notes');
    session.write('notes', 'host at last\n');
    assert.equal(await run('cat notes'), 'host at last\n');
  });

  it('keeps what a program has moved, linked or opened, whatever becomes of the name', async () => {
    const { session, run } = await withShell({ a: 'one\n', b: 'two\n', c: 'three\n' });
    mkdirSync(session.path('folder'));
    session.write('folder/d', 'four\n');
    await run('mv a a2; ln b b2; exec 5< c; mv folder moved');
    session.write('a', 'much longer than it was\n');
    for (const name of ['b', 'c', 'folder']) rmSync(session.path(name), { recursive: true });
    assert.equal(await run('cat a2 b2 - moved/d <&5'), 'one\ntwo\nthree\nfour\n');
  });

  it('replays each text where it was, and takes the latest into a new future', async () => {
    const { session, run } = await withShell({ notes: 'one\n' });
    await run('cat notes');
    const { total: index } = await session.request('trace', { count: 0 });
    session.write('notes', 'two\n');
    await run('cat notes');
    await session.go('pause', { threadId: 2 });
    const { total } = await session.request('trace', { count: 0 });
    const screen = session.screen();
    session.write('notes', 'three\n');
    await session.go('goToEvent', { index: 0 });
    await session.go('goToEvent', { index: total - 1 });
    assert.equal(session.screen(), screen);
    await session.go('goToEvent', { index: index - 1 });
    await session.request('input', { text: 'cat notes\r' });
    await session.request('continue', { threadId: 2 });
    await session.until(() => session.screen().includes('three\n'));
    assert.doesNotMatch(session.screen(), /two/);
  });

  it('stops a program that was built again at the line as it is now', async () => {
    const { session, run } = await withShell({ 'client.c': saying('one') });
    await run('./client');
    session.write('client.c', `\n\n\n${saying('two')}`);
    await session.breakAt('say');
    assert.equal(await session.go('input', { text: './client\r' }), 'say');
  });
});

describe('a program that is edited while it is stopped', () => {
  afterEach(closeSessions);

  const LINES = [
    'int main(void) {',
    '  int n = 1; // @a',
    '  n += 10; // @b',
    '  n += 100; // @c',
    '  return n; // @d',
    '}',
  ];
  const edited = (start: number, count: number, ...lines: string[]) =>
    LINES.toSpliced(start, count, ...lines).join('\n');

  it('keeps the marker and the breakpoints on their statements, and asks for a restart', async () => {
    const session = await Session.run(edited(0, 0), ['a', 'd']);
    session.write('main.c', edited(1, 0, '  // one', '  // two'));
    assert.equal(await session.where(), 'a');
    assert.equal(await session.go('next'), 'b');
    assert.deepEqual(session.bodies('staleSources'), [{ names: ['main.c'] }]);
    assert.match(session.output('console'), /^main\.c has changed .* Restart/);

    const placed = await session.breakAt('c');
    assert.deepEqual([placed[0].verified, placed[0].line], [true, session.line('c')]);
    assert.equal(await session.go('continue'), 'c');
    assert.equal(await session.value('n'), '11');
  });

  it('keeps a breakpoint that the client has not set again, through a restart too', async () => {
    const session = await Session.run(edited(0, 0), ['a', 'c']);
    session.write('main.c', edited(2, 0, '  n *= 2;', '  n *= 2;'));
    assert.equal(await session.go('continue'), 'c');
    assert.equal(await session.value('n'), '11');
    assert.equal(await session.go('restart'), 'a');
    assert.deepEqual(session.bodies('staleSources').at(-1), { names: [] });
    assert.equal(await session.go('continue'), 'c');
    assert.equal(await session.value('n'), '14');
  });

  it('does not stop at a line that was not built, until it is', async () => {
    const session = await Session.run(edited(0, 0), ['a']);
    session.write('main.c', edited(2, 0, '  n *= 2; // @fresh'));
    const [fresh] = await session.breakAt('fresh', 'd');
    assert.equal(fresh.verified, false);
    assert.equal(await session.go('continue'), 'd');
    assert.equal(await session.go('restart'), 'fresh');
  });

  it('shows the text that was built for a line that is gone', async () => {
    const session = await Session.run(edited(0, 0), ['a']);
    session.write('main.c', edited(2, 1));
    await session.go('next');
    const [{ source, line }] = await session.frames();
    const { content } = await session.request('source', { source, sourceReference: source!.sourceReference });
    assert.equal(content.split('\n')[line - 1], LINES[2]);
    await session.go('next');
    const [next] = await session.frames();
    assert.deepEqual([next.source!.path, next.line], [session.path(), session.line('c')]);
  });

  it('never marks a line that was not built', async () => {
    const session = await Session.run(edited(0, 0), ['a']);
    session.write('main.c', edited(2, 1, '  n = 5;'));
    await session.go('next');
    assert.ok((await session.frames())[0].source!.sourceReference);
  });

  it('follows a function that has moved', async () => {
    const square = 'int square(int n) {\n  return n * n; // @square\n}\n';
    const main = `int square(int);\n${edited(4, 1, '  return square(n);')}\n`;
    const session = await Session.run(square + main, ['a']);
    session.write('main.c', main + square);
    assert.equal((await session.breakAt('square'))[0].verified, true);
    assert.equal(await session.go('continue'), 'square');
  });

  it('takes the word back when the edit is undone', async () => {
    const session = await Session.run(edited(0, 0), ['a']);
    for (const text of [edited(1, 0, ''), edited(0, 0)]) {
      session.write('main.c', text);
      await session.request('sourcesChanged');
    }
    assert.deepEqual(session.bodies('staleSources'), [{ names: ['main.c'] }, { names: [] }]);
  });
});

describe('a map of lines', () => {
  it('finds every line that was kept, among any insertions and removals', () => {
    const fates = fc.array(fc.constantFrom('kept', 'kept', 'removed', 'added'), { minLength: 1, maxLength: 40 });
    fc.assert(
      fc.property(fates, (all) => {
        const without = (fate: string) => all.flatMap((each, index) => (each === fate ? [] : `line ${index}`));
        const [from, to] = [without('added'), without('removed')];
        const map = new LineMap(from.join('\r\n'), to.map((line) => `\t${line}`).join('\n'));
        from.forEach((line, index) => {
          if (to.includes(line)) assert.deepEqual([map.has(index + 1), to[map.nearest(index + 1) - 1]], [true, line]);
        });
      }),
    );
  });
});

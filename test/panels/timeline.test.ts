import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TraceLog, type EventFacts } from '../../analysis';
import type { TraceRow } from '../../debug-adapter';
import { textWidth } from '../../media/common/geometry';
import { DOT, layOut } from '../../media/trace/layout';
import { linksBetween, type Link } from '../../media/trace/links';
import { compact } from '../../media/trace/row-text';
import { closeSessions, Session } from '../debug-adapter/support';
import { ROOT } from '../support/guest';

async function rowsOf(text: string, attributes = {}): Promise<TraceRow[]> {
  const session = await Session.run(text, [], { stopAtEnd: true, compilerArgs: ['-D_GNU_SOURCE'], ...attributes });
  return (await session.request('trace', { start: 0, count: 5000 })).rows;
}

function linksOf(rows: TraceRow[], kind: Link['kind']) {
  const line = (place: number) => `${rows[place].pid} ${compact(rows[place])}`;
  return linksBetween(rows).flatMap((link) => (link.kind === kind ? `${line(link.from)} → ${line(link.to)}` : []));
}

function checkLayout(rows: TraceRow[]) {
  const { lanes, dots, arrows, textX, height } = layOut(rows);
  const laneOf = (pid: number) => lanes.find((lane) => lane.pid === pid)!;
  lanes
    .slice(1)
    .forEach(({ pid, x }, index) => assert.ok(x - lanes[index].x > textWidth(String(pid)), `heading ${pid}`));
  rows.forEach(({ pid, text }, place) => {
    const [{ x, y }, lane] = [dots[place], laneOf(pid)];
    assert.ok(x === lane.x && lane.top <= y && y <= lane.bottom, `${pid} ${text} is off its lane`);
    assert.ok(x + DOT < textX && y + DOT < height && (place === 0 || y - dots[place - 1].y > 2 * DOT));
  });
  linksBetween(rows).forEach(({ from, to, pid }, index) => {
    assert.ok(from <= to, 'no arrow goes back in time');
    assert.deepEqual(arrows[index].from, dots[from]);
    assert.deepEqual([Math.abs(arrows[index].to.x - laneOf(pid).x), arrows[index].to.y], [DOT, dots[to].y]);
  });
  return arrows.length;
}

describe('the timeline', () => {
  afterEach(closeSessions);

  for (const name of ['11-zombies.c', '13-pipeline.c', '14-fifo.c', '23-threads.c']) {
    it(`keeps dots on their lanes and arrows on their dots in ${name}`, async () => {
      const rows = await rowsOf(readFileSync(join(ROOT, 'examples', name), 'utf8'));
      assert.ok(checkLayout(rows) > 0);
      checkLayout(rows.slice(rows.length >> 1));
    });
  }

  it('has room for the headings of many long pids', () => {
    checkLayout(Array.from({ length: 20 }, (_, index) => ({ pid: 30_000 + index, kind: 'call' }) as TraceRow));
  });

  it('starts a lane where its process is made, and joins its end to whichever call reaps it', async () => {
    const rows = await rowsOf(`int main(void) {
      siginfo_t info;
      if (vfork() == 0) _exit(1);
      waitid(P_ALL, 0, NULL, WEXITED | WNOWAIT); waitid(P_ALL, 0, NULL, WEXITED);
      if (fork() == 0) { raise(SIGSTOP); _exit(2); }
      waitpid(4, NULL, WUNTRACED); kill(4, SIGCONT); waitpid(4, NULL, 0);
    }`);
    checkLayout(rows);
    assert.deepEqual(
      linksBetween(rows)
        .filter(({ kind }) => kind === 'fork')
        .map(({ pid, from }) => [pid, rows[from].kind]),
      [
        [3, 'unfinished'],
        [4, 'call'],
      ],
    );
    const reapers = linksBetween(rows).filter(({ kind }) => kind === 'wait');
    const lastOf = (name: string) => rows.findLastIndex((row) => row.name === name);
    assert.deepEqual(
      reapers.map(({ from, to }) => [rows[from].text, to]),
      [
        ['+++ exited with 1 +++', lastOf('waitid')],
        ['+++ exited with 2 +++', lastOf('wait4')],
      ],
    );
  });

  it('joins a signal to the call that sent it, though others were sent since', async () => {
    const rows = await rowsOf(`void note(int number) {}
    int main(void) {
      sigset_t set; sigemptyset(&set); sigaddset(&set, SIGUSR1); sigaddset(&set, SIGUSR2);
      signal(SIGUSR1, note); signal(SIGUSR2, note); sigprocmask(SIG_BLOCK, &set, NULL);
      for (int i = 0; i < 2; i++) if (fork() == 0) { sleep(1); return sigprocmask(SIG_UNBLOCK, &set, NULL); }
      kill(3, SIGUSR1); kill(0, SIGUSR2); kill(4, SIGUSR2); kill(3, 0);
      while (wait(NULL) > 0);
    }`);
    const links = linksBetween(rows).filter(({ kind }) => kind === 'signal');
    assert.deepEqual(links.map(({ from, to, pid }) => `${compact(rows[from])}: ${rows[to].name} for ${pid}`).sort(), [
      'kill(0, SIGUSR2) = 0: SIGUSR2 for 3',
      'kill(0, SIGUSR2) = 0: SIGUSR2 for 4',
      'kill(3, SIGUSR1) = 0: SIGUSR1 for 3',
    ]);
    assert.deepEqual(rows.find(({ text }) => text.startsWith('kill(0'))!.signalSent!.targets, [2, 3, 4]);
    assert.equal(rows[links[0].to].signalFrom!.pid, 2);
  });

  it('joins a read to the writes whose bytes it got, whichever rows are left out', async () => {
    const rows = await rowsOf(String.raw`int main(void) {
      int p[2]; char b[20]; pipe(p);
      if (fork() == 0) { write(p[1], "ab", 2); write(p[1], ") = 9", 5); write(p[1], "z", 1); return 0; }
      wait(NULL); read(p[0], b, 1); read(p[0], b, 3); read(p[0], b, 20);
    }`);
    const all = [
      '3 write(4, "ab", 2) = 2 → 2 read(3, "a", 1) = 1',
      '3 write(4, "ab", 2) = 2 → 2 read(3, "b) ", 3) = 3',
      '3 write(4, ") = 9", 5) = 5 → 2 read(3, "b) ", 3) = 3',
      '3 write(4, ") = 9", 5) = 5 → 2 read(3, "= 9z", 20) = 4',
      '3 write(4, "z", 1) = 1 → 2 read(3, "= 9z", 20) = 4',
    ];
    assert.deepEqual(linksOf(rows, 'data'), all);
    for (const hidden of rows) {
      const kept = all.filter((link) => !link.includes(compact(hidden)));
      assert.deepEqual(
        linksOf(
          rows.filter((row) => row !== hidden),
          'data',
        ),
        kept,
      );
    }
  });

  it('follows a write that waits, and bytes that splice passes on', async () => {
    const rows = await rowsOf(`char b[200000];
    int main(void) {
      int p[2], q[2]; pipe(p); pipe(q);
      if (fork() == 0) return write(p[1], b, sizeof b) < 0;
      close(p[1]);
      if (fork() == 0) { while (splice(p[0], NULL, q[1], NULL, 50000, 0) > 0); return 0; }
      close(q[1]);
      while (read(q[0], b, sizeof b) > 0);
    }`);
    checkLayout(rows);
    const links = linksBetween(rows).filter(({ kind }) => kind === 'data');
    assert.deepEqual(
      new Set(links.map(({ from, to }) => `${rows[from].name} ${rows[to].name}`)),
      new Set(['write splice', 'splice read']),
    );
    rows.forEach(({ pipeSpans, text }, place) => {
      const hasRead = pipeSpans?.some(({ direction }) => direction === 'read') ?? false;
      assert.equal(
        links.some(({ to }) => to === place),
        hasRead,
        text,
      );
    });
    const sumOf = (name: string) => rows.reduce((sum, row) => sum + (row.name === name ? (row.bytes ?? 0) : 0), 0);
    assert.deepEqual(['write', 'splice', 'read'].map(sumOf), [200_000, 200_000, 200_000]);
  });
});

describe("a trace's row", () => {
  afterEach(closeSessions);

  it('has the paths of its call, its descriptor with what that led to, and the bytes moved', async () => {
    const rows = await rowsOf(String.raw`int main(void) {
      mkdir("папка", 0700);
      int folder = open("папка", O_RDONLY), fd = openat(folder, "a\t\"b", O_WRONLY | O_CREAT, 0600);
      write(fd, "abc", 3); close(fd); write(fd, "abc", 3);
      symlink("no path", "link"); renameat(folder, "/tmp/x", AT_FDCWD, "y"); access((char *)8, F_OK);
    }`);
    const facts = rows
      .slice(0, -2)
      .map(({ name, paths, descriptor, inodeKind, bytes }) =>
        JSON.parse(JSON.stringify({ name, paths, descriptor, inodeKind, bytes })),
      );
    assert.deepEqual(facts, [
      { name: 'mkdir', paths: [{ path: 'папка' }] },
      { name: 'openat', paths: [{ path: 'папка' }] },
      { name: 'openat', paths: [{ path: 'a\t"b', directory: 3 }] },
      { name: 'write', descriptor: 4, inodeKind: 'file', bytes: 3 },
      { name: 'close', descriptor: 4, inodeKind: 'file' },
      { name: 'write', descriptor: 4 },
      { name: 'symlink', paths: [{ path: 'link' }] },
      { name: 'renameat', paths: [{ path: '/tmp/x' }, { path: 'y' }] },
      { name: 'access' },
    ]);
  });

  it("is made short without touching the program's own text", async () => {
    const text = 'int main(void) { write(1, "a)   = b", 8); if (fork() == 0) return sleep(1); fork(); wait(NULL); }';
    const rows = await rowsOf(text, { inject: 'clone:error=EAGAIN:when=2' });
    assert.deepEqual(
      rows
        .filter(({ pid }) => pid === 2)
        .slice(0, 5)
        .map(compact),
      [
        'write(1, "a)   = b", 8) = 8',
        'clone(…) = 3',
        '✗ clone(…) = -1 EAGAIN (Resource temporarily unavailable) (INJECTED)',
        'wait4(-1, <unfinished ...>',
        '<... wait4 resumed>NULL, 0, NULL) = 3',
      ],
    );
  });

  it('keeps its facts in a full chunk of the log, and after the log is cut short', () => {
    const factsOf = (number: number): EventFacts => ({
      descriptor: number % 3 ? (number % 7) - 1 : undefined,
      inode: number,
      inodeKind: number % 2 ? 'pipe' : 'file',
      bytes: number % 5 ? number - 1 : undefined,
      pipeSpans:
        number % 4
          ? undefined
          : [
              { pipe: 9, direction: 'read', start: 2 ** 40, end: 2 ** 40 + number },
              { pipe: 8, direction: 'write', start: 0, end: number },
            ],
      paths: number % 13 ? undefined : [{ path: `файл ${number}` }, { path: '1', directory: 0 }],
      ...(number % 11 ? {} : { reaped: 3 }),
    });
    const log = new TraceLog();
    const add = (moment: number, number: number) =>
      log.add({ kind: 'exit', pid: 2, moment, time: 0, status: 0, facts: factsOf(number) });
    for (let moment = 0; moment < 10_000; moment++) add(moment, moment);
    log.forgetAfter(4999);
    for (let moment = 5000; moment < 9000; moment++) add(moment, moment + 1);
    for (let index = 0; index < 9000; index++)
      assert.deepEqual(log.at(index).facts, factsOf(index < 5000 ? index : index + 1));
  });
});

import assert from 'node:assert/strict';
import { findingsOf, formatEvent, Tracer } from '../../analysis';
import { Signal } from '../../common';
import { parseBuildOptions } from '../../compiler';
import { EMPTY_HOST, type Host, type InputSource } from '../../kernel';
import {
  buildLaunch,
  exitCodeOf,
  Run,
  type Build,
  type Launch,
  type OwnProgram,
  type Surroundings,
  type Tempo,
} from '../../machine';
import { now, programs, runFor, sourcesOf, userland } from '../support/guest';

const HEADERS = ['poll', 'signal', 'stdio', 'stdlib', 'sys/time', 'time', 'unistd']
  .map((name) => `#include <${name}.h>\n`)
  .join('');
const MILLISECOND = 1e6;
const TERMINAL = { columns: 80, rows: 24 };

function built(text: string, program: Partial<OwnProgram> = {}, more: Partial<Launch> = {}) {
  const launch = { programs: [{ sources: ['main.c'], ...program }], seed: 3, time: 1e9, ...more };
  const { outcome } = buildLaunch(launch, userland, sourcesOf({ 'main.c': HEADERS + text }));
  assert.ok(!('error' in outcome), 'it builds');
  return outcome;
}

function started(build: Build, surroundings: Partial<Surroundings> = {}) {
  const run = new Run(build, { host: EMPTY_HOST, now, ...surroundings });
  const seen = { output: '' };
  run.observe({ output: (_console, _stream, bytes) => (seen.output += Buffer.from(bytes).toString()) });
  return { run, seen };
}

/** Runs until the machine has to rest or is over, and returns the rest. */
function settle(run: Run, tempo: Tempo) {
  for (;;) {
    const { progress } = run.advance();
    if (progress.kind === 'ended' || progress.kind === 'deadlock') return undefined;
    const rest = run.pacer.restAfter(progress, tempo);
    if (rest !== undefined) return rest;
  }
}

/** Gives its pieces one at a time, in one buffer, and often has nothing. */
function trickle(pieces: string[]): InputSource {
  const buffer = Buffer.alloc(16);
  return {
    isPipe: true,
    pull: () => ({ bytes: buffer.subarray(0, buffer.write(pieces.shift() ?? '')), hasEnded: pieces.length === 0 }),
  };
}

const keys = (text: string) => ({ kind: 'keys', console: 0, bytes: Buffer.from(text) }) as const;

describe("a run's input log", () => {
  it('repeats piped input that came while the program was polling', () => {
    const build = built(`int main(void) {
      for (int looks = 0;; looks++) {
        struct pollfd in = {0, POLLIN};
        char text[16] = "";
        if (poll(&in, 1, 0) == 0) continue;
        if (read(0, text, 15) == 0) return 7;
        printf("%s after %d looks\\n", text, looks);
      } }`);
    const first = started(build, { stdin: trickle(['', '', 'one', '', '', '', 'two', '', '']) });
    assert.equal(exitCodeOf(runFor(first.run, 1e9)), 7);
    assert.match(first.seen.output, /^one after \d+ looks\ntwo after \d+ looks\n$/);

    const again = started(build, { replays: first.run.timeline.log });
    assert.equal(exitCodeOf(runFor(again.run, 1e9)), 7);
    assert.equal(again.seen.output, first.seen.output);
  });

  it("repeats a terminal's keys, signals, sizes and pauses, and can then go back", () => {
    const build = built(
      `static void say(int signal) { printf("signal %d\\n", signal); }
      int main(void) {
        signal(SIGINT, say);
        signal(SIGWINCH, say);
        if (fork() == 0) { usleep(300000); puts("child"); return 0; }
        char line[80];
        while (fgets(line, sizeof line, stdin)) {
          struct timespec at;
          clock_gettime(CLOCK_MONOTONIC, &at);
          printf("%ld.%09ld %s", at.tv_sec, at.tv_nsec, line);
        } }`,
      { terminal: TERMINAL },
    );
    const traced = (surroundings: Partial<Surroundings>) => {
      const { run, seen } = started(build, surroundings);
      const trace: string[] = [];
      run.observe(new Tracer((event) => trace.push(`${event.time} ${formatEvent(event)}`)));
      return { run, seen, trace };
    };
    let clock = 0;
    const first = traced({ now: () => clock });
    for (const input of [
      keys('a\r'),
      { kind: 'keySignal', console: 0, signal: Signal.SIGINT },
      { kind: 'echoedKeys', console: 0, bytes: Buffer.from('b\n') },
      { kind: 'resize', console: 0, size: { columns: 100, rows: 30 } },
      keys('\x04'),
    ] as const) {
      settle(first.run, 'real');
      clock += 125;
      first.run.give(input);
    }
    const ending = runFor(first.run, 1e9);
    assert.match(first.seen.output, /signal 2\r\n.* b\r\n.*signal 28/s);

    const again = traced({ replays: first.run.timeline.log });
    assert.deepEqual(runFor(again.run, 1e9), ending);
    assert.deepEqual(again.trace, first.trace);
    assert.equal(again.seen.output, first.seen.output);

    const { at } = first.run.timeline.log.entries[2];
    Array.from(again.run.history!.travel(at));
    assert.deepEqual(again.run.timeline.position, at);
  });

  it('repeats the edits of the working folder that came with piped commands', () => {
    const texts = ['old\n', 'one\n', 'two\n'];
    const host: Host = {
      list: () => ['notes'],
      stat: () => ({ kind: 'file', size: 4, modified: 0, executable: false, version: texts[0] }),
      read: () => Buffer.from(texts[0]),
    };
    const pull = () => (texts.shift(), { bytes: Buffer.from('cat notes\n'), hasEnded: texts.length === 1 });
    const build = { launch: { programs: [{ path: '/bin/sh' }], seed: 0, time: 0 }, programs, images: [] };
    const first = started(build, { host, stdin: { isPipe: true, pull } });
    runFor(first.run, 1e9);
    const again = started(build, { replays: first.run.timeline.log });
    runFor(again.run, 1e9);
    assert.deepEqual([first.seen.output, again.seen.output], ['one\ntwo\n', 'one\ntwo\n']);
  });

  it('is given up, and says so, when a run that cannot go back has too much input', () => {
    const build = built('int main(void) { static char chunk[1 << 20]; while (read(0, chunk, sizeof chunk) > 0); }');
    let left = 80;
    const bytes = new Uint8Array(1 << 20);
    const { run } = started(build, { stdin: { isPipe: false, pull: () => ({ bytes, hasEnded: --left === 0 }) } });
    assert.equal(exitCodeOf(runFor(run, 1e9)), 0);
    assert.throws(() => started(build, { replays: run.timeline.log }), /more input than was logged/);
  });
});

describe('the end of a run', () => {
  it('comes at one moment, however the run is stopped on the way', () => {
    const build = built('int main(void) { if (fork() == 0) for (usleep(9999000);;); }');
    const moments = [false, true].map((rewinds) => {
      const { run } = started(build, { rewinds });
      const ending = runFor(run, 1e10);
      assert.equal(ending.kind === 'ended' && ending.survivors.length, 1);
      return run.kernel.clock.moment;
    });
    assert.equal(moments[0], moments[1]);
  });

  it('waits for every process if the launch stays open', () => {
    const { run, seen } = started(
      built('int main(void) { if (fork() == 0) { sleep(20); puts("late"); } }', {}, { staysOpen: true }),
    );
    assert.deepEqual(runFor(run, 1e9), { kind: 'ended', status: 0, survivors: [] });
    assert.equal(seen.output, 'late\n');
  });

  it('is a deadlock when the only alarms wake nobody', () => {
    const { run } = started(
      built(`int main(void) {
        signal(SIGALRM, SIG_IGN);
        setitimer(ITIMER_REAL, &(struct itimerval){{0, 1000}, {0, 1000}}, NULL);
        pause(); }`),
    );
    assert.deepEqual(runFor(run, 1e9), { kind: 'deadlock', awaitsKey: false, awaitsOutsider: true });
  });

  it('tells a wait for Ctrl-C from a wait that nothing can end', () => {
    const endingOf = (body: string) =>
      runFor(started(built(`int main(void) { ${body} }`, { terminal: TERMINAL })).run, 1e9);
    assert.deepEqual(endingOf('pause();'), { kind: 'deadlock', awaitsKey: true, awaitsOutsider: true });
    assert.deepEqual(endingOf('int ends[2]; pipe(ends); read(ends[0], ends, 1);'), {
      kind: 'deadlock',
      awaitsKey: false,
      awaitsOutsider: false,
    });
  });
});

describe('the pace of a run', () => {
  function paced(body: string) {
    const real = { now: 0 };
    const { run } = started(built(`int main(void) { ${body} }`), { now: () => real.now });
    return { run, real, virtualNow: () => Math.round(run.kernel.clock.now / MILLISECOND) };
  }
  const WAITS_FOR_INPUT = 'poll(&(struct pollfd){0, POLLIN}, 1, 5000);';

  it('skips a sleep unless it is real', () => {
    assert.equal(settle(paced('sleep(600);').run, 'virtual'), undefined);
    assert.equal(settle(paced('sleep(600);').run, 'patient'), undefined);
    assert.equal(Math.round(settle(paced('sleep(600);').run, 'real')!), 600_000);
  });

  it('takes up a rest again that nothing has ended', () => {
    const { run, real, virtualNow } = paced(WAITS_FOR_INPUT);
    assert.equal(Math.round(settle(run, 'patient')!), 5000);
    real.now = 3000;
    assert.equal(Math.round(settle(run, 'patient')!), 2000);
    real.now = 5000;
    assert.equal(settle(run, 'patient'), undefined);
    assert.equal(virtualNow(), 5000);
  });

  it("counts a wait for input, unless it is so short that it is the host's doing", () => {
    const timeAfter = (tempo: Tempo, waited: number) => {
      const { run, real, virtualNow } = paced(WAITS_FOR_INPUT);
      settle(run, tempo);
      real.now = waited;
      run.give(keys('x'));
      return virtualNow();
    };
    assert.deepEqual([timeAfter('patient', 50), timeAfter('patient', 900), timeAfter('real', 50)], [0, 900, 50]);
  });

  it('catches up with real time, but no further than the next alarm', () => {
    const { run, real, virtualNow } = paced('alarm(1); for (;;);');
    const step = () => run.pacer.restAfter(run.advance().progress, 'real');
    step();
    real.now = 4000;
    step();
    assert.equal(virtualNow(), 1000);
  });
});

describe('a launch', () => {
  it('is checked if any of its programs asks for a sanitizer', () => {
    const { options: compile } = parseBuildOptions(['-fsanitize=address']);
    const { run } = started(built('int main(void) { char *p = malloc(4); p[4] = 1; free(p); }', { compile }));
    run.finish(runFor(run, 1e9));
    assert.deepEqual(
      findingsOf(run.kernel).map(({ kind }) => kind),
      ['out-of-bounds'],
    );
  });
});

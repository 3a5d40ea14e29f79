import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import fc from 'fast-check';
import { TraceLog } from '../../analysis/trace/log';
import { History } from '../../machine/history/history';
import { Screens } from '../../machine/history/screens';
import { atTick, compare, type Position } from '../../machine/run/position';
import { InlineClient } from '../../scripts/bench/inline-client';
import { directivesOf, programsIn } from '../../scripts/linux/program-file';
import { fingerprint } from '../support/fingerprint';
import { boot, buildFile, buildText } from '../support/guest';

const PROGRAMS = programsIn([join(__dirname, '..', 'programs', 'conformance')]);
const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40), endOnFailure: true };
const program = fc.noBias(fc.constantFrom(...PROGRAMS));
const fraction = fc.noBias(fc.nat(1000)).map((part) => part / 1000);

/** With a clock that races, so that checkpoints are many and have to be thinned. */
function historyOf({ machine }: ReturnType<typeof boot>) {
  let now = 0;
  return new History(machine, () => (now += 0.5));
}

/** Runs a little further. False if there is nothing left to run. */
function advance(history: History, goal?: Position) {
  if (history.advance(goal).kind !== 'idle') return true;
  const { clock, processes } = history.machine.kernel;
  if (clock.nextAlarm === Infinity || processes.threads.size === 0) return false;
  history.skipToAlarm();
  return true;
}

function travel(history: History, target: Position) {
  Array.from(history.travel(target));
  return history.position;
}

describe('history', () => {
  it('comes back to the same state, whatever the way', () => {
    const journey = (file: string, seed: number, fractions: number[]) => {
      const { user } = directivesOf(readFileSync(file, 'latin1'));
      const image = buildFile(file);
      const start = () => historyOf(boot(image, { name: parse(file).name, seed, user }));
      const whole = start();
      while (advance(whole));
      const [early, late] = fractions.map((part) => Math.floor(part * whole.position.moment)).sort((a, b) => a - b);

      const history = start();
      const [first, second] = [early, late].map((moment) => {
        while (compare(history.position, atTick(moment)) < 0 && advance(history, atTick(moment)));
        history.saveIfBeyond(seed % 2 ? Infinity : 0);
        return { position: history.position, state: fingerprint(history.machine.kernel) };
      });
      for (const { position, state } of [first, second, first]) {
        assert.deepEqual(travel(history, position), position);
        assert.deepEqual(fingerprint(history.machine.kernel), state);
      }
    };
    fc.assert(fc.property(program, fc.nat(9), fc.tuple(fraction, fraction), journey), RUNS);
  });

  it('gives the same trace with and without breakpoints and stepping', async () => {
    const moves = [
      'next',
      'stepIn',
      'stepOut',
      'continue',
      'stepBack',
      'reverseContinue',
      'nextSystemCall',
      'previousSystemCall',
    ];
    const traceOf = async (file: string, seed: number, lines: number[], commands: string[]) => {
      const text = readFileSync(file, 'latin1');
      const attributes = {
        program: file,
        seed,
        time: 1e9,
        user: directivesOf(text).user,
        stopOnEntry: true,
        stopAtEnd: true,
      };
      const client = await InlineClient.launch(attributes);
      const breakAt = (parts: number[]) => {
        const breakpoints = parts.map((part) => ({ line: Math.ceil(part * text.split('\n').length) }));
        return client.request('setBreakpoints', { source: { path: file }, breakpoints });
      };
      await breakAt(lines);
      await client.go('configurationDone');
      for (const command of commands) {
        if (client.stop!.reason !== 'end')
          await client.go(command, /Call/.test(command) ? { threadId: undefined } : {});
        else await client.go('stepBack');
      }
      await breakAt([]);
      while (client.stop!.reason !== 'end') await client.go('continue');
      const { trace } = client.session.context.debuggee;
      return Array.from({ length: trace.end }, (_, index) => trace.at(index)).map(
        (row) => `${row.time} ${row.pid} ${row.text}`,
      );
    };
    const lines = fc.array(fraction, { maxLength: 6 });
    const commands = fc.array(fc.constantFrom(...moves), { minLength: 15, maxLength: 30 });
    await fc.assert(
      fc.asyncProperty(program, fc.nat(9), lines, commands, async (file, seed, marked, steps) =>
        assert.deepEqual(await traceOf(file, seed, marked, steps), await traceOf(file, seed, [], [])),
      ),
      { ...RUNS, numRuns: RUNS.numRuns / 2 },
    );
  });

  it('thins checkpoints to stay within its memory, and still reaches the past', () => {
    const text =
      'void *memset(); char big[16 << 20]; int main(void) { for (int n = 1;; n++) memset(big, n, sizeof big); }';
    const history = historyOf(boot(buildText(text)));
    const states = Array.from({ length: 12 }, () => {
      advance(history, atTick(history.position.moment + 8));
      history.saveIfBeyond(-1);
      return history.position;
    });
    const last = fingerprint(history.machine.kernel);
    assert.ok(history.machine.hardware.physical.framesInUse * 4096 < 128 << 20);
    assert.deepEqual(travel(history, states[3]), states[3]);
    travel(history, states[11]);
    assert.deepEqual(fingerprint(history.machine.kernel), last);
  });

  it('keeps only the latest of a flood of trace or of text on a terminal', () => {
    const log = new TraceLog();
    const signal = 'x'.repeat(4000);
    for (let moment = 0; moment < 50_000; moment++)
      log.add({ kind: 'exit', pid: 2, moment, time: 0, status: 0, signal });
    assert.ok(log.first > 0 && log.bytes < 150e6, `${log.bytes} bytes`);
    assert.deepEqual([log.at(log.first).moment, log.at(49_999).moment], [log.first, 49_999]);

    const screens = new Screens();
    for (let round = 1; round <= 100; round++) screens.add(0, new Uint8Array(50_000).fill(round));
    const { total, tail } = screens.textOf(0);
    assert.deepEqual([total, tail.length, tail.at(-1)], [5e6, 128 * 1024, 100]);
  });

  it('keeps a trace across its chunks, and cuts it short', () => {
    const log = new TraceLog();
    const add = (moment: number, status: number) => log.add({ kind: 'exit', pid: 2, moment, time: 0, status });
    for (let moment = 0; moment < 10_000; moment++) add(moment, moment);
    log.forgetAfter(4999);
    add(5000, 1);
    assert.deepEqual(
      [4095, 4096, 4999, 5000].map((index) => log.at(index).text),
      [4095, 4096, 4999, 1].map((status) => `+++ exited with ${status} +++`),
    );
    assert.deepEqual([log.end, log.endAt(4096)], [5001, 4097]);
  });
});

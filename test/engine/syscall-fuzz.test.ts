import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Tracer } from '../../analysis/trace/tracer';
import { ERRNO_NAMES } from '../../kernel/errors';
import { allSyscalls } from '../../kernel/syscalls/all';
import type { Argument } from '../../kernel/syscalls/entry/arguments';
import { fuzzSeeds } from '../support/fuzz';
import { boot, endSurvivors, programs, runFor, sourcesOf } from '../support/guest';
import { leftovers } from '../support/leftovers';
import { TraitAudit } from '../support/trait-audit';

const ROUNDS = fuzzSeeds(24);
const [SLICES_PER_ROUND, TICKS_PER_SLICE] = [100, 2e4];
/** A round that makes more is in a storm of signals, which shows nothing new. */
const CALLS_PER_ROUND = 5000;
/** These would end most rounds early, so only every fourth round makes them. */
const ENDING_CALLS = ['exit', 'exit_group', 'brk', 'rt_sigprocmask', 'rt_sigsuspend', 'vfork', 'clone', 'close_range'];

function letterOf({ role, type }: Argument) {
  if (role) return role === 'path' ? 'p' : 'd';
  return type === 'int' || type === 'uint' ? 'i' : 'l';
}

function buildCaller(omitted: string[]) {
  const rows = allSyscalls()
    .filter(({ name }) => !omitted.includes(name))
    .map(({ number, args }) => `{${number}, "${args.map(letterOf).join('')}"},\n`);
  const main = readFileSync(join(__dirname, 'programs', 'random-calls.c'), 'utf8');
  return programs.build(['main.c'], sourcesOf({ 'main.c': main, 'calls.h': rows.join('') })).image!;
}

/** Gives the number of calls made. */
function play(image: ReturnType<typeof buildCaller>, round: number) {
  const user = round % 3 === 0 ? 'root' : 'user';
  const { machine, run } = boot(image, { args: [String(round)], seed: round, user });
  let calls = 0;
  let latest = '';
  machine.observe({
    callEntered: ({ syscall, args }) => void (latest = `${syscall.name}(${args.join(', ')})`),
    callFinished: (_call, result = 0) => {
      calls++;
      assert.ok(Number.isInteger(result) && (result >= 0 || ERRNO_NAMES.has(-result)), `it gave ${result}`);
    },
  });
  machine.observe(new Tracer(() => {}, { showsPaths: true }));
  machine.observe(new TraitAudit());
  try {
    for (let slice = 0; slice < SLICES_PER_ROUND && calls < CALLS_PER_ROUND; slice++)
      if (runFor(run, TICKS_PER_SLICE).kind !== 'cutShort') break;
    endSurvivors(run);
    assert.deepEqual(leftovers(machine.kernel), []);
  } catch (cause) {
    throw new Error(`round ${round}, at or after ${latest}`, { cause });
  }
  return calls;
}

describe('system calls with random arguments', () => {
  it('give a result or an errno, can be traced, and leave nothing behind', function () {
    this.timeout(0);
    const [everyCall, lastingCalls] = [buildCaller([]), buildCaller(ENDING_CALLS)];
    let calls = 0;
    for (const round of ROUNDS) calls += play(round % 4 === 3 ? everyCall : lastingCalls, round);
    assert.ok(calls > ROUNDS.length * 100, `only ${calls} calls were made`);
  });
});

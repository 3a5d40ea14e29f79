import assert from 'node:assert/strict';
import { join } from 'node:path';
import { DEFAULT_RUNS, Exploration } from '../../machine/explore/explorer';
import { explorerOf } from '../support/check';
import { buildFile, run } from '../support/guest';

/** Explores with the default settings, and replays each outcome on an unchecked build, as `run --seed` would. */
function outcomesOf(name: string, runs = DEFAULT_RUNS) {
  const file = join(__dirname, 'schedules', `${name}.c`);
  const trial = explorerOf(file);
  const exploration = new Exploration();
  for (let seed = 0; seed < runs; seed++) exploration.add(trial(seed));
  for (const { seed, stdout, exit } of exploration.outcomes) {
    const replay = run(buildFile(file), { seed });
    assert.deepEqual([replay.stdout, replay.status], [stdout, exit], `seed ${seed}`);
  }
  return exploration.outcomes.map(({ stdout, exit }) => `${exit} ${stdout.trim()}`).sort();
}

describe('explore', () => {
  it('loses an update between two processes', () => assert.deepEqual(outcomesOf('lost-update'), ['0 1', '0 2']));
  it("finds the philosophers' deadlock", () => assert.deepEqual(outcomesOf('philosophers'), ['0 fed', '124 ']));
  it('finds the wake-up that is lost before pause', () =>
    assert.deepEqual(outcomesOf('lost-wake-up'), ['0 awake', '124 ']));
  it('finds the race between lseek and write', () => assert.deepEqual(outcomesOf('seek-then-write'), ['0 10', '0 5']));
  it("gives Peterson's algorithm one outcome", () => assert.deepEqual(outcomesOf('peterson'), ['0 6']));
});

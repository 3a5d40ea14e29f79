import assert from 'node:assert/strict';
import type { KernelState, ProcessView } from '../../analysis';
import { pidList } from '../../media/common/words';
import { DEEPEST, INIT, treeOf, type Branch } from '../../media/processes/tree';
import { forExampleStates, whenStuck } from './support';

function placesIn(branches: Branch[], above = INIT, depth = 0): { pid: number; above: number; depth: number }[] {
  return branches.flatMap(({ process: { pid }, below }) => [{ pid, above, depth }, ...placesIn(below, pid, depth + 1)]);
}

function checkTree({ processes }: KernelState) {
  const places = placesIn(treeOf(processes)).map(({ pid, above }) => [pid, above]);
  assert.deepEqual(
    places.toSorted(([a], [b]) => a - b),
    processes.map(({ pid, ppid }) => [pid, ppid]),
  );
  return places.length;
}

describe('the process tree', () => {
  it('has each process once, under its parent, all through the examples', () => {
    assert.ok(forExampleStates(checkTree) > 1000);
  });

  it('puts an orphan under init, and tells how each zombie ended', () => {
    const state = whenStuck(`int main(void) {
      if (fork() == 0) { if (fork() == 0) pause(); exit(7); }
      sleep(1);
      if (fork() == 0) raise(SIGTERM);
      pause();
    }`)();
    assert.deepEqual(
      placesIn(treeOf(state.processes)).map(({ pid, above }) => [pid, above]),
      [
        [2, 1],
        [3, 2],
        [5, 2],
        [4, 1],
      ],
    );
    assert.deepEqual(
      state.processes.map(({ ending }) => ending),
      [undefined, { status: 7 }, undefined, { signal: 'SIGTERM' }],
    );
  });

  it('flattens the longest chain of forks that the kernel allows, and keeps its order', () => {
    const chain = Array.from({ length: 8192 }, (_, index) => ({ pid: index + 2, ppid: index + 1 }) as ProcessView);
    assert.deepEqual(
      placesIn(treeOf(chain)).map(({ pid, depth }) => [pid, depth]),
      chain.map(({ pid }, index) => [pid, Math.min(index, DEEPEST)]),
    );
  });

  it('shortens runs of three pids or more', () => {
    assert.deepEqual([[], [2], [3, 2], [12, 2, 4, 5, 6, 10, 11, 8]].map(pidList), [
      'nobody',
      'pid 2',
      'pid 2, 3',
      'pid 2, 4–6, 8, 10–12',
    ]);
  });
});

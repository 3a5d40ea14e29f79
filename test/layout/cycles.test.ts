import assert from 'node:assert/strict';
import { cycleProblems } from '../../scripts/layout/cycles';

function ring(folder: string, size: number) {
  return new Map(
    Array.from({ length: size }, (_, index) => [`${folder}/${index}`, [`${folder}/${(index + 1) % size}`]]),
  );
}

describe('the check of import cycles', () => {
  it('allows ten files of the kernel in one, and not eleven', () => {
    assert.deepEqual(cycleProblems(ring('kernel', 10)), []);
    assert.match(cycleProblems(ring('kernel', 11)).join(), /^a cycle in the kernel has over 10 files/);
  });

  it('finds folders that import each other, though no file is in a cycle', () => {
    const imports = new Map([
      ['cli/a', ['extension/a']],
      ['extension/b', ['cli/b', 'common/a']],
    ]);
    assert.deepEqual(cycleProblems(imports), ['these folders import each other: cli, extension']);
  });
});

import assert from 'node:assert/strict';
import { link } from '../../compiler';
import { userland } from '../support/guest';

describe('the utilities', () => {
  it('all link against the library', () => {
    const archives = [userland.utilities, userland.libc];
    const problems = userland.utilityNames.flatMap((name) =>
      link([], { archives, main: `main@${name}` }).diagnostics.map(({ message }) => message),
    );
    assert.deepEqual([...new Set(problems)], []);
  });
});

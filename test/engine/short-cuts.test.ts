import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fingerprint } from '../support/fingerprint';
import { boot, buildFile, ROOT } from '../support/guest';

describe('the short cuts of system calls', () => {
  it('leave the machine just as the handlers do', () => {
    const image = buildFile(join(ROOT, 'test/programs/files/small-transfers.c'));
    const [quick, observed] = [boot(image).machine, boot(image).machine];
    let calls = 0;
    observed.observe({ callEntered: () => calls++ });
    for (let moment = 50_000; quick.run(moment).kind === 'limit'; moment += 50_000) {
      observed.run(moment);
      assert.deepEqual(fingerprint(quick.kernel), fingerprint(observed.kernel));
    }
    assert.ok(calls > 10_000);
  });
});

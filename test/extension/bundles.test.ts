import assert from 'node:assert/strict';
import { build } from 'esbuild';
import { BUNDLES } from '../../scripts/build/bundles';
import { ROOT } from '../support/guest';

const ENGINE = /^(compiler|kernel|analysis|machine|debug-adapter)\//;
/** The table of users, for New Terminal as User. */
const ACCOUNTS = ['kernel/index.ts', 'kernel/process/credentials.ts'];

describe("the code on the editor's thread", () => {
  for (const name of ['extension-node', 'extension-browser']) {
    it(`has no compiler, kernel or adapter in ${name}`, async () => {
      const options = { ...BUNDLES[name], absWorkingDir: ROOT, bundle: true, write: false };
      const { metafile } = await build({ ...options, metafile: true });
      const [{ inputs }] = Object.values(metafile.outputs);
      assert.deepEqual(
        Object.keys(inputs).filter(
          (path) => ENGINE.test(path) && inputs[path].bytesInOutput > 0 && !ACCOUNTS.includes(path),
        ),
        [],
      );
    });
  }
});

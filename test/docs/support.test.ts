import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { GAPS } from '../../scripts/support/gaps';
import { sourcesIn, SUPPORT_PAGE, supportPage } from '../../scripts/support/page';

describe('the page of supported calls', () => {
  it('is current', () => {
    assert.equal(readFileSync(SUPPORT_PAGE, 'utf8'), supportPage(), 'run: npx tsx scripts/support-table.ts');
  });

  it('describes each file that leaves a case of a call unmodelled', () => {
    const files = sourcesIn('kernel')
      .filter(([path, text]) => path !== 'syscalls/entry/table.ts' && text.includes('new NotModelled('))
      .map(([path]) => path);
    assert.deepEqual(Object.keys(GAPS).sort(), files.sort());
  });
});

import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Bundle } from '../../compiler';

describe('a bundle', () => {
  it('finds each of its parts by name, and nothing else', () => {
    const name = fc.string({ unit: fc.constantFrom(...'ab@/ я1'), minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(fc.array(fc.tuple(name, fc.uint8Array())), name, (entries, other) => {
        const parts = new Map(entries);
        const bundle = new Bundle(Bundle.pack([['inner', Bundle.pack(parts)]])).inner('inner');
        assert.deepEqual(bundle.names.sort(), [...parts.keys()].sort());
        for (const each of [...parts.keys(), other]) assert.deepEqual(bundle.bytes(each), parts.get(each));
      }),
      { seed: 1 },
    );
  });
});

import assert from 'node:assert/strict';
import { lastMentions } from '../../extension/debug/mentions';

const namesIn = (text: string) => lastMentions(text).map(({ name }) => name);

describe('names for inline values', () => {
  it('come from the current function only, even at its closing brace', () => {
    assert.deepEqual(namesIn('int a;\nf() { b; }\ng(c) {\n  { d; }\n  e;\n}'), ['c', 'd', 'e']);
  });

  it('leave out members, calls, numbers, comments and literals', () => {
    assert.deepEqual(namesIn('f() {\n /* a\n b } */ c.d = g->h + call(0x1f, "i}", \'j\'); // k'), ['c', 'g']);
  });

  it('stand at their last mention', () => {
    assert.deepEqual(lastMentions('f() { n = 1;\nn++;'), [{ name: 'n', offset: 13 }]);
  });
});

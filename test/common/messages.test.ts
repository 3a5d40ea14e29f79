import assert from 'node:assert/strict';
import { listOf, message, verbatim } from '../../common/messages/message';
import { textOf } from '../../common/messages/text';

describe('a message', () => {
  it("leaves the user's text as it is", () => {
    const text = "{first} $& {text} '{'";
    assert.equal(textOf(message('list.and', { first: verbatim(text), second: '{second}' })), `${text} and {second}`);
  });

  it('can list any number of things', () => {
    const numbers = Array.from({ length: 100_000 }, (_, index) => index);
    for (const count of [0, 1, 2, 3, numbers.length])
      assert.equal(textOf(listOf(numbers.slice(0, count))), numbers.slice(0, count).join(', '));
  });
});

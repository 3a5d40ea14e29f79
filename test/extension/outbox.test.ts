import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Outbox } from '../../extension/worker/outbox';
import type { AdapterMessage } from '../../extension/worker/protocol';

/** An outbox whose editor deals with a batch only when the test says so. */
function slowEditor() {
  const received: AdapterMessage[] = [];
  const pending: (() => void)[] = [];
  const outbox = new Outbox((messages) => {
    received.push(...messages);
    return new Promise((resolve) => pending.push(resolve));
  });
  const catchUp = async () => {
    for (await nextTurn(); pending.length > 0; await nextTurn()) pending.shift()!();
  };
  return { outbox, received, catchUp };
}

describe("a worker's outbox", () => {
  it('keeps back a flood until the editor has caught up, and keeps its order', async () => {
    const { outbox, received, catchUp } = slowEditor();
    const numbers = Array.from({ length: 1000 }, (_, seq) => seq);
    for (const seq of numbers) {
      outbox.add({ type: 'event', seq, event: 'thread' });
      await nextTurn();
    }
    assert.ok(outbox.isBackedUp && received.length > 1 && received.length < 100);
    await catchUp();
    assert.ok(!outbox.isBackedUp);
    assert.deepEqual(
      received.map(({ seq }) => seq),
      numbers,
    );
  });

  it("cuts a terminal's output into pieces that can each be decoded", async () => {
    const { outbox, received, catchUp } = slowEditor();
    const bytes = Buffer.from(Array.from({ length: 500_000 }, (_, index) => index % 251));
    const body = { terminal: 1, data: bytes.toString('base64') };
    outbox.add({ type: 'event', seq: 1, event: 'terminalOutput', body });
    await catchUp();
    assert.ok(received.length > 5 && received.every((piece) => piece.body.terminal === 1));
    assert.ok(Buffer.concat(received.map((piece) => Buffer.from(piece.body.data, 'base64'))).equals(bytes));
  });
});

import assert from 'node:assert/strict';
import { textOf } from '../../common';
import { withText } from '../../debug-adapter/inspect/state-text';
import { hexRows, type HexRow } from '../../media/common/hex-rows';
import { sayWith } from '../../media/common/words';
import { segmentTitle, semaphoreTitle } from '../../media/memory/titles';
import { whenStuck } from './support';

const zeros = (count: number) => '\0'.repeat(count);
const offsetsOf = (rows: ReturnType<typeof hexRows>) => rows.map((row) => (row === 'folded' ? '*' : row.offset));

describe('the hex dump', () => {
  it('shows every byte at its offset, and only printable ones as characters', () => {
    const bytes = String.fromCharCode(...Array(251).keys());
    const rows = hexRows(bytes, bytes, 0) as HexRow[];
    for (const { offset, cells } of rows)
      cells.forEach(({ digits }, index) => assert.equal(parseInt(digits, 16), parseInt(offset, 16) + index));
    const characters = rows.flatMap(({ cells }) => cells.map(({ character }) => character)).join('');
    assert.equal(characters, '.'.repeat(32) + bytes.slice(32, 127) + '.'.repeat(124));
    assert.deepEqual(
      rows.slice(-2).map(({ missing }) => missing),
      [0, 5],
    );
  });

  it('folds each run of zero rows after its first', () => {
    const bytes = `${zeros(64)}a${zeros(31)}b${zeros(79)}`;
    assert.deepEqual(offsetsOf(hexRows(bytes, bytes, 0)), ['0000', '*', '0040', '0050', '0060', '0070', '*']);
  });

  it('marks what changed, and does not fold a byte that has just become zero', () => {
    const rows = hexRows(`ab${zeros(62)}c`, `ax${zeros(47)}y`, 0);
    assert.deepEqual(offsetsOf(rows), ['0000', '0010', '*', '0030', '0040']);
    const changed = rows.flatMap((row) =>
      row === 'folded'
        ? []
        : row.cells.flatMap(({ isChanged }, index) => (isChanged ? parseInt(row.offset, 16) + index : [])),
    );
    assert.deepEqual(changed, [1, 49, 64]);
  });

  it('keeps its columns where offsets gain a digit', () => {
    assert.deepEqual(offsetsOf(hexRows('x'.repeat(32), '', 0xfff0)), ['0fff0', '10000']);
  });
});

describe('shared objects', () => {
  const PROGRAM = `struct { int count; struct { short x[2]; }; sem_t gate; } *счёт;
  pthread_mutex_t held = PTHREAD_MUTEX_INITIALIZER, spare = PTHREAD_MUTEX_INITIALIZER;
  sem_t turns;
  int main(void) {
    счёт = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    счёт->count = -3; счёт->x[1] = 9; sem_init(&счёт->gate, 1, 4); sem_init(&turns, 0, 12);
    pthread_mutex_lock(&held); pthread_mutex_lock(&held);
  }`;

  it('are titled, and their fields spelled as the program would', () => {
    const { sharedMemory, semaphores } = whenStuck(PROGRAM)();
    assert.deepEqual(sharedMemory.map(segmentTitle), ['Anonymous shared mapping']);
    assert.deepEqual(
      sharedMemory[0].fields.map(({ name, content }) => `${name} ${textOf(content)}`),
      ['счёт->count -3', 'счёт->x[0] 0', 'счёт->x[1] 9', 'счёт->gate value 4'],
    );
    assert.deepEqual(
      semaphores.map((each) => [semaphoreTitle(each), each.holding ? textOf(each.holding) : each.values[0]]),
      [
        ['Mutex held in pid 2', 'held by thread 2'],
        ['Mutex spare in pid 2', 'free'],
        ['Semaphore turns in pid 2', 12],
      ],
    );
  });

  it('have their text beside their data for other clients', () => {
    const { sharedMemory, semaphores, processes } = JSON.parse(JSON.stringify(withText(whenStuck(PROGRAM)())));
    const [{ name, state, waiters }] = semaphores;
    assert.deepEqual([name, state, waiters[0].why], ['held in pid 2', 'held by thread 2', textOf(waiters[0].reason)]);
    assert.equal(sharedMemory[0].fields.at(-1).value, 'value 4');
    assert.match(processes[0].threads[0].waitsFor, /^blocked in pthread_mutex_lock, .*which it holds itself$/);
  });

  it('can have an element in the middle of a sentence', () => {
    const process = { type: 'button' };
    const pieces = sayWith('panel.shared.attachment.readOnly', { process, address: '{process}' });
    assert.deepEqual(pieces.filter(Boolean), [process, ' at ', '{process}', ', read-only']);
  });
});

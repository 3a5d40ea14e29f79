import assert from 'node:assert/strict';
import type { KernelState } from '../../analysis';
import { arrowOf, COLUMNS, layOut } from '../../media/descriptors/layout';
import { assertApart, assertInside, assertOnSide, forExampleStates, whenStuck } from './support';

/** Returns how many descriptors are drawn. */
function checkLayout(state: KernelState, showsStreams: boolean) {
  const layout = layOut(state, showsStreams);
  const { tables, files, inodes, height } = layout;
  const rows = tables.flatMap((table) => table.rows);
  const cards = [...files.values(), ...inodes.values()];
  const boxes = [...tables.map(({ header }) => header), ...[...rows, ...cards].map(({ box }) => box)];
  assertApart(boxes);
  assertInside(boxes, { width: COLUMNS[2].x + COLUMNS[2].width, height });
  for (const { descriptor, box, arrow } of rows) {
    assertOnSide(arrow.from, box, 'right');
    assertOnSide(arrow.to, files.get(descriptor.openFile)!.box, 'left');
  }
  for (const file of files.values()) {
    assertOnSide(arrowOf(file, layout).from, file.box, 'right');
    assertOnSide(arrowOf(file, layout).to, inodes.get(file.item.inode)!.box, 'left');
  }
  for (const line of cards.flatMap(({ lines }) => lines)) assert.doesNotMatch(line, /^$|undefined|NaN|\[object/);
  return rows.length;
}

const linesOf = (cards: Map<number, { lines: readonly string[] }>) => [...cards.values()].map(({ lines }) => lines);

describe('the layout of descriptors', () => {
  it('keeps boxes apart and arrows on them, all through the examples', () => {
    const counts = [true, false].map((streams) => forExampleStates((state) => checkLayout(state, streams)));
    assert.ok(counts[0] > counts[1] && counts[1] > 1000, String(counts));
  });

  it('draws every descriptor of a crowd', () => {
    const state = whenStuck(`int main(void) {
      int p[2];
      for (int i = 0; i < 12; i++) { pipe(p); socketpair(AF_UNIX, SOCK_STREAM, 0, p); if (fork() == 0) break; }
      pause();
    }`)();
    const descriptors = state.processes.flatMap((process) => process.descriptors);
    assert.equal(checkLayout(state, true), descriptors.length);
  });

  it('gives dup one open file, and a second open another', () => {
    const state = whenStuck(`int main(void) {
      int fd = open("f", O_RDWR | O_CREAT | O_APPEND, 0600);
      write(dup(fd), "abc", 3); open("f", O_RDONLY); pause();
    }`)();
    const { tables, files, inodes } = layOut(state, false);
    const [first, copy, second] = tables[0].rows.map(({ arrow }) => arrow.to);
    assert.deepEqual(first, copy);
    assert.notDeepEqual(first, second);
    assert.deepEqual(linesOf(files), [
      ['O_RDWR|APPEND', 'offset 3, 2 refs'],
      ['O_RDONLY', 'offset 0, 1 ref'],
    ]);
    assert.deepEqual(
      linesOf(inodes).map((lines) => lines.slice(2)),
      [['-rw------- 1 link', '3 bytes']],
    );
  });

  it('says who holds the ends of a pipe, and how each socket stands', () => {
    const state = whenStuck(`#include <netinet/in.h>
    int main(void) {
      int p[2], s[2];
      pipe(p); write(p[1], "hi", 2);
      for (int i = 0; i < 3; i++) if (fork() == 0) { close(p[1]); pause(); }
      struct sockaddr_in at = { AF_INET, htons(4000), { htonl(INADDR_LOOPBACK) } };
      int server = socket(AF_INET, SOCK_STREAM, 0);
      bind(server, (void *)&at, sizeof at); listen(server, 1);
      connect(socket(AF_INET, SOCK_STREAM, 0), (void *)&at, sizeof at);
      socket(AF_INET, SOCK_DGRAM, 0);
      socketpair(AF_UNIX, SOCK_SEQPACKET, 0, s); close(s[1]);
      pause();
    }`)();
    const [pipe, ...sockets] = linesOf(layOut(state, false).inodes);
    assert.deepEqual(pipe.slice(1), ['in  ← pid 2', '2 bytes: "hi"', 'out → pid 2–5']);
    assert.deepEqual(
      sockets.map(([title, phase]) => [title.replace(/ \d+$/, ''), phase]),
      [
        ['TCP socket', 'listening, 1 waiting'],
        ['TCP socket', 'connected'],
        ['UDP socket', 'new'],
        ['Unix packet socket', 'peer closed'],
      ],
    );
  });
});

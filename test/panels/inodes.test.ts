import assert from 'node:assert/strict';
import type { KernelState } from '../../analysis';
import { headArrow, headOf, layOut, nameArrow, nodesOf, rowOf, shapeOf } from '../../media/inodes/layout';
import { assertApart, assertInside, assertOnSide, forExampleStates, whenStuck } from './support';

/** Returns how many arrows are drawn. */
function checkLayout(state: KernelState, fromRoot: boolean, expanded: number[] = []) {
  const nodes = nodesOf(state, expanded, fromRoot);
  const { boxes, ...size } = layOut(nodes);
  const parts = nodes.flatMap((node) => {
    const rowCount = node.names.length + Number(node.moreNames > 0);
    return [headOf(node, boxes), ...Array.from({ length: rowCount }, (_, index) => rowOf(node, index, boxes))];
  });
  assertApart(parts);
  assertInside(parts, size);
  const headOfInode = (id: number) =>
    headOf(
      nodes.find(({ inode }) => inode?.id === id)!,
      boxes,
    );
  let arrows = 0;
  for (const node of nodes) {
    node.names.forEach(({ inode }, index) => {
      if (inode === undefined) return;
      const { from, to } = nameArrow(node, index, boxes)!;
      assertOnSide(from, rowOf(node, index, boxes), 'right');
      assertOnSide(to, headOfInode(inode), 'left');
      assert.ok(from.x < to.x, 'a name is to the left of its inode');
      arrows++;
    });
    const arrow = headArrow(node, boxes);
    if (node.holder) assertOnSide(arrow!.to, headOfInode(node.holder.inode), 'left');
    else if (arrow) assertOnSide(arrow.to, headOfInode(node.inode!.link!.target!), 'right');
    if (arrow) assertOnSide(arrow.from, headOf(node, boxes), 'right');
    for (const line of node.lines) assert.doesNotMatch(line, /^$|undefined|NaN|\[object/);
  }
  return arrows;
}

const TANGLE = `int main(void) {
  mkdir("a", 0700); mkdir("a/b", 0700); mkdir("gone", 0700); mkfifo("a/fifo", 0600);
  close(creat("a/b/deep", 0600)); link("a/b/deep", "top"); link("top", "a/middle");
  symlink("../../top", "a/b/up"); symlink("nowhere", "dangling"); symlink("self", "self"); symlink("a", "to-a");
  int fd = creat("unlinked", 0600); unlink("unlinked"); open("gone", O_RDONLY); rmdir("gone");
  fork(); pause();
}`;

describe('the layout of inodes', () => {
  it('keeps boxes apart and arrows on them, all through the examples', () => {
    const seen = new Set<string>();
    const isNew = (shape: string) => !seen.has(shape) && seen.add(shape);
    for (const fromRoot of [false, true]) {
      const arrows = forExampleStates((state) =>
        isNew(shapeOf(nodesOf(state, [], fromRoot))) ? checkLayout(state, fromRoot) : 0,
      );
      assert.ok(arrows > 20, String(arrows));
    }
  });

  it('does so with links across depths, and with what only descriptors keep', () => {
    const state = whenStuck(TANGLE)();
    assert.ok(checkLayout(state, true) > checkLayout(state, false));
    const nodes = nodesOf(state, [], false);
    assert.deepEqual(
      nodes.filter(({ holder }) => holder).map(({ lines }) => lines[0]),
      ['fd 3 of pid 2', 'fd 4 of pid 2', 'fd 3 of pid 3', 'fd 4 of pid 3'],
    );
    assert.equal(nodes.filter(({ inode }) => inode?.kind === 'file' && inode.links === 3).length, 1);
  });

  it('draws the working folder after it is renamed, and though it is empty', () => {
    const state = whenStuck(
      'int main(void) { rename("/home/user/work", "/home/user/moved"); chdir("/tmp"); pause(); }',
    )();
    assert.ok(nodesOf(state, [], false).some(({ inode }) => inode?.id === state.workingFolder));
  });

  it('counts the names that it leaves out, and shows them when asked', () => {
    const look = whenStuck(`int main(void) {
      char name[9];
      for (int i = 0; i < 50; i++) { sprintf(name, "f%d", i); close(creat(name, 0600)); }
      pause();
    }`);
    const { workingFolder } = look();
    const counts = [[], [workingFolder]].map((expanded) => {
      const state = look({ expanded });
      checkLayout(state, false, expanded);
      const { names, moreNames } = nodesOf(state, expanded, false).find(({ inode }) => inode?.id === workingFolder)!;
      return [names.length, moreNames];
    });
    assert.deepEqual(counts, [
      [20, 30],
      [50, 0],
    ]);
  });

  it('tells that a file has more extents than it shows, so that the rest is not taken for a hole', () => {
    const look = whenStuck(`int main(void) {
      int fd = creat("sparse", 0600);
      for (int i = 0; i < 20; i++) pwrite(fd, "x", 1, i * 65536);
      pause();
    }`);
    const inode = look().inodes.find(({ path }) => path.endsWith('/sparse'))!.id;
    const { extents, hiddenExtents, fileSize } = look({ inode }).detail!;
    assert.deepEqual([extents.length + hiddenExtents, hiddenExtents > 0, fileSize], [20, true, 19 * 65536 + 1]);
  });
});

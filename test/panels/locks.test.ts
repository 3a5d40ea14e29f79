import assert from 'node:assert/strict';
import type { KernelState } from '../../analysis';
import { PADDING, textWidth } from '../../media/common/geometry';
import { barLabel, laneLabel, lockLabel } from '../../media/locks/labels';
import { isWait, LANE_LABEL, layOut } from '../../media/locks/layout';
import { assertApart, assertInside, forExampleStates, whenStuck } from './support';

const LOCK = `void lock(int fd, int command, int type, long start, long length) {
  if (fcntl(fd, command, &(struct flock){ .l_type = type, .l_start = start, .l_len = length })) exit(1);
}`;

/** Returns how many ranges are drawn. */
function checkLayout(state: KernelState) {
  const { rulers, omitted, ...size } = layOut(state);
  const everyBar = rulers.flatMap(({ lanes }) => lanes.flatMap(({ bars }) => bars));
  assertApart(everyBar.map(({ box }) => box));
  assertInside(
    everyBar.map(({ box }) => box),
    size,
  );
  assert.equal(everyBar.length + omitted, state.locks.length + state.lockWaits.length);
  for (const { marks, lanes, arrows } of rulers) {
    const bars = lanes.flatMap((lane) => lane.bars);
    const offsetAt = (x: number) => marks.find((mark) => mark.x === x)!.offset;
    marks.slice(1).forEach(({ offset, x }, index) => {
      const before = marks[index];
      assert.ok(offset > before.offset && x - before.x > textWidth(String(before.offset)), `the mark of ${offset}`);
    });
    for (const { lock, box } of bars) {
      assert.deepEqual([offsetAt(box.x), offsetAt(box.x + box.width)], [lock.start, lock.end ?? Infinity]);
      assert.ok(textWidth(barLabel(lock, box.width)) + PADDING < box.width, barLabel(lock, box.width));
      assert.ok(textWidth(laneLabel(lock)) <= LANE_LABEL, laneLabel(lock));
    }
    const lockAt = ({ x, y }: { x: number; y: number }) =>
      bars.find(({ box }) => box.x < x && x < box.x + box.width && (y === box.y || y === box.y + box.height))!.lock;
    for (const { from, to } of arrows) {
      const wait = lockAt(from);
      assert.ok(isWait(wait) && wait.blockers.some((index) => state.locks[index] === lockAt(to)));
    }
  }
  return everyBar.length;
}

/** Each lane's label with those of its ranges, and then how many arrows there are. */
function pictureOf(text: string) {
  const state = whenStuck(LOCK + text)();
  checkLayout(state);
  const { rulers } = layOut(state);
  const lanes = rulers.flatMap((ruler) => ruler.lanes);
  const labels = lanes.map(({ bars }) =>
    [laneLabel(bars[0].lock), ...bars.map(({ lock }) => lockLabel(lock))].join(' | '),
  );
  return [...labels.map((label) => label.replace(/file \d+/, 'file N')), rulers.flatMap(({ arrows }) => arrows).length];
}

describe('the layout of locks', () => {
  it('puts each range between its marks, all through the examples', () => {
    assert.ok(forExampleStates(checkLayout) > 10);
  });

  it('has room for one byte beside a terabyte, and for a range without an end', () => {
    const picture = pictureOf(`int main(void) {
      int fd = open("f", O_RDWR | O_CREAT, 0600);
      lock(fd, F_SETLK, F_WRLCK, 5, 1); lock(fd, F_SETLK, F_RDLCK, 6, 1000000000000); lock(fd, F_SETLK, F_WRLCK, 2000000000000, 0);
      if (fork() == 0) lock(fd, F_SETLKW, F_WRLCK, 0, 0);
      pause();
    }`);
    assert.deepEqual(picture, [
      'pid 2 | write byte 5 | read 6–1000000000005 | write 2000000000000–EOF',
      'pid 3 waits | write 0–EOF',
      3,
    ]);
  });

  it('gives a lane each to threads that wait for the same bytes', () => {
    const picture = pictureOf(`int fd;
    void *want(void *start) { lock(fd, F_SETLKW, F_WRLCK, (long)start, 10); return NULL; }
    int main(void) {
      pthread_t thread;
      lock(fd = open("f", O_RDWR | O_CREAT, 0600), F_SETLK, F_WRLCK, 0, 100);
      if (fork() == 0) for (long start = 0; start < 2; start++) pthread_create(&thread, NULL, want, (void *)start);
      pause();
    }`);
    assert.deepEqual(picture.toSorted(), [
      2,
      'pid 2 | write 0–99',
      'pid 3 waits | write 0–9',
      'pid 3 waits | write 1–10',
    ]);
  });

  it('keeps apart the two kinds of lock that one open file can hold, and two files', () => {
    const picture = pictureOf(`int main(void) {
      for (int i = 0; i < 10; i++) close(open("/dev/null", O_RDONLY));
      int fd = open("f", O_RDWR | O_CREAT, 0600);
      lock(fd, F_OFD_SETLK, F_RDLCK, 0, 4); flock(fd, LOCK_EX);
      lock(open("g", O_RDWR | O_CREAT, 0600), F_SETLK, F_WRLCK, 0, 4);
      flock(open("f", O_RDONLY), LOCK_SH);
    }`);
    assert.deepEqual(picture, [
      'open file N | read 0–3',
      'open file N flock | write 0–EOF',
      'open file N waits | deadlock: read 0–EOF',
      'pid 2 | write 0–3',
      1,
    ]);
  });

  it('says how many ranges it leaves out', () => {
    const state = whenStuck(`${LOCK} int main(void) {
      int fd = open("f", O_RDWR | O_CREAT, 0600);
      for (int i = 0; i < 400; i++) lock(fd, F_SETLK, F_WRLCK, 2 * i, 1);
      pause();
    }`)();
    assert.deepEqual([checkLayout(state), layOut(state).omitted], [300, 100]);
  });
});

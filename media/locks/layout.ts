import type { KernelState, LockView, LockWaitView } from '../../analysis/view/state';
import { CELL, type Box, type Edge } from '../common/geometry';

export const LANE_LABEL = 150;
export const SMALLEST_RULER = 320;
const LANE = 34;
const BAR = 22;
const HEAD = 56;
const SMALLEST_STEP = 56;
const BETWEEN_FILES = 16;
const RIGHT_MARGIN = 12;
/** Of held ranges, and again of waits. */
const MOST_PER_FILE = 300;

export interface Bar {
  readonly lock: LockView;
  readonly box: Box;
}

/** The ranges of one owner that are held, or that are waited for. */
export interface Lane {
  readonly y: number;
  readonly bars: readonly Bar[];
}

/** The picture of one file. */
export interface Ruler {
  readonly inode: number;
  readonly path: string;
  readonly top: number;
  /** The offsets at which a range starts or ends. The last is `Infinity`. */
  readonly marks: readonly { readonly offset: number; readonly x: number }[];
  /** How far the marks' lines run down. */
  readonly marksTop: number;
  readonly marksBottom: number;
  readonly lanes: readonly Lane[];
  /** From each wait to each range that is in its way. */
  readonly arrows: readonly Edge[];
}

export function isWait(lock: LockView): lock is LockWaitView {
  return 'blockers' in lock;
}

function endOf({ end }: LockView): number {
  return end ?? Infinity;
}

/** Tells apart the lanes of a file. */
export function laneKey(lock: LockView): string {
  return [lock.holder.kind, lock.holder.id, isWait(lock) ? 'wait' : lock.kind].join();
}

/** Threads of one owner can wait for the same bytes. Such waits get a lane each, so that none hides another. */
function groupInLanes(locks: readonly LockView[]): LockView[][] {
  const lanesByKey = new Map<string, LockView[][]>();
  for (const lock of locks.toSorted((a, b) => a.pid - b.pid || Number(isWait(a)) - Number(isWait(b)))) {
    const lanes = lanesByKey.get(laneKey(lock)) ?? [];
    lanesByKey.set(laneKey(lock), lanes);
    const free = lanes.find((lane) => lane.every((other) => endOf(other) <= lock.start || endOf(lock) <= other.start));
    if (free) free.push(lock);
    else lanes.push([lock]);
  }
  return [...lanesByKey.values()].flat();
}

/** It runs straight up or down, in the middle of the bytes that both have. */
function arrowBetween(wanted: Box, held: Box): Edge {
  const x = (Math.max(wanted.x, held.x) + Math.min(wanted.x + wanted.width, held.x + held.width)) / 2;
  const [from, to] = held.y > wanted.y ? [wanted.y + BAR, held.y] : [wanted.y, held.y + BAR];
  return { from: { x, y: from }, to: { x, y: to } };
}

/** Every boundary gets the same room, so that one byte and one gigabyte are legible together. */
function rulerFor(locks: readonly LockView[], allHeld: readonly LockView[], top: number): Ruler {
  const boundaries = new Set([0, ...locks.flatMap((lock) => [lock.start, endOf(lock)]), Infinity]);
  const offsets = [...boundaries].sort((a, b) => a - b);
  const widestMark = (String(offsets.at(-2)).length + 2) * CELL;
  const step = Math.max(SMALLEST_STEP, widestMark, Math.ceil(SMALLEST_RULER / (offsets.length - 1)));
  const xOf = (offset: number): number => LANE_LABEL + offsets.indexOf(offset) * step;
  const lanes = groupInLanes(locks).map((members, index) => {
    const y = top + HEAD + index * LANE;
    const bars = members.map((lock) => {
      const x = xOf(lock.start);
      return { lock, box: { x, y, width: xOf(endOf(lock)) - x, height: BAR } };
    });
    return { y, bars };
  });
  const boxes = new Map(lanes.flatMap(({ bars }) => bars.map(({ lock, box }) => [lock, box] as const)));
  const arrows = locks.filter(isWait).flatMap((wait) =>
    wait.blockers.flatMap((index) => {
      const held = boxes.get(allHeld[index]);
      return held ? [arrowBetween(boxes.get(wait)!, held)] : [];
    }),
  );
  return {
    inode: locks[0].inode,
    path: locks[0].path,
    top,
    marks: offsets.map((offset) => ({ offset, x: xOf(offset) })),
    marksTop: top + HEAD - 14,
    marksBottom: lanes.at(-1)!.y + (LANE + BAR) / 2,
    lanes,
    arrows,
  };
}

export interface Layout {
  readonly rulers: readonly Ruler[];
  readonly width: number;
  readonly height: number;
  /** How many ranges are not drawn. */
  readonly omitted: number;
}

export function layOut({ locks, lockWaits }: Pick<KernelState, 'locks' | 'lockWaits'>): Layout {
  const rulers: Ruler[] = [];
  let height = 0;
  let omitted = locks.length + lockWaits.length;
  for (const inode of [...new Set(locks.map((lock) => lock.inode))].sort((a, b) => a - b)) {
    const drawn = [lockWaits, locks].flatMap((all) =>
      all.filter((lock) => lock.inode === inode).slice(0, MOST_PER_FILE),
    );
    const ruler = rulerFor(drawn, locks, height);
    rulers.push(ruler);
    height = ruler.lanes.at(-1)!.y + LANE + BETWEEN_FILES;
    omitted -= drawn.length;
  }
  const width = Math.max(0, ...rulers.map(({ marks }) => marks.at(-1)!.x + RIGHT_MARGIN));
  return { rulers, width, height, omitted };
}

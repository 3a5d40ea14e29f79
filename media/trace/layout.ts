import type { TraceRow } from '../../debug-adapter/protocol';
import { CELL, type Edge, type Point } from '../common/geometry';
import { linksBetween, type Link } from './links';

export const DOT = 4;
export const TEXT_WIDTH = 360;
const ROW = 20;
const TOP = 34;
/** Where the lane starts of a thread that was made before the first row. */
const LANE_TOP = TOP - 14;
const [NARROWEST_LANE, WIDEST_LANE, LANES_WIDTH] = [26, 60, 200];
const TEXT_GAP = 6;

export interface Lane {
  readonly pid: number;
  readonly x: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Layout {
  readonly lanes: readonly Lane[];
  /** One for each row. */
  readonly dots: readonly Point[];
  readonly arrows: readonly (Edge & Pick<Link, 'kind'>)[];
  readonly textX: number;
  readonly width: number;
  readonly height: number;
}

function yOf(place: number): number {
  return TOP + place * ROW;
}

export function layOut(rows: readonly TraceRow[]): Layout {
  const links = linksBetween(rows);
  const pids = [...new Set([...rows, ...links].map(({ pid }) => pid))].sort((a, b) => a - b);
  const widestHeading = (String(pids.at(-1)).length + 1) * CELL;
  const laneWidth = Math.max(NARROWEST_LANE, widestHeading, Math.min(WIDEST_LANE, LANES_WIDTH / pids.length));
  const xOf = (pid: number): number => (pids.indexOf(pid) + 0.5) * laneWidth;
  const height = yOf(rows.length);
  const lanes = pids.map((pid) => {
    const born = links.find((link) => link.kind === 'fork' && link.pid === pid)?.from;
    const last = rows.findLastIndex((row) => row.pid === pid);
    const bottom = rows[last]?.kind === 'exit' ? yOf(last) : height;
    return { pid, x: xOf(pid), top: born === undefined ? LANE_TOP : yOf(born), bottom };
  });
  const dots = rows.map(({ pid }, place) => ({ x: xOf(pid), y: yOf(place) }));
  const arrows = links.map(({ kind, from, to, pid }) => {
    const x = xOf(pid);
    return { kind, from: dots[from], to: { x: x - Math.sign(x - dots[from].x) * DOT, y: yOf(to) } };
  });
  const textX = pids.length * laneWidth + TEXT_GAP;
  return { lanes, dots, arrows, textX, width: textX + TEXT_WIDTH, height };
}

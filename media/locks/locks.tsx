import type { JSX } from 'preact';
import type { LockView, LockWaitView } from '../../analysis/view/state';
import { Diagram, type IsNear } from '../common/diagram';
import { select } from '../common/host';
import { CELL, Empty, fitted, Label, type Box } from '../common/shapes';
import { changeDetector, classes, colourOf, pressable, type ViewProps } from '../common/view';

const LANE_LABEL = 130;
const LANE = 34;
const BAR = 22;
const HEAD = 56;
const SMALLEST_RULER = 320;
const SMALLEST_STEP = 56;
const MOST_PER_FILE = 300;

const isWait = (lock: LockView): lock is LockWaitView => 'blockers' in lock;
const laneOf = (lock: LockView): string =>
  `${lock.owner}${isWait(lock) ? ' waits' : lock.kind === 'flock' ? ' flock' : ''}`;

interface Ruler {
  readonly locks: readonly LockView[];
  readonly marks: readonly number[];
  readonly lanes: readonly string[];
  readonly step: number;
  readonly top: number;
}

/** Every boundary gets the same room, so that one byte and one gigabyte are legible together. */
function rulerFor(locks: readonly LockView[], top: number): Ruler {
  const marks = [...new Set([0, ...locks.flatMap(({ start, end }) => [start, end ?? Infinity]), Infinity])].sort(
    (a, b) => a - b,
  );
  const lanes = [
    ...new Set(locks.toSorted((a, b) => a.pid - b.pid || Number(isWait(a)) - Number(isWait(b))).map(laneOf)),
  ];
  const widestMark = (String(marks.at(-2)).length + 2) * CELL;
  return { locks, marks, lanes, top, step: Math.max(SMALLEST_STEP, widestMark, SMALLEST_RULER / (marks.length - 1)) };
}

function boxOf(lock: LockView, { marks, lanes, step, top }: Ruler): Box {
  const [first, last] = [marks.indexOf(lock.start), marks.indexOf(lock.end ?? Infinity)];
  return {
    x: LANE_LABEL + first * step,
    y: top + HEAD + lanes.indexOf(laneOf(lock)) * LANE,
    width: (last - first) * step,
    height: BAR,
  };
}

function describe(lock: LockView): string {
  const range =
    lock.end === null
      ? `${lock.start}–EOF`
      : lock.end === lock.start + 1
        ? `byte ${lock.start}`
        : `${lock.start}–${lock.end - 1}`;
  return `${isWait(lock) && lock.inDeadlock ? 'deadlock: ' : ''}${lock.type} ${range}`;
}

function BlockedArrow({ wanted, held }: { wanted: Box; held: Box }): JSX.Element {
  const x = (Math.max(wanted.x, held.x) + Math.min(wanted.x + wanted.width, held.x + held.width)) / 2;
  const down = held.y > wanted.y ? 1 : -1;
  const [from, to] = down > 0 ? [wanted.y + BAR, held.y] : [wanted.y, held.y + BAR];
  return (
    <g class="arrow blocker">
      <path d={`M${x} ${from}V${to - 6 * down}`} />
      <polygon points={`${x},${to} ${x - 4},${to - 7 * down} ${x + 4},${to - 7 * down}`} />
    </g>
  );
}

function FileRuler({
  ruler,
  isNear,
  state,
  previous,
  selection,
}: ViewProps & { ruler: Ruler; isNear: IsNear }): JSX.Element {
  const { locks, marks, lanes, step, top } = ruler;
  const bottom = top + HEAD + lanes.length * LANE - (LANE - BAR) / 2;
  const hasChanged = changeDetector<LockView>(
    previous && [...previous.locks, ...previous.lockWaits],
    (lock) => laneOf(lock) + lock.inode + describe(lock),
  );
  return (
    <g data-file={locks[0].path}>
      <text class="heading" y={top + 12}>
        {fitted(locks[0].path, LANE_LABEL + SMALLEST_RULER)}
      </text>
      {marks.map((mark, index) => (
        <g key={mark} class="tick">
          <path d={`M${LANE_LABEL + index * step} ${top + HEAD - 14}V${bottom}`} />
          <text class="detail middle" x={LANE_LABEL + index * step} y={top + HEAD - 19}>
            {mark === Infinity ? 'EOF' : mark}
          </text>
        </g>
      ))}
      {lanes.map(
        (lane, index) =>
          isNear(top + index * LANE, top + HEAD + (index + 1) * LANE) && (
            <Label
              key={lane}
              x={-8}
              y={top + HEAD + index * LANE + 2}
              width={LANE_LABEL + 8}
              text={lane}
              kind="title"
            />
          ),
      )}
      {locks.map((lock) => {
        const { pid, inode, site, type } = lock;
        const box = boxOf(lock, ruler);
        if (!isNear(box.y, box.y + BAR)) return null;
        const isLit =
          selection.inode === undefined
            ? selection.pid === pid
            : selection.inode === inode && (selection.pid ?? pid) === pid;
        const kind = classes(
          'card lock',
          type,
          colourOf(pid),
          isWait(lock) && 'waiting',
          isWait(lock) && lock.inDeadlock && 'failed',
          isLit && 'selected',
        );
        const text = [describe(lock), type, type[0].toUpperCase()].find(
          (each) => (each.length + 2) * CELL <= box.width,
        )!;
        return (
          <g
            key={laneOf(lock) + lock.start}
            class={kind}
            {...pressable(`${laneOf(lock)}: ${describe(lock)}`, () => select({ pid, inode, site }))}
          >
            <title>{describe(lock)}</title>
            <rect {...box} rx={3} />
            <Label
              {...box}
              y={box.y + 2}
              width={box.width + 4}
              text={text}
              kind={type === 'write' ? 'title' : undefined}
            />
            {hasChanged(lock) && <circle class="mark" cx={box.x + box.width} cy={box.y} r={4} />}
          </g>
        );
      })}
      {locks.filter(isWait).flatMap((wait) =>
        wait.blockers
          .map((index) => state.locks[index])
          .filter((held) => locks.includes(held))
          .map((held) => <BlockedArrow wanted={boxOf(wait, ruler)} held={boxOf(held, ruler)} />),
      )}
    </g>
  );
}

/** A ruler of bytes for each locked file, with a lane for each owner. */
export function Locks(props: ViewProps): JSX.Element {
  const { locks, lockWaits } = props.state;
  if (locks.length === 0)
    return (
      <Empty title="No file is locked">
        Ranges that are locked with fcntl, lockf or flock appear here, with whoever waits for them.
      </Empty>
    );
  let top = 0;
  const rulers = [...new Set(locks.map(({ inode }) => inode))]
    .sort((a, b) => a - b)
    .map((inode) => {
      const ruler = rulerFor(
        [...lockWaits, ...locks].filter((lock) => lock.inode === inode).slice(0, MOST_PER_FILE),
        top,
      );
      top += HEAD + ruler.lanes.length * LANE + 16;
      return ruler;
    });
  const width = Math.max(...rulers.map(({ marks, step }) => LANE_LABEL + (marks.length - 1) * step + 12));
  const omitted = locks.length + lockWaits.length - rulers.reduce((sum, ruler) => sum + ruler.locks.length, 0);
  const tools = (
    <span class="detail">
      Not to scale. Dashed ranges are waiting.{omitted > 0 && ` ${omitted} more are not drawn.`}
    </span>
  );
  return (
    <Diagram tab="locks" label="Locks" width={width} height={top} tools={tools}>
      {(isNear) => rulers.map((ruler) => <FileRuler key={ruler.locks[0].inode} {...props} {...{ ruler, isNear }} />)}
    </Diagram>
  );
}

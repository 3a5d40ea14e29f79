import type { JSX } from 'preact';
import type { LockView } from '../../analysis/view/state';
import { Diagram, type IsNear } from '../common/diagram';
import { bottomOf, fitted, PADDING, type Edge } from '../common/geometry';
import { select } from '../common/host';
import { Empty, Label } from '../common/shapes';
import { changeDetector, classes, colourOf, pressable, type ViewProps } from '../common/view';
import { say } from '../common/words';
import type { Selection } from '../protocol';
import { barLabel, laneLabel, lockLabel } from './labels';
import { isWait, LANE_LABEL, laneKey, layOut, SMALLEST_RULER, type Bar, type Ruler } from './layout';

function BlockedArrow({ from, to: { x, y } }: Edge): JSX.Element {
  const down = Math.sign(y - from.y);
  return (
    <g class="arrow blocker">
      <path d={`M${x} ${from.y}V${y - 6 * down}`} />
      <polygon points={`${x},${y} ${x - 4},${y - 7 * down} ${x + 4},${y - 7 * down}`} />
    </g>
  );
}

function LockBar({ lock, box, selection, isChanged }: Bar & { selection: Selection; isChanged: boolean }): JSX.Element {
  const { pid, inode, site, type } = lock;
  const isLit =
    selection.inode === undefined ? selection.pid === pid : selection.inode === inode && (selection.pid ?? pid) === pid;
  const kind = classes(
    'card lock',
    type,
    colourOf(pid),
    isWait(lock) && 'waiting',
    isWait(lock) && lock.inDeadlock && 'failed',
    isLit && 'selected',
  );
  const spoken = say('panel.locks.spoken', { lane: laneLabel(lock), lock: lockLabel(lock) });
  return (
    <g class={kind} {...pressable(spoken, () => select({ pid, inode, site }))}>
      <title>{lockLabel(lock)}</title>
      <rect {...box} rx={3} />
      <Label
        {...box}
        y={box.y + 2}
        width={box.width + 4}
        text={barLabel(lock, box.width)}
        kind={type === 'write' ? 'title' : undefined}
      />
      {isChanged && <circle class="mark" cx={box.x + box.width} cy={box.y} r={4} />}
    </g>
  );
}

function FileRuler({ ruler, isNear, previous, selection }: ViewProps & { ruler: Ruler; isNear: IsNear }): JSX.Element {
  const { path, top, marks, marksTop, marksBottom, lanes, arrows } = ruler;
  const hasChanged = changeDetector<LockView>(previous && [...previous.locks, ...previous.lockWaits], (lock) =>
    [lock.inode, laneKey(lock), lock.start].join(),
  );
  return (
    <g data-file={path}>
      <text class="heading" y={top + 12}>
        {fitted(path, LANE_LABEL + SMALLEST_RULER)}
      </text>
      {marks.map(({ offset, x }) => (
        <g key={offset} class="tick">
          <path d={`M${x} ${marksTop}V${marksBottom}`} />
          <text class="detail middle" x={x} y={marksTop - 5}>
            {offset === Infinity ? say('panel.locks.endOfFile') : offset}
          </text>
        </g>
      ))}
      {lanes.map(
        ({ y, bars }) =>
          isNear(y, bottomOf(bars[0].box)) && (
            <g key={y}>
              <Label
                x={-PADDING}
                y={y + 2}
                width={LANE_LABEL + 2 * PADDING}
                text={laneLabel(bars[0].lock)}
                kind="title"
              />
              {bars.map((bar) => (
                <LockBar key={bar.lock.start} {...bar} selection={selection} isChanged={hasChanged(bar.lock)} />
              ))}
            </g>
          ),
      )}
      {arrows.map((arrow, index) => (
        <BlockedArrow key={index} {...arrow} />
      ))}
    </g>
  );
}

/** A ruler of bytes for each locked file, with a lane for each owner. */
export function Locks(props: ViewProps): JSX.Element {
  const { rulers, width, height, omitted } = layOut(props.state);
  if (rulers.length === 0) return <Empty title={say('panel.locks.none')}>{say('panel.locks.none.advice')}</Empty>;
  const tools = (
    <span class="detail">
      {say('panel.locks.legend')} {omitted > 0 && say('panel.locks.omitted', { count: omitted })}
    </span>
  );
  return (
    <Diagram tab="locks" label={say('panel.tab.locks')} {...{ width, height, tools }}>
      {(isNear) => rulers.map((ruler) => <FileRuler key={ruler.inode} {...props} {...{ ruler, isNear }} />)}
    </Diagram>
  );
}

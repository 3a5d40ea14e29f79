import type { JSX } from 'preact';
import type { TraceRow } from '../../debug-adapter/protocol';
import { Diagram } from '../common/diagram';
import { fitted } from '../common/geometry';
import { Arrow, Empty } from '../common/shapes';
import { classes, colourOf, pressable } from '../common/view';
import { say } from '../common/words';
import { DOT, layOut, TEXT_WIDTH } from './layout';
import { compact } from './row-text';
import { goTo, useRows, type TraceProps } from './rows';

const SHOWN_EVENTS = 300;
const PID_WIDTH = 36;

function labelOf(row: TraceRow): string {
  return fitted(compact(row), TEXT_WIDTH - PID_WIDTH);
}

/** Time runs down a lane for each process, with arrows where one acts on another. */
export function Timeline(props: TraceProps): JSX.Element {
  const { page } = useRows(props, undefined, SHOWN_EVENTS);
  if (!page?.rows.length) return <Empty title={say('panel.trace.none')}>{say('panel.timeline.none.advice')}</Empty>;
  const { rows, total } = page;
  const { lanes, dots, arrows, textX, width, height } = layOut(rows);
  const tools = (
    <span class="detail">
      {total > rows.length && say('panel.timeline.cutShort', { count: rows.length })} {say('panel.timeline.legend')}
    </span>
  );
  return (
    <Diagram tab="trace" label={say('panel.timeline.title')} {...{ width, height, tools }} followsEnd>
      {lanes.map(({ pid, x, top, bottom }) => (
        <g key={pid} class={`lane ${colourOf(pid)}`} data-pid={pid}>
          <text class="title middle" x={x} y={12}>
            {pid}
          </text>
          <path d={`M${x} ${top}V${bottom}`} />
        </g>
      ))}
      {arrows.map(({ kind, from, to }, index) => (
        <Arrow key={index} {...{ from, to }} kind={`link ${kind}`} />
      ))}
      {rows.map((row, place) => (
        <g
          key={row.index}
          class={classes('moment', row.kind, colourOf(row.pid), row.errno && 'failed')}
          {...pressable(say('panel.timeline.spoken', { pid: row.pid, event: labelOf(row) }), () => goTo(row))}
        >
          <title>{row.text}</title>
          <circle cx={dots[place].x} cy={dots[place].y} r={DOT} />
          <text x={textX} y={dots[place].y + 4}>
            {`${String(row.pid).padStart(2)} ${labelOf(row)}`}
          </text>
        </g>
      ))}
    </Diagram>
  );
}

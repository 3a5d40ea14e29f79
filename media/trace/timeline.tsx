import type { JSX } from 'preact';
import type { TraceRow } from '../../debug-adapter/protocol';
import { Diagram } from '../common/diagram';
import { Arrow, Empty, fitted } from '../common/shapes';
import { classes, colourOf, pressable } from '../common/view';
import { linksBetween } from './links';
import { compact, goTo, useRows, type TraceProps } from './rows';

const SHOWN_EVENTS = 300;
const ROW = 20;
const TOP = 34;
const [NARROWEST_LANE, LANES_WIDTH] = [26, 200];
const TEXT_WIDTH = 360;
const PID_WIDTH = 36;
const DOT = 4;

function textOf(row: TraceRow): string {
  return fitted(`${row.errno ? '✗ ' : ''}${compact(row)}`, TEXT_WIDTH - PID_WIDTH);
}

/** Time runs down a lane for each process, with arrows where one acts on another. */
export function Timeline(props: TraceProps): JSX.Element {
  const { page } = useRows(props, undefined, SHOWN_EVENTS);
  const rows = page?.rows ?? [];
  if (rows.length === 0)
    return (
      <Empty title="No calls to show">
        Each process gets a lane here, with arrows for fork, wait, signals and pipe data.
      </Empty>
    );
  const links = linksBetween(rows);
  const pids = [...new Set([...rows, ...links].map(({ pid }) => pid))].sort((a, b) => a - b);
  const lane = Math.min(60, Math.max(NARROWEST_LANE, LANES_WIDTH / pids.length));
  const [xOf, yOf] = [
    (pid: number): number => (pids.indexOf(pid) + 0.5) * lane,
    (place: number): number => TOP + place * ROW,
  ];
  const textX = pids.length * lane + 6;
  const height = yOf(rows.length);
  const tools = (
    <span class="detail">
      {page!.total > rows.length && `The last ${rows.length} events. `}Solid: fork and wait. Dashed: pipe data. Dotted:
      signals.
    </span>
  );
  return (
    <Diagram tab="trace" label="Timeline" width={textX + TEXT_WIDTH} height={height} tools={tools} followsEnd>
      {pids.map((pid) => {
        const born = links.find((link) => link.kind === 'fork' && link.pid === pid)?.from;
        const ended = rows.findIndex((row) => row.pid === pid && row.kind === 'exit');
        return (
          <g key={pid} class={`lane ${colourOf(pid)}`} data-pid={pid}>
            <text class="title middle" x={xOf(pid)} y={12}>
              {pid}
            </text>
            <path d={`M${xOf(pid)} ${born === undefined ? TOP - 14 : yOf(born)}V${ended < 0 ? height : yOf(ended)}`} />
          </g>
        );
      })}
      {links.map(({ kind, from, to, pid }, index) => {
        const start = { x: xOf(rows[from].pid), y: yOf(from) };
        return (
          <Arrow
            key={index}
            from={start}
            to={{ x: xOf(pid) - Math.sign(xOf(pid) - start.x) * DOT, y: yOf(to) }}
            kind={`link ${kind}`}
          />
        );
      })}
      {rows.map((row, place) => (
        <g
          key={row.index}
          class={classes('moment', row.kind, colourOf(row.pid), row.errno && 'failed')}
          {...pressable(`pid ${row.pid}: ${textOf(row)}`, () => goTo(row))}
        >
          <title>{row.text}</title>
          <circle cx={xOf(row.pid)} cy={yOf(place)} r={DOT} />
          <text x={textX} y={yOf(place) + 4}>
            {`${String(row.pid).padStart(2)} ${textOf(row)}`}
          </text>
        </g>
      ))}
    </Diagram>
  );
}

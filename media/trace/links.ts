import type { PipeSpan } from '../../analysis/trace/facts';
import type { TraceRow } from '../../debug-adapter/protocol';

/** Cause and effect between two processes. `from` and `to` are places in the list of rows. */
export interface Link {
  readonly kind: 'fork' | 'wait' | 'signal' | 'data';
  readonly from: number;
  readonly to: number;
  /** The lane that it ends in, which for a fork is the child's, at the parent's row. */
  readonly pid: number;
}

interface Write extends PipeSpan {
  readonly place: number;
}

function writesIn(rows: readonly TraceRow[]): Write[] {
  return rows.flatMap(({ pipeSpans = [] }, place) =>
    pipeSpans.filter(({ direction }) => direction === 'write').map((span) => ({ ...span, place })),
  );
}

/** The rows that wrote what the row at `place` read. A write that was still waiting then is known by its first half. */
function writersOf(place: number, rows: readonly TraceRow[], writes: readonly Write[]): Set<number> {
  const writers = new Set<number>();
  for (const read of rows[place].pipeSpans?.filter(({ direction }) => direction === 'read') ?? []) {
    for (const write of writes) {
      if (write.pipe !== read.pipe || write.end <= read.start || read.end <= write.start) continue;
      const writer = write.place < place ? write.place : firstHalfOf(write.place, rows);
      if (writer !== undefined && writer < place) writers.add(writer);
    }
  }
  return writers;
}

function firstHalfOf(place: number, rows: readonly TraceRow[]): number | undefined {
  const { pid, name } = rows[place];
  const half = rows.slice(0, place).findLastIndex((row) => row.pid === pid && row.kind !== 'signal');
  return rows[half]?.kind === 'unfinished' && rows[half].name === name ? half : undefined;
}

/** A link needs both of its rows, so leaving rows out loses links and never makes a false one. */
export function linksBetween(rows: readonly TraceRow[]): Link[] {
  const links: Link[] = [];
  const writes = writesIn(rows);
  const exitsByPid = new Map<number, number>();
  const sendersByMoment = new Map<number, number>();
  rows.forEach(({ pid, kind, child, reaped, signalSent, signalFrom }, place) => {
    const linkFrom = (from: number | undefined, linkKind: Link['kind']): void => {
      if (from !== undefined && rows[from].pid !== pid) links.push({ kind: linkKind, from, to: place, pid });
    };
    if (kind === 'exit') exitsByPid.set(pid, place);
    if (signalSent) sendersByMoment.set(signalSent.sentAt, place);
    if (child) links.push({ kind: 'fork', from: place, to: place, pid: child.id });
    if (reaped) linkFrom(exitsByPid.get(reaped), 'wait');
    if (signalFrom) linkFrom(sendersByMoment.get(signalFrom.sentAt), 'signal');
    for (const writer of writersOf(place, rows, writes)) linkFrom(writer, 'data');
  });
  return links;
}

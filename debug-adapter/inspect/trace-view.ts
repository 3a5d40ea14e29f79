import { briefOf, lineOf, type EventShape } from '../../analysis';
import type { CallSite } from '../../kernel';
import { callFilter } from '../breakpoints/filters';
import type { Debuggee } from '../debuggee';
import { sourceName } from '../launch/project';
import type { TraceFilter, TracePage, TraceRow } from '../protocol';

const MAX_ROWS = 5000;

/** The rows that pass one filter, as far as the trace has been read. */
interface Selection {
  readonly key: string;
  readonly indexes: number[];
  end: number;
}

/** Answers questions about the trace up to the present position. */
export class TraceView {
  private selection?: Selection;

  constructor(private readonly debuggee: Debuggee) {}

  private lineOf({ file, line }: CallSite): number {
    return this.debuggee.project.edits.presentLine(sourceName(file), line);
  }

  private row(at: number, parts = this.debuggee.trace.partsAt(at)): TraceRow {
    const { index, pid, kind, name, errno, time, site, syscall, facts } = this.debuggee.trace.at(at);
    const where = site && {
      path: this.debuggee.project.clientPathOf(site.file),
      line: this.lineOf(site),
      callee: site.callee,
    };
    const pipe = facts.inodeKind === 'pipe' ? facts.inode : undefined;
    const forks = (syscall?.traits.life === 'creates' && !facts.child?.isThread) || undefined;
    return {
      index,
      pid,
      kind,
      name,
      text: lineOf(parts),
      errno,
      time,
      pipe,
      ...where,
      ...briefOf(parts),
      forks,
      ...facts,
    };
  }

  private select({ pids, calls, failedOnly, text }: TraceFilter): number[] {
    const { trace, traceEnd, traceVersion } = this.debuggee;
    const key = JSON.stringify([pids, calls, failedOnly, text, traceVersion, trace.first]);
    if (this.selection?.key !== key || this.selection.end > traceEnd)
      this.selection = { key, indexes: [], end: trace.first };
    const takes = calls ? callFilter(calls) : undefined;
    const verdicts = new Map<EventShape, boolean>();
    const passes = (shape: EventShape): boolean => {
      const { errno, syscall } = shape;
      if (!verdicts.has(shape))
        verdicts.set(shape, Boolean((!failedOnly || errno) && (!takes || (syscall && takes(syscall)))));
      return verdicts.get(shape)!;
    };
    const { indexes, end } = this.selection;
    for (let index = end; index < traceEnd; index++)
      if (
        (!pids || pids.includes(trace.pidAt(index))) &&
        passes(trace.shapeAt(index)) &&
        (!text || trace.textAt(index).includes(text))
      )
        indexes.push(index);
    this.selection.end = traceEnd;
    return indexes;
  }

  page(wanted: number | undefined, count: number, filter: TraceFilter = {}): TracePage {
    const { trace, traceEnd } = this.debuggee;
    const selected = filter.pids || filter.calls || filter.failedOnly || filter.text ? this.select(filter) : undefined;
    const total = selected?.length ?? traceEnd - trace.first;
    const most = Math.min(count, MAX_ROWS);
    const start = Math.min(wanted ?? Math.max(0, total - most), total);
    const indexAt = (place: number): number => selected?.[place] ?? trace.first + place;
    return {
      total,
      start,
      rows: Array.from({ length: Math.min(most, total - start) }, (_, step) => this.row(indexAt(start + step))),
    };
  }

  /** The latest call that each line of a file has made. */
  lastCalls(name: string, line?: number): TraceRow[] {
    const { trace, traceEnd } = this.debuggee;
    const byLine = new Map<number, number>();
    for (const { shape, index } of trace.lastOfEachShape(traceEnd)) {
      const { site, syscall } = shape;
      if (!site || !syscall || sourceName(site.file) !== name) continue;
      const present = this.lineOf(site);
      if ((line ?? present) === present) byLine.set(present, Math.max(index, byLine.get(present) ?? 0));
    }
    return [...byLine].sort(([a], [b]) => a - b).map(([, index]) => this.row(index, trace.wholePartsAt(index)));
  }
}

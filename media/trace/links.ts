import type { TraceRow } from '../../debug-adapter/protocol';

/** Cause and effect between two processes. `from` and `to` are places in the list of rows. */
export interface Link {
  readonly kind: 'fork' | 'wait' | 'signal' | 'data';
  readonly from: number;
  readonly to: number;
  /** The lane that it ends in, which for a fork is the child's, at the parent's row. */
  readonly pid: number;
}

function resultOf({ text, errno }: TraceRow): number {
  return errno ? 0 : Number(/\) += (\d+)/.exec(text)?.[1] ?? 0);
}

export function linksBetween(rows: readonly TraceRow[]): Link[] {
  const links: Link[] = [];
  const exits = new Map<number, number>();
  const kills = new Map<number, number>();
  /** For each pipe, the writes whose bytes have not all been read. */
  const unread = new Map<number, { place: number; bytes: number }[]>();
  rows.forEach((row, place) => {
    const { pid, name, kind, pipe } = row;
    const result = resultOf(row);
    const link = (linkKind: Link['kind'], from: number | undefined): unknown =>
      from !== undefined && rows[from].pid !== pid && links.push({ kind: linkKind, from, to: place, pid });
    if (kind === 'exit') exits.set(pid, place);
    else if (kind === 'signal')
      link('signal', name === 'SIGCHLD' ? undefined : kills.get(Number(/si_pid=(\d+)/.exec(row.text)?.[1])));
    else if (/kill|sigqueue/.test(name)) kills.set(pid, place);
    else if (/^(clone|v?fork)/.test(name) && result > 0)
      links.push({ kind: 'fork', from: place, to: place, pid: result });
    else if (name === 'wait4' && result > 0) link('wait', exits.get(result));
    else if (pipe !== undefined && /^write/.test(name) && result > 0)
      unread.set(pipe, [...(unread.get(pipe) ?? []), { place, bytes: result }]);
    else if (pipe !== undefined && /^read/.test(name)) {
      const writes = unread.get(pipe) ?? [];
      for (let left = result; left > 0 && writes.length > 0;) {
        const taken = Math.min(left, writes[0].bytes);
        link('data', writes[0].place);
        left -= taken;
        if ((writes[0].bytes -= taken) === 0) writes.shift();
      }
    }
  });
  return links;
}

import { useEffect, useState } from 'preact/hooks';
import type { TraceFilter, TracePage, TraceRow } from '../../debug-adapter/protocol';
import { fetchRows, send } from '../common/host';
import type { Snapshot } from '../protocol';

export interface TraceProps {
  readonly snapshot: Snapshot;
  readonly filter: TraceFilter;
}

/** Fetches rows, and again whenever the trace may have changed. The old ones stay on show meanwhile. */
export function useRows(
  { snapshot, filter }: TraceProps,
  start: number | undefined,
  count: number,
): { page?: TracePage; error?: string } {
  const [answer, setAnswer] = useState<{ page?: TracePage; error?: string }>({});
  useEffect(() => {
    let isWanted = true;
    void fetchRows(start, count, filter).then((fetched) => isWanted && setAnswer(fetched));
    return () => void (isWanted = false);
  }, [snapshot.traceLength, snapshot.traceVersion, JSON.stringify(filter), start, count]);
  return answer;
}

export function goTo(row: TraceRow): void {
  send({ type: 'goTo', row });
}

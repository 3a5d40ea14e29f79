import type { TraceFilter, TracePage } from '../../debug-adapter/protocol';
import type { FromPanel, Selection, ToPanel } from '../protocol';

declare function acquireVsCodeApi(): { postMessage(message: FromPanel): void };

const api = acquireVsCodeApi();
const awaited = new Map<number, (answer: ToPanel & { type: 'rows' }) => void>();
let lastId = 0;

export function send(message: FromPanel): void {
  api.postMessage(message);
}

export function select(selection: Selection): void {
  send({ type: 'select', selection });
}

export function listen(listener: (message: ToPanel) => void): () => void {
  const receive = ({ data }: MessageEvent<ToPanel>): void => {
    if (data.type !== 'rows') return listener(data);
    awaited.get(data.id)?.(data);
    awaited.delete(data.id);
  };
  window.addEventListener('message', receive);
  return () => window.removeEventListener('message', receive);
}

/** Without `start`, the last rows. */
export function fetchRows(
  start: number | undefined,
  count: number,
  filter: TraceFilter,
): Promise<{ page: TracePage; error?: string }> {
  return new Promise((resolve) => {
    awaited.set(++lastId, resolve);
    send({ type: 'rows', id: lastId, start, count, filter });
  });
}

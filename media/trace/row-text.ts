import type { TraceRow } from '../../debug-adapter/protocol';

/** A row for a narrow panel, which has no room for the flags that strace spells out for a plain fork. */
export function compact({ kind, name, head, tail, forks, errno }: TraceRow): string {
  const short = `${name}(…`;
  const isCut = forks && kind !== 'resumed' && short.length < head.length;
  return `${errno ? '✗ ' : ''}${isCut ? short : head}${tail}`;
}

import type { TraceEvent } from './event';

interface Tally {
  calls: number;
  errors: number;
  nanoseconds: number;
}

const RULE = '------ ----------- ----------- --------- --------- ----------------';

/** strace's `-c` table. The times are virtual. */
export class CallSummary {
  private readonly tallies = new Map<string, Tally>();

  add(event: TraceEvent, nanoseconds: number): void {
    if (event.kind !== 'call' && event.kind !== 'resumed') return;
    const neverReturned = event.result === undefined && !event.willRestart;
    if (neverReturned) return;
    const tally = this.tallies.get(event.name) ?? { calls: 0, errors: 0, nanoseconds: 0 };
    this.tallies.set(event.name, tally);
    tally.calls++;
    tally.errors += Number(event.errno !== undefined);
    tally.nanoseconds += nanoseconds;
  }

  toString(): string {
    const rows = [...this.tallies].sort(([, a], [, b]) => b.nanoseconds - a.nanoseconds);
    const sum = (key: keyof Tally): number => rows.reduce((total, [, tally]) => total + tally[key], 0);
    const total = { calls: sum('calls'), errors: sum('errors'), nanoseconds: sum('nanoseconds') };
    const line = ([name, { calls, errors, nanoseconds }]: [string, Tally]): string =>
      [
        ((100 * nanoseconds) / (total.nanoseconds || 1)).toFixed(2).padStart(6),
        (nanoseconds / 1e9).toFixed(6).padStart(11),
        String(Math.floor(nanoseconds / 1000 / (calls || 1))).padStart(11),
        String(calls).padStart(9),
        String(errors || '').padStart(9),
        name,
      ].join(' ');
    return [
      '% time     seconds  usecs/call     calls    errors syscall',
      RULE,
      ...rows.map(line),
      RULE,
      line(['total', total]),
      '',
    ].join('\n');
  }
}

import type { CallEvent, TraceEvent } from './event';

const RESULT_COLUMN = 39;
/** What comes between a call's arguments and its result, by the length of the line so far. */
const CLOSINGS = Array.from({ length: RESULT_COLUMN }, (_, length) => `${')'.padEnd(RESULT_COLUMN - length)} = `);

function joined(args: readonly string[], start: number, end: number): string {
  let text = start < end ? args[start] : '';
  for (let index = start + 1; index < end; index++) text += `, ${args[index]}`;
  return text;
}

function opening({ name, args, entryCount, hasOutputs }: CallEvent): string {
  return `${name}(${joined(args, 0, entryCount)}${hasOutputs && entryCount > 0 ? ', ' : ''}`;
}

function withResult(start: string, { args, entryCount, outcome }: CallEvent): string {
  const call = start + joined(args, entryCount, args.length);
  return call + (CLOSINGS[call.length] ?? ') = ') + outcome;
}

/** One event as a line of strace's, after `prefix`. */
export function formatEvent(event: TraceEvent, prefix = ''): string {
  switch (event.kind) {
    case 'call':
      return withResult(prefix + opening(event), event);
    case 'unfinished':
      return `${prefix}${opening(event)} <unfinished ...>`;
    case 'resumed':
      return withResult(`${prefix}<... ${event.name} resumed>`, event);
    case 'signal':
      return `${prefix}--- ${event.name} ${event.info} ---`;
    case 'exit':
      return `${prefix}+++ ${event.signal ? `killed by ${event.signal}${event.dumpsCore ? ' (core dumped)' : ''}` : `exited with ${event.status}`} +++`;
  }
}

/** Writes events as `strace -f` does: a call that waits stays on one line unless another event comes between. */
export class StraceWriter {
  private waiting?: { event: CallEvent; prefix: string };

  constructor(
    private readonly write: (line: string) => void,
    private readonly prefixOf: (pid: number) => string,
  ) {}

  add(event: TraceEvent): void {
    const prefix = this.prefixOf(event.pid);
    const rejoins = event.kind === 'resumed' && this.waiting?.event.pid === event.pid;
    if (rejoins) this.waiting = undefined;
    this.flush();
    if (event.kind === 'unfinished') this.waiting = { event, prefix };
    else this.write(`${formatEvent(rejoins ? { ...event, kind: 'call' } : event, prefix)}\n`);
    if (event.kind === 'signal' && event.stops) this.write(`${prefix}--- stopped by ${event.name} ---\n`);
  }

  flush(): void {
    if (this.waiting) this.write(`${formatEvent(this.waiting.event, this.waiting.prefix)}\n`);
    this.waiting = undefined;
  }
}

import type { CallEvent, TraceEvent } from './event';

const RESULT_COLUMN = 39;
/** What comes between a call's arguments and its result, by the length of the line so far. */
const CLOSINGS = Array.from({ length: RESULT_COLUMN }, (_, length) => `${')'.padEnd(RESULT_COLUMN - length)} = `);

function joined(args: readonly string[], start: number, end: number): string {
  let text = start < end ? args[start] : '';
  for (let index = start + 1; index < end; index++) text += `, ${args[index]}`;
  return text;
}

function inputsOf({ args, entryCount, hasOutputs }: CallEvent): string {
  const inputs = joined(args, 0, entryCount);
  return hasOutputs && entryCount > 0 ? `${inputs}, ` : inputs;
}

function outputsOf({ args, entryCount }: CallEvent): string {
  return joined(args, entryCount, args.length);
}

/** What a line is made of. */
export interface LineParts {
  readonly kind: TraceEvent['kind'];
  /** Empty for an exit. */
  readonly name: string;
  /** The arguments that this line shows, or all that it says of a signal or an exit. */
  readonly detail: string;
  /** Empty unless a call ends here. */
  readonly outcome: string;
}

function detailOf(event: TraceEvent): string {
  switch (event.kind) {
    case 'call':
      return inputsOf(event) + outputsOf(event);
    case 'unfinished':
      return inputsOf(event);
    case 'resumed':
      return outputsOf(event);
    case 'signal':
      return event.info;
    case 'exit':
      if (!event.signal) return `exited with ${event.status}`;
      return `killed by ${event.signal}${event.dumpsCore ? ' (core dumped)' : ''}`;
  }
}

export function partsOf(event: TraceEvent): LineParts {
  const { kind } = event;
  const name = kind === 'exit' ? '' : event.name;
  return { kind, name, detail: detailOf(event), outcome: kind === 'call' || kind === 'resumed' ? event.outcome : '' };
}

/** A line up to the end of its arguments. */
function headOf({ kind, name, detail }: LineParts): string {
  switch (kind) {
    case 'call':
    case 'unfinished':
      return `${name}(${detail}`;
    case 'resumed':
      return `<... ${name} resumed>${detail}`;
    case 'signal':
      return `--- ${name} ${detail} ---`;
    case 'exit':
      return `+++ ${detail} +++`;
  }
}

/** `column` is how long the line is so far, and decides how far the result is pushed to the right. */
function tailOf({ kind, outcome }: LineParts, column: number): string {
  if (kind === 'call' || kind === 'resumed') return (CLOSINGS[column] ?? ') = ') + outcome;
  return kind === 'unfinished' ? ' <unfinished ...>' : '';
}

/** A line of strace's, after `prefix`. */
export function lineOf(parts: LineParts, prefix = ''): string {
  const head = prefix + headOf(parts);
  return head + tailOf(parts, head.length);
}

/** The line without padding, in two pieces, so that one who lacks room can cut the head and keep the result. */
export function briefOf(parts: LineParts): { head: string; tail: string } {
  const head = headOf(parts);
  return { head: parts.kind === 'unfinished' ? head.trimEnd() : head, tail: tailOf(parts, RESULT_COLUMN) };
}

export function formatEvent(event: TraceEvent, prefix = ''): string {
  return lineOf(partsOf(event), prefix);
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

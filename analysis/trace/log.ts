import type { CallSite } from '../../kernel/cpu/image';
import type { Syscall } from '../../kernel/syscalls/entry/row';
import type { TraceEvent } from './event';
import { formatEvent } from './strace-format';

/** What many events have in common. */
export interface EventShape {
  readonly kind: TraceEvent['kind'];
  readonly name: string;
  readonly errno?: string;
  readonly site?: CallSite;
  readonly syscall?: Syscall;
}

export interface LoggedEvent extends EventShape {
  readonly index: number;
  readonly pid: number;
  readonly moment: number;
  readonly time: number;
  readonly text: string;
  readonly pipe?: number;
}

const CHUNK_EVENTS = 4096;
const CHUNK_BYTES = 32 * CHUNK_EVENTS;
/** Beyond this the oldest events are forgotten. */
const MAX_BYTES = 112 * 2 ** 20;

/** Events in columns, at a tenth of what objects would take. */
class Chunk {
  readonly moments = new Float64Array(CHUNK_EVENTS);
  readonly times = new Float64Array(CHUNK_EVENTS);
  readonly pids = new Int32Array(CHUNK_EVENTS);
  readonly pipes = new Int32Array(CHUNK_EVENTS);
  readonly shapes = new Int32Array(CHUNK_EVENTS);
  private readonly ends = new Int32Array(CHUNK_EVENTS);
  /** A full chunk has its lines in one string. */
  private lines: string[] | string = [];

  get bytes(): number {
    return CHUNK_BYTES + this.lines.length;
  }

  textAt(row: number): string {
    const { lines, ends } = this;
    return typeof lines === 'string' ? lines.slice(ends[row - 1] ?? 0, ends[row]) : lines[row];
  }

  setText(row: number, text: string): void {
    if (typeof this.lines === 'string') this.lines = Array.from({ length: row }, (_, each) => this.textAt(each));
    this.lines[row] = text;
    this.ends[row] = (this.ends[row - 1] ?? 0) + text.length;
    if (row === CHUNK_EVENTS - 1) this.lines = this.lines.join('');
  }
}

/** The trace of a whole history, in bounded memory. Indexes count from the first event ever. */
export class TraceLog {
  /** The index of the oldest event that is kept, and the one after the newest. */
  first = 0;
  end = 0;
  private readonly chunks: Chunk[] = [];
  private readonly shapes: EventShape[] = [];
  /** Shapes by name and then by line, which spares making a key for each event. */
  private readonly shapeIndexes = new Map<string, number[][]>();

  get bytes(): number {
    return this.chunks.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  private chunkOf(index: number): Chunk {
    return this.chunks[Math.floor((index - this.first) / CHUNK_EVENTS)];
  }

  private shapeIndex(event: TraceEvent, syscall: Syscall | undefined): number {
    const { kind, site } = event;
    const name = event.kind === 'exit' ? '' : event.name;
    const errno = 'errno' in event ? event.errno : undefined;
    if (!this.shapeIndexes.has(name)) this.shapeIndexes.set(name, []);
    const candidates = (this.shapeIndexes.get(name)![site?.line ?? 0] ??= []);
    for (const index of candidates) {
      const shape = this.shapes[index];
      const isSameSite = shape.site?.file === site?.file && shape.site?.callee === site?.callee;
      if (shape.kind === kind && shape.errno === errno && isSameSite) return index;
    }
    candidates.push(this.shapes.length);
    return this.shapes.push({ kind, name, errno, site, syscall }) - 1;
  }

  add(event: TraceEvent, syscall?: Syscall): void {
    if (!this.chunkOf(this.end)) this.chunks.push(new Chunk());
    const chunk = this.chunkOf(this.end);
    const row = this.end++ % CHUNK_EVENTS;
    chunk.moments[row] = event.moment;
    chunk.times[row] = event.time;
    chunk.pids[row] = event.pid;
    chunk.pipes[row] = ('pipe' in event && event.pipe) || 0;
    chunk.shapes[row] = this.shapeIndex(event, syscall);
    chunk.setText(row, formatEvent(event));
    while (row === 0 && this.bytes > MAX_BYTES) {
      this.chunks.shift();
      this.first += CHUNK_EVENTS;
    }
  }

  momentAt(index: number): number {
    return this.chunkOf(index).moments[index % CHUNK_EVENTS];
  }

  pidAt(index: number): number {
    return this.chunkOf(index).pids[index % CHUNK_EVENTS];
  }

  textAt(index: number): string {
    return this.chunkOf(index).textAt(index % CHUNK_EVENTS);
  }

  shapeAt(index: number): EventShape {
    return this.shapes[this.chunkOf(index).shapes[index % CHUNK_EVENTS]];
  }

  at(index: number): LoggedEvent {
    const chunk = this.chunkOf(index);
    const row = index % CHUNK_EVENTS;
    const columns = {
      pid: chunk.pids[row],
      moment: chunk.moments[row],
      time: chunk.times[row],
      pipe: chunk.pipes[row] || undefined,
    };
    return { ...this.shapeAt(index), ...columns, index, text: chunk.textAt(row) };
  }

  /** The text of an event, with both halves together for a call that had to wait. */
  wholeTextAt(index: number): string {
    const { kind, pid, text } = this.at(index);
    for (let before = index - 1; kind === 'resumed' && before >= this.first; before--) {
      if (this.pidAt(before) !== pid || this.shapeAt(before).kind !== 'unfinished') continue;
      return this.at(before).text.replace(/ <unfinished \.\.\.>$/, '') + text.slice(text.indexOf('>') + 1);
    }
    return text;
  }

  /** The index after the last event that had happened by `moment`. */
  endAt(moment: number): number {
    let [low, high] = [this.first, this.end];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.momentAt(middle) <= moment) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** For each shape, its latest event before `end`. */
  lastOfEachShape(end: number): { shape: EventShape; index: number }[] {
    const latest = new Float64Array(this.shapes.length).fill(-1);
    for (let start = this.first; start < end; start += CHUNK_EVENTS) {
      const { shapes } = this.chunkOf(start);
      for (let row = 0; row < Math.min(CHUNK_EVENTS, end - start); row++) latest[shapes[row]] = start + row;
    }
    return this.shapes.map((shape, each) => ({ shape, index: latest[each] })).filter(({ index }) => index >= 0);
  }

  forgetAfter(moment: number): void {
    this.end = this.endAt(moment);
    this.chunks.length = Math.ceil((this.end - this.first) / CHUNK_EVENTS);
  }
}

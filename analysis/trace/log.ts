import type { CallSite } from '../../kernel/cpu/image';
import type { Syscall } from '../../kernel/syscalls/entry/row';
import type { InodeKind } from '../view/state';
import { Chunk, CHUNK_EVENTS } from './chunk';
import type { TraceEvent } from './event';
import type { EventFacts } from './facts';
import { lineOf, partsOf, type LineParts } from './strace-format';

/** What many events have in common. */
export interface EventShape {
  readonly kind: TraceEvent['kind'];
  readonly name: string;
  readonly errno?: string;
  readonly inodeKind?: InodeKind;
  readonly site?: CallSite;
  readonly syscall?: Syscall;
}

export interface LoggedEvent extends EventShape {
  readonly index: number;
  readonly pid: number;
  readonly moment: number;
  readonly time: number;
  readonly text: string;
  readonly facts: EventFacts;
}

/** Beyond this the oldest events are forgotten. */
const MAX_BYTES = 112 * 2 ** 20;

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

  private shapeIndex(event: TraceEvent, name: string, syscall: Syscall | undefined): number {
    const { kind, site } = event;
    const inodeKind = event.facts?.inodeKind;
    const errno = 'errno' in event ? event.errno : undefined;
    if (!this.shapeIndexes.has(name)) this.shapeIndexes.set(name, []);
    const candidates = (this.shapeIndexes.get(name)![site?.line ?? 0] ??= []);
    for (const index of candidates) {
      const shape = this.shapes[index];
      const isSameSite = shape.site?.file === site?.file && shape.site?.callee === site?.callee;
      if (shape.kind === kind && shape.errno === errno && shape.inodeKind === inodeKind && isSameSite) return index;
    }
    candidates.push(this.shapes.length);
    return this.shapes.push({ kind, name, errno, inodeKind, site, syscall }) - 1;
  }

  add(event: TraceEvent, syscall?: Syscall): void {
    if (!this.chunkOf(this.end)) this.chunks.push(new Chunk());
    const chunk = this.chunkOf(this.end);
    const row = this.end++ % CHUNK_EVENTS;
    const parts = partsOf(event);
    chunk.set(row, event, this.shapeIndex(event, parts.name, syscall), parts);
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
    return lineOf(this.partsAt(index));
  }

  partsAt(index: number): LineParts {
    const chunk = this.chunkOf(index);
    const row = index % CHUNK_EVENTS;
    const { kind, name } = this.shapes[chunk.shapes[row]];
    return { kind, name, detail: chunk.detailAt(row), outcome: chunk.outcomeAt(row) };
  }

  shapeAt(index: number): EventShape {
    return this.shapes[this.chunkOf(index).shapes[index % CHUNK_EVENTS]];
  }

  at(index: number): LoggedEvent {
    const chunk = this.chunkOf(index);
    const row = index % CHUNK_EVENTS;
    const shape = this.shapeAt(index);
    const columns = { pid: chunk.pids[row], moment: chunk.moments[row], time: chunk.times[row] };
    const facts = { ...chunk.factsAt(row), inodeKind: shape.inodeKind };
    return { ...shape, ...columns, index, text: this.textAt(index), facts };
  }

  /** As `partsAt`, with both halves together for a call that had to wait. */
  wholePartsAt(index: number): LineParts {
    const parts = this.partsAt(index);
    const pid = this.pidAt(index);
    for (let before = index - 1; parts.kind === 'resumed' && before >= this.first; before--) {
      if (this.pidAt(before) === pid && this.shapeAt(before).kind === 'unfinished')
        return { ...parts, kind: 'call', detail: this.partsAt(before).detail + parts.detail };
    }
    return parts;
  }

  wholeTextAt(index: number): string {
    return lineOf(this.wholePartsAt(index));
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

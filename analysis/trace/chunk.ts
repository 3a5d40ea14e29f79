import type { TraceEvent } from './event';
import type { EventFacts, PathArgument, PipeSpan, RareFacts } from './facts';
import type { LineParts } from './strace-format';

export const CHUNK_EVENTS = 4096;
/** The sum of the columns below. */
const BYTES_PER_ROW = 56;
/** A row's texts are its detail, its outcome, its paths, and its rare facts as JSON. */
const TEXTS_PER_ROW = 4;
const NUMBERS_PER_SPAN = 3;
/** Stands for a missing number. A descriptor that a program makes up may be negative, but hardly this. */
const NONE = -(2 ** 31);

function given(number: number): number | undefined {
  return number === NONE ? undefined : number;
}

/** Each path, and then its directory if it has one, ends with a NUL, which no path can hold. That is faster than JSON. */
function pathsText(paths: readonly PathArgument[] | undefined): string {
  let text = '';
  if (paths) for (const { path, directory } of paths) text += `${path}\0${directory ?? ''}\0`;
  return text;
}

function pathsFrom(text: string): PathArgument[] | undefined {
  const fields = text.split('\0');
  const paths: PathArgument[] = [];
  for (let index = 0; index + 1 < fields.length; index += 2) {
    const [path, directory] = fields.slice(index, index + 2);
    paths.push(directory ? { path, directory: Number(directory) } : { path });
  }
  return paths.length > 0 ? paths : undefined;
}

function rareFactsText(facts: RareFacts | undefined): string {
  if (!facts) return '';
  const { child, reaped, signalSent, signalFrom } = facts;
  const hasAny = child ?? reaped ?? signalSent ?? signalFrom;
  return hasAny ? JSON.stringify({ child, reaped, signalSent, signalFrom }) : '';
}

/** Events in columns, at a tenth of what objects would take. Writing a row forgets those after it. */
export class Chunk {
  readonly moments = new Float64Array(CHUNK_EVENTS);
  readonly times = new Float64Array(CHUNK_EVENTS);
  readonly pids = new Int32Array(CHUNK_EVENTS);
  readonly shapes = new Int32Array(CHUNK_EVENTS);
  private readonly descriptors = new Int32Array(CHUNK_EVENTS);
  private readonly inodes = new Int32Array(CHUNK_EVENTS);
  private readonly byteCounts = new Int32Array(CHUNK_EVENTS);
  private readonly spanEnds = new Int32Array(CHUNK_EVENTS);
  private readonly textEnds = new Int32Array(TEXTS_PER_ROW * CHUNK_EVENTS);
  /** For each span: its pipe, which is negative for a read, its start and its end. */
  private readonly spans: number[] = [];
  /** A full chunk has its texts in one string. */
  private texts: string[] | string = [];

  get bytes(): number {
    return BYTES_PER_ROW * CHUNK_EVENTS + Float64Array.BYTES_PER_ELEMENT * this.spans.length + this.texts.length;
  }

  private textAt(place: number): string {
    const { texts, textEnds } = this;
    return typeof texts === 'string' ? texts.slice(place > 0 ? textEnds[place - 1] : 0, textEnds[place]) : texts[place];
  }

  private setText(place: number, text: string): void {
    if (typeof this.texts === 'string') this.texts = Array.from({ length: place }, (_, each) => this.textAt(each));
    this.texts[place] = text;
    this.textEnds[place] = (place > 0 ? this.textEnds[place - 1] : 0) + text.length;
    if (place === this.textEnds.length - 1) this.texts = this.texts.join('');
  }

  private spanStart(row: number): number {
    return row > 0 ? this.spanEnds[row - 1] : 0;
  }

  private spansAt(row: number): PipeSpan[] | undefined {
    const spans: PipeSpan[] = [];
    for (let place = this.spanStart(row); place < this.spanEnds[row]; place += NUMBERS_PER_SPAN) {
      const [pipe, start, end] = this.spans.slice(place, place + NUMBERS_PER_SPAN);
      spans.push({ pipe: Math.abs(pipe), direction: pipe < 0 ? 'read' : 'write', start, end });
    }
    return spans.length > 0 ? spans : undefined;
  }

  private setSpans(row: number, spans: readonly PipeSpan[] | undefined): void {
    if (this.spans.length > this.spanStart(row)) this.spans.length = this.spanStart(row);
    if (spans)
      for (const { pipe, direction, start, end } of spans)
        this.spans.push(direction === 'read' ? -pipe : pipe, start, end);
    this.spanEnds[row] = this.spans.length;
  }

  set(row: number, { moment, time, pid, facts }: TraceEvent, shape: number, { detail, outcome }: LineParts): void {
    this.moments[row] = moment;
    this.times[row] = time;
    this.pids[row] = pid;
    this.shapes[row] = shape;
    this.descriptors[row] = facts?.descriptor ?? NONE;
    this.inodes[row] = facts?.inode ?? NONE;
    this.byteCounts[row] = facts?.bytes ?? NONE;
    this.setSpans(row, facts?.pipeSpans);
    this.setText(TEXTS_PER_ROW * row, detail);
    this.setText(TEXTS_PER_ROW * row + 1, outcome);
    this.setText(TEXTS_PER_ROW * row + 2, pathsText(facts?.paths));
    this.setText(TEXTS_PER_ROW * row + 3, rareFactsText(facts));
  }

  detailAt(row: number): string {
    return this.textAt(TEXTS_PER_ROW * row);
  }

  outcomeAt(row: number): string {
    return this.textAt(TEXTS_PER_ROW * row + 1);
  }

  /** All but `inodeKind`, which is in the row's shape. */
  factsAt(row: number): EventFacts {
    const rare = this.textAt(TEXTS_PER_ROW * row + 3);
    return {
      descriptor: given(this.descriptors[row]),
      inode: given(this.inodes[row]),
      bytes: given(this.byteCounts[row]),
      pipeSpans: this.spansAt(row),
      paths: pathsFrom(this.textAt(TEXTS_PER_ROW * row + 2)),
      ...(rare ? (JSON.parse(rare) as RareFacts) : {}),
    };
  }
}

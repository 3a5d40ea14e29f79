import { ByteQueue, toBase64 } from '../common';
import type { TerminalSize } from '../machine';
import type { Client } from './client';

/** Output that is sent as one event. */
interface Chunk {
  readonly console: number;
  readonly stream: 1 | 2 | 'terminal' | 'remark';
  readonly bytes: ByteQueue;
}

/** A terminal as the machine has it now. */
export interface TerminalNow {
  readonly id: number;
  readonly title: string;
  /** How many bytes the programs have sent to it. */
  readonly total: number;
  /** Sysglass's own words on it are not those that it has been sent. */
  readonly hasOtherRemarks: boolean;
  draw(): Uint8Array;
}

const STALE = -1;

/** Keeps the client's terminals and its Debug Console in step with what the machine has printed. */
export class Display {
  /** What the client last said of each terminal. A restart starts from these. */
  readonly sizes = new Map<number, TerminalSize>();
  /** How many of the programs' bytes each open terminal has been sent. */
  private readonly shown = new Map<number, number>();
  /** The terminals that the user has closed, but whose hang-up has not reached the machine yet. */
  private readonly closing = new Set<number>();
  /** A character may be split between two writes. */
  private readonly decoders = new Map<string, TextDecoder>();
  private chunks: Chunk[] = [];

  constructor(private readonly client: Client) {}

  add(console: number, stream: Chunk['stream'], bytes: Uint8Array): void {
    const last = this.chunks.at(-1);
    if (last?.console !== console || last.stream !== stream)
      this.chunks.push({ console, stream, bytes: new ByteQueue() });
    this.chunks.at(-1)!.bytes.push(bytes.slice());
  }

  /** Returns how many bytes it sent. */
  flush(): number {
    const { chunks, client, shown } = this;
    this.chunks = [];
    for (const { console, stream, bytes } of chunks) {
      if (stream === 1 || stream === 2) this.print(console, stream, bytes.peek());
      else if (shown.has(console)) {
        if (stream === 'terminal') shown.set(console, shown.get(console)! + bytes.length);
        client.send('terminalOutput', { terminal: console, data: toBase64(bytes.peek()) });
      }
    }
    return chunks.reduce((sum, { bytes }) => sum + bytes.length, 0);
  }

  private print(console: number, stream: 1 | 2, bytes: Uint8Array): void {
    const key = `${console}:${stream}`;
    if (!this.decoders.has(key)) this.decoders.set(key, new TextDecoder('utf-8', { ignoreBOM: true }));
    const output = this.decoders.get(key)!.decode(bytes, { stream: true });
    if (output) this.client.send('output', { category: stream === 1 ? 'stdout' : 'stderr', output });
  }

  /** The client has removed a terminal by itself. */
  noteClosed(terminal: number): void {
    if (this.shown.has(terminal)) this.closing.add(terminal);
  }

  /** After a restart, what the terminals show is from another machine. */
  forgetText(): void {
    for (const terminal of this.closing) this.shown.delete(terminal);
    for (const terminal of this.shown.keys()) this.shown.set(terminal, STALE);
    this.decoders.clear();
    this.closing.clear();
  }

  /** Opens, removes and redraws terminals until they are as the machine has them now. */
  synchronize(open: readonly TerminalNow[]): void {
    const { client, shown, closing } = this;
    this.flush();
    const isGone = (terminal: number): boolean => !open.some(({ id }) => id === terminal);
    for (const terminal of [...shown.keys()].filter(isGone)) {
      shown.delete(terminal);
      closing.delete(terminal);
      client.send('terminalRemoved', { terminal });
    }
    for (const now of open) this.update(now);
  }

  private update({ id: terminal, title, total, hasOtherRemarks, draw }: TerminalNow): void {
    const { client, shown } = this;
    const isNew = !shown.has(terminal);
    if (!hasOtherRemarks && total === shown.get(terminal)) return;
    shown.set(terminal, total);
    if (isNew) client.send('terminalOpened', { terminal, title });
    const text = draw();
    if (!isNew || text.length > 0) client.send('terminalReset', { terminal, data: toBase64(text) });
  }
}

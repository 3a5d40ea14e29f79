import { ByteQueue, toBase64 } from '../common';
import { TerminalConsole, type Kernel } from '../kernel';
import type { Screens, TerminalSize } from '../machine';
import type { Client } from './client';

/** Output that is sent as one event. */
interface Chunk {
  readonly console: number;
  readonly stream: 1 | 2 | 'terminal';
  readonly bytes: ByteQueue;
}

const STALE = -1;

/** Keeps the client's terminals and its Debug Console in step with what the machine has printed. */
export class Display {
  /** What the client last said of each terminal. A restart starts from these. */
  readonly sizes = new Map<number, TerminalSize>();
  /** How many bytes each open terminal has been sent. */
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
      if (stream !== 'terminal') this.print(console, stream, bytes.peek());
      else if (shown.has(console)) {
        shown.set(console, shown.get(console)! + bytes.length);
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
    if (this.shown.delete(terminal)) this.closing.add(terminal);
  }

  /** After a restart, what the terminals show is from another machine. */
  forgetText(): void {
    for (const terminal of this.shown.keys()) this.shown.set(terminal, STALE);
    this.decoders.clear();
    this.closing.clear();
  }

  /** Going back to before its hang-up opens a closed terminal again. */
  private openTerminalsOf({ consoles }: Kernel): number[] {
    const { closing } = this;
    const open = consoles
      .filter((each) => each instanceof TerminalConsole && !each.terminal.isHungUp)
      .map(({ id }) => id);
    for (const id of closing) if (!open.includes(id)) closing.delete(id);
    return open.filter((id) => !closing.has(id));
  }

  /** Opens, removes and redraws terminals until they are as the machine has them now. */
  synchronize(kernel: Kernel, screens: Screens, titles: ReadonlyMap<number, string>): void {
    const { client, shown } = this;
    this.flush();
    const terminals = this.openTerminalsOf(kernel);
    for (const terminal of [...shown.keys()].filter((id) => !terminals.includes(id))) {
      shown.delete(terminal);
      client.send('terminalRemoved', { terminal });
    }
    for (const terminal of terminals) {
      if (!shown.has(terminal)) client.send('terminalOpened', { terminal, title: titles.get(terminal) ?? 'sh' });
      const { total, tail } = screens.textOf(terminal);
      if (total !== (shown.get(terminal) ?? 0)) client.send('terminalReset', { terminal, data: toBase64(tail) });
      shown.set(terminal, total);
    }
  }
}

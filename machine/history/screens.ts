import { ByteQueue } from '../../common/bytes';

/** How much of a terminal's text comes back after a journey through history. */
const KEPT_BYTES = 128 * 1024;

/** The latest bytes of one screen. */
export interface ScreenText {
  /** How many it has been sent in all. */
  readonly total: number;
  readonly tail: Uint8Array;
}

export type SavedScreens = ReadonlyMap<number, ScreenText>;

/** What each terminal has shown up to the present position. Checkpoints keep it, so going back takes text away. */
export class Screens {
  private texts = new Map<number, ScreenText>();
  private readonly added = new Map<number, ByteQueue>();

  add(terminal: number, bytes: Uint8Array): void {
    if (!this.added.has(terminal)) this.added.set(terminal, new ByteQueue());
    this.added.get(terminal)!.push(bytes.slice());
  }

  textOf(terminal: number): ScreenText {
    const known = this.texts.get(terminal) ?? { total: 0, tail: new Uint8Array() };
    const added = this.added.get(terminal)?.peek();
    if (!added) return known;
    const kept = known.tail.subarray(Math.max(0, known.tail.length + added.length - KEPT_BYTES));
    const tail = new Uint8Array(kept.length + Math.min(added.length, KEPT_BYTES));
    tail.set(kept);
    tail.set(added.subarray(-KEPT_BYTES), kept.length);
    const text = { total: known.total + added.length, tail };
    this.texts.set(terminal, text);
    this.added.delete(terminal);
    return text;
  }

  save(): SavedScreens {
    for (const terminal of [...this.added.keys()]) this.textOf(terminal);
    return new Map(this.texts);
  }

  restore(saved: SavedScreens): void {
    this.texts = new Map(saved);
    this.added.clear();
  }
}

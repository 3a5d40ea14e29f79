import type { DebugProtocol } from '@vscode/debugprotocol';
import type { AdapterMessage } from './protocol';

/** The longest text of one event. It is a multiple of four, so base64 can be cut there. */
const PIECE_LENGTH = 64 * 1024;
/** A message takes the editor about as long as this many characters of output. */
const MESSAGE_WEIGHT = 4 * 1024;
/** The most that the editor is given before it has caught up, which is a few milliseconds of its time. */
const WINDOW_WEIGHT = 64 * MESSAGE_WEIGHT;
/** The events that carry the program's output, with the field that holds it. */
const OUTPUT_FIELDS: Readonly<Record<string, string>> = { output: 'output', terminalOutput: 'data' };

interface Parcel {
  readonly message: AdapterMessage;
  readonly weight: number;
}

function* piecesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    const splitsPair = text.codePointAt(start + PIECE_LENGTH - 1)! > 0xffff;
    const end = start + PIECE_LENGTH + (splitsPair ? 1 : 0);
    yield text.slice(start, end);
    start = end;
  }
}

function parcelsOf(message: AdapterMessage): Parcel[] {
  const field = OUTPUT_FIELDS[(message as DebugProtocol.Event).event];
  const text: string | undefined = field && message.body[field];
  if (!text) return [{ message, weight: MESSAGE_WEIGHT }];
  return Array.from(piecesOf(text), (piece) => ({
    message: { ...message, body: { ...message.body, [field]: piece } },
    weight: MESSAGE_WEIGHT + piece.length,
  }));
}

/** Sends the adapter's messages in their order, in batches so small that no flood can hold the editor's thread. */
export class Outbox {
  private parcels: Parcel[] = [];
  private firstUnsent = 0;
  private weightOnTheWay = 0;

  /** `deliver` returns when the editor has dealt with a batch. */
  constructor(private readonly deliver: (messages: AdapterMessage[]) => Promise<void>) {}

  /** Messages are waiting for the editor to catch up. */
  get isBackedUp(): boolean {
    return this.firstUnsent < this.parcels.length;
  }

  add(message: AdapterMessage): void {
    // Not a timer, before which the machine could start on something long.
    if (!this.isBackedUp) queueMicrotask(() => void this.sendBatch());
    for (const parcel of parcelsOf(message)) this.parcels.push(parcel);
  }

  private async sendBatch(): Promise<void> {
    const batch: AdapterMessage[] = [];
    let weight = 0;
    while (this.isBackedUp && this.weightOnTheWay + weight < WINDOW_WEIGHT) {
      const parcel = this.parcels[this.firstUnsent++];
      batch.push(parcel.message);
      weight += parcel.weight;
    }
    if (!this.isBackedUp) [this.parcels, this.firstUnsent] = [[], 0];
    if (batch.length === 0) return;
    this.weightOnTheWay += weight;
    await this.deliver(batch);
    this.weightOnTheWay -= weight;
    void this.sendBatch();
  }
}

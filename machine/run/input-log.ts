import type { InputSource, Pulled } from '../../kernel/console/stream-console';
import type { HostCache } from '../../kernel/files/tree/host-cache';
import { share, type Shared } from '../../kernel/state/copy';
import type { Input } from './inputs';
import { START, type Position } from './position';

const NOTHING_YET: Pulled = { bytes: new Uint8Array(), hasEnded: false };
/** Roughly, apart from the bytes that it carries. */
const BYTES_PER_ENTRY = 200;

/** A front end may use its buffer again. */
function withOwnBytes<T extends { readonly bytes: Uint8Array }>(input: T): T {
  return { ...input, bytes: new Uint8Array(input.bytes) };
}

/** All that has reached a run from outside. With the launch, it repeats the run. */
export class InputLog {
  readonly entries: { readonly at: Position; readonly input: Input }[] = [];
  /** The latest position that the run has reached. */
  end = START;
  /** The working folder as the run first saw it. */
  folder?: HostCache;
  /** More came than it has room for. It is then empty, and repeats nothing. */
  hasOverflowed = false;
  /** Piped input comes when the guest looks for it. These are the looks that found some, by their serial numbers. */
  private readonly pulls = new Map<number, Pulled>();
  private pullCount = 0;
  private source?: InputSource;

  constructor(private room = Infinity) {}

  private makeRoom(bytes: number): boolean {
    this.room -= BYTES_PER_ENTRY + bytes;
    if (this.room >= 0) return true;
    this.hasOverflowed = true;
    this.entries.length = 0;
    this.pulls.clear();
    return false;
  }

  add(at: Position, input: Input): void {
    if (!this.makeRoom('bytes' in input ? input.bytes.length : 0)) return;
    this.entries.push({ at, input: 'bytes' in input ? withOwnBytes(input) : input });
  }

  /** What a machine pulls its piped input from: the log for a look that was made before, and else `source`. */
  through(source = this.source): (InputSource & Shared) | undefined {
    this.source = source;
    return source && share({ isPipe: source.isPipe, pull: (serial: number) => this.pull(source, serial) });
  }

  private pull(source: InputSource, serial: number): Pulled {
    if (serial < this.pullCount) return this.pulls.get(serial) ?? NOTHING_YET;
    this.pullCount = serial + 1;
    const pulled = source.pull(serial);
    const isNews = pulled.bytes.length > 0 || pulled.hasEnded;
    if (isNews && this.makeRoom(pulled.bytes.length)) this.pulls.set(serial, withOwnBytes(pulled));
    return pulled;
  }
}

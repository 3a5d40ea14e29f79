import { Assembler } from '../emit/assembler';

/** A buffer, or a file that is read only where it is needed. */
export interface ByteSource {
  subarray(start: number, end: number): Uint8Array;
}

const [decoder, encoder] = [new TextDecoder(), new TextEncoder()];

/**
 * Named byte strings in one buffer: the length of an index, the index, then the contents. The index has a line for each, with its
 * name, offset and length between tabs. It is searched as text, since a small program needs little of it.
 */
export class Bundle {
  private readonly index: string;
  private readonly contentsStart: number;

  constructor(
    private readonly source: ByteSource,
    start = 0,
  ) {
    const [a, b, c, d] = source.subarray(start, start + 4);
    this.contentsStart = start + 4 + (a | (b << 8) | (c << 16) | (d << 24));
    this.index = decoder.decode(source.subarray(start + 4, this.contentsStart));
  }

  static pack(entries: Iterable<readonly [string, Uint8Array]>): Uint8Array {
    const lines: string[] = [];
    const contents = new Assembler();
    for (const [name, bytes] of new Map(entries)) {
      lines.push(`${name}\t${contents.length}\t${bytes.length}\n`);
      contents.append(bytes);
    }
    const index = encoder.encode(`\n${lines.join('')}`);
    return new Assembler()
      .append(new Uint8Array(Uint32Array.of(index.length).buffer))
      .append(index)
      .append(contents.bytes).bytes;
  }

  get names(): string[] {
    return this.index.match(/^[^\t\n]+/gm) ?? [];
  }

  private find(name: string): [start: number, end: number] | undefined {
    const at = /[\t\n]/.test(name) ? -1 : this.index.indexOf(`\n${name}\t`);
    if (at < 0) return undefined;
    const [offset, length] = this.index.slice(at + name.length + 2, this.index.indexOf('\n', at + 1)).split('\t');
    return [this.contentsStart + Number(offset), this.contentsStart + Number(offset) + Number(length)];
  }

  bytes(name: string): Uint8Array | undefined {
    const range = this.find(name);
    return range && this.source.subarray(range[0], range[1]);
  }

  text(name: string): string | undefined {
    const bytes = this.bytes(name);
    return bytes && decoder.decode(bytes);
  }

  /** A part that is itself a bundle. */
  inner(name: string): Bundle {
    return new Bundle(this.source, this.find(name)![0]);
  }
}

import { Assembler } from '../emit/assembler';
import type { LinkSymbol } from '../object-file';

/** Named byte strings in one buffer: the length of a JSON index, the index, then the contents. */
export class Bundle {
  private readonly index: Record<string, [offset: number, length: number]>;
  private readonly contents: Uint8Array;

  constructor(bytes: Uint8Array) {
    const indexEnd = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
    this.index = JSON.parse(new TextDecoder().decode(bytes.subarray(4, indexEnd))) as Bundle['index'];
    this.contents = bytes.subarray(indexEnd);
  }

  static pack(entries: Iterable<readonly [string, Uint8Array]>): Uint8Array {
    const index: Bundle['index'] = {};
    const contents = new Assembler();
    for (const [name, bytes] of entries) {
      index[name] = [contents.length, bytes.length];
      contents.append(bytes);
    }
    const header = new TextEncoder().encode(JSON.stringify(index));
    return new Assembler()
      .append(new Uint8Array(Uint32Array.of(header.length).buffer))
      .append(header)
      .append(contents.bytes).bytes;
  }

  get names(): string[] {
    return Object.keys(this.index);
  }

  has(name: string): boolean {
    return Object.hasOwn(this.index, name);
  }

  bytes(name: string): Uint8Array | undefined {
    if (!this.has(name)) return undefined;
    const [offset, length] = this.index[name];
    return this.contents.subarray(offset, offset + length);
  }

  text(name: string): string | undefined {
    return this.has(name) ? new TextDecoder().decode(this.bytes(name)) : undefined;
  }
}

function encodeSymbol(symbol: LinkSymbol): Uint8Array {
  const blobs: [string, Uint8Array][] = [];
  const json = JSON.stringify(symbol, (key, value: unknown) => {
    return value instanceof Uint8Array ? String(blobs.push([String(blobs.length), value]) - 1) : value;
  });
  return Bundle.pack([['json', new TextEncoder().encode(json)], ...blobs]);
}

function decodeSymbol(bytes: Uint8Array): LinkSymbol {
  const parts = new Bundle(bytes);
  const symbol = JSON.parse(parts.text('json')!) as LinkSymbol;
  const holders = symbol.kind === 'function' ? [symbol.fast, symbol.careful] : symbol.kind === 'data' ? [symbol] : [];
  for (const holder of holders) Object.assign(holder, { bytes: parts.bytes(String(holder.bytes)) });
  return symbol;
}

/** A library. Its symbols are decoded when the linker first asks for them. */
export class Archive {
  private readonly bundle: Bundle;
  private readonly decoded = new Map<string, LinkSymbol>();

  constructor(bytes: Uint8Array) {
    this.bundle = new Bundle(bytes);
  }

  static pack(symbols: readonly LinkSymbol[]): Uint8Array {
    return Bundle.pack(symbols.map((symbol) => [symbol.name, encodeSymbol(symbol)]));
  }

  get names(): string[] {
    return this.bundle.names;
  }

  find(name: string): LinkSymbol | undefined {
    const bytes = this.decoded.has(name) ? undefined : this.bundle.bytes(name);
    if (bytes) this.decoded.set(name, decodeSymbol(bytes));
    return this.decoded.get(name);
  }
}

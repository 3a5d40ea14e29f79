import type { LinkSymbol } from '../../common/formats/object-file';
import { Bundle } from './bundle';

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
  private readonly decoded = new Map<string, LinkSymbol | undefined>();

  constructor(private readonly bundle: Bundle) {}

  static pack(symbols: readonly LinkSymbol[]): Uint8Array {
    return Bundle.pack(symbols.map((symbol) => [symbol.name, encodeSymbol(symbol)]));
  }

  get names(): string[] {
    return this.bundle.names;
  }

  find(name: string): LinkSymbol | undefined {
    if (!this.decoded.has(name)) {
      const bytes = this.bundle.bytes(name);
      this.decoded.set(name, bytes && decodeSymbol(bytes));
    }
    return this.decoded.get(name);
  }
}

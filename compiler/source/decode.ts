import { SourceFile } from './source-file';

const INTACT_PER_DAMAGED = 8;

export interface Decoding {
  /** From `--input-charset`. */
  inputCharset?: string;
  /** Names the encoding of text that is neither UTF-8 nor UTF-16. Without it, Latin-1 is assumed. */
  guessCharset?: (bytes: Uint8Array) => string;
}

/** The name that `TextDecoder` knows an encoding by, or undefined. */
export function charsetNamed(name: string): string | undefined {
  const label = name
    .toLowerCase()
    .replace(/^cp936$/, 'gbk')
    .replace(/^utf-?16([lb]e)?$/, 'utf-16$1')
    .replace(/^latin-1$/, 'latin1');
  try {
    return new TextDecoder(label.replace(/^koi8r$/, 'koi8-r')).encoding;
  } catch {
    return undefined;
  }
}

/** C is mostly ASCII, so without a byte order mark UTF-16 shows as a zero in every other byte. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => count > sample.length / 8);
  return even === odd ? undefined : odd ? 'utf-16le' : 'utf-16be';
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text in another encoding breaks UTF-8's rules at nearly every letter, not once in many. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const foreign = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, '');
  const intact = foreign.replaceAll('\ufffd', '').length;
  return intact >= INTACT_PER_DAMAGED * (foreign.length - intact);
}

/** Reads a source file as people save them. */
export function decodeSource(
  path: string,
  bytes: Uint8Array,
  { inputCharset, guessCharset }: Decoding = {},
): SourceFile {
  const wide = utf16Order(bytes);
  const known = wide ?? (inputCharset && charsetNamed(inputCharset));
  if (known) return new SourceFile(path, new TextDecoder(known).decode(bytes));
  const text = asUtf8(bytes);
  if (text !== undefined) return new SourceFile(path, text);
  const guess = isDamagedUtf8(bytes) ? 'utf-8' : (guessCharset?.(bytes) ?? 'windows-1252');
  return Object.assign(new SourceFile(path, new TextDecoder(guess).decode(bytes)), { guessedCharset: guess });
}

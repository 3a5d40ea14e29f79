import { MAX_SOURCE_BYTES, SourceFile } from './source-file';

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

/** Without a byte order mark, UTF-16 shows as zeros in every other byte. Binary files have them side by side. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  let [even, odd] = [0, 0];
  for (let at = bytes.indexOf(0); at >= 0; at = bytes.indexOf(0, at + 1)) {
    if (at % 2 === 1) odd++;
    else if (bytes[at + 1] === 0) return undefined;
    else even++;
  }
  return odd > 2 * even + 4 ? 'utf-16le' : even > 2 * odd + 4 ? 'utf-16be' : undefined;
}

/** Decoding as a stream avoids a shortcut by which Node takes windows-1252 for Latin-1, which has no curly quotes. */
function decode(bytes: Uint8Array, charset: string): string {
  const decoder = new TextDecoder(charset);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function withoutUtf8Mark(bytes: Uint8Array): Uint8Array {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes;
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
  saved: Uint8Array,
  { inputCharset, guessCharset }: Decoding = {},
): SourceFile {
  if (saved.length > MAX_SOURCE_BYTES) return SourceFile.tooLarge(path);
  const bytes = withoutUtf8Mark(saved);
  const known = utf16Order(bytes) ?? (inputCharset && charsetNamed(inputCharset));
  if (known) return new SourceFile(path, decode(bytes, known));
  // The preprocessor refuses a file with a zero byte, so there is nothing to guess.
  const text = bytes.includes(0) ? decode(bytes, 'utf-8') : asUtf8(bytes);
  if (text !== undefined) return new SourceFile(path, text);
  const guess = isDamagedUtf8(bytes) ? 'utf-8' : (guessCharset?.(bytes) ?? 'windows-1252');
  return Object.assign(new SourceFile(path, decode(bytes, guess)), { guessedCharset: guess });
}

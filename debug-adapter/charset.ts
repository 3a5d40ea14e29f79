import { analyse } from 'chardet';
import { toByteString, toBytes } from '../kernel/bytes';

const LATIN = 'windows-1252';
const CYRILLIC = ['windows-1251', 'koi8-r'];
/** Below this, the detector has too little text to go by. */
const TRUSTED_CONFIDENCE = 30;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** Chinese is pairs of high bytes, nearly all from the rows of common characters, and some are no Cyrillic letter. */
function couldBeGbk(words: string[]): boolean {
  const runs = words.join(' ').match(/[\x80-\xff]+/g) ?? [];
  const pairs = runs.flatMap((run) => run.match(/[^]{1,2}/g) ?? []);
  const common = pairs.filter((pair) => /^[\xa1-\xd7][\xa1-\xfe]$/.test(pair));
  const beyondCyrillic = pairs.some((pair) => /[\xa1\xa2\xa4-\xa7\xa9-\xb2\xb4-\xb7\xb9-\xbf]/.test(pair));
  return common.length >= 0.9 * pairs.length && beyondCyrillic;
}

/** Each Cyrillic encoding read as the other has its cases swapped, and rare letters for common ones. */
function likenessToRussian(text: string): number {
  return count(text, /[а-яё]/g) + 3 * count(text, /[оеаинтсрвлк]/gi) - 4 * count(text, /[ъюэщфц]|(?<!\p{L})[ьый]/giu);
}

/** Guesses the encoding of C text that is not UTF-8. */
export function guessCharset(bytes: Uint8Array): string {
  // The C around these words would only look like English to the detector.
  const words = toByteString(bytes).match(/(?<![a-z])[a-z]*[\x80-\xff][a-z\x80-\xff]*/gi) ?? [];
  const text = words.join(' ');
  if (couldBeGbk(words)) return 'gbk';
  if (count(text, /[a-z]/gi) >= count(text, /[\x80-\xff]/g) && !/[\x80-\xff]{3}/.test(text)) return LATIN;
  const candidates = [...CYRILLIC, 'gb18030'];
  const best = analyse(toBytes(text)).find(({ name }) => candidates.includes(name.toLowerCase()));
  if (best && best.confidence >= TRUSTED_CONFIDENCE) return best.name.toLowerCase();
  const [windows, koi] = CYRILLIC.map((name) => likenessToRussian(new TextDecoder(name).decode(toBytes(text))));
  return windows >= koi ? CYRILLIC[0] : CYRILLIC[1];
}

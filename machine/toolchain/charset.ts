import { analyse } from 'chardet';
import { toBytes, toByteString } from '../../common/bytes';

const LATIN = 'windows-1252';
const CYRILLIC = ['windows-1251', 'koi8-r', 'ibm866'];
/** Below this, the detector has too little text to go by. */
const TRUSTED_CONFIDENCE = 30;
const SAMPLE_BYTES = 1 << 16;
/** A word with a high byte in it. The second byte of a two-byte character may be a sign such as the backslash. */
const FOREIGN_WORD = /(?<![a-z])[a-z]*(?:[\x80-\xff](?:(?!\\[nt])[@[-`{-~])?[a-z]*)+/gi;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

/** The share of the characters that would be everyday Chinese, or undefined if the bytes do not pair up as GBK's. */
function shareOfCommonChinese(text: string): number | undefined {
  const characters = text.match(/[\x81-\xfe][\x40-\x7e\x80-\xfe]|[\x80-\xff]/g) ?? [];
  const share = (pattern: RegExp): number => characters.filter((each) => pattern.test(each)).length / characters.length;
  return share(/^[^]$/) > 0.05 ? undefined : share(/^[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]$/);
}

/** Each Cyrillic encoding read as another has its cases swapped, rare letters for common ones, or signs for letters. */
function likenessToRussian(text: string): number {
  const unusual = /[ъюэщфц]|(?<!\p{L})[ьый]|[^\0-\x7fа-яёіїєў«»“”–—№…\xa0]/giu;
  const usual = count(text, /[а-яё]/g) + 3 * count(text, /[оеаинтсрвлк]/gi);
  return usual - 4 * count(text, unusual) - 8 * count(text, /[а-яё][А-ЯЁ]/g);
}

/** Accents stand among plain letters, and signs alone. Russian has runs of high bytes, or words of one letter. */
function looksLatin(text: string): boolean {
  const withoutFrenchQuotes = text.replace(/\xab\xa0|\xa0\xbb/g, '');
  if (/[\x80-\xff]{3}/.test(withoutFrenchQuotes)) return false;
  const russianWords = count(withoutFrenchQuotes, /(?<![^ ])([\x80-\xff]{2}|[\xe2\xea\xee\xf1\xff])(?![^ ])/g);
  return russianWords <= count(text, /[a-z]+/gi) / 4;
}

/** Guesses the encoding of C text that is not UTF-8. */
export function guessCharset(bytes: Uint8Array): string {
  const first = Math.max(0, bytes.findIndex((byte) => byte > 127) - 20);
  // The C around these words would only look like English to the detector.
  const text = (toByteString(bytes.subarray(first, first + SAMPLE_BYTES)).match(FOREIGN_WORD) ?? []).join(' ');
  const isBeyondCyrillic = /[\xa1\xa2\xa4-\xa7\xa9-\xb2\xb4-\xb7\xb9-\xbf]/.test(text);
  const chinese = isBeyondCyrillic ? shareOfCommonChinese(text) : undefined;
  if (chinese !== undefined && chinese >= 0.7) return 'gbk';
  if (looksLatin(text)) return LATIN;
  const sample = toBytes(text);
  const likeness = CYRILLIC.map((name) => likenessToRussian(new TextDecoder(name).decode(sample)));
  const best = Math.max(...likeness);
  // The detector knows more languages, but ignores case, so it is heard only where the letters allow its answer.
  const plausible = CYRILLIC.filter((_, index) => likeness[index] >= best - Math.abs(best) / 4);
  if (chinese !== undefined) plausible.push('gb18030');
  const detected = analyse(sample).find(({ name }) => plausible.includes(name.toLowerCase()));
  if (detected && detected.confidence >= TRUSTED_CONFIDENCE)
    return detected.name.toLowerCase().replace('gb18030', 'gbk');
  return best < 0 && chinese !== undefined ? 'gbk' : CYRILLIC[likeness.indexOf(best)];
}

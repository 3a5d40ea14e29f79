import { encodeText } from '../../../common/bytes';
import { fail } from '../../../kernel/errors';
import type { ByteReader } from './byte-reader';

const LAST_ASCII = 0x7f;
const LAST_CHARACTER = 0x10ffff;

/** The bytes of a wide character in the locale's encoding, which is UTF-8 or ASCII. */
export function encodeCharacter(character: number, isUtf8: boolean): number[] {
  const isSurrogate = character >= 0xd800 && character <= 0xdfff;
  if (character < 0 || character > (isUtf8 ? LAST_CHARACTER : LAST_ASCII) || isSurrogate) fail('EILSEQ');
  if (character <= LAST_ASCII) return [character];
  return [...encodeText(String.fromCodePoint(character))].map((byte) => byte.charCodeAt(0));
}

export function decodeCharacter(bytes: ByteReader, isUtf8: boolean): number {
  const first = bytes.next();
  if (first <= LAST_ASCII) return first;
  if (!isUtf8 || first < 0xc2 || first > 0xf4) fail('EILSEQ');
  const following = first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
  let character = first & (0x3f >> following);
  for (let index = 0; index < following; index++) {
    const byte = bytes.next();
    if ((byte & 0xc0) !== 0x80) fail('EILSEQ');
    character = (character << 6) | (byte & 0x3f);
  }
  return character;
}

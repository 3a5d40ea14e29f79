import { decodeText, toByteString } from '../../common';

const ESCAPES: Record<string, string> = { '\n': 'n', '\t': 't', '\r': 'r', '\0': '0', '\\': '\\', '"': '"', "'": "'" };

/** A character of UTF-8 beyond ASCII, or else one byte that has to be escaped. */
const SPECIAL = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[^ -~]|[\\"]/g;

export function formatAddress(address: number | bigint): string {
  return `0x${BigInt.asUintN(64, BigInt(address)).toString(16)}`;
}

function escape(byte: string): string {
  return `\\${ESCAPES[byte] ?? byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
}

/** Bytes as a C string literal, with UTF-8 as its characters. */
export function quote(bytes: Uint8Array, isCut = false): string {
  const text = toByteString(bytes).replace(SPECIAL, (match, character?: string) => {
    const decoded = character && decodeText(character);
    return decoded && !/[\p{C}\uFFFD]/u.test(decoded) ? decoded : [...match].map(escape).join('');
  });
  return `"${text}"${isCut ? '…' : ''}`;
}

export function quoteCharacter(byte: number): string {
  const character = String.fromCharCode(byte & 0xff);
  return `'${/[^ -~]|[\\']/.test(character) ? escape(character) : character}'`;
}

import { InputModes } from '../../common/constants/terminal';
import type { Settings } from './settings';

export const BACKSPACE = 0x08;
export const TAB = 0x09;
export const NEWLINE = 0x0a;
export const RETURN = 0x0d;
export const SPACE = 0x20;
export const TAB_WIDTH = 8;

export function isControl(byte: number): boolean {
  return byte < SPACE || byte === 0x7f;
}

/** A later byte of a UTF-8 character, on a terminal that knows UTF-8. */
export function isContinuation(byte: number, { input }: Settings): boolean {
  return (input & InputModes.IUTF8) !== 0 && (byte & 0xc0) === 0x80;
}

/** The terminal takes bytes for Latin-1, so most first bytes of UTF-8 characters count as letters. */
export function isWordByte(byte: number): boolean {
  return /[\w\xc0-\xd6\xd8-\xf6\xf8-\xff]/.test(String.fromCharCode(byte));
}

export function toUpper(byte: number): number {
  return byte >= 0x61 && byte <= 0x7a ? byte - 0x20 : byte;
}

export function toLower(byte: number): number {
  return byte >= 0x41 && byte <= 0x5a ? byte + 0x20 : byte;
}

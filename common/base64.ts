import { toBytes, toByteString } from './bytes';

export function toBase64(bytes: Uint8Array): string {
  return btoa(toByteString(bytes));
}

/** Throws if the text is not base64. */
export function fromBase64(text: string): Uint8Array {
  return toBytes(atob(text));
}

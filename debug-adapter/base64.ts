import { toBytes, toByteString } from '../kernel/bytes';
import { errors } from './errors';

export function toBase64(bytes: Uint8Array): string {
  return btoa(toByteString(bytes));
}

export function fromBase64(text: string): Uint8Array {
  try {
    return toBytes(atob(text));
  } catch {
    throw errors.badArgument('data', 'base64');
  }
}

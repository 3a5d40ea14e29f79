/** The kernel keeps names as Linux does, as bytes: each character of a `ByteString` is one byte. */
export type ByteString = string;

const CHUNK = 4096;
const BEYOND_ASCII = /[^\0-\x7f]/;

export function toByteString(bytes: Uint8Array): ByteString {
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + CHUNK) as unknown as number[]);
  }
  return text;
}

export function toBytes(text: ByteString): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** From text for people to its UTF-8 bytes. */
export function encodeText(text: string): ByteString {
  return BEYOND_ASCII.test(text) ? toByteString(new TextEncoder().encode(text)) : text;
}

/** From UTF-8 bytes to text for people. */
export function decodeText(bytes: ByteString): string {
  return BEYOND_ASCII.test(bytes) ? new TextDecoder().decode(toBytes(bytes)) : bytes;
}

/** A first-in, first-out buffer of bytes. Its chunks are never written to again. */
export class ByteQueue {
  private chunks: Uint8Array[] = [];
  length = 0;

  /** Takes the array over. */
  push(bytes: Uint8Array): void {
    if (bytes.length > 0) this.chunks.push(bytes);
    this.length += bytes.length;
  }

  peek(maximum = this.length): Uint8Array {
    const count = Math.min(maximum, this.length);
    if (count > 0 && this.chunks[0].length >= count) return this.chunks[0].subarray(0, count);
    const bytes = new Uint8Array(count);
    for (let index = 0, filled = 0; filled < count; filled += this.chunks[index++].length) {
      bytes.set(this.chunks[index].subarray(0, count - filled), filled);
    }
    return bytes;
  }

  drop(maximum = this.length): void {
    let left = Math.min(maximum, this.length);
    let whole = 0;
    this.length -= left;
    while (left > 0 && this.chunks[whole].length <= left) left -= this.chunks[whole++].length;
    this.chunks.splice(0, whole);
    if (left > 0) this.chunks[0] = this.chunks[0].subarray(left);
  }
}

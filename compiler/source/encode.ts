/** For `-fexec-charset=`. JavaScript can only decode the old encodings, so each is turned round by trying its codes. */

const codesByCharset = new Map<string, ReadonlyMap<string, readonly number[]>>();

function codesOf(charset: string): Map<string, readonly number[]> {
  const decoder = new TextDecoder(charset);
  const codes = new Map<string, readonly number[]>();
  const learn = (...bytes: number[]): boolean => {
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isCharacter = text.length === 1 && text !== '\ufffd';
    if (isCharacter && !codes.has(text)) codes.set(text, bytes);
    return isCharacter;
  };
  for (let first = 0x80; first <= 0xff; first++) {
    if (!learn(first)) for (let second = 0x40; second <= 0xff; second++) learn(first, second);
  }
  return codes;
}

/** The bytes of a character beyond ASCII, or undefined if the encoding has no code of one or two bytes for it. */
export function encodeCharacter(character: string, charset: string): readonly number[] | undefined {
  if (!codesByCharset.has(charset)) codesByCharset.set(charset, codesOf(charset));
  return codesByCharset.get(charset)!.get(character);
}

const tables = new Map<string, Map<string, number[]>>();

function tableOf(charset: string) {
  const decoder = new TextDecoder(charset);
  const table = new Map<string, number[]>();
  const add = (...bytes: number[]) =>
    table.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
  for (let first = 255; first >= 0; first--) {
    if (charset !== 'gbk' || first < 128) add(first);
    else for (let second = 0x40; second < 0xff; second++) add(first, second);
  }
  return table;
}

/** Encodes by searching the decoder's own table, which is the only one that Node has. */
export function encode(text: string, charset: string) {
  if (!tables.has(charset)) tables.set(charset, tableOf(charset));
  return Uint8Array.from([...text].flatMap((character) => tables.get(charset)!.get(character)!));
}

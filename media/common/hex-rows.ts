const PER_ROW = 16;
const FEWEST_DIGITS = 4;

export interface HexCell {
  readonly digits: string;
  readonly character: string;
  readonly isChanged: boolean;
}

export interface HexRow {
  readonly offset: string;
  readonly cells: readonly HexCell[];
  /** How many cells the last row lacks. */
  readonly missing: number;
}

/** `bytes` and `before` have a character for each byte. As in `hexdump`, rows that repeat a row of zeros fold into one. */
export function hexRows(bytes: string, before: string, start: number): (HexRow | 'folded')[] {
  const offsetDigits = Math.max(FEWEST_DIGITS, (start + bytes.length - 1).toString(16).length);
  const rows: (HexRow | 'folded')[] = [];
  let quietRows = 0;
  for (let at = 0; at < bytes.length; at += PER_ROW) {
    const [now, earlier] = [bytes, before].map((each) => each.slice(at, at + PER_ROW));
    quietRows = /^\0*$/.test(now + earlier) ? quietRows + 1 : 0;
    if (quietRows === 2) rows.push('folded');
    if (quietRows >= 2) continue;
    const cells = [...now].map((byte, index) => ({
      digits: byte.charCodeAt(0).toString(16).padStart(2, '0'),
      character: byte >= ' ' && byte <= '~' ? byte : '.',
      isChanged: byte !== (earlier[index] ?? '\0'),
    }));
    rows.push({
      offset: (start + at).toString(16).padStart(offsetDigits, '0'),
      cells,
      missing: PER_ROW - cells.length,
    });
  }
  return rows;
}

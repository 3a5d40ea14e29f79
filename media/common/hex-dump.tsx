import type { JSX } from 'preact';
import { hexRows, type HexCell } from './hex-rows';

interface HexProps {
  /** One character for each byte. */
  readonly bytes: string;
  readonly before?: string;
  readonly start?: number;
}

function marked({ isChanged }: HexCell, text: string): JSX.Element | string {
  return isChanged ? <mark>{text}</mark> : text;
}

export function HexDump({ bytes, before = bytes, start = 0 }: HexProps): JSX.Element {
  const rows = hexRows(bytes, before, start).map((row) => {
    if (row === 'folded') return '*\n';
    return [
      <span class="detail">{row.offset} </span>,
      ...row.cells.flatMap((cell) => [' ', marked(cell, cell.digits)]),
      '   '.repeat(row.missing) + '  ',
      ...row.cells.map((cell) => marked(cell, cell.character)),
      '\n',
    ];
  });
  return (
    <pre class="hex" tabIndex={0}>
      {rows}
    </pre>
  );
}

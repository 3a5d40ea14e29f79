import type { JSX } from 'preact';

const PER_ROW = 16;

interface HexProps {
  /** One character for each byte. */
  readonly bytes: string;
  readonly before?: string;
  readonly start?: number;
}

/** Rows of zeros fold into one line, as in `hexdump`. */
export function HexDump({ bytes, before = bytes, start = 0 }: HexProps): JSX.Element {
  const offsets = Array.from({ length: Math.ceil(bytes.length / PER_ROW) }, (_, row) => row * PER_ROW);
  const isQuiet = (at: number): boolean =>
    at >= 0 && /^\0*$/.test(bytes.slice(at, at + PER_ROW) + before.slice(at, at + PER_ROW));
  const cell = (at: number, text: string): JSX.Element | string =>
    bytes[at] === (before[at] ?? '\0') ? text : <mark>{text}</mark>;
  const rows = offsets.map((at) => {
    if (isQuiet(at) && isQuiet(at - PER_ROW)) return isQuiet(at - 2 * PER_ROW) ? null : '*\n';
    const row = [...bytes.slice(at, at + PER_ROW)];
    return [
      <span class="detail">{(start + at).toString(16).padStart(4, '0')} </span>,
      ...row.flatMap((byte, index) => [' ', cell(at + index, byte.charCodeAt(0).toString(16).padStart(2, '0'))]),
      '   '.repeat(PER_ROW - row.length) + '  ',
      ...row.map((byte, index) => cell(at + index, byte >= ' ' && byte <= '~' ? byte : '.')),
      '\n',
    ];
  });
  return (
    <pre class="hex" tabIndex={0}>
      {rows}
    </pre>
  );
}

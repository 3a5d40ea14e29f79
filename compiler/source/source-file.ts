/** A place in a source text. */
export interface Position {
  readonly file: SourceFile;
  readonly offset: number;
}

export const MAX_SOURCE_BYTES = 16 << 20;

export class SourceFile {
  /** Set when the encoding had to be guessed. */
  readonly guessedCharset?: string;
  /** Set, with no text, for a file that is too large to be worth reading. */
  readonly isTooLarge?: boolean;
  private starts?: number[];

  /** System files raise no warnings, and the debugger steps over their code. */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly isSystem = false,
  ) {}

  static tooLarge(path: string): SourceFile {
    return Object.assign(new SourceFile(path, ''), { isTooLarge: true });
  }

  private get lineStarts(): number[] {
    if (this.starts) return this.starts;
    this.starts = [0];
    for (const match of this.text.matchAll(/\r\n?|\n/g)) this.starts.push(match.index + match[0].length);
    return this.starts;
  }

  /** Lines count from 1. */
  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** Columns count UTF-16 units from 1, as editors do. */
  columnAt(offset: number): number {
    return offset - this.lineStarts[this.lineAt(offset) - 1] + 1;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStarts[line - 1], this.lineStarts[line]).replace(/[\r\n]+$/, '');
  }
}

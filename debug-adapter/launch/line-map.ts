import { diffArrays } from 'diff';

/** An edit of this few lines in place leaves them the same statements. A larger one may have put others there. */
const MAX_REWORDED_LINES = 3;
/** Comparing takes time that grows with the square of this. Texts that differ by more have nothing in common for us. */
const MAX_EDITED_LINES = 2000;

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => line.trim());
}

/** Where the lines of one text are in another. Lines count from 1, and a change of indentation is no change. */
export class LineMap {
  /** By line of the first text. For a line that is gone, the one that stands in its place. */
  private readonly nearestLines: number[] = [0];
  private readonly gone = new Set<number>();

  constructor(from: string, to: string) {
    const [before, after] = [linesOf(from), linesOf(to)];
    const changes = diffArrays(before, after, { maxEditLength: MAX_EDITED_LINES }) ?? [
      { count: before.length, removed: true, added: false },
      { count: after.length, removed: false, added: true },
    ];
    let next = 1;
    changes.forEach(({ count, added, removed }, index) => {
      if (removed) this.addReplaced(count, changes.at(index + 1)?.added ? changes[index + 1].count : 0, next);
      else if (!added) for (let line = 0; line < count; line++) this.nearestLines.push(next + line);
      if (!removed) next += count;
    });
  }

  private addReplaced(count: number, newCount: number, first: number): void {
    const isReworded = count === newCount && count <= MAX_REWORDED_LINES;
    for (let line = 0; line < count; line++) {
      if (!isReworded) this.gone.add(this.nearestLines.length);
      this.nearestLines.push(first + Math.max(0, Math.min(line, newCount - 1)));
    }
  }

  has(line: number): boolean {
    return !this.gone.has(line);
  }

  nearest(line: number): number {
    const last = this.nearestLines.length - 1;
    return line <= last ? (this.nearestLines[line] ?? line) : this.nearestLines[last] + line - last;
  }
}

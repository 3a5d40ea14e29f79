import { diffArrays } from 'diff';

/** An edit of this few lines in place leaves them the same statements. A larger one may have put others there. */
const MAX_REWORDED_LINES = 3;
/** Comparing takes time that grows with the square of this. Texts that differ by more have nothing in common for us. */
const MAX_EDITED_LINES = 2000;

function linesOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => line.trim());
}

/** The index of each text that only one of the lines has. */
function uniqueAmong(indexes: Iterable<number>, lines: readonly string[]): Map<string, number | undefined> {
  const unique = new Map<string, number | undefined>();
  for (const index of indexes) unique.set(lines[index], unique.has(lines[index]) ? undefined : index);
  return unique;
}

/** Where the lines of one text are in another. Lines count from 1, and a change of indentation is no change. */
export class LineMap {
  /** By the index of a line of the first text. For one that has changed or gone, that which stands in its place. */
  private readonly places: number[] = [];
  private readonly changed = new Set<number>();
  /** Those of `changed` that are still the same statement. */
  private readonly reworded = new Set<number>();

  constructor(from: string, to: string) {
    const [before, after] = [linesOf(from), linesOf(to)];
    const changes = diffArrays(before, after, { maxEditLength: MAX_EDITED_LINES }) ?? [
      { count: before.length, removed: true, added: false },
      { count: after.length, removed: false, added: true },
    ];
    const newLines = new Set<number>();
    let next = 0;
    changes.forEach(({ count, added, removed }, index) => {
      if (removed) return this.addReplaced(count, changes.at(index + 1)?.added ? changes[index + 1].count : 0, next);
      for (const end = next + count; next < end; next++) {
        if (added) newLines.add(next);
        else this.places.push(next);
      }
    });
    this.findMoved(before, after, newLines);
  }

  private addReplaced(count: number, newCount: number, first: number): void {
    for (let offset = 0; offset < count; offset++) {
      this.changed.add(this.places.length);
      if (count === newCount && count <= MAX_REWORDED_LINES) this.reworded.add(this.places.length);
      this.places.push(first + Math.max(0, Math.min(offset, newCount - 1)));
    }
  }

  /** A line that has gone from one place and come to one other has moved, and so have the same lines around it. */
  private findMoved(before: readonly string[], after: readonly string[], newLines: Set<number>): void {
    const arrivals = uniqueAmong(newLines, after);
    const follow = (from: number, to: number, step: number): void => {
      for (; this.changed.has(from) && newLines.has(to) && before[from] === after[to]; from += step, to += step) {
        this.changed.delete(from);
        newLines.delete(to);
        this.places[from] = to;
      }
    };
    for (const [text, from] of uniqueAmong(this.changed, before)) {
      const to = arrivals.get(text);
      if (from === undefined || to === undefined || !/\w/.test(text)) continue;
      follow(from, to, 1);
      follow(from - 1, to - 1, -1);
    }
  }

  /** The other text has this line word for word. */
  keeps(line: number): boolean {
    return !this.changed.has(line - 1);
  }

  /** The other text has this line, perhaps in other words. */
  has(line: number): boolean {
    return this.keeps(line) || this.reworded.has(line - 1);
  }

  nearest(line: number): number {
    const index = Math.max(0, Math.min(line, this.places.length) - 1);
    return this.places[index] + line - index;
  }
}

import type { ProgramSources, SourceFile } from '../../compiler';
import type { Image } from '../../kernel';
import type { BuiltTexts } from '../../machine';
import { LineMap } from './line-map';

const MAX_KEPT_MAPS = 32;
const UNCHANGED: Pick<LineMap, 'keeps' | 'has' | 'nearest'> = {
  keeps: () => true,
  has: () => true,
  nearest: (line) => line,
};

/**
 * The user goes on editing while programs run. A program's lines are those of the text that it was built from, and
 * the client's are those of the text that it has now. This translates between them.
 */
export class Edits {
  /** Absent until the launch is built. */
  built?: BuiltTexts;
  private readonly maps: { readonly from: string; readonly to: string; readonly map: LineMap }[] = [];

  constructor(private readonly sources: ProgramSources) {}

  between(fromFile: SourceFile | undefined, toFile: SourceFile | undefined): typeof UNCHANGED {
    if (!fromFile || !toFile || fromFile.text === toFile.text) return UNCHANGED;
    const [from, to] = [fromFile.text, toFile.text];
    const known = this.maps.find((each) => each.from === from && each.to === to);
    if (known) return known.map;
    this.maps.unshift({ from, to, map: new LineMap(from, to) });
    this.maps.splice(MAX_KEPT_MAPS);
    return this.maps[0].map;
  }

  /** The text that `image` has code for, or else the latest program. For a file that none has, the present text. */
  builtFile(name: string, image?: Image): SourceFile | undefined {
    return this.built?.fileAt(name, image) ?? this.sources.read(name);
  }

  /** Where a program's line is now, or what stands in its place. */
  presentLine(name: string, line: number, image?: Image): number {
    const built = this.built?.fileAt(name, image);
    return built ? this.between(built, this.sources.read(name)).nearest(line) : line;
  }

  /** The text that was built, if the user's file no longer has this line as it was, or if only the guest has the file. */
  onlyTextWith(name: string, line: number, image: Image): SourceFile | undefined {
    const built = this.built?.fileAt(name, image);
    const present = built && this.sources.read(name);
    return present && this.between(built, present).keeps(line) ? undefined : built;
  }

  /** The names of the files that have changed since a program was built from them. */
  changedSince(image: Image): string[] {
    const files = [...(this.built?.filesOf(image) ?? [])];
    return files.filter(([name, { text }]) => this.sources.read(name)?.text !== text).map(([name]) => name);
  }
}

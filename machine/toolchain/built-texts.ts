import type { ProgramSources, SourceFile } from '../../compiler';
import type { Image } from '../../kernel/cpu/image';

/** The user's files as each program was built from them, since its line numbers hold for no other text. */
export class BuiltTexts {
  private readonly lastRead = new Map<string, SourceFile>();
  private readonly lastLinked = new Map<string, SourceFile>();
  private readonly byImage = new Map<Image, ReadonlyMap<string, SourceFile>>();

  note(file: SourceFile): void {
    this.lastRead.set(file.path, file);
  }

  /** What a compiler has to read through. */
  noting(sources: ProgramSources): ProgramSources {
    return {
      list: (folder) => sources.list(folder),
      read: (path) => {
        const file = sources.read(path);
        if (file) this.note(file);
        return file;
      },
    };
  }

  /** Headers leave no trace in a program, so all that have been read count. */
  noteLinked(image: Image): void {
    const { units, functions } = image.executable;
    const used = new Set([...units.map(({ path }) => path), ...functions.map(({ info }) => info.file)]);
    const files = new Map([...this.lastRead].filter(([path]) => used.has(path) || !/\.c$/i.test(path)));
    this.byImage.set(image, files);
    for (const [path, file] of files) this.lastLinked.set(path, file);
  }

  filesOf(image: Image): ReadonlyMap<string, SourceFile> {
    return this.byImage.get(image) ?? new Map();
  }

  /** Without an image, as the latest program that has it was built. */
  fileAt(path: string, image?: Image): SourceFile | undefined {
    return (image ? this.filesOf(image) : this.lastLinked).get(path);
  }
}

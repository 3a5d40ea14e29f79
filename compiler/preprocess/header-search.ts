import { joinPath } from '../../common/paths';
import { SYSTEM_INCLUDE, type CompileOptions, type SourceProvider } from '../options';
import type { SourceFile } from '../source/source-file';

export interface FoundHeader {
  readonly file: SourceFile;
  /** Where `#include_next` goes on in the search. Absent for a file that was not found by searching. */
  readonly nextFolder?: number;
  readonly isFromSystemFolder?: boolean;
}

/** The folders that `#include` looks in, in gcc's order. */
export class HeaderSearch {
  private readonly folders: readonly string[];
  /** `#include <...>` starts here, after the folders of `-iquote`. */
  private readonly firstForBrackets: number;
  private readonly firstOfSystem: number;

  constructor(
    private readonly sources: SourceProvider,
    { quoteFolders = [], includeFolders = [], systemFolders = [], lastFolders = [] }: CompileOptions,
  ) {
    const distinct = (folders: readonly string[]): string[] => [...new Set(folders.map((each) => joinPath('.', each)))];
    const system = distinct([...systemFolders, SYSTEM_INCLUDE, ...lastFolders]);
    // `-I` does not move a system folder forward.
    const own = distinct(includeFolders).filter((folder) => !system.includes(folder));
    this.folders = [...quoteFolders, ...own, ...system];
    this.firstForBrackets = quoteFolders.length;
    this.firstOfSystem = quoteFolders.length + own.length;
  }

  /** `path` is the place that is tried first, such as beside the including file. */
  findQuoted(name: string, path: string): FoundHeader | undefined {
    const file = this.sources.read(path);
    return file ? { file } : this.findFrom(0, name);
  }

  findBracketed(name: string): FoundHeader | undefined {
    return this.findFrom(this.firstForBrackets, name);
  }

  findNext(name: string, { file, nextFolder = 0 }: FoundHeader): FoundHeader | undefined {
    const found = this.findFrom(nextFolder, name);
    return found?.file.path === file.path ? this.findNext(name, found) : found;
  }

  private findFrom(first: number, name: string): FoundHeader | undefined {
    for (let index = first; index < this.folders.length; index++) {
      const file = this.sources.read(joinPath(this.folders[index], name));
      if (file) return { file, nextFolder: index + 1, isFromSystemFolder: index >= this.firstOfSystem };
    }
    return undefined;
  }
}

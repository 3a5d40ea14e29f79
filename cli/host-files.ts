import { readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeSource, type Decoding, type ProgramSources, type SourceFile } from '../compiler';
import { orUndefined } from '../debug-adapter/folder-host';

/** Source files for the compiler, which may be anywhere that the user can read. */
export function diskSources(folder: string, decoding: Decoding = {}): ProgramSources {
  const files = new Map<string, SourceFile | undefined>();
  const load = (path: string): SourceFile | undefined =>
    statSync(resolve(folder, path)).isFile()
      ? decodeSource(path, readFileSync(resolve(folder, path)), decoding)
      : undefined;
  return {
    list: (path) => orUndefined(() => readdirSync(resolve(folder, path))) ?? [],
    read(path) {
      if (!files.has(path))
        files.set(
          path,
          orUndefined(() => load(path)),
        );
      return files.get(path);
    },
  };
}

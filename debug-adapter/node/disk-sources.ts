import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeSource, MAX_SOURCE_BYTES, SourceFile, type Decoding, type ProgramSources } from '../../compiler';
import { isInside, orUndefined } from './folder-host';

/** Source files for the compiler, which may be anywhere that the user can read unless `confinedTo` names folders. */
export function diskSources(folder: string, decoding: Decoding = {}, confinedTo?: readonly string[]): ProgramSources {
  const files = new Map<string, SourceFile | undefined>();
  const roots = confinedTo?.flatMap((root) => orUndefined(() => realpathSync(resolve(folder, root))) ?? []);
  const load = (path: string): SourceFile | undefined => {
    const stats = statSync(resolve(folder, path));
    const isAllowed = roots?.some((root) => isInside(root, realpathSync(resolve(folder, path)))) ?? true;
    if (!stats.isFile() || !isAllowed) return undefined;
    if (stats.size > MAX_SOURCE_BYTES) return SourceFile.tooLarge(path);
    return decodeSource(path, readFileSync(resolve(folder, path)), decoding);
  };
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

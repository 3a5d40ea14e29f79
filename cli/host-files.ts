import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { decodeSource, type Decoding, type SourceFile, type ProgramSources } from '../compiler';
import type { Host } from '../kernel';

/** A file that cannot be read is one that is not there. */
function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A read-only view of one folder. No link leads out of it. */
export function folderHost(folder: string): Host {
  const root = realpathSync(folder);
  const inside = <T>(path: string, use: (real: string) => T): T | undefined =>
    orUndefined(() => {
      const real = realpathSync(resolve(root, path));
      const way = relative(root, real);
      return way === '..' || way.startsWith(`..${sep}`) || isAbsolute(way) ? undefined : use(real);
    });
  return {
    list: (path) => inside(path, (real) => readdirSync(real).sort()) ?? [],
    read: (path) => inside(path, (real) => (statSync(real).isFile() ? readFileSync(real) : undefined)),
    stat: (path) =>
      inside(path, (real) => {
        const stats = statSync(real);
        if (!stats.isFile() && !stats.isDirectory()) return undefined;
        const modified = Math.floor(stats.mtimeMs / 1000);
        return {
          kind: stats.isFile() ? 'file' : 'folder',
          size: stats.size,
          modified,
          executable: (stats.mode & 0o100) !== 0,
        };
      }),
  };
}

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

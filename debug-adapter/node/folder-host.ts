/** For Node only, so the adapter's entry point leaves it out. The command line and the extension share it. */
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { Host } from '../../kernel';

/** A file that cannot be read is one that is not there. */
export function orUndefined<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A read-only view of one folder. No link leads out of it. */
export function folderHost(folder: string): Host {
  const root = realpathSync(folder);
  const inside = <T>(path: string, use: (real: string) => T): T | undefined =>
    orUndefined(() => {
      const real = realpathSync(resolve(root, path));
      return isInside(root, real) ? use(real) : undefined;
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
          version: `${stats.ino} ${stats.mtimeMs} ${stats.ctimeMs}`,
        };
      }),
  };
}

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ProgramSources } from '../../compiler';
import { guessCharset } from '../../machine';
import type { Environment, Workspace, WorkspaceRequest } from '../environment';
import { diskSources } from './disk-sources';
import { folderHost } from './folder-host';

const isUri = (path: string): boolean => path.startsWith('file:');
const nativePath = (path: string): string => (isUri(path) ? fileURLToPath(path) : path);

/** The client may reach one folder by several links. */
function inRealFolder(path: string): string {
  return existsSync(dirname(path)) ? join(realpathSync(dirname(path)), basename(path)) : path;
}

function openFolder({ cwd, files, inputCharset }: WorkspaceRequest): Workspace {
  const given = cwd ?? files.at(0) ?? '.';
  const folder = cwd || files.length === 0 ? resolve(nativePath(given)) : dirname(resolve(nativePath(given)));
  if (!existsSync(folder)) throw new Error(`there is no folder '${folder}'`);
  // Without `cwd`, the launch's own relative paths start from where the adapter runs.
  const absolute = (path: string): string => resolve(!cwd && files.includes(path) ? '.' : folder, nativePath(path));
  const nameOf = (path: string): string =>
    relative(realpathSync(folder), inRealFolder(absolute(path))).replaceAll(sep, '/') || '.';
  const readAfresh = (): ProgramSources => diskSources(folder, { inputCharset, guessCharset });
  let sources = readAfresh();
  return {
    host: folderHost(folder),
    sources: { list: (path) => sources.list(path), read: (path) => sources.read(path) },
    async refresh() {
      sources = readAfresh();
    },
    nameOf,
    placesOf: (path) => (cwd ? [folder] : ['.', folder]).map((start) => nameOf(resolve(start, nativePath(path)))),
    clientPathOf: (name) => (isUri(given) ? pathToFileURL(resolve(folder, name)).href : resolve(folder, name)),
    async readFile(name) {
      try {
        return readFileSync(resolve(folder, name));
      } catch {
        return undefined;
      }
    },
  };
}

export function diskEnvironment(userlandPath: string): Environment {
  return {
    loadUserland: async () => readFileSync(userlandPath),
    openWorkspace: async (request) => openFolder(request),
  };
}

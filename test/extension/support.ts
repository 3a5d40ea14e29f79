import type { URI } from 'vscode-uri';
import type { FileStore } from '../../extension/workspace/file-access';
import { Snapshot } from '../../extension/workspace/snapshot';
import { EditorWorkspace, type Surroundings } from '../../extension/workspace/workspace';

/** Files by the paths of their URIs. */
export function storeOf(files: Record<string, string | Buffer>): FileStore {
  const namesIn = ({ path }: URI) => {
    const prefix = path.replace(/\/?$/, '/');
    const below = Object.keys(files).filter((name) => name.startsWith(prefix));
    return [...new Set(below.map((name) => name.slice(prefix.length).split('/')[0]))];
  };
  return {
    list: async (folder) => namesIn(folder),
    read: async ({ path }) => (path in files ? Buffer.from(files[path]) : undefined),
    async stat(uri) {
      const kind = uri.path in files ? 'file' : namesIn(uri).length > 0 ? 'folder' : undefined;
      return kind && { kind, size: files[uri.path]?.length ?? 0, modified: 0, executable: false };
    },
  };
}

export function open(
  program: string,
  files: Record<string, string | Buffer>,
  more: Partial<Surroundings> = {},
  cwd?: string,
) {
  const store = storeOf(files);
  const surroundings: Surroundings = { documents: [], store, openFiles: (all) => Snapshot.take(store, all), ...more };
  return EditorWorkspace.open({ cwd, files: [program], includeFolders: [] }, surroundings);
}

import { parse } from 'node:path';
import type { URI } from 'vscode-uri';
import { folderHost, orUndefined } from '../../debug-adapter/node';
import type { Host } from '../../kernel';
import type { AccessRequest, FileAccess } from './file-access';

/** Local files under Node are read only when they are asked for, so the folder may be of any size. */
export function openDisk({ workingFolder, confinedTo }: AccessRequest): FileAccess {
  const hostsFor = (uri: URI): Host[] => {
    if (uri.scheme !== 'file') return [];
    const local = confinedTo?.filter(({ scheme }) => scheme === 'file').map(({ fsPath }) => fsPath);
    return (local ?? [parse(uri.fsPath).root]).flatMap((folder) => orUndefined(() => folderHost(folder)) ?? []);
  };
  const hostOf = (uri: URI): Host | undefined => hostsFor(uri).find((host) => host.stat(uri.fsPath));
  return {
    host: folderHost(workingFolder.fsPath),
    read: (file) => hostOf(file)?.read(file.fsPath),
    list: (folder) => hostOf(folder)?.list(folder.fsPath) ?? [],
  };
}

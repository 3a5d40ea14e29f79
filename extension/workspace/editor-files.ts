import * as vscode from 'vscode';
import type { URI } from 'vscode-uri';
import type { OpenFiles } from './file-access';
import { uriOf } from './locations';
import { Snapshot, SNAPSHOT_LIMITS, type FileStore } from './snapshot';

export function editorUriOf(place: URI | string): vscode.Uri {
  return vscode.Uri.from(typeof place === 'string' ? uriOf(place) : place);
}

/** A file that cannot be read is one that is not there. */
export function orMissing<T>(attempt: Thenable<T>): Promise<T | undefined> {
  return Promise.resolve(attempt).catch(() => undefined);
}

export const EDITOR_FILES: FileStore = {
  async stat(uri) {
    const stat = await orMissing(vscode.workspace.fs.stat(editorUriOf(uri)));
    // A link has a further bit in its type. Where it leads cannot be asked, so it is left out.
    if (stat?.type !== vscode.FileType.File && stat?.type !== vscode.FileType.Directory) return undefined;
    const kind = stat.type === vscode.FileType.File ? 'file' : 'folder';
    return { kind, size: stat.size, modified: Math.floor(stat.mtime / 1000), executable: false };
  },
  async list(folder) {
    const entries = await orMissing(vscode.workspace.fs.readDirectory(editorUriOf(folder)));
    return entries?.map(([name]) => name) ?? [];
  },
  read: (file) => orMissing(vscode.workspace.fs.readFile(editorUriOf(file))),
};

export const openSnapshot: OpenFiles = async (request) => {
  const snapshot = await Snapshot.take(EDITOR_FILES, request);
  if (snapshot.isPartial) {
    const { entries, fileBytes, totalBytes } = SNAPSHOT_LIMITS;
    void vscode.window.showWarningMessage(
      `The program will not see all of its working folder: here Sysglass copies at most ${entries} files, ` +
        `${fileBytes >> 20} MB each and ${totalBytes >> 20} MB in all. Set "cwd" to a smaller folder.`,
    );
  }
  return snapshot;
};

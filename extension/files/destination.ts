/** The user's folders and editors, as saving needs them. */
import * as vscode from 'vscode';
import type { URI } from 'vscode-uri';
import { baseNameOf, message, textOf } from '../../common';
import { editorUriOf, orMissing } from '../workspace/editor-files';
import { keyOf } from '../workspace/locations';
import type { WriteToDisk } from './disk-write';
import type { Destination, Present } from './save';

function documentAt(place: URI): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(({ uri }) => keyOf(uri) === keyOf(place));
}

/** A file that cannot be examined must not be taken for one that is not there. */
async function stat(place: URI): Promise<Present | undefined> {
  try {
    const { type, size, mtime: milliseconds } = await vscode.workspace.fs.stat(editorUriOf(place));
    if (type & vscode.FileType.SymbolicLink) return { kind: 'link', size, milliseconds };
    const kind = type === vscode.FileType.File ? 'file' : type === vscode.FileType.Directory ? 'folder' : 'other';
    return { kind, size, milliseconds };
  } catch (error) {
    if ((error as vscode.FileSystemError).code === 'FileNotFound') return undefined;
    throw error;
  }
}

/** The old file is touched only once the new one is whole beside it, where it stays if the last step fails. */
async function writeBeside(target: vscode.Uri, bytes: Uint8Array): Promise<void> {
  const { fs } = vscode.workspace;
  const draft = vscode.Uri.joinPath(target, '..', `.sysglass-${Date.now()}`);
  try {
    await fs.writeFile(draft, bytes);
  } catch (error) {
    await orMissing(fs.delete(draft));
    throw error;
  }
  // Renaming over a file would close its editor.
  if (!documentAt(target) && (await orMissing(fs.rename(draft, target, { overwrite: true }).then(() => true)))) return;
  try {
    await fs.writeFile(target, bytes);
  } catch (error) {
    const reason = message('files.draftStays', { cause: (error as Error).message, draft: baseNameOf(draft.path) });
    throw new Error(textOf(reason), { cause: error });
  }
  await orMissing(fs.delete(draft));
}

/** Otherwise the unsaved text would go on hiding the new file. Undo brings it back. */
async function revert(document: vscode.TextDocument): Promise<void> {
  await vscode.window.showTextDocument(document);
  if (vscode.window.activeTextEditor?.document === document)
    await vscode.commands.executeCommand('workbench.action.files.revert');
}

export function editorDestination(writeToDisk: WriteToDisk | undefined): Destination {
  return {
    stat,
    unsavedVersion(file) {
      const document = documentAt(file);
      return document?.isDirty ? document.version : undefined;
    },
    async write(target, file) {
      const document = documentAt(target);
      const agreedVersion = document?.isDirty ? document.version : undefined;
      if (writeToDisk && target.scheme === 'file') await writeToDisk(target.fsPath, file);
      else await writeBeside(editorUriOf(target), file.bytes);
      if (document && document.version === agreedVersion) await revert(document);
    },
  };
}

/** Loaded at the first launch, because it brings the compiler with it. */
import * as vscode from 'vscode';
import type { Environment } from '../../debug-adapter';
import { EDITOR_FILES } from '../workspace/editor-files';
import type { OpenFiles } from '../workspace/file-access';
import { within } from '../workspace/locations';
import { EditorWorkspace, type Surroundings } from '../workspace/workspace';
import { isCSource } from './programs';

let userland: Promise<Uint8Array> | undefined;

/** The workspace, or without one the folders of the C files that the user has opened. */
function givenFolders(): vscode.Uri[] {
  const { workspaceFolders, textDocuments } = vscode.workspace;
  if (workspaceFolders) return workspaceFolders.map(({ uri }) => uri);
  return textDocuments.filter(isCSource).map(({ uri }) => vscode.Uri.from(within(uri, '..')));
}

function surroundingsOf(workspaceFolder: vscode.WorkspaceFolder | undefined, openFiles: OpenFiles): Surroundings {
  const { workspaceFolders, textDocuments, isTrusted } = vscode.workspace;
  return {
    base: (workspaceFolder ?? workspaceFolders?.[0])?.uri,
    documents: textDocuments
      .filter((document) => document.isDirty || ['c', 'cpp'].includes(document.languageId))
      .map((document) => ({ uri: document.uri, text: document.getText(), isDirty: document.isDirty })),
    confinedTo: isTrusted ? undefined : givenFolders(),
    openFiles,
    store: EDITOR_FILES,
  };
}

export function createEnvironment(
  folder: vscode.WorkspaceFolder | undefined,
  extensionUri: vscode.Uri,
  openFiles: OpenFiles,
  onWorkspace?: (workspace: EditorWorkspace) => void,
): Environment {
  return {
    loadUserland: () =>
      (userland ??= Promise.resolve(
        vscode.workspace.fs.readFile(vscode.Uri.joinPath(extensionUri, 'dist', 'userland.bin')),
      )),
    async openWorkspace(request) {
      const workspace = await EditorWorkspace.open(request, surroundingsOf(folder, openFiles));
      onWorkspace?.(workspace);
      return workspace;
    },
  };
}

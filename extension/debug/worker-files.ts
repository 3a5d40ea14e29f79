/** The editor's answers when a worker asks for the user's files. */
import * as vscode from 'vscode';
import type { HostEntry } from '../../kernel';
import type { Answers } from '../worker/channel';
import type { EditorState, FileCalls, UriParts } from '../worker/protocol';
import { editorUriOf, orMissing } from '../workspace/editor-files';
import { within } from '../workspace/locations';
import { SNAPSHOT_LIMITS } from '../workspace/snapshot';
import { isCSource } from './programs';

/** The workspace, or without one the folders of the C files that the user has opened. */
function givenFolders(): UriParts[] {
  const { workspaceFolders, textDocuments } = vscode.workspace;
  if (workspaceFolders) return workspaceFolders.map(({ uri }) => uri);
  return textDocuments.filter(isCSource).map(({ uri }) => within(uri, '..'));
}

function editorState(workspaceFolder: vscode.WorkspaceFolder | undefined): EditorState {
  const { workspaceFolders, textDocuments, isTrusted } = vscode.workspace;
  return {
    base: (workspaceFolder ?? workspaceFolders?.[0])?.uri,
    documents: textDocuments
      .filter((document) => document.isDirty || ['c', 'cpp'].includes(document.languageId))
      .map((document) => ({ uri: document.uri, text: document.getText(), isDirty: document.isDirty })),
    confinedTo: isTrusted ? undefined : givenFolders(),
  };
}

async function stat(uri: UriParts): Promise<HostEntry | undefined> {
  const found = await orMissing(vscode.workspace.fs.stat(editorUriOf(uri)));
  // A link has a further bit in its type. Where it leads cannot be asked, so it is left out.
  if (found?.type !== vscode.FileType.File && found?.type !== vscode.FileType.Directory) return undefined;
  const kind = found.type === vscode.FileType.File ? 'file' : 'folder';
  const { size, mtime } = found;
  return { kind, size, modified: Math.floor(mtime / 1000), executable: false, version: String(mtime) };
}

async function list(folder: UriParts): Promise<string[]> {
  const entries = await orMissing(vscode.workspace.fs.readDirectory(editorUriOf(folder)));
  return entries?.map(([name]) => name) ?? [];
}

/** The bytes are copied to the worker, not moved, since a file system provider may have given us its own. */
function read(file: UriParts): Promise<Uint8Array | undefined> {
  return orMissing(vscode.workspace.fs.readFile(editorUriOf(file)));
}

function copiedInPart(): void {
  const { entries, fileBytes, totalBytes } = SNAPSHOT_LIMITS;
  void vscode.window.showWarningMessage(
    `The program will not see all of its working folder: here Sysglass copies at most ${entries} files, ` +
      `${fileBytes >> 20} MB each and ${totalBytes >> 20} MB in all. Set "cwd" to a smaller folder.`,
  );
}

export function filesOf(workspaceFolder: vscode.WorkspaceFolder | undefined): Answers<FileCalls> {
  return { editorState: () => editorState(workspaceFolder), stat, list, read, copiedInPart };
}

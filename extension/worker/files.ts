/** The user's files, as a worker reaches them. */
import { URI } from 'vscode-uri';
import type { WorkspaceRequest } from '../../debug-adapter';
import type { AccessRequest, FileAccess, FileStore, OpenFiles } from '../workspace/file-access';
import { Snapshot } from '../workspace/snapshot';
import { EditorWorkspace, type OpenDocument } from '../workspace/workspace';
import type { Channel } from './channel';
import type { EditorCalls, EditorState, WorkerCalls } from './protocol';

export type Editor = Channel<EditorCalls, WorkerCalls>;

/** Reads local files without the editor's help. Only Node can. */
export type OpenDisk = (request: AccessRequest) => FileAccess;

/** A snapshot asks about a whole folder at once, and the editor would answer all of that without a break. */
const MAX_OPEN_QUESTIONS = 32;

function storeOf(editor: Editor): FileStore {
  const turns: (() => void)[] = [];
  let open = 0;
  const inTurn = async <T>(ask: () => Promise<T>): Promise<T> => {
    if (++open > MAX_OPEN_QUESTIONS) await new Promise<void>((start) => turns.push(start));
    try {
      return await ask();
    } finally {
      open--;
      turns.shift()?.();
    }
  };
  return {
    stat: (uri) => inTurn(() => editor.call('stat', uri)),
    list: (folder) => inTurn(() => editor.call('list', folder)),
    read: (file) => inTurn(() => editor.call('read', file)),
  };
}

function revived(documents: EditorState['documents']): OpenDocument[] {
  return documents.map((document) => ({ ...document, uri: URI.from(document.uri) }));
}

export async function openWorkspace(
  editor: Editor,
  request: WorkspaceRequest,
  openDisk?: OpenDisk,
): Promise<EditorWorkspace> {
  const store = storeOf(editor);
  const openFiles: OpenFiles = async (access) => {
    if (openDisk && access.workingFolder.scheme === 'file') return openDisk(access);
    const snapshot = await Snapshot.take(store, access);
    if (snapshot.isPartial) void editor.call('copiedInPart');
    return snapshot;
  };
  const { base, documents, confinedTo } = await editor.call('editorState');
  const workspace = await EditorWorkspace.open(request, {
    base: base && URI.from(base),
    documents: revived(documents),
    documentsNow: async () => revived((await editor.call('editorState')).documents),
    confinedTo: confinedTo?.map((folder) => URI.from(folder)),
    openFiles,
    store,
  });
  void editor.call('folderOpened', workspace.folder);
  return workspace;
}

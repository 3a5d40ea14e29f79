import * as vscode from 'vscode';
import type { Sessions } from '../debug/sessions';
import { editorDestination } from './destination';
import type { WriteToDisk } from './disk-write';
import { GuestFileSystem } from './guest-file-system';
import { GUEST_SCHEME } from './guest-uri';
import { Keeper } from './keeper';

export type { WriteToDisk };

/** Keeps the files that programs write, and shows a machine's files in editors. */
export function registerFiles(context: vscode.ExtensionContext, sessions: Sessions, writeToDisk?: WriteToDisk): Keeper {
  const keeper = new Keeper(context, editorDestination(writeToDisk));
  const files = new GuestFileSystem(sessions, keeper);
  const refresh = (): void => void files.refresh();
  context.subscriptions.push(
    vscode.workspace.registerFileSystemProvider(GUEST_SCHEME, files, { isReadonly: true, isCaseSensitive: true }),
    vscode.window.registerFileDecorationProvider(files),
    vscode.debug.onDidChangeActiveDebugSession(refresh),
    keeper.onDidChange(refresh),
    sessions.onDidStart((session) => {
      keeper.watch(session);
      session.on('stateChanged', refresh);
      session.onDidEnd(refresh);
    }),
  );
  return keeper;
}

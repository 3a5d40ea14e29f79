import type * as vscode from 'vscode';
import { registerFeatures } from './features';
import { NODE_LANGUAGE_HOST } from './language/node-client';
import { openDisk } from './workspace/disk';
import { openSnapshot } from './workspace/editor-files';

export function activate(context: vscode.ExtensionContext): void {
  registerFeatures(
    context,
    async (request) => (request.workingFolder.scheme === 'file' ? openDisk(request) : openSnapshot(request)),
    NODE_LANGUAGE_HOST,
  );
}

import * as vscode from 'vscode';
import { registerFeatures } from './features';
import { writeToDisk } from './files/disk-write';
import { NODE_LANGUAGE_HOST } from './language/node-client';
import { nodeThreads } from './supervisor/node-thread';

export function activate(context: vscode.ExtensionContext): void {
  const script = vscode.Uri.joinPath(context.extensionUri, 'dist', 'worker-node.js').fsPath;
  registerFeatures(context, nodeThreads(script), NODE_LANGUAGE_HOST, writeToDisk);
}

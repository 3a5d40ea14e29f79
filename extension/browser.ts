import * as vscode from 'vscode';
import { registerFeatures } from './features';
import { BROWSER_LANGUAGE_HOST } from './language/browser-client';
import { browserThreads } from './supervisor/browser-thread';

export function activate(context: vscode.ExtensionContext): void {
  const urlOf = (name: string): string => vscode.Uri.joinPath(context.extensionUri, 'dist', name).toString(true);
  registerFeatures(context, browserThreads(urlOf('worker-browser.js'), urlOf('userland.bin')), BROWSER_LANGUAGE_HOST);
}

import type * as vscode from 'vscode';
import { registerFeatures } from './features';
import { BROWSER_LANGUAGE_HOST } from './language/browser-client';
import { openSnapshot } from './workspace/editor-files';

export function activate(context: vscode.ExtensionContext): void {
  registerFeatures(context, openSnapshot, BROWSER_LANGUAGE_HOST);
}

import type * as vscode from 'vscode';
import { registerFeatures } from './features';
import { openSnapshot } from './workspace/editor-files';

export function activate(context: vscode.ExtensionContext): void {
  registerFeatures(context, openSnapshot);
}

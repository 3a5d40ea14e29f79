import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import * as vscode from 'vscode';
import type { LanguageHost } from './index';

export const NODE_LANGUAGE_HOST: LanguageHost = {
  async createClient(extension, options) {
    const { LanguageClient, TransportKind } = await import('vscode-languageclient/node');
    // A Node extension host always has the extension on its own disk.
    const module = vscode.Uri.joinPath(extension, 'dist', 'server-node.js').fsPath;
    return new LanguageClient('sysglass', 'Sysglass', { module, transport: TransportKind.ipc }, options);
  },
  async hostPage(name, section) {
    const env = { ...process.env, MANPAGER: 'cat', MANWIDTH: '88' };
    const answer = await promisify(execFile)('man', [section, name], { env, timeout: 5000 }).catch(() => undefined);
    // Bold and underlined letters come as a character, a backspace and another character.
    return answer?.stdout.replace(/.\x08|\x1b\[[\d;]*m/g, '') || undefined;
  },
};

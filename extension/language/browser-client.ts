import * as vscode from 'vscode';
import type { LanguageHost } from './index';

export const BROWSER_LANGUAGE_HOST: LanguageHost = {
  async createClient(extension, options) {
    const { BrowserMessageReader, BrowserMessageWriter, LanguageClient } =
      await import('vscode-languageclient/browser');
    const worker = new Worker(vscode.Uri.joinPath(extension, 'dist', 'server-browser.js').toString(true));
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(await vscode.workspace.fs.readFile(vscode.Uri.joinPath(extension, 'dist', 'userland.bin')), [
      port2,
    ]);
    const transports = { reader: new BrowserMessageReader(port1), writer: new BrowserMessageWriter(port1) };
    return new LanguageClient('sysglass', 'Sysglass', async () => transports, options);
  },
};

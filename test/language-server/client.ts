import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type Diagnostic,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CLI } from '../support/cli';

const CURSOR = '‸';

/** Talks to `sysglass lsp` as an editor would. */
export async function startServer(folder: string, workspace: object = {}) {
  const child = spawn(process.execPath, [CLI, 'lsp'], { stdio: ['pipe', 'pipe', 'inherit'] });
  child.on('exit', () => connection.dispose());
  const connection = createProtocolConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const listeners = new Map<string, (problems: Diagnostic[]) => void>();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    listeners.get(uri)?.(diagnostics),
  );
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {}, ...workspace });
  let count = 0;

  /** Opens text in which `‸` marks the position that requests are about. */
  async function open(marked: string, name = `file${count++}.c`, languageId = 'c') {
    const uri = pathToFileURL(join(folder, name)).href;
    const text = marked.replace(CURSOR, '');
    const document = TextDocument.create(uri, 'c', 1, text);
    const published = () => new Promise<Diagnostic[]>((resolve) => listeners.set(uri, resolve));
    const first = published();
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId, version: 1, text },
    });
    const position = document.positionAt(Math.max(0, marked.indexOf(CURSOR)));
    const ask = <Answer>(method: string, more = {}) =>
      connection.sendRequest<Answer>(`textDocument/${method}`, { textDocument: { uri }, position, ...more });
    let version = 1;
    const change = async (newText: string) => {
      const next = published();
      await connection.sendNotification('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text: newText }],
      });
      return next;
    };
    return { uri, document, problems: await first, ask, change };
  }

  return {
    open,
    configure: (sysglass: object) =>
      connection.sendNotification('workspace/didChangeConfiguration', { settings: { sysglass } }),
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      connection.dispose();
    },
  };
}

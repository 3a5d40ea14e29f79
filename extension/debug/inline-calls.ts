import * as vscode from 'vscode';
import type { TraceRow } from '../../debug-adapter';
import { clientPathOf } from '../workspace/locations';
import type { Sessions } from './sessions';

const MAX_LENGTH = 72;

/** The result matters most, so a long call loses the end of its arguments. */
function shorten({ head, tail }: TraceRow): string {
  const room = Math.max(MAX_LENGTH - tail.length, MAX_LENGTH / 2);
  return head.length <= room ? head + tail : `${head.slice(0, room)}…${tail}`;
}

function decorationOf(row: TraceRow, document: vscode.TextDocument, isLatest: boolean): vscode.DecorationOptions {
  const { end } = document.lineAt(Math.min(row.line!, document.lineCount) - 1).range;
  const color = row.errno ? 'editorWarning.foreground' : isLatest ? 'textLink.foreground' : 'editorCodeLens.foreground';
  return {
    range: new vscode.Range(end, end),
    hoverMessage: new vscode.MarkdownString().appendCodeblock(`[pid ${row.pid}] ${row.text}`, 'c'),
    renderOptions: {
      after: { contentText: `[pid ${row.pid}] ${shorten(row)}`, color: new vscode.ThemeColor(color) },
    },
  };
}

/** While the machine is stopped, shows at the end of a source line the last system call that it made. */
export function registerInlineCalls({ subscriptions }: vscode.ExtensionContext, sessions: Sessions): void {
  const type = vscode.window.createTextEditorDecorationType({ after: { margin: '0 0 0 3ch', fontStyle: 'italic' } });
  let generation = 0;

  const rowsFor = async ({ document }: vscode.TextEditor): Promise<readonly TraceRow[]> => {
    const session = sessions.active;
    if (!session || session.state === 'running' || !['c', 'cpp'].includes(document.languageId)) return [];
    // The session may end before it answers.
    const answer = await session.request('lastCalls', { path: clientPathOf(document.uri) }).catch(() => undefined);
    return answer?.rows.filter(({ line }) => line) ?? [];
  };

  const refresh = async (): Promise<void> => {
    const mine = ++generation;
    const wanted = vscode.workspace.getConfiguration('sysglass').get<string>('inlineCalls');
    const editors = vscode.window.visibleTextEditors;
    const rows = await Promise.all(editors.map((editor) => (wanted === 'off' ? [] : rowsFor(editor))));
    if (mine !== generation) return;
    const latest = Math.max(...rows.flat().map(({ index }) => index));
    editors.forEach((editor, place) => {
      const shown = rows[place].filter(({ index }) => wanted === 'all' || index === latest);
      editor.setDecorations(
        type,
        shown.map((row) => decorationOf(row, editor.document, row.index === latest)),
      );
    });
  };

  subscriptions.push(
    type,
    vscode.window.onDidChangeVisibleTextEditors(refresh),
    vscode.debug.onDidChangeActiveDebugSession(refresh),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('sysglass') && refresh()),
    sessions.onDidStart((session) => {
      session.on('stateChanged', refresh);
      session.onDidEnd(refresh);
    }),
  );
}

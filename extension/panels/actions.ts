/** What a panel can ask the editor to do. */
import * as vscode from 'vscode';
import type { TraceFilter, TraceRow } from '../../debug-adapter';
import type { Site } from '../../media/protocol';
import { editorUriOf } from '../workspace/editor-files';
import { locate } from '../workspace/locations';
import type { PanelModel } from './model';

const EXPORT_PAGE = 5000;

async function showLine(file: vscode.Uri, line: number): Promise<void> {
  const viewColumn =
    vscode.window.visibleTextEditors.find(({ document }) => document.languageId === 'c')?.viewColumn ??
    vscode.ViewColumn.One;
  await vscode.window.showTextDocument(file, {
    viewColumn,
    preserveFocus: true,
    selection: new vscode.Range(line - 1, 0, line - 1, 0),
  });
}

export async function revealSite(folder: vscode.Uri | undefined, { file, line }: Site): Promise<void> {
  if (folder) await showLine(vscode.Uri.from(locate(folder, file)), line);
}

/** The first path in a call's text, with strace's escapes undone. */
function pathIn({ name, text }: TraceRow): string | undefined {
  const takesPath =
    /open|stat|link|mkdir|rmdir|rename|chdir|ch(mod|own)|access|exec|creat|mknod|truncate/.test(name) &&
    !name.startsWith('mq_');
  const quoted = takesPath ? /^\w+\((?:AT_FDCWD, )?"((?:[^"\\]|\\.)+)"/.exec(text)?.[1] : undefined;
  const bytes = quoted?.replace(/\\([0-7]{1,3}|.)/g, (_, escape: string) =>
    /\d/.test(escape) ? String.fromCharCode(parseInt(escape, 8)) : escape === 'n' ? '\n' : escape,
  );
  return bytes && new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

export async function goToRow(model: PanelModel, row: TraceRow): Promise<void> {
  const path = pathIn(row);
  model.select({ pid: row.pid });
  await model.session?.request('goToEvent', { index: row.index });
  if (path) model.ask({ ...model.snapshot.request, walk: { pid: row.pid, path } });
  if (row.path && row.line) await showLine(editorUriOf(row.path), row.line);
}

export async function saveAs(name: string, text: string): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const target = await vscode.window.showSaveDialog({ defaultUri: folder && vscode.Uri.joinPath(folder, name) });
  if (target) await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(text));
}

export async function exportTrace(model: PanelModel, format: 'text' | 'json', filter: TraceFilter): Promise<void> {
  const lines: string[] = [];
  for (let total = 1; lines.length < total;) {
    const page = await model.rows(lines.length, EXPORT_PAGE, filter);
    total = page.rows.length > 0 ? page.total : 0;
    for (const row of page.rows)
      lines.push(format === 'json' ? `${JSON.stringify(row)}\n` : `${String(row.pid).padEnd(5)} ${row.text}\n`);
  }
  await saveAs(format === 'json' ? 'trace.jsonl' : 'trace.txt', lines.join(''));
}

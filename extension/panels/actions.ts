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

export async function goToRow(model: PanelModel, row: TraceRow): Promise<void> {
  // A walk is followed from the current directory, so one that starts at a descriptor cannot be shown.
  const path = row.paths?.find(({ directory }) => directory === undefined)?.path;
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

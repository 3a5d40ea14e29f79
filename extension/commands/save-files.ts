import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { Session, Sessions } from '../debug/sessions';
import type { FileBytes as WrittenFile } from '../../debug-adapter';
import { orMissing } from '../workspace/editor-files';
import { requireSession, type Commands } from './command';

interface Saving extends vscode.QuickPickItem {
  readonly target: vscode.Uri;
  readonly bytes: Uint8Array;
  readonly exists: boolean;
}

/** The program chose the name, and must not reach out of the folder by a link, or by what Windows takes for a path. */
async function plan(folder: vscode.Uri, { name, bytes }: WrittenFile): Promise<Saving | undefined> {
  let target = folder;
  let stat: vscode.FileStat | undefined;
  for (const part of name.split('/')) {
    if (/[\\:]|^\.\.$/.test(part)) return undefined;
    target = vscode.Uri.joinPath(target, part);
    stat = await orMissing(vscode.workspace.fs.stat(target));
    if (stat && stat.type & vscode.FileType.SymbolicLink) return undefined;
  }
  const description = `${bytes.length} bytes, ${stat ? 'replaces your file' : 'new'}`;
  return { label: name, description, picked: true, target, bytes, exists: stat !== undefined };
}

async function folderFor({ workingFolder }: Session): Promise<vscode.Uri | undefined> {
  if (workingFolder) return workingFolder;
  const options = { canSelectFiles: false, canSelectFolders: true, openLabel: 'Save Here' };
  return (await vscode.window.showOpenDialog(options))?.[0];
}

async function confirmOverwriting(chosen: readonly Saving[]): Promise<readonly Saving[]> {
  const existing = chosen.filter(({ exists }) => exists);
  if (existing.length === 0) return chosen;
  const answer = await vscode.window.showWarningMessage(
    'Overwrite your files with what the program wrote?',
    { modal: true, detail: existing.map(({ label }) => label).join('\n') },
    'Overwrite',
    'Keep Mine',
  );
  return chosen.filter(({ exists }) => answer === 'Overwrite' || (answer === 'Keep Mine' && !exists));
}

async function saveFiles(session: Session): Promise<void> {
  const files = await session.machine.writtenFiles();
  if (files.length === 0) return void vscode.window.showInformationMessage('The program has written no files.');
  const folder = await folderFor(session);
  if (!folder) return;
  const savings = (await Promise.all(files.map((file) => plan(folder, file)))).filter((saving) => saving !== undefined);
  if (savings.length < files.length) {
    void vscode.window.showWarningMessage(textOf(message('saving.leftOut', { count: files.length - savings.length })));
  }
  const chosen = await vscode.window.showQuickPick(savings, {
    canPickMany: true,
    placeHolder: 'Choose the files to save',
  });
  const confirmed = await confirmOverwriting(chosen ?? []);
  for (const { target, bytes } of confirmed) await vscode.workspace.fs.writeFile(target, bytes);
  if (confirmed.length > 0)
    void vscode.window.showInformationMessage(textOf(message('saving.saved', { count: confirmed.length })));
}

export function saveCommands(sessions: Sessions): Commands {
  return { saveFiles: async () => saveFiles(requireSession(sessions)) };
}

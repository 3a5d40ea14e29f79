import * as vscode from 'vscode';

export function isCSource({ uri, languageId, isUntitled }: vscode.TextDocument): boolean {
  return isUntitled ? languageId === 'c' : uri.path.endsWith('.c') && uri.scheme !== 'debug';
}

/** The C file that the user is looking at, though a panel or launch.json may have the focus. */
export function currentProgram(): vscode.Uri | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor && isCSource(editor.document))?.document.uri;
}

export const NO_PROGRAM = 'Open the .c file that has your main function, and start again.';

/** Menus pass a command the file that was clicked. */
export function chosenProgram(target: unknown): vscode.Uri {
  const file = target instanceof vscode.Uri ? target : currentProgram();
  if (!file) throw new Error(NO_PROGRAM);
  return file;
}

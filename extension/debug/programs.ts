import * as vscode from 'vscode';
import { HEADER_SCHEME } from '../language-server/protocol';

export function isCSource({ uri, languageId, isUntitled }: vscode.TextDocument): boolean {
  return isUntitled ? languageId === 'c' : uri.path.endsWith('.c') && uri.scheme !== 'debug';
}

/** The C file that the user is looking at, though a panel or launch.json may have the focus. */
export function currentProgram(): vscode.Uri | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor && isCSource(editor.document))?.document.uri;
}

/** The same, or a header of the user's if that has the focus or no C file is in sight. */
export function currentFile(): vscode.Uri | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  const headerIn = (editor: vscode.TextEditor | undefined): vscode.Uri | undefined => {
    const uri = editor?.document.uri;
    return uri?.path.endsWith('.h') && ![HEADER_SCHEME, 'debug'].includes(uri.scheme) ? uri : undefined;
  };
  return headerIn(activeTextEditor) ?? currentProgram() ?? visibleTextEditors.map(headerIn).find(Boolean);
}

export const NO_PROGRAM = 'Open the .c file that has your main function, and start again.';

/** Menus pass a command the file that was clicked. */
export function chosenProgram(target: unknown): vscode.Uri {
  const file = target instanceof vscode.Uri ? target : currentFile();
  if (!file) throw new Error(NO_PROGRAM);
  return file;
}

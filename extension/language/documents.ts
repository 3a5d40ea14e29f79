import * as vscode from 'vscode';

const HEADERS = { language: 'cpp', pattern: '**/*.h' };

/** VS Code calls a `.h` file C++, so such files are named here too. The server leaves those that are C++ alone. */
export const C_DOCUMENTS = [{ language: 'c' }, HEADERS];

/** VS Code allows breakpoints by language, never by file. So we ask for them in C++ only while a header is in view. */
export function allowBreakpointsInHeaders(): vscode.Disposable {
  const update = (editors: readonly vscode.TextEditor[]): unknown =>
    vscode.commands.executeCommand(
      'setContext',
      'sysglass.showsHeader',
      editors.some(({ document }) => vscode.languages.match(HEADERS, document) > 0),
    );
  update(vscode.window.visibleTextEditors);
  return vscode.window.onDidChangeVisibleTextEditors(update);
}

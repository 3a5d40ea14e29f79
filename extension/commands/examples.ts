import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { Sessions } from '../debug/sessions';
import { orMissing } from '../workspace/editor-files';
import { asPlainText, type Commands } from './command';

/** The text of each file in `examples/`, by name. The build supplies it, as a web extension cannot list its folders. */
declare const EXAMPLES: Record<string, string>;

async function exists(file: vscode.Uri): Promise<boolean> {
  return (await orMissing(vscode.workspace.fs.stat(file))) !== undefined;
}

async function pickExample(): Promise<string | undefined> {
  const choices = Object.entries(EXAMPLES).map(([label, text]) => ({ label, detail: /\w.*/.exec(text)?.[0] }));
  return (await vscode.window.showQuickPick(choices, { placeHolder: 'Choose an example', matchOnDetail: true }))?.label;
}

/** The workspace's own copy if it has one, or else one that the user may edit and will find again. */
async function placeOf(name: string, storage: vscode.Uri): Promise<vscode.Uri> {
  const folders = vscode.workspace.workspaceFolders?.map(({ uri }) => uri) ?? [];
  const copy = vscode.Uri.joinPath(storage, 'examples', name);
  for (const file of [...folders.map((folder) => vscode.Uri.joinPath(folder, name)), copy])
    if (await exists(file)) return file;
  await vscode.workspace.fs.writeFile(copy, new TextEncoder().encode(EXAMPLES[name]));
  return copy;
}

/** While a session lasts, F5 continues it. One on the user's own program is theirs to end, so they are asked. */
async function endSessions(sessions: Sessions): Promise<void> {
  const others: vscode.DebugSession[] = [];
  for (const { debugSession } of sessions.all) {
    const program = String(debugSession.configuration.program).split(/[\\/]/).at(-1)!;
    if (Object.hasOwn(EXAMPLES, program)) await vscode.debug.stopDebugging(debugSession);
    else others.push(debugSession);
  }
  if (others.length === 0) return;
  const question = textOf(message('examples.stillRunning', { name: others[0].name }));
  void vscode.window
    .showWarningMessage(asPlainText(question), textOf(message('examples.stop')))
    .then((stop) => Promise.all((stop ? others : []).map((session) => vscode.debug.stopDebugging(session))));
}

export function exampleCommands({ globalStorageUri }: vscode.ExtensionContext, sessions: Sessions): Commands {
  const open = async (wanted: unknown, viewColumn?: vscode.ViewColumn): Promise<unknown> => {
    const name = typeof wanted === 'string' && Object.hasOwn(EXAMPLES, wanted) ? wanted : await pickExample();
    return (
      name && vscode.window.showTextDocument(await placeOf(name, globalStorageUri), { preview: false, viewColumn })
    );
  };
  return {
    openExample: (wanted) => open(wanted),
    /** A step of Get Started, which stays in view beside the example. */
    async tryExample(wanted) {
      await endSessions(sessions);
      return open(wanted, vscode.ViewColumn.Beside);
    },
  };
}

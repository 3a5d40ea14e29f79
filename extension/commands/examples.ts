import * as vscode from 'vscode';
import { orMissing } from '../workspace/editor-files';
import type { Commands } from './command';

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

export function exampleCommands({ globalStorageUri }: vscode.ExtensionContext): Commands {
  return {
    async openExample(wanted) {
      const name = typeof wanted === 'string' && Object.hasOwn(EXAMPLES, wanted) ? wanted : await pickExample();
      return name && vscode.window.showTextDocument(await placeOf(name, globalStorageUri), { preview: false });
    },
  };
}

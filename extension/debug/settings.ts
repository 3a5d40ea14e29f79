import * as vscode from 'vscode';
import { withVariablesFilled } from '../workspace/variables';

/** `sysglass.compilerArgs`, as it is set for a folder, with its variables filled in. */
export function compilerArgsFor(
  file: vscode.Uri | undefined,
  folder: vscode.WorkspaceFolder | undefined,
): readonly string[] {
  const folders = vscode.workspace.workspaceFolders ?? [];
  const words = vscode.workspace.getConfiguration('sysglass', folder).get<string[]>('compilerArgs', []);
  return withVariablesFilled(words, { file, folder: (folder ?? folders.at(0))?.uri, folders });
}

/** How a file is built. */
export interface Recipe {
  readonly compilerArgs: readonly string[];
  /** What the paths among them start from. */
  readonly folder?: vscode.WorkspaceFolder;
}

/** For a file that no launch.json names. */
export function recipeFor(file: vscode.Uri): Recipe {
  const folder = vscode.workspace.getWorkspaceFolder(file);
  return { compilerArgs: compilerArgsFor(file, folder), folder };
}

/** The workspace folder that a launch takes its settings from, and that the paths among gcc's options start from. */
export function homeFolderOf({
  configuration,
  workspaceFolder,
}: vscode.DebugSession): vscode.WorkspaceFolder | undefined {
  const home: unknown = configuration.__homeFolder;
  return typeof home === 'string' ? vscode.workspace.getWorkspaceFolder(vscode.Uri.parse(home)) : workspaceFolder;
}

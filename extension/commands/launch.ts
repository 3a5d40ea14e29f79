import * as vscode from 'vscode';
import type { LaunchAttributes } from '../../debug-adapter';
import { ACCOUNTS } from '../../kernel';
import { configurationFor, configurationForFile } from '../debug/configuration';
import { chosenProgram, currentProgram } from '../debug/programs';
import type { Sessions } from '../debug/sessions';
import { clientPathOf, within } from '../workspace/locations';
import type { Commands } from './command';

export async function startFile(sessions: Sessions, file: vscode.Uri, attributes: LaunchAttributes): Promise<boolean> {
  const finished = sessions.all.filter(({ state }) => state === 'ended');
  await Promise.all(finished.map(({ debugSession }) => vscode.debug.stopDebugging(debugSession)));
  // The document's own text is what gets built, so an untitled one need not be given a name.
  const options = { noDebug: attributes.noDebug, suppressSaveBeforeStart: file.scheme === 'untitled' };
  const configuration = { ...configurationForFile(file), ...attributes };
  return vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(file), configuration, options);
}

export function launchCommands(sessions: Sessions): Commands {
  const openShell = async (user?: string): Promise<unknown> => {
    if (sessions.active) return sessions.active.request('newTerminal', { user });
    const file = currentProgram();
    const folder = (file && vscode.workspace.getWorkspaceFolder(file)) ?? vscode.workspace.workspaceFolders?.[0];
    const cwd = file && file.scheme !== 'untitled' ? clientPathOf(within(file, '..')) : undefined;
    return vscode.debug.startDebugging(folder, configurationFor('Shell', { shell: true, user, cwd }));
  };

  return {
    runFile: async (target) => startFile(sessions, chosenProgram(target), { noDebug: true }),
    debugFile: async (target) => startFile(sessions, chosenProgram(target), {}),
    newTerminal: () => openShell(),
    async newTerminalAs() {
      const choices = ACCOUNTS.map(({ name, id }) => ({ label: name, description: `uid ${id}` }));
      const choice = await vscode.window.showQuickPick(choices, { placeHolder: 'Open a shell as' });
      return choice && openShell(choice.label);
    },
  };
}

import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import { plainName } from './plain-name';
import type { Session, Sessions } from './sessions';

const RESTART = 'workbench.action.debug.restart';
/** The adapter is told once the user pauses in typing. */
const QUIET_MILLISECONDS = 500;

async function offerRestart({ debugSession }: Session, name: string): Promise<void> {
  const choice = textOf(message('source.restart'));
  const chosen = await vscode.window.showWarningMessage(textOf(message('source.changed', { name })), choice);
  if (chosen) await vscode.commands.executeCommand(RESTART, undefined, { sessionId: debugSession.id });
}

function watch(session: Session): void {
  const item = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Left);
  item.backgroundColor = new vscode.ThemeColor('statusBarItem.warningBackground');
  item.command = { title: '', command: RESTART, arguments: [undefined, { sessionId: session.debugSession.id }] };
  let wasStale = false;
  session.on('staleSources', ({ names }) => {
    const name = names.length > 0 ? plainName(names[0]) : undefined;
    if (name === undefined) item.hide();
    else {
      item.text = `$(debug-restart) ${textOf(message('source.changedBriefly', { name }))}`;
      item.tooltip = textOf(message('source.changed', { name }));
      item.show();
      // Once a program has ended, editing it is what one does next.
      if (!wasStale && session.state !== 'ended') void offerRestart(session, name);
    }
    wasStale = name !== undefined;
  });
  session.onDidEnd(() => item.dispose());
}

/** Says when a running program is older than the text in the editor, and offers to build it again. */
export function registerStaleSources({ subscriptions }: vscode.ExtensionContext, sessions: Sessions): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const tellSessions = (): void => {
    for (const session of sessions.all) void session.notify('sourcesChanged', {});
  };
  subscriptions.push(
    sessions.onDidStart(watch),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (sessions.all.length === 0 || !['c', 'cpp'].includes(document.languageId)) return;
      clearTimeout(timer);
      timer = setTimeout(tellSessions, QUIET_MILLISECONDS);
    }),
    { dispose: () => clearTimeout(timer) },
  );
}

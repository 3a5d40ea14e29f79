/** F5 runs the user's latest text wherever that is what a person means by it. */
import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import { MOTIONS, type Session, type Sessions } from './sessions';

/** While this is set, a key binding makes F5 a Restart. */
const RESTART_FAILED = 'sysglass.restartFailed';

/** Continue finishes a session whose program has ended. If that has been edited since, a new session follows. */
function followEditedEnding(session: Session): void {
  let isFinishing = false;
  let isStale = false;
  session.on('staleSources', ({ names }) => (isStale = names.length > 0));
  session.on('stopped', () => (isFinishing = false));
  session.onWillRequest((command) => {
    if (command !== 'continue' || session.state !== 'ended') return;
    isFinishing = true;
    // The latest keys count too. Requests are answered in their order, so this one is before the session ends.
    void session.notify('sourcesChanged', {});
  });
  session.on('exited', () => {
    if (!isFinishing || !isStale) return;
    const { id, workspaceFolder, configuration } = session.debugSession;
    const ending = vscode.debug.onDidTerminateDebugSession((ended) => {
      if (ended.id !== id) return;
      ending.dispose();
      const again = { ...configuration, stopAtMoment: undefined, __isReplay: undefined };
      void vscode.debug.startDebugging(workspaceFolder, again, { suppressSaveBeforeStart: true });
    });
  });
}

export function registerRunAgain({ subscriptions }: vscode.ExtensionContext, sessions: Sessions): void {
  const failed = new Set<Session | undefined>();
  const tellEditor = (): unknown =>
    vscode.commands.executeCommand('setContext', RESTART_FAILED, failed.has(sessions.active));
  const forget = (session: Session): unknown => failed.delete(session) && tellEditor();

  const followRestarts = (session: Session): void => {
    session.onDidRestart((failure) => {
      if (!failure) return forget(session);
      failed.add(session);
      tellEditor();
      // A dialog shows the user's text as it is, which a notification would not.
      if (failure.showUser) return vscode.window.showErrorMessage(failure.text, { modal: true });
      return vscode.window.showWarningMessage(textOf(message('restart.failed')));
    });
    // Whoever moves the earlier run has gone back to it.
    session.onWillRequest((command) => MOTIONS.includes(command) && forget(session));
    session.onDidEnd(() => forget(session));
  };
  subscriptions.push(
    sessions.onDidStart(followEditedEnding),
    sessions.onDidStart(followRestarts),
    vscode.debug.onDidChangeActiveDebugSession(tellEditor),
  );
}

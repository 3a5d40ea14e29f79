import * as vscode from 'vscode';
import { fromBase64 } from '../../common';
import type { Session, Sessions } from '../debug/sessions';
import { GuestTerminal } from './guest-terminal';
import { KeyboardFocus } from './keyboard-focus';

/** Programs of one launch are shown side by side. VS Code gives a terminal that opens later a tab of its own. */
const MAX_SIDE_BY_SIDE = 3;

function mirrorTerminals(session: Session, leftBehind: GuestTerminal[]): void {
  const terminals = new Map<number, GuestTerminal>();
  let exitStatus: number | undefined;
  const remove = (id: number): void => {
    terminals.get(id)?.remove();
    terminals.delete(id);
  };
  const focus = new KeyboardFocus(session, terminals);
  session.on('terminalOpened', ({ terminal, title }) => {
    remove(terminal);
    const open = [...terminals.values()].filter(({ isClosed }) => !isClosed);
    const beside = open.length % MAX_SIDE_BY_SIDE === 0 ? undefined : open.at(-1)?.view;
    const opened = new GuestTerminal(session, terminal, title, beside);
    opened.onKeys = () => focus.noteTyping();
    terminals.set(terminal, opened);
    session.startAfter(opened.sized);
    // Only now, since the panel would close with its last terminal.
    for (const old of leftBehind.splice(0)) old.remove();
  });
  session.on('terminalOutput', ({ terminal, data }) => terminals.get(terminal)?.screen.writeBytes(fromBase64(data)));
  session.on('terminalReset', ({ terminal, data }) => terminals.get(terminal)?.screen.replace(fromBase64(data)));
  session.on('terminalRemoved', ({ terminal }) => remove(terminal));
  // Problems has covered the terminal if an earlier restart has failed.
  session.onDidRestart(
    (failure) => failure || [...terminals.values()].find(({ isClosed }) => !isClosed)?.view.show(true),
  );
  session.on('exited', ({ exitCode }) => (exitStatus = exitCode));
  session.onDidEnd(() => {
    for (const terminal of terminals.values()) terminal.outliveSession(terminals.size === 1 ? exitStatus : undefined);
    leftBehind.push(...terminals.values());
  });
}

/** Gives each terminal of a machine one in the editor. Those of an ended session stay until the next one starts. */
export function registerTerminals({ subscriptions }: vscode.ExtensionContext, sessions: Sessions): void {
  const leftBehind: GuestTerminal[] = [];
  subscriptions.push(sessions.onDidStart((session) => mirrorTerminals(session, leftBehind)));
}

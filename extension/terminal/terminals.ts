import * as vscode from 'vscode';
import { fromBase64 } from '../../common';
import type { Session, Sessions } from '../debug/sessions';
import { GuestTerminal } from './guest-terminal';

/** Programs of one launch are shown side by side. VS Code gives a terminal that opens later a tab of its own. */
const MAX_SIDE_BY_SIDE = 3;
const AT_THE_END = '[The program has ended. You can step back, or press F5 to finish.]';

function mirrorTerminals(session: Session, leftBehind: GuestTerminal[]): void {
  const terminals = new Map<number, GuestTerminal>();
  let exitStatus: number | undefined;
  const remove = (id: number): void => {
    terminals.get(id)?.remove();
    terminals.delete(id);
  };
  const remark = (message: string): void => {
    const open = [...terminals.values()].filter(({ isClosed }) => !isClosed);
    (open.find(({ view }) => view === vscode.window.activeTerminal) ?? open.at(0))?.screen.remark(message);
  };
  session.on('terminalOpened', ({ terminal, title }) => {
    remove(terminal);
    const open = [...terminals.values()].filter(({ isClosed }) => !isClosed);
    const beside = open.length % MAX_SIDE_BY_SIDE === 0 ? undefined : open.at(-1)?.view;
    const opened = new GuestTerminal(session, terminal, title, beside);
    terminals.set(terminal, opened);
    session.startAfter(opened.sized);
    // Only now, since the panel would close with its last terminal.
    for (const old of leftBehind.splice(0)) old.remove();
  });
  session.on('terminalOutput', ({ terminal, data }) => terminals.get(terminal)?.screen.writeBytes(fromBase64(data)));
  session.on('terminalReset', ({ terminal, data }) => terminals.get(terminal)?.screen.replace(fromBase64(data)));
  session.on('terminalRemoved', ({ terminal }) => remove(terminal));
  // The Debug Console is behind the terminal, where a crash report would go unseen.
  session.on('output', ({ category, output }) => category === 'console' && remark(output));
  session.on('stopped', ({ reason }) => reason === 'end' && remark(AT_THE_END));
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

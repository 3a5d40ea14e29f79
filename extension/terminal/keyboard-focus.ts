/**
 * When a program waits for the keyboard, the status bar says so and its terminal takes the focus. It does that only in
 * answer to the user's own step, Continue or Restart: once, and not if they have turned to something else since.
 */
import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { KeyboardWait } from '../../debug-adapter';
import { plainName } from '../debug/plain-name';
import { MOTIONS, type Session } from '../debug/sessions';
import type { GuestTerminal } from './guest-terminal';

/** Does not count what the debugger does to an editor, such as showing a line. */
function onEditorUsed(listener: () => void): vscode.Disposable {
  const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;
  return vscode.Disposable.from(
    vscode.window.onDidChangeTextEditorSelection(({ kind }) => (kind === Keyboard || kind === Mouse) && listener()),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      const isInView = document === vscode.window.activeTextEditor?.document;
      if (isInView && document.isDirty && contentChanges.length > 0) listener();
    }),
  );
}

export class KeyboardFocus {
  private readonly status = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Left);
  /** Since the machine was last set going: whether the user has typed or clicked, and which terminals had the focus. */
  private isUserBusy = false;
  private readonly focused = new Set<number>();

  constructor(
    session: Session,
    private readonly terminals: ReadonlyMap<number, GuestTerminal>,
  ) {
    const editing = onEditorUsed(() => this.noteTyping());
    session.onWillRequest((command) => (command === 'restart' || MOTIONS.includes(command)) && this.noteMotion());
    session.on('continued', () => this.noteMotion());
    session.on('keyboardWaits', ({ waits }) => this.show(waits));
    session.on('stopped', (stop) => {
      // VS Code would put the cursor at the end of `main`, where the keys of somebody who is still typing would land.
      if (stop.reason === 'end' && this.isUserBusy) stop.preserveFocusHint = true;
      if (this.focused.size > 0 && stop.reason !== 'end')
        void vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
      this.focused.clear();
    });
    session.onDidEnd(() => vscode.Disposable.from(editing, this.status).dispose());
  }

  noteTyping(): void {
    this.isUserBusy = true;
  }

  private noteMotion(): void {
    this.isUserBusy = false;
    this.focused.clear();
  }

  private show(waits: readonly KeyboardWait[]): void {
    const { status, terminals, focused } = this;
    const isInFront = ({ terminal }: KeyboardWait): boolean =>
      terminals.get(terminal)?.view === vscode.window.activeTerminal;
    const wait = waits.find(isInFront) ?? waits.at(-1);
    if (!wait) return status.hide();
    status.text = `$(keyboard) ${textOf(message('terminal.awaitsKeys', { program: plainName(wait.program) }))}`;
    status.command = 'workbench.action.terminal.focus';
    status.show();
    if (this.isUserBusy || focused.has(wait.terminal)) return;
    focused.add(wait.terminal);
    terminals.get(wait.terminal)?.view.show();
  }
}

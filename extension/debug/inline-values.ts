import * as vscode from 'vscode';
import { C_DOCUMENTS } from '../language/documents';
import { lastMentions } from './mentions';
import type { Sessions } from './sessions';

/** VS Code looks each name up in the frame's scopes, and drops those that are not variables. */
const PROVIDER: vscode.InlineValuesProvider = {
  provideInlineValues(document, _viewport, { stoppedLocation }) {
    const { end } = document.lineAt(stoppedLocation.start.line).range;
    return lastMentions(document.getText(new vscode.Range(new vscode.Position(0, 0), end))).map(({ name, offset }) => {
      const start = document.positionAt(offset);
      return new vscode.InlineValueVariableLookup(new vscode.Range(start, start.translate(0, name.length)), name);
    });
  },
};

/** The provider exists only during a session, so that it does not change how other C debuggers behave. */
export function registerInlineValues({ subscriptions }: vscode.ExtensionContext, sessions: Sessions): void {
  let registration: vscode.Disposable | undefined;
  subscriptions.push(
    sessions.onDidStart((session) => {
      registration ??= vscode.languages.registerInlineValuesProvider(C_DOCUMENTS, PROVIDER);
      session.onDidEnd(() => {
        if (sessions.all.length > 0) return;
        registration?.dispose();
        registration = undefined;
      });
    }),
  );
}

import * as vscode from 'vscode';
import type { Sessions } from '../debug/sessions';
import { Request } from '../language-server/protocol';
import { clientPathOf } from '../workspace/locations';
import type { LanguageService } from './client';
import { C_DOCUMENTS } from './documents';

const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/u;
/** What may stand before a member's name: `a.`, `a->`, `a[i].`, and chains of those. */
const OWNER = /(?:[\p{L}_$][\p{L}\p{N}_$]*(?:\[[\w +*-]*\])*(?:\.|->))*$/u;

/**
 * While stopped, VS Code shows the language's hover only where there is nothing to evaluate. So calls and the
 * system's constants are left out, and get their manual entry.
 */
async function expressionAt(
  document: vscode.TextDocument,
  position: vscode.Position,
  language: LanguageService,
): Promise<vscode.EvaluatableExpression | undefined> {
  const word = document.getWordRangeAtPosition(position, WORD);
  const { text } = document.lineAt(position);
  if (!word || /^\s*\(/.test(text.slice(word.end.character)) || /\d/.test(text[word.start.character - 1] ?? ''))
    return undefined;
  const name = document.getText(word);
  if (/^[A-Z][A-Z\d_]+$/.test(name) && (await language.request(Request.manualPage, { name }))) return undefined;
  const owner = OWNER.exec(text.slice(0, word.start.character))![0];
  return new vscode.EvaluatableExpression(word.with(word.start.translate(0, -owner.length)));
}

/** Adds to the hover of a call what that call last did. */
async function lastCallHover(
  document: vscode.TextDocument,
  position: vscode.Position,
  sessions: Sessions,
  language: LanguageService,
): Promise<vscode.Hover | undefined> {
  const word = document.getWordRangeAtPosition(position, WORD);
  const name = word && document.getText(word);
  const where = { path: clientPathOf(document.uri), line: position.line + 1 };
  const answer = await sessions.active?.request('lastCalls', where).catch(() => undefined);
  const row = answer?.rows.findLast(({ callee }) => callee === name);
  if (!row) return undefined;
  const contents = new vscode.MarkdownString('**Last time here:**').appendCodeblock(
    `[pid ${row.pid}] ${row.head}${row.tail}`,
    'c',
  );
  const cause = row.errno && (await language.request<string | null>(Request.errnoCause, { name, errno: row.errno }));
  return new vscode.Hover(cause ? contents.appendMarkdown(`**${row.errno}:** ${cause}`) : contents, word);
}

/** These hold only during a Sysglass session, so that other debuggers keep their own hovers. */
export function registerDebugHovers(
  { subscriptions }: vscode.ExtensionContext,
  sessions: Sessions,
  language: LanguageService,
): void {
  subscriptions.push(
    sessions.onDidStart((session) => {
      const providers = vscode.Disposable.from(
        vscode.languages.registerEvaluatableExpressionProvider(C_DOCUMENTS, {
          provideEvaluatableExpression: (document, position) => expressionAt(document, position, language),
        }),
        vscode.languages.registerHoverProvider(C_DOCUMENTS, {
          provideHover: (document, position) =>
            session === sessions.active ? lastCallHover(document, position, sessions, language) : undefined,
        }),
      );
      session.onDidEnd(() => providers.dispose());
    }),
  );
}

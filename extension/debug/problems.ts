import * as vscode from 'vscode';
import type { CompileDiagnostic } from '../../debug-adapter';
import { editorUriOf } from '../workspace/editor-files';
import type { Sessions } from './sessions';

const SEVERITIES: Record<string, vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
};

function toProblem({ line, column, length, message, severity, code }: CompileDiagnostic): vscode.Diagnostic {
  const start = new vscode.Position(Math.max(line - 1, 0), Math.max(column - 1, 0));
  const range = new vscode.Range(start, start.translate(0, length));
  const problem = new vscode.Diagnostic(range, message, SEVERITIES[severity] ?? vscode.DiagnosticSeverity.Information);
  return Object.assign(problem, { source: 'sysglass', code });
}

/** The language server reports on open files as they are typed, and one entry is enough. */
function isListed(file: vscode.Uri, { range, message }: vscode.Diagnostic): boolean {
  return vscode.languages
    .getDiagnostics(file)
    .some((listed) => listed.message === message && listed.range.start.line === range.start.line);
}

/** Puts the messages of each build into Problems, until the file is edited or the next launch. */
export function registerProblems({ subscriptions }: vscode.ExtensionContext, sessions: Sessions): void {
  const problems = vscode.languages.createDiagnosticCollection('sysglass build');
  const show = (diagnostics: readonly CompileDiagnostic[]): void => {
    for (const diagnostic of diagnostics) {
      if (diagnostic.path === undefined) continue;
      const file = editorUriOf(diagnostic.path);
      const problem = toProblem(diagnostic);
      if (!isListed(file, problem)) problems.set(file, [...(problems.get(file) ?? []), problem]);
    }
    if (diagnostics.some(({ severity }) => severity === 'error'))
      void vscode.commands.executeCommand('workbench.panel.markers.view.focus');
  };
  subscriptions.push(
    problems,
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) problems.delete(document.uri);
    }),
    sessions.onDidStart((session) => {
      problems.clear();
      session.on('diagnostics', ({ diagnostics }) => show(diagnostics));
    }),
  );
}

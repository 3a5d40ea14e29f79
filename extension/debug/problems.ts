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

/** The language server adds advice to some messages, so the text alone does not tell. */
function isSame(a: vscode.Diagnostic, b: vscode.Diagnostic): boolean {
  if (a.range.start.line !== b.range.start.line) return false;
  if (a.message === b.message) return true;
  const isOfOneKind =
    a.severity === b.severity && (a.severity === vscode.DiagnosticSeverity.Error || a.code === b.code);
  return a.source === b.source && isOfOneKind && a.range.start.isEqual(b.range.start);
}

/** The messages of the latest build, but for those that the language server has listed, or lists once a file is opened. */
class BuildProblems {
  readonly collection = vscode.languages.createDiagnosticCollection('sysglass build');
  private readonly byFile = new Map<string, vscode.Diagnostic[]>();

  show(diagnostics: readonly CompileDiagnostic[]): void {
    this.byFile.clear();
    this.collection.clear();
    for (const diagnostic of diagnostics) {
      if (diagnostic.path === undefined) continue;
      const file = editorUriOf(diagnostic.path).toString();
      const known = this.byFile.get(file) ?? [];
      const problem = toProblem(diagnostic);
      // A header is compiled once for each file that includes it.
      const isRepeated = known.some(
        ({ range, message }) => range.isEqual(problem.range) && message === problem.message,
      );
      if (!isRepeated) this.byFile.set(file, [...known, problem]);
    }
    for (const file of this.byFile.keys()) this.update(vscode.Uri.parse(file));
  }

  update(file: vscode.Uri): void {
    const all = this.byFile.get(file.toString());
    if (!all) return;
    const others = vscode.languages.getDiagnostics(file).filter((listed) => !all.includes(listed));
    const wanted = all.filter((problem) => !others.some((other) => isSame(problem, other)));
    const shown = this.collection.get(file) ?? [];
    // Setting them brings us here again.
    if (wanted.length !== shown.length || wanted.some((problem) => !shown.includes(problem)))
      this.collection.set(file, wanted);
  }

  forget(file: vscode.Uri): void {
    if (this.byFile.delete(file.toString())) this.collection.delete(file);
  }
}

/** Puts the messages of each build into Problems, until the file is edited or the next build. */
export function registerProblems({ subscriptions }: vscode.ExtensionContext, sessions: Sessions): void {
  const problems = new BuildProblems();
  subscriptions.push(
    problems.collection,
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) problems.forget(document.uri);
    }),
    vscode.languages.onDidChangeDiagnostics(({ uris }) => uris.forEach((file) => problems.update(file))),
    sessions.onDidStart((session) => {
      problems.show([]);
      session.on('diagnostics', ({ diagnostics }) => {
        problems.show(diagnostics);
        if (diagnostics.some(({ severity }) => severity === 'error'))
          void vscode.commands.executeCommand('workbench.panel.markers.view.focus');
      });
    }),
  );
}

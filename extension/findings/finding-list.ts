import * as vscode from 'vscode';
import type { ReportedFinding } from '../../debug-adapter';
import { C_DOCUMENTS } from '../language/documents';
import { editorUriOf } from '../workspace/editor-files';

export interface ListedFinding {
  readonly finding: ReportedFinding;
  /** Such as how often it was seen. */
  readonly remark?: string;
  /** Brings the debugger to the moment of the finding. */
  visit(): Promise<unknown>;
}

const END_OF_LINE = Number.MAX_SAFE_INTEGER;

function locationOf(file: vscode.Uri, line: number): vscode.Location {
  const row = Math.max(line - 1, 0);
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === file.toString());
  const indent = document && row < document.lineCount ? document.lineAt(row).firstNonWhitespaceCharacterIndex : 0;
  return new vscode.Location(file, new vscode.Range(row, indent, row, END_OF_LINE));
}

function identityOf({ kind, locations }: ReportedFinding): string {
  return [kind, ...new Set(locations.map(({ path, line }) => `${path}:${line}`).sort())].join(' ');
}

/** What the latest check or exploration found, as entries in Problems with a quick fix that leads to the moment. */
export class FindingList implements vscode.CodeActionProvider {
  private readonly problems = vscode.languages.createDiagnosticCollection('sysglass findings');
  private listed: readonly (ListedFinding & { place: vscode.Location; problem: vscode.Diagnostic })[] = [];

  constructor({ subscriptions }: vscode.ExtensionContext) {
    subscriptions.push(
      this.problems,
      vscode.languages.registerCodeActionsProvider(C_DOCUMENTS, this, {
        providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
      }),
      // A moment belongs to the program as it was.
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length > 0 && this.problems.has(document.uri)) this.show([]);
      }),
    );
  }

  /** A finding with no line of the user's goes to the top of `program`. */
  show(findings: readonly ListedFinding[], program?: string): void {
    this.listed = [];
    this.add(findings, program);
  }

  /** Keeps what is listed, and lists nothing twice. */
  add(findings: readonly ListedFinding[], program?: string): void {
    const known = new Set(this.listed.map(({ finding }) => identityOf(finding)));
    const added = findings.flatMap((listed) => {
      if (known.has(identityOf(listed.finding))) return [];
      const { kind, message, advice, locations } = listed.finding;
      const related = locations.flatMap(({ path, line, note }) =>
        path ? new vscode.DiagnosticRelatedInformation(locationOf(editorUriOf(path), line), note) : [],
      );
      const place = related.at(0)?.location ?? (program && locationOf(editorUriOf(program), 1));
      if (!place) return [];
      const text = [message, `Try: ${advice}`, listed.remark].filter(Boolean).join('\n');
      const problem = new vscode.Diagnostic(place.range, text, vscode.DiagnosticSeverity.Warning);
      Object.assign(problem, { source: 'sysglass', code: kind, relatedInformation: related });
      return { ...listed, place, problem };
    });
    this.listed = [...this.listed, ...added];
    this.problems.clear();
    this.problems.set(this.listed.map(({ place, problem }) => [place.uri, [problem]]));
  }

  async visit(index: number): Promise<unknown> {
    return this.listed[index]?.visit();
  }

  provideCodeActions({ uri }: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    return this.listed.flatMap(({ finding, place, problem }, index) => {
      const { line } = place.range.start;
      if (place.uri.toString() !== uri.toString() || line < range.start.line || line > range.end.line) return [];
      const title = `Go to this moment (${finding.kind})`;
      const command = { title, command: 'sysglass.goToFinding', arguments: [index] };
      return Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
        command,
        diagnostics: [problem],
      });
    });
  }
}

import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as Problem, type TextEdit } from 'vscode-languageserver';
import { message, textOf, type Message } from '../../common';
import { parseBuildOptions, writtenAt, type Diagnostic, type Fix, type SourceFile } from '../../compiler';
import { standsAlone } from './headers';
import type { Library } from './library';
import { withAdvice } from './missing-declarations';
import { mendAll } from './pasted';
import type { Settings } from './protocol';
import { rangeOf, type Understanding } from './understanding';

/** Travels in a problem's `data`, and comes back with the request for code actions. */
export interface QuickFix {
  readonly title: string;
  readonly edits: TextEdit[];
}

/** A problem before its text is made. */
type Draft = Omit<Problem, 'message'> & { readonly said: Message };

const SOURCE = 'sysglass';
const UNIX_WARNINGS = new Set([
  'missing-mode',
  'decimal-mode',
  'assigned-comparison',
  'missing-null',
  'null-comparison',
  'access-mode',
  'format',
]);
const MAX_PASTED = 50;

function quickFix(file: SourceFile, fix: Fix | undefined): QuickFix | undefined {
  return (
    fix && {
      title: textOf(fix.title),
      edits: fix.edits.map(({ offset, length, text }) => ({ range: rangeOf({ file, offset }, length), newText: text })),
    }
  );
}

function problemFor(diagnostic: Diagnostic, understanding: Understanding, library: Library): Draft {
  const { file, document } = understanding;
  const { severity, line, column, length, code, fix } = diagnostic;
  const start = { line: line - 1, character: column - 1 };
  const hinted = withAdvice(diagnostic.said, document.offsetAt(start), understanding, library);
  return {
    range: { start, end: { ...start, character: start.character + length } },
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    said: hinted.said,
    code,
    tags: code === 'unused-variable' ? [DiagnosticTag.Unnecessary] : undefined,
    data: quickFix(file, fix ?? hinted.fix),
  };
}

/** An error in a header is shown on the first `#include` that could have led to it. */
function headerProblem({ file: path, line, said: problem }: Diagnostic, file: SourceFile): Draft {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const isDirective = ({ index }: RegExpExecArray): boolean => writtenAt({ file, offset: index }).offset === index;
  const includes = [...file.text.matchAll(/#\s*include.*/g)].filter(isDirective);
  const include =
    includes.find(([text]) => text.includes(name)) ?? includes.find(([text]) => text.includes('"')) ?? includes[0];
  const range = rangeOf({ file, offset: include?.index ?? 0 }, include?.[0].length ?? 0);
  return { range, severity: DiagnosticSeverity.Error, said: message('editor.inHeader', { file: name, line, problem }) };
}

/** The file is judged without an option that is refused, which its reader should know. */
function optionProblems(file: SourceFile, { compilerArgs }: Settings): Draft[] {
  return parseBuildOptions(compilerArgs).refusals.map((problem) => ({
    range: rangeOf({ file, offset: 0 }, 0),
    severity: DiagnosticSeverity.Warning,
    said: message('editor.badOption', { problem }),
  }));
}

export function problemsOf(understanding: Understanding, library: Library, settings: Settings): Problem[] {
  const { file, analysis, pasted } = understanding;
  const all = analysis.diagnostics.list.filter(({ severity }) => severity !== 'note');
  const own = all.filter((diagnostic) => diagnostic.file === file.path);
  const unknownHeader = all.find(({ code }) => code === 'missing-header');
  const judgesCode =
    settings.diagnostics && !settings.hasNeighbour && (!file.path.endsWith('.h') || standsAlone(understanding));
  // A file whose headers are unknown would be all errors.
  const isWanted = ({ code = '' }: Diagnostic): boolean =>
    UNIX_WARNINGS.has(code) ? settings.unixWarnings : judgesCode && !unknownHeader;
  const problems = own.filter(isWanted).map((diagnostic) => problemFor(diagnostic, understanding, library));
  const foreign =
    unknownHeader ?? all.find((diagnostic) => diagnostic.severity === 'error' && !own.includes(diagnostic));
  if (judgesCode && foreign) {
    const problem = own.includes(foreign) ? problemFor(foreign, understanding, library) : headerProblem(foreign, file);
    problems.push(
      unknownHeader
        ? {
            ...problem,
            severity: DiagnosticSeverity.Information,
            said: message('editor.notChecked', { problem: problem.said }),
          }
        : problem,
    );
  }
  const data = quickFix(file, mendAll(pasted));
  for (const { offset, written, said } of settings.unixWarnings ? pasted.slice(0, MAX_PASTED) : []) {
    problems.push({
      range: rangeOf({ file, offset }, written.length),
      severity: DiagnosticSeverity.Error,
      said,
      code: 'pasted-text',
      data,
    });
  }
  if (judgesCode) problems.push(...optionProblems(file, settings));
  return problems.map(({ said, ...rest }) => ({ ...rest, message: textOf(said), source: SOURCE }));
}

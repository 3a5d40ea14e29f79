import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as Problem, type TextEdit } from 'vscode-languageserver';
import type { Diagnostic, Fix, SourceFile } from '../../compiler';
import type { Library } from './library';
import { mendAll } from './pasted';
import type { Settings } from './protocol';
import { rangeOf, type Understanding } from './understanding';

/** Travels in a problem's `data`, and comes back with the request for code actions. */
export interface QuickFix {
  readonly title: string;
  readonly edits: TextEdit[];
}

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
const UNKNOWN_NAME =
  /^(?:implicit declaration of function|unknown type name) '(\w+)'|^'(\w+)' undeclared|(?:undefined|incomplete) type '(struct \w+)'|^storage size of '\w+' isn't known: '(struct \w+)'/;
const MAX_PASTED = 50;

function quickFix(file: SourceFile, fix: Fix | undefined): QuickFix | undefined {
  return (
    fix && {
      title: fix.title,
      edits: fix.edits.map(({ offset, length, text }) => ({ range: rangeOf({ file, offset }, length), newText: text })),
    }
  );
}

/** After the last of the first run of directives, where feature-test macros are already defined. */
function includePlace({ text }: SourceFile): number {
  const opening = /^(?:\s|\/\/.*|\/\*[^]*?\*\/|#\s*(?:include|define\s+_[A-Z_]+SOURCE|pragma).*)*/.exec(text)![0];
  const last = [...opening.matchAll(/^#.*\r?\n/gm)].at(-1);
  return last ? last.index + last[0].length : 0;
}

function missingInclude(
  { message }: Diagnostic,
  file: SourceFile,
  { declarations }: Library,
): { hint: string; fix?: Fix } | undefined {
  const header = declarations.find(UNKNOWN_NAME.exec(message)?.slice(1).find(Boolean) ?? '')?.header;
  if (!header) return undefined;
  if (file.text.includes(`<${header}>`))
    return { hint: `; <${header}> declares it only under a feature-test macro such as _GNU_SOURCE` };
  const text = `#include <${header}>${file.text.includes('\r\n') ? '\r\n' : '\n'}`;
  return {
    hint: `; it is declared in <${header}>`,
    fix: { title: `Add #include <${header}>`, edits: [{ offset: includePlace(file), length: 0, text }] },
  };
}

function problemFor(diagnostic: Diagnostic, file: SourceFile, library: Library): Problem {
  const { severity, message, line, column, length, code, fix } = diagnostic;
  const include = missingInclude(diagnostic, file, library);
  return {
    range: {
      start: { line: line - 1, character: column - 1 },
      end: { line: line - 1, character: column - 1 + length },
    },
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    message: message + (include?.hint ?? ''),
    source: SOURCE,
    code,
    tags: code === 'unused-variable' ? [DiagnosticTag.Unnecessary] : undefined,
    data: quickFix(file, fix ?? include?.fix),
  };
}

/** An error in a header is shown on the first `#include` that could have led to it. */
function headerProblem({ file: path, line, message }: Diagnostic, file: SourceFile): Problem {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const includes = [...file.text.matchAll(/^[ \t]*#\s*include.*/gm)];
  const include =
    includes.find(([text]) => text.includes(name)) ?? includes.find(([text]) => text.includes('"')) ?? includes[0];
  const range = rangeOf({ file, offset: include?.index ?? 0 }, include?.[0].length ?? 0);
  return { range, severity: DiagnosticSeverity.Error, message: `${name}:${line}: ${message}`, source: SOURCE };
}

export function problemsOf({ file, analysis, pasted }: Understanding, library: Library, settings: Settings): Problem[] {
  const all = analysis.diagnostics.list.filter(({ severity }) => severity !== 'note');
  const own = all.filter((diagnostic) => diagnostic.file === file.path);
  const unknownHeader = all.find(({ code }) => code === 'missing-header');
  // A header cannot be judged alone, nor a file whose headers are unknown: both would be all errors.
  const judgesCode = settings.diagnostics && !settings.hasNeighbour && !file.path.endsWith('.h');
  const isWanted = ({ code = '' }: Diagnostic): boolean =>
    UNIX_WARNINGS.has(code) ? settings.unixWarnings : judgesCode && !unknownHeader;
  const problems = own.filter(isWanted).map((diagnostic) => problemFor(diagnostic, file, library));
  const foreign =
    unknownHeader ?? all.find((diagnostic) => diagnostic.severity === 'error' && !own.includes(diagnostic));
  if (judgesCode && foreign) {
    const problem = own.includes(foreign) ? problemFor(foreign, file, library) : headerProblem(foreign, file);
    problems.push(
      unknownHeader
        ? {
            ...problem,
            severity: DiagnosticSeverity.Information,
            message: `${problem.message}, so Sysglass does not check this file`,
          }
        : problem,
    );
  }
  const data = quickFix(file, mendAll(pasted));
  for (const { offset, written, message } of settings.unixWarnings ? pasted.slice(0, MAX_PASTED) : []) {
    problems.push({
      range: rangeOf({ file, offset }, written.length),
      severity: DiagnosticSeverity.Error,
      message,
      source: SOURCE,
      code: 'pasted-text',
      data,
    });
  }
  return problems;
}

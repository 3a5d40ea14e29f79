import { DiagnosticSeverity, DiagnosticTag, type Diagnostic as Problem, type TextEdit } from 'vscode-languageserver';
import { message, textOf, type Message } from '../../common';
import { parseBuildOptions, type Diagnostic, type Fix, type SourceFile } from '../../compiler';
import type { Library } from './library';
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
/** Messages about a `name` that no header has declared, and about a `type` that none has completed. */
const ABOUT_UNKNOWN_NAME = new Set<Message['id']>([
  'parse.implicitFunction',
  'parse.unknownType',
  'parse.tagAsType',
  'parse.undeclared',
]);
const ABOUT_INCOMPLETE_TYPE = new Set<Message['id']>([
  'check.undefinedType',
  'check.incompleteType',
  'parse.unknownSize',
  'parse.sizeOfIncomplete',
  'parse.incompleteParameter',
  'parse.initializesIncomplete',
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

/** After the last of the first run of directives, where feature-test macros are already defined. */
function includePlace({ text }: SourceFile): number {
  const opening = /^(?:\s|\/\/.*|\/\*[^]*?\*\/|#\s*(?:include|define\s+_[A-Z_]+SOURCE|pragma).*)*/.exec(text)![0];
  const last = [...opening.matchAll(/^#.*\r?\n/gm)].at(-1);
  return last ? last.index + last[0].length : 0;
}

/** What a header might declare, such as `fork` or `struct stat`. */
function undeclaredIn({ id, args = {} }: Message): string | undefined {
  const { name, type } = args;
  if (ABOUT_UNKNOWN_NAME.has(id) && typeof name === 'string') return name;
  return ABOUT_INCOMPLETE_TYPE.has(id) && typeof type === 'string' && type.startsWith('struct ') ? type : undefined;
}

/** Adds the header that is missing, if the library has one for what the message is about. */
function withHeaderHint(problem: Message, file: SourceFile, { declarations }: Library): { said: Message; fix?: Fix } {
  const header = declarations.find(undeclaredIn(problem) ?? '')?.header;
  if (!header) return { said: problem };
  if (file.text.includes(`<${header}>`)) return { said: message('editor.needsFeatureMacro', { problem, header }) };
  const text = `#include <${header}>${file.text.includes('\r\n') ? '\r\n' : '\n'}`;
  return {
    said: message('editor.declaredIn', { problem, header }),
    fix: { title: message('editor.addInclude', { header }), edits: [{ offset: includePlace(file), length: 0, text }] },
  };
}

function problemFor(diagnostic: Diagnostic, file: SourceFile, library: Library): Draft {
  const { severity, line, column, length, code, fix } = diagnostic;
  const hinted = withHeaderHint(diagnostic.said, file, library);
  return {
    range: {
      start: { line: line - 1, character: column - 1 },
      end: { line: line - 1, character: column - 1 + length },
    },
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
  const includes = [...file.text.matchAll(/^[ \t]*#\s*include.*/gm)];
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

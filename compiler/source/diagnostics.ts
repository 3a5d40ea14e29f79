import type { Position } from './source-file';

export interface Diagnostic {
  severity: 'error' | 'warning' | 'note';
  message: string;
  file: string;
  /** Zero when the message is about a whole file. */
  line: number;
  column: number;
  length: number;
  sourceLine: string;
  /** The name after `-W` that controls a warning. */
  code?: string;
  fix?: Fix;
}

/** Changes to the diagnostic's own file that mend it. */
export interface Fix {
  readonly title: string;
  readonly edits: readonly { readonly offset: number; readonly length: number; readonly text: string }[];
}

type Span = Position & { readonly text?: string };

/** Abandons the current statement or declaration. Its cause is already reported. */
export class Abandoned extends Error {}

/** Ends the translation unit. Its cause is already reported. */
export class Fatal extends Error {}

const MAX_ERRORS = 50;
const MAX_WARNINGS = 1000;
const MAX_MESSAGE = 500;

/** A message may quote a token of any length. */
function shortened(text: string): string {
  return text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE / 2)}...${text.slice(-MAX_MESSAGE / 2)}` : text;
}

export class Diagnostics {
  readonly list: Diagnostic[] = [];
  private errorCount = 0;
  private warningCount = 0;

  constructor(private readonly warnsInSystemFiles = false) {}

  get hasErrors(): boolean {
    return this.errorCount > 0;
  }

  error(at: Span, message: string, code?: string): void {
    this.add('error', at, message, code);
    if (++this.errorCount >= MAX_ERRORS) throw new Fatal();
  }

  warn(at: Span, message: string, code?: string, fix?: Fix): void {
    if (at.file.isSystem && !this.warnsInSystemFiles) return;
    if (++this.warningCount <= MAX_WARNINGS) this.add('warning', at, message, code, fix);
    else if (this.warningCount === MAX_WARNINGS + 1) this.note(at.file.path, 'further warnings are left out');
  }

  note(file: string, message: string): void {
    this.list.push({ ...fileError(file, message), severity: 'note' });
  }

  abandon(at: Span, message: string): never {
    this.error(at, message);
    throw new Abandoned();
  }

  fatal(at: Span, message: string): never {
    this.error(at, message);
    throw new Fatal();
  }

  private add(severity: Diagnostic['severity'], at: Span, text: string, code?: string, fix?: Fix): void {
    const message = shortened(text);
    const line = at.file.lineAt(at.offset);
    const column = at.file.columnAt(at.offset);
    const last = this.list.at(-1);
    if (last?.message === message && last.line === line && last.column === column) return;
    const length = at.text && at.file.text.startsWith(at.text, at.offset) ? at.text.length : 1;
    const sourceLine = at.file.lineText(line);
    this.list.push({ severity, message, file: at.file.path, line, column, length, sourceLine, code, fix });
  }
}

export function fileError(file: string, message: string, line = 0, column = 1): Diagnostic {
  return { severity: 'error', message, file, line, column, length: 1, sourceLine: '' };
}

/** What a diagnostic says, without its place. */
export function diagnosticText({ message }: Diagnostic): string {
  return message;
}

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{1f300}-\u{3fffd}]/u;
const MAX_QUOTED_LINE = 400;

function cellsOf(character: string): number {
  return WIDE.test(character) ? 2 : /[\p{Mn}\u200b-\u200f\ufeff]/u.test(character) ? 0 : 1;
}

/** The text as a terminal shows it, and how many cells it takes. */
function display(text: string): { shown: string; width: number } {
  let shown = '';
  let width = 0;
  for (const character of text) {
    const cells = character === '\t' ? 8 - (width % 8) : cellsOf(character);
    shown += character === '\t' ? ' '.repeat(cells) : character < ' ' ? '?' : character;
    width += cells;
  }
  return { shown, width };
}

/** Formats a message in the shape that gcc uses, with the line and a caret. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, message, sourceLine, code } = diagnostic;
  if (line === 0) return `${file}: ${severity}: ${message}\n`;
  const indent = sourceLine ? display(sourceLine.slice(0, column - 1)).width : column - 1;
  const heading = `${file}:${line}:${indent + 1}: ${severity}: ${message}${code && severity === 'warning' ? ` [-W${code}]` : ''}\n`;
  if (!sourceLine || sourceLine.length > MAX_QUOTED_LINE) return heading;
  const { width } = display(sourceLine.slice(0, column - 1 + diagnostic.length));
  const caret = ' '.repeat(indent) + '^'.padEnd(width - indent, '~');
  return `${heading}${String(line).padStart(5)} | ${display(sourceLine).shown}\n      | ${caret}\n`;
}

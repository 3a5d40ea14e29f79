import { message, type Message, type MessageArgument } from '../../common/messages/message';
import type { Position } from './source-file';
import { WARNING_KINDS, type WarningKind, type WarningRow } from './warning-kinds';
import type { WarningPolicy } from './warning-policy';

export interface Diagnostic {
  severity: 'error' | 'warning' | 'note';
  said: Message;
  file: string;
  /** Zero when the message is about a whole file. */
  line: number;
  column: number;
  length: number;
  sourceLine: string;
  /** The name after `-W` that controls a warning. */
  code?: string;
  /** A warning that an option or a pragma made an error. */
  isPromoted?: boolean;
  fix?: Fix;
}

/** Changes to the diagnostic's own file that mend it. */
export interface Fix {
  readonly title: Message;
  readonly edits: readonly { readonly offset: number; readonly length: number; readonly text: string }[];
}

type Span = Position & { readonly text?: string };

/** Abandons the current statement or declaration. Its cause is already reported. */
export class Abandoned extends Error {}

/** Ends the translation unit. Its cause is already reported. */
export class Fatal extends Error {}

const MAX_ERRORS = 50;
const MAX_WARNINGS = 1000;
const MAX_ARGUMENT = 400;

/** A message may quote a token of any length. */
function shortened({ id, args }: Message): Message {
  const shorten = (argument: MessageArgument): MessageArgument => {
    if (typeof argument === 'object') return shortened(argument);
    if (typeof argument === 'number' || argument.length <= MAX_ARGUMENT) return argument;
    return `${argument.slice(0, MAX_ARGUMENT / 2)}...${argument.slice(-MAX_ARGUMENT / 2)}`;
  };
  if (!args) return { id };
  return { id, args: Object.fromEntries(Object.entries(args).map(([name, argument]) => [name, shorten(argument)])) };
}

export class Diagnostics {
  readonly list: Diagnostic[] = [];
  private errorCount = 0;
  private warningCount = 0;
  private hasPromoted = false;

  constructor(
    readonly policy: WarningPolicy,
    private readonly warnsInSystemFiles = false,
  ) {}

  /** Whether some of the text could not be understood. A warning that an option made an error does not count. */
  get hasErrors(): boolean {
    return this.errorCount > 0;
  }

  error(at: Span, said: Message, code?: string): void {
    this.add(at, said, { severity: 'error', code });
    if (++this.errorCount >= MAX_ERRORS) throw new Fatal();
  }

  warn(at: Span, said: Message, kind: WarningKind, fix?: Fix): void {
    if (at.file.isSystem && !this.warnsInSystemFiles) return;
    const severity = this.policy.verdictOn(kind, at);
    if (severity === 'hidden') return;
    const isPromoted = severity === 'error';
    const { names, code = names.at(0) }: WarningRow = WARNING_KINDS[kind];
    // However many came before, the list must show why the build fails.
    if (++this.warningCount <= MAX_WARNINGS || (isPromoted && !this.hasPromoted))
      this.add(at, said, { severity, code, fix, isPromoted });
    if (this.warningCount === MAX_WARNINGS + 1) this.note(at.file.path, message('source.moreWarnings'));
    this.hasPromoted ||= isPromoted;
  }

  note(file: string, said: Message): void {
    this.list.push({ ...fileError(file, said), severity: 'note' });
  }

  abandon(at: Span, said: Message): never {
    this.error(at, said);
    throw new Abandoned();
  }

  fatal(at: Span, said: Message): never {
    this.error(at, said);
    throw new Fatal();
  }

  private add(at: Span, whole: Message, rest: Pick<Diagnostic, 'severity' | 'code' | 'fix' | 'isPromoted'>): void {
    const said = shortened(whole);
    const line = at.file.lineAt(at.offset);
    const column = at.file.columnAt(at.offset);
    const last = this.list.at(-1);
    if (last?.line === line && last.column === column && JSON.stringify(last.said) === JSON.stringify(said)) return;
    const length = at.text && at.file.text.startsWith(at.text, at.offset) ? at.text.length : 1;
    this.list.push({ ...rest, said, file: at.file.path, line, column, length, sourceLine: at.file.lineText(line) });
  }
}

export function fileError(file: string, said: Message, line = 0, column = 1): Diagnostic {
  return { severity: 'error', said, file, line, column, length: 1, sourceLine: '' };
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

/** Diagnostics as a person reads them. */
import { message, type Message } from '../../common/messages/message';
import { textOf } from '../../common/messages/text';
import type { Diagnostic } from './diagnostics';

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

/** Names the option that controls a warning. */
function optionTag({ severity, code, isPromoted }: Diagnostic): string {
  if (isPromoted) return code ? ` [-Werror=${code}]` : ' [-Werror]';
  return code && severity === 'warning' ? ` [-W${code}]` : '';
}

/** The whole of a diagnostic in the shape that gcc uses, with the line and a caret. */
export function diagnosticMessage(diagnostic: Diagnostic): Message {
  const { file, line, column, length, severity, said: text, sourceLine } = diagnostic;
  const id = `diagnostic.${severity}` as const;
  if (line === 0) return message(id, { place: file, text, tag: '' });
  const indent = sourceLine ? display(sourceLine.slice(0, column - 1)).width : column - 1;
  const heading = message(id, { place: `${file}:${line}:${indent + 1}`, text, tag: optionTag(diagnostic) });
  if (!sourceLine || sourceLine.length > MAX_QUOTED_LINE) return heading;
  const { width } = display(sourceLine.slice(0, column - 1 + length));
  const caret = ' '.repeat(indent) + '^'.padEnd(width - indent, '~');
  const excerpt = `${String(line).padStart(5)} | ${display(sourceLine).shown}\n      | ${caret}`;
  return message('list.lines', { first: heading, second: excerpt });
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  return `${textOf(diagnosticMessage(diagnostic))}\n`;
}

/** What a diagnostic says, without its place. */
export function diagnosticText({ said }: Diagnostic): string {
  return textOf(said);
}

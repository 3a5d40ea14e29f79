/**
 * Where a new `#include` goes: above the code that needs it, after the includes that open the file, and after every
 * macro that tells the headers what to declare. It stays out of comments, and out of conditionals, except one that
 * holds both such a macro and the code, as a header's guard does.
 */
import { tokenize, type Fix, type SourceFile, type Token } from '../../compiler';

/** Names that C reserves, such as `_GNU_SOURCE`, and two others that headers look at. */
const FEATURE_MACRO = /^(_[A-Z_]|NDEBUG$|FD_SETSIZE$)/;
const SPLICE = String.raw`\\[ \t]*(?:\r\n?|\n)`;
/** Spaces and comments, up to the line's break. */
const LINE_TAIL = new RegExp(String.raw`(?:${SPLICE}|/\*[^]*?\*/|//(?:${SPLICE}|[^\r\n])*|[^\r\n])*`, 'y');
const LINE_BREAK = /\r\n?|\n/;

/** The file itself, or a conditional that is still open. The tokens are the last of their lines. */
interface Level {
  /** The new line must be below this one. */
  floor?: Token;
  lastInclude?: Token;
  /** The end of a closed conditional that includes something, which may be a `config.h`. */
  lastConditionalInclude?: Token;
}

/** The tokens of each line that ends before an offset. */
function* linesBefore(file: SourceFile, offset: number): Generator<readonly Token[]> {
  const tokens = tokenize(file);
  for (let start = 0, end = 1; end < tokens.length && tokens[end - 1].offset < offset; end++) {
    if (!tokens[end].startsLine) continue;
    yield tokens.slice(start, end);
    start = end;
  }
}

function later(a: Token | undefined, b: Token | undefined): Token | undefined {
  return a && b && b.offset > a.offset ? b : (a ?? b);
}

function isGuard([, test, tested]: readonly Token[], [, verb, defined]: readonly Token[]): boolean {
  return test?.text === 'ifndef' && verb.text === 'define' && tested?.text === defined?.text;
}

/** The last token of the line that the new one follows. */
function anchorFor(file: SourceFile, usedAt: number): Token | undefined {
  const levels: Level[] = [{}];
  let previous: readonly Token[] = [];
  let sawCode = false;
  let braces = 0;
  for (const line of linesBefore(file, usedAt)) {
    const [level, last] = [levels[levels.length - 1], line[line.length - 1]];
    const [hash, verb = '', operand = ''] = line.slice(0, 3).map(({ text }) => text);
    if (hash !== '#') {
      sawCode ||= levels.length === 1 || level.floor !== undefined;
      for (const { text } of line) braces += Number(text === '{') - Number(text === '}');
    } else if (/^if(n?def)?$/.test(verb)) levels.push({});
    else if (verb === 'endif' && levels.length > 1) {
      const outer = levels[levels.length - 2];
      if (level.floor && braces === 0) outer.floor = last;
      if (level.lastInclude && !sawCode) outer.lastConditionalInclude = last;
      levels.pop();
    } else if (/^el(se|if)/.test(verb) && level.floor) level.floor = last;
    else if (verb === 'include' && !sawCode) level.lastInclude = last;
    else if (verb === 'pragma' && operand === 'once') level.floor = last;
    else if (/^(define|undef)$/.test(verb) && braces === 0) {
      const opensHeader = !sawCode && file.path.endsWith('.h') && isGuard(previous, line);
      if (opensHeader || (FEATURE_MACRO.test(operand) && !(sawCode && levels[0].lastInclude))) level.floor = last;
    }
    previous = line;
  }
  const { floor, lastInclude, lastConditionalInclude } = levels.findLast((level) => level.floor) ?? levels[0];
  return later(floor, lastInclude ?? lastConditionalInclude);
}

function endOfLine(text: string, from: number): number {
  LINE_TAIL.lastIndex = from;
  LINE_TAIL.test(text);
  return LINE_TAIL.lastIndex;
}

function startOfNextLine(text: string, lineEnd: number): number {
  return lineEnd + (text.startsWith('\r\n', lineEnd) ? 2 : 1);
}

/** Below a comment that heads the file, but above one that describes the first function. */
function topOf(file: SourceFile): number {
  const { text } = file;
  const [first] = tokenize(file);
  let start = 0;
  for (let end = endOfLine(text, 0); end < first.offset; end = endOfLine(text, start)) {
    const endsHeading = start > 0 && text.slice(start, end).trim() === '';
    start = startOfNextLine(text, end);
    if (endsHeading) return start;
  }
  return first.text === '#' ? start : 0;
}

function lineBreakOf({ text }: SourceFile): string {
  return LINE_BREAK.exec(text)?.[0] ?? '\n';
}

/** The edit that adds a directive above all others. */
export function topLineEdit(file: SourceFile, directive: string): Fix['edits'][number] {
  return { offset: topOf(file), length: 0, text: directive + lineBreakOf(file) };
}

/** The edit that adds `#include <header>` for the code at the offset `usedAt`. */
export function includeEdit(file: SourceFile, header: string, usedAt: number): Fix['edits'][number] {
  const { text } = file;
  const lineBreak = lineBreakOf(file);
  const directive = `#include <${header}>`;
  const anchor = anchorFor(file, usedAt);
  if (!anchor) return topLineEdit(file, directive);
  const end = endOfLine(text, anchor.offset + anchor.text.length);
  return end === text.length
    ? { offset: end, length: 0, text: lineBreak + directive }
    : { offset: startOfNextLine(text, end), length: 0, text: directive + lineBreak };
}

import type { Position, SourceFile } from './source-file';

export type TokenKind = 'name' | 'number' | 'string' | 'character' | 'punctuator' | 'stray' | 'pragma' | 'end';

export interface Token extends Position {
  readonly kind: TokenKind;
  readonly text: string;
  readonly spaceBefore: boolean;
  readonly startsLine: boolean;
  /** A macro's name met inside its own expansion stays as it is for good. */
  readonly painted: boolean;
}

/** Builds every token, so that all have one shape. */
export function makeToken(
  kind: TokenKind,
  text: string,
  at: Position,
  spaceBefore = false,
  startsLine = false,
  painted = false,
): Token {
  return { kind, text, file: at.file, offset: at.offset, spaceBefore, startsLine, painted };
}

/** In one file, and again in all that a file includes and expands to. */
export const MAX_TOKENS = 3_000_000;

const NUMBER = /\.?\d(?:[eEpP][+-]|[\w.])*/y;
const PUNCTUATOR = /%:%:|\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|<:|:>|<%|%>|%:|[-+*/%&|^<>=!]=?|[[\](){}.~?:;,#]/y;
const DIGRAPHS = new Map(Object.entries({ '<:': '[', ':>': ']', '<%': '{', '%>': '}', '%:': '#', '%:%:': '##' }));
const LITERAL_PREFIXES = new Set(['L', 'u', 'U', 'u8']);

function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function isAsciiNamePart(code: number): boolean {
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    (code >= 48 && code <= 57) ||
    code === 95 ||
    code === 36
  );
}

function nameEnd(text: string, start: number): number {
  let end = start;
  while (isAsciiNamePart(text.charCodeAt(end))) end++;
  if (!(text.charCodeAt(end) > 127)) return end;
  return Math.max(end, matchEnd(/[\p{L}_$](?:[\p{L}\p{N}\p{M}_$])*/uy, text, start));
}

function isLineEnd(code: number): boolean {
  return code === 10 || code === 13;
}

/** Where a quoted literal ends, or -1 if its line ends first. */
function quotedEnd(text: string, start: number): number {
  for (let index = start + 1; index < text.length && !isLineEnd(text.charCodeAt(index)); index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === text[start]) return index + 1;
  }
  return -1;
}

function scanToken(text: string, start: number, unclosedQuotes: Set<string>): [TokenKind, number] {
  const code = text.charCodeAt(start);
  if ((code >= 48 && code <= 57) || code === 46) {
    const end = matchEnd(NUMBER, text, start);
    if (end > start) return ['number', end];
  }
  const afterName = nameEnd(text, start);
  const quote = text[afterName];
  if ((quote === '"' || quote === "'") && (afterName === start || LITERAL_PREFIXES.has(text.slice(start, afterName)))) {
    const end = unclosedQuotes.has(quote) ? -1 : quotedEnd(text, afterName);
    if (end >= 0) return [quote === '"' ? 'string' : 'character', end];
    unclosedQuotes.add(quote);
  }
  if (afterName > start) return ['name', afterName];
  const end = matchEnd(PUNCTUATOR, text, start);
  return end > start ? ['punctuator', end] : ['stray', start + (text.codePointAt(start)! > 0xffff ? 2 : 1)];
}

/** Joins lines that end in a backslash, and notes where, so that offsets still point into the original. */
function spliceLines(original: string): { text: string; splices: { at: number; removed: number }[] } {
  const splices: { at: number; removed: number }[] = [];
  let removed = 0;
  const text = original.replace(/\\[ \t]*(?:\r\n?|\n)/g, (splice: string, offset: number) => {
    splices.push({ at: offset - removed, removed: removed + splice.length });
    removed += splice.length;
    return '';
  });
  return { text, splices };
}

const lexed = new WeakMap<SourceFile, readonly Token[]>();

/**
 * Splits a file into preprocessing tokens, and gives up after `MAX_TOKENS`. What is no token becomes a stray, which is
 * an error only if it is used.
 */
export function tokenize(file: SourceFile): readonly Token[] {
  const cached = lexed.get(file);
  if (cached) return cached;
  const { text, splices } = spliceLines(file.text);
  const tokens: Token[] = [];
  let spaceBefore = false;
  let startsLine = true;
  let splicesPassed = 0;
  let index = 0;
  /** Kinds of quote that nothing closes on this line, so that the line is searched only once. */
  const unclosedQuotes = new Set<string>();
  const push = (kind: TokenKind, spelling: string): void => {
    while (splicesPassed < splices.length && splices[splicesPassed].at <= index) splicesPassed++;
    const offset = index + (splicesPassed ? splices[splicesPassed - 1].removed : 0);
    tokens.push(makeToken(kind, spelling, { file, offset }, spaceBefore, startsLine));
    spaceBefore = startsLine = false;
  };
  while (index < text.length && tokens.length < MAX_TOKENS) {
    const code = text.charCodeAt(index);
    if (code === 32 || (code >= 9 && code <= 13) || code === 0xfeff) {
      startsLine ||= isLineEnd(code);
      if (startsLine && unclosedQuotes.size > 0) unclosedQuotes.clear();
      spaceBefore = true;
      index++;
    } else if (code === 47 && text[index + 1] === '/') {
      while (index < text.length && !isLineEnd(text.charCodeAt(index))) index++;
    } else if (code === 47 && text[index + 1] === '*') {
      const close = text.indexOf('*/', index + 2);
      if (close < 0) push('stray', '/*');
      index = close < 0 ? text.length : close + 2;
      if (unclosedQuotes.size > 0) unclosedQuotes.clear();
      spaceBefore = true;
    } else {
      const [kind, end] = scanToken(text, index, unclosedQuotes);
      const spelling = text.slice(index, end);
      push(kind, (kind === 'punctuator' && DIGRAPHS.get(spelling)) || spelling);
      index = end;
    }
  }
  startsLine = true;
  push('end', '');
  lexed.set(file, tokens);
  return tokens;
}

import { message, type Message } from '../../common/messages/message';
import type { Dialect } from '../options';
import type { Diagnostics } from '../source/diagnostics';
import { makeToken, type Token } from '../source/lexer';

const KEYWORDS = new Set(
  `auto break case char const continue default do double else enum extern float for goto if int long register return short
  signed sizeof static struct switch typedef union unsigned void volatile while _Alignas _Alignof _Atomic _Bool _Complex
  _Generic _Noreturn _Static_assert _Thread_local __inline__ __restrict__ __typeof__ __asm__ __attribute__ __auto_type
  __int128 __label__ __real__ __imag__`.split(/\s+/),
);

const NEVER_AFTER_NUMBER = new Set('# { } : ( ) ++ -- ! ~'.split(' '));

const ALTERNATE_SPELLINGS: Record<string, string> = {
  __inline: '__inline__',
  __restrict: '__restrict__',
  __typeof: '__typeof__',
  __asm: '__asm__',
  __attribute: '__attribute__',
  __const: 'const',
  __const__: 'const',
  __volatile: 'volatile',
  __volatile__: 'volatile',
  __signed: 'signed',
  __signed__: 'signed',
  __alignof: '_Alignof',
  __alignof__: '_Alignof',
  __thread: '_Thread_local',
  __complex__: '_Complex',
  __real: '__real__',
  __imag: '__imag__',
  __int128_t: '__int128',
  __uint128_t: '__int128',
};

/** Gives each keyword one spelling. Words that the dialect leaves to the user stay plain names. */
function normalizeKeywords(tokens: readonly Token[], { year, strict, hidesGnuKeywords = strict }: Dialect): Token[] {
  const spellings = new Map(Object.entries(ALTERNATE_SPELLINGS));
  if (year >= 1999 || !hidesGnuKeywords) spellings.set('inline', '__inline__');
  if (year >= 1999) spellings.set('restrict', '__restrict__');
  if (!hidesGnuKeywords) spellings.set('typeof', '__typeof__').set('asm', '__asm__');
  const result: Token[] = [];
  for (const token of tokens) {
    const spelling = token.kind === 'name' && spellings.get(token.text);
    if (token.text !== '__extension__') result.push(spelling ? makeToken('name', spelling, token) : token);
  }
  return result;
}

export function isIdentifier(token: Token): boolean {
  return token.kind === 'name' && !KEYWORDS.has(token.text);
}

export function quotedToken(token: string): Message {
  return message('parse.token', { token });
}

export class TokenCursor {
  readonly tokens: Token[] = [];
  index = 0;
  /** The `#pragma pack` value from each token index on. */
  private readonly packChanges: { index: number; maxAlign?: number }[] = [];

  constructor(
    tokens: readonly Token[],
    readonly dialect: Dialect,
    readonly diagnostics: Diagnostics,
  ) {
    const pushed: (number | undefined)[] = [];
    for (const token of normalizeKeywords(tokens, dialect)) {
      if (token.kind !== 'pragma') {
        this.tokens.push(token);
        continue;
      }
      const current = this.packChanges.at(-1)?.maxAlign;
      const pushes = token.text.includes('push');
      if (pushes) pushed.push(current);
      const given = Number(/\d+/.exec(token.text)?.[0]) || (pushes ? current : undefined);
      this.packChanges.push({ index: this.tokens.length, maxAlign: token.text.includes('pop') ? pushed.pop() : given });
    }
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  get previous(): Token {
    return this.tokens[Math.max(0, this.index - 1)];
  }

  get packing(): number | undefined {
    return this.packChanges.findLast((change) => change.index < this.index)?.maxAlign ?? this.dialect.maxAlignment;
  }

  peek(ahead = 1): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  is(text: string): boolean {
    return this.token.text === text;
  }

  atEnd(): boolean {
    return this.token.kind === 'end';
  }

  advance(): Token {
    const { token } = this;
    if (token.kind !== 'end') this.index++;
    return token;
  }

  accept(text: string): boolean {
    if (!this.is(text)) return false;
    this.index++;
    return true;
  }

  expect(text: string): Token {
    return this.is(text) ? this.advance() : this.expected(quotedToken(text));
  }

  /** A semicolon missing at the end of a line is reported there, and parsing goes on. */
  expectSemicolon(): void {
    if (this.accept(';')) return;
    const { previous, token } = this;
    const endsLine =
      previous.file !== token.file || previous.file.lineAt(previous.offset) < token.file.lineAt(token.offset);
    if (!endsLine && !this.is('}')) this.expected(quotedToken(';'));
    const spelled = previous.file.text.startsWith(previous.text, previous.offset);
    const at = { file: previous.file, offset: previous.offset + (spelled ? previous.text.length : 0) };
    this.diagnostics.error(at, this.expectation(quotedToken(';')));
  }

  expectIdentifier(): Token {
    return isIdentifier(this.token) ? this.advance() : this.expected(message('parse.anIdentifier'));
  }

  expected(what: Message): never {
    return this.diagnostics.abandon(this.token, this.expectation(what));
  }

  /** To be called where a statement or a declaration starts. Only a statement could start with a number. */
  refusePastedLineNumber(isStatement = false): void {
    const { token } = this;
    const next = this.peek();
    const isNumber = token.kind === 'number' || (token.text === '[' && next.kind === 'number');
    const couldBeCode = isStatement && next.kind === 'punctuator' && !NEVER_AFTER_NUMBER.has(next.text);
    if (isNumber && token.startsLine && !couldBeCode) this.diagnostics.fatal(token, message('parse.lineNumbers'));
  }

  /** Passes the bracket at the cursor and all up to its partner. */
  skipBalanced(): void {
    let depth = 0;
    do {
      const { kind, text } = this.advance();
      if (kind === 'punctuator') depth += Number('([{'.includes(text)) - Number(')]}'.includes(text));
    } while (depth > 0 && !this.atEnd());
  }

  private expectation(what: Message): Message {
    return this.atEnd()
      ? message('parse.expectedAtEnd', { what })
      : message('parse.expectedBefore', { what, next: this.token.text });
  }
}

/**
 * What may be typed at a place in a file. The editor cuts the text there and ends it with `CARET`, and the ordinary
 * rules read it until one of them awaits that word. So nothing after the place needs to be finished, or even there.
 */
import type { CType } from '../../common/types/ctype';
import type { Dialect } from '../options';
import { Abandoned, Fatal, type Diagnostics } from '../source/diagnostics';
import type { Token } from '../source/lexer';
import type { Binding } from './ast';
import { expression } from './expressions';
import { Parser, type Awaited, type Scope } from './parser';
import { isIdentifier } from './token-cursor';

export const CARET = '__caret__';

export interface CaretSite {
  readonly awaited: Awaited;
  /** The type whose member is awaited. */
  readonly owner?: CType;
  readonly names: ReadonlyMap<string, Binding>;
  readonly tags: ReadonlyMap<string, CType>;
}

const STATEMENT_FOLLOWS = new Set([';', '{', '}', ')', ':', 'else', 'do']);
const SELECTORS = new Set(['.', '->']);

/** Nothing in a finished function can be named after it, and the bodies are most of a file. */
function withoutFinishedBodies(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  let depth = 0;
  let bodyStart: number | undefined;
  for (const token of tokens) {
    if (token.text === '{' && depth++ === 0) bodyStart = kept.at(-1)?.text === ')' ? kept.length + 1 : undefined;
    if (token.text === '}' && depth > 0 && --depth === 0 && bodyStart !== undefined) kept.length = bodyStart;
    kept.push(token);
  }
  return kept;
}

function outermostFirst(scope: Scope | undefined): Scope[] {
  return scope ? [...outermostFirst(scope.parent), scope] : [];
}

export class CaretParser extends Parser {
  /** Absent where no known name can stand: a new one is being declared, or an operator is due. */
  site?: CaretSite;
  /** Negative if the caret is in a comment, a directive or text that is switched off. */
  private readonly caretIndex = this.tokens.findLastIndex(({ text }) => text === CARET);

  constructor(tokens: readonly Token[], dialect: Dialect, diagnostics: Diagnostics) {
    super(withoutFinishedBodies(tokens), dialect, diagnostics);
  }

  override awaits(awaited: Awaited, owner?: CType): void {
    if (this.index !== this.caretIndex) return;
    const scopes = outermostFirst(this.scope);
    const names = new Map(scopes.flatMap((scope) => [...scope.names]));
    this.site = { awaited, owner, names, tags: new Map(scopes.flatMap((scope) => [...scope.tags])) };
    throw new Fatal();
  }

  protected override skipPast(start: number): void {
    const failedAt = this.index;
    super.skipPast(start);
    if (failedAt < this.caretIndex && this.index > this.caretIndex) this.readAloneBeforeCaret();
  }

  /** After an error earlier in the caret's statement, only the operand at the caret is read. */
  private readAloneBeforeCaret(): never {
    const before = this.tokens[this.caretIndex - 1].text;
    this.index = this.caretIndex;
    if (before === 'struct' || before === 'union' || before === 'enum') this.awaits(before);
    if (!SELECTORS.has(before)) this.awaits(STATEMENT_FOLLOWS.has(before) ? 'statement' : 'expression');
    this.index = this.startOfOperand(this.caretIndex - 1);
    try {
      expression(this);
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
    }
    throw new Fatal();
  }

  /** Where the names, subscripts, calls and selections start that end before an index. */
  private startOfOperand(end: number): number {
    let depth = 0;
    for (let index = end - 1; index > 0; index--) {
      const [before, token] = [this.tokens[index - 1], this.tokens[index]];
      depth += Number(token.text === ')' || token.text === ']') - Number(token.text === '(' || token.text === '[');
      if (depth > 0 || token.text === '[' || SELECTORS.has(token.text) || SELECTORS.has(before.text)) continue;
      if (token.text !== '(' || !(isIdentifier(before) || before.text === ']')) return index;
    }
    return 0;
  }
}

import { message } from '../../common/messages/message';
import type { Diagnostics } from '../source/diagnostics';
import { makeToken, tokenize, type Token } from '../source/lexer';
import { SourceFile } from '../source/source-file';
import { closingParenthesis, spell, type Macro } from './macro';
import { COMMAND_LINE } from './predefined';

/** What all expansions in one translation unit share. */
export interface MacroEnvironment {
  readonly macros: Map<string, Macro>;
  readonly diagnostics: Diagnostics;
  /** Macros being expanded now, which must not expand again. */
  readonly active: Set<Macro>;
  /** The value of a name such as `__LINE__`. */
  dynamicValue(name: Token): Token | undefined;
  noteUse(name: Token, macro: Macro): void;
  /** The text may end among a macro's arguments. */
  readonly endsAtCaret: boolean;
  tokensLeft: number;
  nesting: number;
}

interface Expansion {
  readonly tokens: readonly Token[];
  readonly macro?: Macro;
  index: number;
}

const MAX_ARGUMENT_NESTING = 200;
/** A long token counts as several, since `#` and `##` can double its length at each step. */
const CHARACTERS_PER_TOKEN = 16;

/** Replaces macros in a stream of tokens. */
export class Expander {
  private readonly expansions: Expansion[] = [];
  /** The space before a macro that expanded to nothing, which `#` would show. */
  private owesSpace = false;

  constructor(
    private readonly environment: MacroEnvironment,
    private readonly source: () => Token,
  ) {}

  next(): Token {
    for (;;) {
      const token = this.owesSpace ? respaced(this.nextUnexpanded(), true) : this.nextUnexpanded();
      this.owesSpace = false;
      if (token.kind !== 'name' || token.painted) return token;
      const macro = this.environment.macros.get(token.text);
      if (!macro) return this.environment.dynamicValue(token) ?? token;
      if (isSystemParameter(token, macro) || !this.expand(token, macro)) return token;
    }
  }

  nextUnexpanded(): Token {
    const { active, macros } = this.environment;
    for (let top = this.expansions.at(-1); top; top = this.expansions.at(-1)) {
      if (top.index < top.tokens.length) {
        const token = top.tokens[top.index++];
        const macro = token.kind === 'name' && macros.get(token.text);
        return macro && active.has(macro)
          ? makeToken('name', token.text, token, token.spaceBefore, false, true)
          : token;
      }
      this.expansions.pop();
      if (top.macro) active.delete(top.macro);
    }
    return this.source();
  }

  private expand(name: Token, macro: Macro): boolean {
    const { environment } = this;
    let argumentList: Token[][] = [];
    if (macro.parameters) {
      const open = this.nextUnexpanded();
      if (open.text !== '(') {
        this.expansions.push({ tokens: [open], index: 0 });
        return false;
      }
      const read = this.readArguments(name, open, macro, macro.parameters.length);
      if (!read) return false;
      argumentList = read;
    }
    environment.noteUse(name, macro);
    const tokens = this.substitute(name, macro, macro.body, argumentList);
    const first = tokens[0];
    if (first) tokens[0] = respaced(first, name.spaceBefore);
    else this.owesSpace = name.spaceBefore;
    this.charge(name, [name]);
    environment.active.add(macro);
    this.expansions.push({ tokens, macro, index: 0 });
    return true;
  }

  private charge(name: Token, tokens: readonly Token[]): void {
    const { environment } = this;
    for (const { text } of tokens) environment.tokensLeft -= Math.ceil(text.length / CHARACTERS_PER_TOKEN);
    if (environment.tokensLeft < 0) environment.diagnostics.fatal(name, message('preprocess.expansionTooLarge'));
  }

  /** Arguments that are still being typed are put back, to be read as a function's. */
  private readArguments(name: Token, open: Token, macro: Macro, wanted: number): Token[][] | undefined {
    const { diagnostics, endsAtCaret } = this.environment;
    const list: Token[][] = [[]];
    let depth = 0;
    for (let token = this.nextUnexpanded(); depth > 0 || token.text !== ')'; token = this.nextUnexpanded()) {
      if (token.kind === 'end' && endsAtCaret) {
        const typed = list.flatMap((argument, index) => [
          index ? makeToken('punctuator', ',', open) : open,
          ...argument,
        ]);
        this.expansions.push({ tokens: [...typed, token], index: 0 });
        return undefined;
      }
      if (token.kind === 'end') diagnostics.fatal(name, message('preprocess.unclosedArguments', { name: name.text }));
      if (token.text === '(') depth++;
      if (token.text === ')') depth--;
      if (token.text === ',' && depth === 0 && !(macro.variadic && list.length === wanted)) list.push([]);
      else list[list.length - 1].push(token);
    }
    if (wanted === 0 && list.length === 1 && list[0].length === 0) return [];
    if (list.length !== wanted && !(macro.variadic && list.length === wanted - 1)) {
      diagnostics.error(
        name,
        message('preprocess.argumentCount', { name: name.text, count: wanted, given: list.length }),
      );
    }
    while (list.length < wanted) list.push([]);
    return list;
  }

  private substitute(name: Token, macro: Macro, body: readonly Token[], list: Token[][]): Token[] {
    const result: Token[] = [];
    const expanded: Token[][] = [];
    const parameterAt = (index: number): number => macro.parameters?.indexOf(body[index].text) ?? -1;
    let leftIsEmpty = false;
    let owesSpace = false;
    for (let index = 0; index < body.length; index++) {
      const pastes = body[index].text === '##';
      while (body[index].text === '##') index++;
      const token = body[index];
      const parameter = parameterAt(index);
      let piece: Token[];
      if (token.text === '#' && macro.parameters) {
        piece = [makeToken('string', stringize(list[parameterAt(++index)]), name, token.spaceBefore)];
      } else if (token.text === '__VA_OPT__' && macro.variadic) {
        const close = closingParenthesis(body, index + 1);
        piece = list[list.length - 1].length ? this.substitute(name, macro, body.slice(index + 2, close), list) : [];
        index = close;
      } else if (parameter < 0) {
        piece = [makeToken(token.kind, token.text, name, token.spaceBefore)];
      } else {
        const raw = pastes || body[index + 1]?.text === '##';
        piece = raw ? list[parameter] : (expanded[parameter] ??= expandAll(this.environment, list[parameter], name));
      }
      this.charge(name, piece);
      let joined = 0;
      if (pastes && macro.variadic && parameter === list.length - 1 && body[index - 2].text === ',') {
        // GNU C: `, ## __VA_ARGS__` drops the comma when nothing follows it.
        if (piece.length === 0) result.pop();
        leftIsEmpty = piece.length === 0;
      } else if (pastes && !leftIsEmpty && piece.length > 0) {
        result.push(...this.paste(result.pop()!, piece[joined++], name));
      }
      const spaceBefore: boolean =
        owesSpace || (pastes ? !leftIsEmpty && piece.at(0)?.spaceBefore === true : token.spaceBefore);
      for (let at = joined; at < piece.length; at++)
        result.push(at === 0 ? respaced(piece[0], spaceBefore) : piece[at]);
      owesSpace = piece.length === 0 && spaceBefore;
      leftIsEmpty = piece.length === 0 && (!pastes || leftIsEmpty);
    }
    return result;
  }

  private paste(left: Token, right: Token, at: Token): Token[] {
    const tokens = tokenize(new SourceFile('<paste>', left.text + right.text));
    if (tokens.length === 2) return [makeToken(tokens[0].kind, tokens[0].text, at, left.spaceBefore)];
    this.environment.diagnostics.error(at, message('preprocess.badPaste', { left: left.text, right: right.text }));
    return [left, right];
  }
}

/**
 * Our prototypes have plain parameter names where glibc's have reserved ones, so a user's `#define size 10` must pass
 * them by.
 */
function isSystemParameter(name: Token, macro: Macro): boolean {
  const isUsers = !macro.name.file.isSystem || macro.name.file.path === COMMAND_LINE;
  return (
    name.file.isSystem &&
    isUsers &&
    /^[a-z]/.test(name.text) &&
    /^\w+[,)[]/.test(name.file.text.slice(name.offset, name.offset + 40))
  );
}

function respaced(token: Token, spaceBefore: boolean): Token {
  return token.spaceBefore === spaceBefore
    ? token
    : makeToken(token.kind, token.text, token, spaceBefore, false, token.painted);
}

function stringize(tokens: readonly Token[]): string {
  const escaped = tokens.map((token) =>
    token.kind === 'string' || token.kind === 'character'
      ? { ...token, text: token.text.replace(/["\\]/g, '\\$&') }
      : token,
  );
  return `"${spell(escaped)}"`;
}

/** An expander over a fixed list of tokens. */
export function expanderOver(environment: MacroEnvironment, tokens: readonly Token[], at: Token): Expander {
  let index = 0;
  return new Expander(environment, () => tokens[index++] ?? makeToken('end', '', at));
}

export function expandAll(environment: MacroEnvironment, tokens: readonly Token[], at: Token): Token[] {
  if (++environment.nesting > MAX_ARGUMENT_NESTING)
    environment.diagnostics.fatal(at, message('preprocess.callsTooDeep'));
  const expander = expanderOver(environment, tokens, at);
  const result: Token[] = [];
  for (let token = expander.next(); token.kind !== 'end'; token = expander.next()) result.push(token);
  environment.nesting--;
  return result;
}

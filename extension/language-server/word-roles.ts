/** What a word is, as far as the tokens around it tell. This serves where the compiler gave it no meaning. */
import { isIdentifier, writtenFrom, type SourceFile, type Token } from '../../compiler';
import type { Meaning, Understanding } from './understanding';

/** Directives whose operands are not C. */
const HOLDS_PROSE = new Set(['error', 'warning', 'pragma', 'line', 'include', 'include_next']);

/** The tokens of the directive around an offset, from its `#` on. None if the line is not one. */
export function directiveAt(file: SourceFile, offset: number): readonly Token[] {
  const { tokens, index } = writtenFrom({ file, offset: offset + 1 });
  let [start, end] = [index - 1, index];
  while (start > 0 && !tokens[start].startsLine) start--;
  if (tokens[start]?.text !== '#') return [];
  while (end < tokens.length - 1 && !tokens[end].startsLine) end++;
  return tokens.slice(start, end);
}

/** What stands between the angle brackets of an `#include`. */
export function headerNameIn([, verb, open, ...rest]: readonly Token[]):
  Pick<Token, 'file' | 'offset' | 'text'> | undefined {
  const close = rest.find(({ text }) => text === '>');
  if (verb?.text !== 'include' || open?.text !== '<' || !close) return undefined;
  const offset = open.offset + 1;
  return { file: open.file, offset, text: open.file.text.slice(offset, close.offset) };
}

/** False for the name of a directive, the text of an `#error` and its kin, and the parameters of a macro. */
export function isCode(word: Token, [, verb, name, open, ...rest]: readonly Token[]): boolean {
  if (!verb) return true;
  if (word === verb || HOLDS_PROSE.has(verb.text)) return false;
  if (verb.text !== 'define' || word === name || open?.text !== '(' || open.spaceBefore) return true;
  const close = rest.findIndex(({ text }) => text === ')');
  return !rest.slice(0, close).some(({ text }) => text === word.text);
}

/** A label, or a name in a declaration that could not be read. Either may be spelled like the library's. */
export function isUnresolvedOwnName(word: Token, meaning: Meaning | undefined, understanding: Understanding): boolean {
  const { tokens, index } = writtenFrom(word);
  const [before, after] = [tokens[index - 1] as Token | undefined, tokens[index + 1]];
  const startsStatement = [';', '{', '}', ':'].includes(before?.text ?? '') || word.startsLine;
  const isInDirective = before !== undefined && directiveAt(word.file, before.offset).length > 0;
  if (before?.text === 'goto') return true;
  if (understanding.isResolved(word)) return false;
  if (after.text === ':' && startsStatement) return true;
  const isUsers = meaning?.kind === 'variable' && !meaning.variable.at.file.isSystem;
  return before !== undefined && !isInDirective && !word.startsLine && isIdentifier(before) && !isUsers;
}

/** Whether a word is called, is passed on whole, or stands alone. */
export function mayBeFunction(word: Token): boolean {
  const { tokens, index } = writtenFrom(word);
  const after = tokens[index + 1];
  return after.startsLine || ['(', ')', ',', ';', '}'].includes(after.text);
}

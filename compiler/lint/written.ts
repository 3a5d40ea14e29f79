import { tokenize, type Token } from '../source/lexer';
import type { Position } from '../source/source-file';

/** The tokens of a file as they were typed, before macros, from the one at a position on. */
export function writtenFrom({ file, offset }: Position): { tokens: readonly Token[]; index: number } {
  const tokens = tokenize(file);
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].offset < offset) low = middle + 1;
    else high = middle;
  }
  return { tokens, index: low };
}

export function writtenAt(at: Position): Token {
  const { tokens, index } = writtenFrom(at);
  return tokens[index];
}

export interface WrittenCall {
  readonly args: readonly (readonly Token[])[];
  readonly close: Token;
}

/** The arguments of a call and its closing parenthesis. Undefined if a macro made the call. */
export function writtenCall(callee: Token): WrittenCall | undefined {
  const { tokens, index } = writtenFrom(callee);
  if (tokens[index].text !== callee.text || tokens[index + 1].text !== '(') return undefined;
  const args: Token[][] = [[]];
  for (let at = index + 2, depth = 0; tokens[at].kind !== 'end'; at++) {
    const token = tokens[at];
    if (token.text === ')' && depth === 0) return { args, close: token };
    if (token.kind === 'punctuator') depth += Number('([{'.includes(token.text)) - Number(')]}'.includes(token.text));
    if (token.text === ',' && depth === 0) args.push([]);
    else args[args.length - 1].push(token);
  }
  return undefined;
}

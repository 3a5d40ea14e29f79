import { tokenize, type Token } from '../source/lexer';
import { SourceFile } from '../source/source-file';

function wouldJoin(left: Token, right: Token): boolean {
  if (left.file === right.file && left.offset + left.text.length === right.offset) return false;
  return tokenize(new SourceFile('', left.text + right.text))[0].text !== left.text;
}

function gapBetween(left: Token, right: Token): string {
  const startsNewLine = left.file !== right.file || left.file.lineAt(left.offset) < right.file.lineAt(right.offset);
  if (startsNewLine || left.kind === 'pragma' || right.kind === 'pragma' || right.kind === 'end') return '\n';
  return right.spaceBefore || wouldJoin(left, right) ? ' ' : '';
}

/** Text that gives the same tokens when it is read again. */
export function printTokens(tokens: readonly Token[]): string {
  const spell = ({ kind, text }: Token): string => (kind === 'pragma' ? `#pragma ${text}` : text);
  return tokens.map((token, index) => (index > 0 ? gapBetween(tokens[index - 1], token) : '') + spell(token)).join('');
}

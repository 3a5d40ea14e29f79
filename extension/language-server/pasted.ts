import { message, type Message } from '../../common';
import {
  explainStray,
  latinTwinOf,
  plainSymbolFor,
  tokenize,
  twinFacts,
  type Fix,
  type SourceFile,
  type Token,
} from '../../compiler';

/** A character or a name that came from a book or a slide, and what was meant. */
export interface Pasted {
  readonly offset: number;
  readonly written: string;
  /** Of the same length, so that mending a text moves nothing in it. */
  readonly meant: string;
  readonly said: Message;
}

function strayIn(token: Token): Pasted[] {
  const meant = plainSymbolFor(token.text);
  return meant ? [{ offset: token.offset, written: token.text, meant, said: explainStray(token) }] : [];
}

function lookAlikeIn({ text, offset }: Token, names: ReadonlySet<string>): Pasted[] {
  const meant = latinTwinOf(text, (twin) => names.has(twin));
  if (meant?.length !== text.length) return [];
  return [{ offset, written: text, meant, said: message('editor.twin', twinFacts(text, meant)) }];
}

export function findPasted(file: SourceFile): Pasted[] {
  if (!/[^\0-\x7f]/.test(file.text)) return [];
  const tokens = tokenize(file);
  const names = new Set(tokens.map(({ text }) => text));
  let isInQuotes = false;
  return tokens.flatMap((token) => {
    const isQuote = token.kind === 'stray' && plainSymbolFor(token.text) === '"';
    isInQuotes = token.startsLine ? isQuote : isInQuotes !== isQuote;
    // What stands between curly quotes is the text of a string, and may be anything.
    if (isInQuotes && !isQuote) return [];
    return token.kind === 'stray' ? strayIn(token) : token.kind === 'name' ? lookAlikeIn(token, names) : [];
  });
}

export function mended(text: string, pasted: readonly Pasted[]): string {
  let end = 0;
  const pieces = pasted.map(
    ({ offset, written, meant }) => text.slice(end, (end = offset + written.length) - written.length) + meant,
  );
  return pieces.join('') + text.slice(end);
}

export function mendAll(pasted: readonly Pasted[]): Fix {
  const edits = pasted.map(({ offset, written, meant }) => ({ offset, length: written.length, text: meant }));
  return { title: message('editor.mendPasted'), edits };
}

/** What kind of text the caret is in, as far as the tokens of its line tell. */
import { CARET, tokenize, type SourceFile } from '../../../compiler';

type DirectivePart = 'directiveName' | 'condition' | 'macroBody';

export type Place =
  | { readonly kind: 'code' | DirectivePart }
  /** `start` is the offset after the `<` or the quote. */
  | { readonly kind: 'header'; readonly start: number; readonly closer: '>' | '"' };

const TESTS_A_MACRO = /^(ifn?def|elifn?def|undef)$/;

function placeInDirective([verb, ...operands]: readonly string[], line: string): DirectivePart | undefined {
  if (verb === undefined) return 'directiveName';
  if (verb === 'if' || verb === 'elif' || (TESTS_A_MACRO.test(verb) && operands.length === 0)) return 'condition';
  const isInParameters = /define\s+[^\s(]+\([^)]*$/.test(line);
  return verb === 'define' && operands.length > 0 && !isInParameters ? 'macroBody' : undefined;
}

/** The file ends with `CARET`. There is no place in a comment, a literal or the free text of a directive. */
export function placeOfCaret(file: SourceFile): Place | undefined {
  const tokens = tokenize(file);
  const caret = tokens.at(-2);
  if (caret?.text !== CARET) return undefined;
  const lineStart = tokens.findLastIndex(({ kind, startsLine }) => startsLine && kind !== 'end');
  const line = tokens.slice(lineStart, -2);
  const words = line.map(({ text }) => text);
  const [hash, verb, opener] = words;
  if (hash === '#' && verb === 'include' && (opener === '"' || (opener === '<' && !words.includes('>'))))
    return { kind: 'header', start: line[2].offset + 1, closer: opener === '<' ? '>' : opener };
  // A quote that nothing has closed yet is a token by itself.
  if (words.includes('"') || words.includes("'")) return undefined;
  if (hash !== '#') return { kind: 'code' };
  const kind = placeInDirective(words.slice(1), file.text.slice(line[0].offset));
  return kind && { kind };
}

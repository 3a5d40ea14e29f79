/** Characters that come with code copied from a book, a slide or another keyboard layout, and what was meant. */
import type { Diagnostics } from './diagnostics';
import type { Token } from './lexer';

const CURLY_QUOTE = /[“”„«»″‘’′´]/;
const SYMBOLS: readonly [RegExp, string][] = [
  [/[“”„«»″]/, '"'],
  [/[‘’′´]/, "'"],
  [/[‐‑–—−]/, '-'],
  [/∗/, '*'],
  [/[∼˜]/, '~'],
  [/^(?=[\p{Z}\p{Cf}])[\0-\uffff]$/u, ' '],
];
const FULL_WIDTH = /[\uff01-\uff5e]/;
const LETTERS = new Map(
  [...'аеорсухіјѕАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΧ'].map((letter, index) => [
    letter,
    'aeopcyxijsABEKMHOPCTXoABEZHIKMNOPTX'[index],
  ]),
);

export function plainSymbolFor(character: string): string | undefined {
  return FULL_WIDTH.test(character)
    ? character.normalize('NFKC')
    : SYMBOLS.find(([pattern]) => pattern.test(character))?.[1];
}

/** The Latin name that this one passes for. It has to mix alphabets or have a known twin: Russian names are good C. */
export function latinTwinOf(name: string, isKnown: (twin: string) => boolean): string | undefined {
  const twin = [...name].map((letter) => LETTERS.get(letter) ?? letter.normalize('NFKC')).join('');
  return twin !== name && /^[\w$]+$/.test(twin) && (/[a-z]/i.test(name) || isKnown(twin)) ? twin : undefined;
}

export function explainTwin(name: string, twin: string): string {
  return `only looks like '${twin}': ${[...new Set(name.match(/[^\w$]/gu))].join(', ')} is not Latin`;
}

function explainUnclosed({ text, file, offset }: Token): string {
  const curly = CURLY_QUOTE.exec(file.lineText(file.lineAt(offset)).slice(file.columnAt(offset)))?.[0];
  return `missing terminating ${text} character${curly ? `; the curly quote ${curly} does not close it` : ''}`;
}

/** Says why a stray token cannot be part of a program. */
export function explainStray(token: Token): string {
  const { text } = token;
  if (text === '/*') return 'unterminated comment';
  if (text === '"' || text === "'") return explainUnclosed(token);
  const plain = plainSymbolFor(text);
  const codePoint = `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  if (CURLY_QUOTE.test(text)) return `curly quote ${text} in program; type a straight quote (${plain}) instead`;
  if (FULL_WIDTH.test(text)) return `full-width ${text} in program; type '${plain}' instead`;
  if (plain === '-') return `dash ${text} in program; type a minus sign (-) instead`;
  if (plain === ' ') return `invisible character ${codePoint} in program; type a plain space instead`;
  if (plain) return `stray '${text}' in program; type '${plain}' instead`;
  return /\p{C}/u.test(text) ? `stray ${codePoint} in program` : `stray '${text}' in program`;
}

/** For a directive that makes no sense: a stray among its tokens is the likeliest cause. */
export function refuseStrays(tokens: readonly Token[], diagnostics: Diagnostics): void {
  const stray = tokens.find(({ kind }) => kind === 'stray');
  if (stray) diagnostics.abandon(stray, explainStray(stray));
}

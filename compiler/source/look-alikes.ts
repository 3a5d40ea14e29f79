/** Characters that come with code copied from a book, a slide or another keyboard layout, and what was meant. */
import { listOf, message, type Message, type MessageArgument } from '../../common/messages/message';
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

/** The arguments of a message about a name that passes for its twin. */
export function twinFacts(name: string, twin: string): { name: string; twin: string; letters: MessageArgument } {
  return { name, twin, letters: listOf([...new Set(name.match(/[^\w$]/gu))]) };
}

function explainUnclosed({ text: quote, file, offset }: Token): Message {
  const curly = CURLY_QUOTE.exec(file.lineText(file.lineAt(offset)).slice(file.columnAt(offset)))?.[0];
  return curly ? message('source.closedByCurlyQuote', { quote, curly }) : message('source.unclosedQuote', { quote });
}

/** Says why a stray token cannot be part of a program. */
export function explainStray(token: Token): Message {
  const { text } = token;
  if (text === '/*') return message('source.unclosedComment');
  if (text === '"' || text === "'") return explainUnclosed(token);
  const plain = plainSymbolFor(text);
  const codePoint = `U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  if (!plain)
    return /\p{C}/u.test(text) ? message('source.strayControl', { codePoint }) : message('source.stray', { text });
  if (CURLY_QUOTE.test(text)) return message('source.curlyQuote', { text, plain });
  if (FULL_WIDTH.test(text)) return message('source.fullWidth', { text, plain });
  if (plain === '-') return message('source.dash', { text });
  if (plain === ' ') return message('source.invisible', { codePoint });
  return message('source.lookAlike', { text, plain });
}

/** For a directive that makes no sense: a stray among its tokens is the likeliest cause. */
export function refuseStrays(tokens: readonly Token[], diagnostics: Diagnostics): void {
  const stray = tokens.find(({ kind }) => kind === 'stray');
  if (stray) diagnostics.abandon(stray, explainStray(stray));
}

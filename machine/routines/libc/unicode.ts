import { CharacterClasses } from '../../../common/constants/characters';
import type { RoutineCall, Routines } from '../../../kernel/cpu/routine';

const LAST_CHARACTER = 0x10ffff;

// These are functions because merely making such a pattern takes a millisecond, which every start would pay.

/** The digits of other scripts count as letters, because ISO C keeps `iswdigit` for 0 to 9. */
const isLetter = (text: string): boolean => /[\p{Alphabetic}\p{Nd}]/u.test(text);
/** A no-break space is no space. */
const isBlank = (text: string): boolean => /(?![\u00a0\u2007\u202f])\p{Zs}/u.test(text);
const isUnprintable = (text: string): boolean => /[\p{Cc}\p{Cs}\p{Cn}\p{Zl}\p{Zp}]/u.test(text);

const isGraphic = (text: string): boolean => !isUnprintable(text) && !isBlank(text);

const TESTS: Partial<Record<number, (text: string) => boolean>> = {
  [CharacterClasses.CLASS_ALNUM]: isLetter,
  [CharacterClasses.CLASS_ALPHA]: isLetter,
  [CharacterClasses.CLASS_BLANK]: isBlank,
  [CharacterClasses.CLASS_CNTRL]: (text) => /[\p{Cc}\p{Zl}\p{Zp}]/u.test(text),
  [CharacterClasses.CLASS_GRAPH]: isGraphic,
  [CharacterClasses.CLASS_LOWER]: (text) => /\p{Lowercase}/u.test(text),
  [CharacterClasses.CLASS_PRINT]: (text) => !isUnprintable(text),
  [CharacterClasses.CLASS_PUNCT]: (text) => isGraphic(text) && !isLetter(text),
  [CharacterClasses.CLASS_SPACE]: (text) => isBlank(text) || /[\p{Zl}\p{Zp}]/u.test(text),
  [CharacterClasses.CLASS_UPPER]: (text) => /[\p{Uppercase}\p{Lt}]/u.test(text),
};

const hasNoWidth = (text: string): boolean => /(?!\u00ad)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u.test(text);
const isWideEmoji = (text: string): boolean => /(?!\p{Regional_Indicator})\p{Emoji_Presentation}/u.test(text);
/** The blocks of East Asian scripts. */
const WIDE_RANGES = [
  [0x1100, 0x115f],
  [0x2329, 0x232a],
  [0x2e80, 0x303e],
  [0x3041, 0xa4cf],
  [0xa960, 0xa97f],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe10, 0xfe19],
  [0xfe30, 0xfe6f],
  [0xff00, 0xff60],
  [0xffe0, 0xffe6],
  [0x16fe0, 0x1b2ff],
  [0x1f200, 0x1f2ff],
  [0x20000, 0x3fffd],
];

/** What is no character at all stands as one that will never be assigned. */
function character(call: RoutineCall): string {
  return String.fromCodePoint(Math.min(call.int(0) >>> 0, LAST_CHARACTER));
}

/** A mapping to several characters, as from the German sharp s, is no mapping in C. */
function changeCase(call: RoutineCall, change: (text: string) => string): number {
  const text = character(call);
  const changed = change(text);
  return changed === text || [...changed].length > 1 ? call.int(0) : changed.codePointAt(0)!;
}

/** For characters beyond ASCII. */
export const UNICODE_ROUTINES: Routines = {
  is_in_class: (call) => Number(TESTS[call.int(1)]?.(character(call)) ?? false),
  upper_case: (call) => changeCase(call, (text) => text.toUpperCase()),
  lower_case: (call) => changeCase(call, (text) => text.toLowerCase()),
  column_width(call) {
    const [code, text] = [call.int(0), character(call)];
    if (isUnprintable(text)) return -1;
    if (hasNoWidth(text)) return 0;
    return isWideEmoji(text) || WIDE_RANGES.some(([first, last]) => code >= first && code <= last) ? 2 : 1;
  },
};

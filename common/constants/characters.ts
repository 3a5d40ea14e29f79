/** The classes of `iswalpha` and its kin. */
export const CharacterClasses = {
  CLASS_ALNUM: 1,
  CLASS_ALPHA: 2,
  CLASS_BLANK: 3,
  CLASS_CNTRL: 4,
  CLASS_DIGIT: 5,
  CLASS_GRAPH: 6,
  CLASS_LOWER: 7,
  CLASS_PRINT: 8,
  CLASS_PUNCT: 9,
  CLASS_SPACE: 10,
  CLASS_UPPER: 11,
  CLASS_XDIGIT: 12,
} as const;

/** The warnings that Sysglass gives: which options control each, and when gcc 12 gives it too. */
import type { Dialect } from '../options';

/** What gcc's verdict can depend on, beside the `-W` options. */
export interface Circumstances extends Dialect {
  /** With `_GNU_SOURCE`, glibc's socket calls take any kind of address without a cast. */
  readonly usesGnuLibrary: boolean;
}

/** When gcc gives a warning: unasked, only if an option asks for it, or never. */
type GccHabit = 'unasked' | 'asked' | 'never';

export interface WarningRow {
  /** Its own `-W` name, and then those of the groups that it is in, from the narrowest. */
  readonly names: readonly string[];
  /** The name that its message shows, if not the first. */
  readonly code?: string;
  readonly inGcc: (circumstances: Circumstances) => GccHabit;
  /** It reports a breach of the standard, which `-pedantic-errors` refuses. */
  readonly isViolation?: (circumstances: Circumstances) => boolean;
  /** Looking for it takes a pass of its own, so it waits for `-Wall` or its name. */
  readonly isLint?: boolean;
}

const always = (): boolean => true;
const unasked = (): GccHabit => 'unasked';
const asked = (): GccHabit => 'asked';
const never = (): GccHabit => 'never';
const hasC99 = ({ year }: Circumstances): boolean => year >= 1999;
/** gcc checks the formats of `printf` and its kin because it knows them as builtins. */
const askedOfBuiltins = ({ withoutBuiltins, freestanding }: Circumstances): GccHabit =>
  withoutBuiltins || freestanding ? 'never' : 'asked';

const plain = (...names: string[]): WarningRow => ({ names, inGcc: unasked });
const violation = (...names: string[]): WarningRow => ({ names, inGcc: unasked, isViolation: always });
const violationOfC99 = (...names: string[]): WarningRow => ({
  names,
  inGcc: (circumstances) => (hasC99(circumstances) ? 'unasked' : 'asked'),
  isViolation: hasC99,
});
const lint = (inGcc: WarningRow['inGcc'], ...names: string[]): WarningRow => ({
  names: [...names, 'all'],
  inGcc,
  isLint: true,
});

export const WARNING_KINDS = {
  // gcc has no name for these two kinds, so only `-w` hides them.
  unnamed: plain(),
  violation: violation(),
  'warning-directive': violation('cpp'),
  'warning-pragma': plain('cpp'),
  'attribute-warning': plain('attribute-warning'),
  multichar: plain('multichar'),
  'div-by-zero': plain('div-by-zero'),
  'return-local-addr': plain('return-local-addr'),
  'int-conversion': violation('int-conversion'),
  'discarded-qualifiers': violation('discarded-qualifiers'),
  'incompatible-pointer-types': violation('incompatible-pointer-types'),
  'uncast-address': {
    ...violation('incompatible-pointer-types'),
    inGcc: ({ usesGnuLibrary }) => (usesGnuLibrary ? 'never' : 'unasked'),
  },
  'implicit-int': violationOfC99('implicit-int', 'implicit', 'all'),
  'implicit-function-declaration': violationOfC99('implicit-function-declaration', 'implicit', 'all'),
  'return-type': violation('return-type', 'all'),
  'return-without-value': violationOfC99('return-type', 'all'),
  main: {
    names: ['main', 'all', 'pedantic'],
    inGcc: ({ freestanding }) => (freestanding ? 'never' : 'asked'),
    isViolation: always,
  },
  // gcc lets such a comment pass in a directive or a skipped group, which this warning does not tell apart.
  'line-comment': { names: [], inGcc: never },

  'unused-variable': lint(asked, 'unused-variable', 'unused'),
  format: lint(askedOfBuiltins, 'format'),
  'format-extra-args': { ...lint(askedOfBuiltins, 'format-extra-args', 'format'), code: 'format' },
  'missing-null': lint((given) => (given.strict ? 'never' : askedOfBuiltins(given)), 'missing-null', 'format'),
  'assigned-comparison': lint(never, 'assigned-comparison', 'parentheses'),
  'missing-mode': lint(never, 'missing-mode'),
  'decimal-mode': lint(never, 'decimal-mode'),
  'null-comparison': lint(never, 'null-comparison'),
  'access-mode': lint(never, 'access-mode'),
} as const satisfies Record<string, WarningRow>;

export type WarningKind = keyof typeof WARNING_KINDS;

import type { Message } from '../common/messages/message';
import type { SourceFile } from './source/source-file';

/** Where the compiler finds text. Paths use forward slashes. */
export interface SourceProvider {
  read(path: string): SourceFile | undefined;
}

export const SYSTEM_INCLUDE = '/usr/include';

/** What the `-f` options change in the meaning of C. */
export interface LanguageOptions {
  readonly unsignedChar?: boolean;
  readonly unsignedBitFields?: boolean;
  readonly shortEnums?: boolean;
  readonly shortWideChar?: boolean;
  readonly packsStructs?: boolean;
  /** What `#pragma pack` starts with. */
  readonly maxAlignment?: number;
  /** A floating constant without a suffix is a `float`. */
  readonly floatConstants?: boolean;
  /** `struct tag;` among members is an anonymous member. */
  readonly embedsTaggedMembers?: boolean;
  /** `inline` gives an external definition and `extern inline` none, as before C99. */
  readonly gnuInline?: boolean;
  readonly hidesGnuKeywords?: boolean;
  /** Whether the linker merges tentative definitions. Left open, it does, with a warning. */
  readonly common?: boolean;
  readonly trapsOverflow?: boolean;
  readonly freestanding?: boolean;
  /** The compiler knows nothing of the library's functions: of any, or of those that are named. */
  readonly withoutBuiltins?: boolean;
  readonly plainFunctions?: readonly string[];
  readonly fastMath?: boolean;
  readonly trigraphs?: boolean;
  /** The encoding of plain strings in the program, if not UTF-8. */
  readonly stringCharset?: string;
}

export interface WarningOptions {
  readonly areHidden?: boolean;
  /** For an editor: the warnings of `-Wall` are shown, though gcc was not asked for them. */
  readonly showsLints?: boolean;
  readonly areFatal?: boolean;
  /** From `-pedantic-errors`: what breaks a rule of the standard is an error. */
  readonly violationsAreFatal?: boolean;
  /** By the name after `-W` or `-Wno-`, which may be a group such as `all`. */
  readonly enabled?: Readonly<Record<string, boolean>>;
  /** By the name after `-Werror=` or `-Wno-error=`. */
  readonly fatal?: Readonly<Record<string, boolean>>;
}

/** A file that `-include` or `-imacros` has read before the source. */
export interface ForcedInclude {
  /** As it was written, for the search among the folders of headers. */
  readonly name: string;
  /** Where it is looked for first. */
  readonly path: string;
  readonly onlyMacros: boolean;
}

/** Plain data, so it can be sent to a worker and saved in an object file. */
export interface CompileOptions {
  /** Headers are looked for in these, in this order, and `/usr/include` comes before the last. */
  quoteFolders?: readonly string[];
  includeFolders?: readonly string[];
  systemFolders?: readonly string[];
  lastFolders?: readonly string[];
  forcedIncludes?: readonly ForcedInclude[];
  /** Each is `NAME` or `NAME=VALUE`, as after `-D`. */
  defines?: readonly string[];
  undefines?: readonly string[];
  /** The value after `-std=`. */
  standard?: string;
  language?: LanguageOptions;
  warnings?: WarningOptions;
  inputCharset?: string;
  /** The value after `-O`. It only defines macros. */
  optimization?: string;
  usesThreads?: boolean;
  /** The names after `-fsanitize=`. */
  sanitizers?: readonly string[];
  /** For a front end that installs the program itself: the last part of the path after `-o`. */
  programName?: string;
  /** Warnings about the options themselves, which each build repeats. */
  remarks?: readonly Message[];
  /** For an editor, which wants the rest understood after a missing header or a stray character. */
  keepsGoing?: boolean;
  /** The text is cut short by `CARET`, and the editor asks what may stand there. */
  endsAtCaret?: boolean;
  /** For building the system's own sources. */
  warnsInSystemFiles?: boolean;
  /** Seconds since the epoch, for `__DATE__` and `__TIME__`. */
  time?: number;
}

const FOLDER_LISTS = ['quoteFolders', 'includeFolders', 'systemFolders', 'lastFolders'] as const;

/** Every folder that the options add to the search for headers. */
export function headerFoldersOf(options: CompileOptions): string[] {
  return FOLDER_LISTS.flatMap((list) => options[list] ?? []);
}

/** `locate` gives the compiler's name for a path as the user wrote it. */
export function withPathsLocated(options: CompileOptions, locate: (path: string) => string): CompileOptions {
  const located = { ...options };
  located.forcedIncludes &&= located.forcedIncludes.map((each) => ({ ...each, path: locate(each.name) }));
  for (const list of FOLDER_LISTS) located[list] &&= located[list].map((folder) => locate(folder));
  return located;
}

/**
 * For paths that may start from several folders. `placesOf` gives the compiler's names for a path, the likeliest first,
 * and always as many. Every folder of headers is searched in its first place before any is in its second.
 */
export function withPathsSought(
  options: CompileOptions,
  placesOf: (path: string) => readonly string[],
  sources: SourceProvider,
): CompileOptions {
  const sought = { ...options };
  sought.forcedIncludes &&= sought.forcedIncludes.map((each) => {
    const places = placesOf(each.name);
    return { ...each, path: places.find((path) => sources.read(path)) ?? places[0] };
  });
  const spread = (folders: readonly string[]): string[] => {
    const places = folders.map(placesOf);
    return [...new Set(places.at(0)?.flatMap((_, rank) => places.map((each) => each[rank])))];
  };
  for (const list of FOLDER_LISTS) sought[list] &&= spread(sought[list]);
  return sought;
}

/** Differs between options that can give a file another meaning, even if its code comes out the same. */
export function optionsKeyOf(options: CompileOptions): string {
  const { standard, language, defines, undefines, forcedIncludes, optimization, usesThreads } = options;
  return JSON.stringify([
    standard,
    language,
    defines,
    undefines,
    forcedIncludes,
    optimization,
    usesThreads,
    headerFoldersOf(options),
  ]);
}

/** Whether the options ask for a checked run. */
export function sanitizes({ sanitizers = [] }: CompileOptions): boolean {
  return sanitizers.length > 0;
}

export interface Dialect extends LanguageOptions {
  readonly year: number;
  /** Strict modes hide GNU keywords, and the headers' default extensions. */
  readonly strict: boolean;
}

const YEARS: Record<string, number> = {
  '89': 1989,
  '90': 1989,
  '99': 1999,
  '9x': 1999,
  '11': 2011,
  '1x': 2011,
  '17': 2017,
  '18': 2017,
  '2x': 2020,
  '23': 2020,
};

/** Undefined if the name is no C standard. */
export function dialectOf(standard = 'gnu17', language?: LanguageOptions): Dialect | undefined {
  if (standard === 'iso9899:199409') return { ...language, year: 1994, strict: true };
  const match = /^(c|gnu|iso9899:\d\d)(\w\w)$/.exec(standard);
  return match && YEARS[match[2]] ? { ...language, year: YEARS[match[2]], strict: match[1] !== 'gnu' } : undefined;
}

export const DEFAULT_DIALECT = dialectOf()!;

export function hasGnuInline({ gnuInline, year }: Dialect): boolean {
  return gnuInline ?? year < 1999;
}

/** Whether the compiler may use what it knows of the library's function `name`. */
export function isBuiltin({ withoutBuiltins, freestanding, plainFunctions }: Dialect, name: string): boolean {
  return !(withoutBuiltins ?? freestanding) && !plainFunctions?.includes(name);
}

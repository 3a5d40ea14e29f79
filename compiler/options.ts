import type { Decoding } from './source/decode';
import type { SourceFile } from './source/source-file';

/** Where the compiler finds text. Paths use forward slashes. */
export interface SourceProvider {
  read(path: string): SourceFile | undefined;
}

export const SYSTEM_INCLUDE = '/usr/include';

export interface CompileOptions extends Decoding {
  includeFolders?: readonly string[];
  /** Each is `NAME` or `NAME=VALUE`, as after `-D`. */
  defines?: readonly string[];
  undefines?: readonly string[];
  /** The value after `-std=`. */
  standard?: string;
  allWarnings?: boolean;
  /** For an editor, which wants the rest understood after a missing header or a stray character. */
  keepsGoing?: boolean;
  /** For building the system's own sources. */
  warnsInSystemFiles?: boolean;
  /** Seconds since the epoch, for `__DATE__` and `__TIME__`. */
  time?: number;
}

export interface Dialect {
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
export function dialectOf(standard = 'gnu17'): Dialect | undefined {
  const match = /^(c|gnu|iso9899:\d\d)(\w\w)$/.exec(standard);
  return match && YEARS[match[2]] ? { year: YEARS[match[2]], strict: match[1] !== 'gnu' } : undefined;
}

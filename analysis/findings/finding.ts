import type { CallSite } from '../../kernel/cpu/image';

export type FindingKind =
  | 'deadlock'
  | 'data-race'
  | 'out-of-bounds'
  | 'use-after-free'
  | 'bad-free'
  | 'crash'
  | 'memory-leak'
  | 'fd-leak'
  | 'ipc-leak'
  | 'zombie'
  | 'lost-lock'
  | 'duplicated-output'
  | 'lost-output'
  | 'unsafe-in-handler';

export interface Location {
  readonly file: string;
  readonly line: number;
  /** What happened there, such as `freed here`. */
  readonly note: string;
}

/** Something wrong with the user's program. */
export interface Finding {
  readonly kind: FindingKind;
  /** One sentence of cause. */
  readonly message: string;
  /** What to try. */
  readonly advice: string;
  /** Where it shows comes first. */
  readonly locations: readonly Location[];
  /** The machine's moment when it was found. */
  readonly moment: number;
}

export type Draft = Omit<Finding, 'moment' | 'locations'> & { readonly locations: readonly (Location | undefined)[] };

export function located(site: CallSite | undefined, note: string): Location | undefined {
  return site && { file: site.file, line: site.line, note };
}

/** Findings of one kind about the same lines are one finding, whichever process or schedule shows them. */
export function identityOf({ kind, locations }: Pick<Finding, 'kind' | 'locations'>): string {
  return [kind, ...[...new Set(locations.map(({ file, line }) => `${file}:${line}`))].sort()].join(' ');
}

export function plural(count: number, noun: string, many = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : many}`;
}

/** A finding in words, as reports and the debug protocol have it. */
export interface FindingText {
  readonly kind: FindingKind;
  readonly message: string;
  readonly advice: string;
  readonly locations: readonly { readonly file: string; readonly line: number; readonly note: string }[];
}

export function wordsOf({ kind, message, advice, locations }: Finding): FindingText {
  return { kind, message, advice, locations };
}

export function formatFinding({ kind, message, advice, locations }: Finding): string {
  const [first] = locations;
  const heading = `${first ? `${first.file}:${first.line}` : 'sysglass'}: ${kind}: ${message}`;
  return [
    heading,
    ...locations.map(({ file, line, note }) => `  ${file}:${line}: ${note}`),
    `  try: ${advice}`,
    '',
  ].join('\n');
}

import type { Message } from '../../common/messages/message';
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
  readonly note: Message;
}

/** Something wrong with the user's program. */
export interface Finding {
  readonly kind: FindingKind;
  /** One sentence of cause. */
  readonly message: Message;
  /** What to try. */
  readonly advice: Message;
  /** Where it shows comes first. */
  readonly locations: readonly Location[];
  /** The machine's moment when it was found. */
  readonly moment: number;
}

/** What a check reports. A place that is not in the user's code is undefined, and is left out. */
export type Draft = Omit<Finding, 'moment' | 'locations'> & { readonly locations: readonly (Location | undefined)[] };

export function located(site: CallSite | undefined, note: Message): Location | undefined {
  return site && { file: site.file, line: site.line, note };
}

/** Findings of one kind about the same lines are one finding, whichever process or schedule shows them. */
export function identityOf({ kind, locations }: Pick<Finding, 'kind' | 'locations'>): string {
  return [kind, ...[...new Set(locations.map(({ file, line }) => `${file}:${line}`))].sort()].join(' ');
}

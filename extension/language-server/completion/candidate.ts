import { CompletionItemKind } from 'vscode-languageserver';

/** Among names that match equally well, the lower rank comes first. */
export const Rank = { fitting: 0, own: 1, keyword: 2, included: 3, notIncluded: 4 } as const;

/** Something that may stand at the caret. Only those that match what is typed become items. */
export interface Candidate {
  readonly label: string;
  readonly kind: CompletionItemKind;
  readonly rank: number;
  /** Made late, since most candidates are dropped. */
  readonly detail?: () => string;
  /** Its name in the manual. */
  readonly topic?: string;
  /** To be included when it is chosen. */
  readonly header?: string;
}

export function keywords(words: string): Candidate[] {
  return words.split(' ').map((label) => ({ label, kind: CompletionItemKind.Keyword, rank: Rank.keyword }));
}

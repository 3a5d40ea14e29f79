/** Which candidates are offered for the letters that have been typed. */
import { CompletionItemKind } from 'vscode-languageserver';
import { Rank, type Candidate } from './candidate';

/** The editor asks again at the next letter, so a long list can be cut. */
const MAX_MATCHES = 200;
const RESERVED = /^_[_A-Z]/;

/** Lower is better. The letters may skip others, but must start where the name or one of its parts does. */
function distance(typed: string, label: string): number | undefined {
  if (label.startsWith(typed)) return label === typed ? 0 : 1;
  const [wanted, name] = [typed.toLowerCase(), label.toLowerCase()];
  if (name.startsWith(wanted)) return 2;
  let at = name.indexOf(wanted[0]);
  while (at > 0 && !'_/'.includes(name[at - 1])) at = name.indexOf(wanted[0], at + 1);
  for (let index = 1; index < wanted.length && at >= 0; index++) at = name.indexOf(wanted[index], at + 1);
  return at < 0 ? undefined : 3;
}

/**
 * A line may end in a whole word, or a tab may follow it, and those keys must not choose anything. A function's name is
 * followed by neither.
 */
export function isWholeWord(typed: string, candidates: readonly Candidate[]): boolean {
  return candidates.some(({ label, kind }) => label === typed && kind !== CompletionItemKind.Function);
}

/** Best first. Before the first letter, the headers that are not included give only what fits. */
export function bestMatches(typed: string, candidates: readonly Candidate[]): Candidate[] {
  const matches = candidates.flatMap((candidate) => {
    const { label, rank } = candidate;
    const isHidden = rank !== Rank.fitting && !typed.startsWith('_') && RESERVED.test(label);
    const away = isHidden || (typed === '' && rank === Rank.notIncluded) ? undefined : distance(typed, label);
    // A constant that fits comes first in whatever case it is typed.
    return away === undefined ? [] : [{ candidate, away: rank === Rank.fitting ? Math.min(away, 1) : away }];
  });
  const byName = ({ label: a }: Candidate, { label: b }: Candidate): number =>
    (typed === '' ? 0 : a.length - b.length) || (a < b ? -1 : 1);
  matches.sort(
    (a, b) =>
      a.away - b.away ||
      a.candidate.rank - b.candidate.rank ||
      (a.candidate.rank === Rank.fitting ? 0 : byName(a.candidate, b.candidate)),
  );
  return matches.slice(0, typed === '' ? undefined : MAX_MATCHES).map(({ candidate }) => candidate);
}

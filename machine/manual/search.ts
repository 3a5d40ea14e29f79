/** Finds names by their spelling, and pages by their words. */
import { DEFINING, type Manual, type Page, type Topic } from './pages';

const FILLERS = new Set('a an and are can do does for how i in is it my of on or the to what when with'.split(' '));
/** What one mention counts for, by where it is. */
const WEIGHTS = { title: 12, summary: 8, functionName: 4, purpose: 2, definition: 1, elsewhere: 0.4 };
/** The weight of mentions that earns half of what any number of them can. */
const HALF_CREDIT = 5;
/** A word that is only the start of one in the page may be unfinished, or may be another word. */
const PREFIX_CREDIT = 0.3;
const SHORTEST_PREFIX = 3;
/** Pages with an example are those that a course uses. */
const EXAMPLE_BONUS = 1.15;

/** Words that people search with, and the ones that the pages use. */
const SYNONYMS = new Map(
  Object.entries({ delete: 'remove', erase: 'remove', create: 'make', folder: 'directory', current: 'working' }).map(
    ([word, usual]) => [stemOf(word), stemOf(usual)],
  ),
);

/** Makes one word of lock, locks, locked and locking. */
function stemOf(word: string): string {
  const singular = word.replace(/(?<=..)ies$/, 'y').replace(/(?<=..[^su])s$/, '');
  const root = singular.replace(/(?<=[aeiouy].*[^e])(?<=...)(ing|ed)$/, '');
  return root.replace(/(?<=..)([^s])\1$/, '$1').replace(/(?<=...)e$/, '');
}

function stemsIn(text: string): string[] {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .filter((word) => !FILLERS.has(word))
    .map(stemOf)
    .map((stem) => SYNONYMS.get(stem) ?? stem);
}

/** Each begins with a space, so that no word is the start of one. */
function pairsOf(stems: readonly string[]): string[] {
  return stems.slice(1).map((stem, index) => ` ${[stems[index], stem].sort().join(' ')}`);
}

function mentionsIn({ title, summary, purpose, parts }: Page): Map<string, number> {
  const mentions = new Map<string, number>();
  const add = (text: string, weight: number): void => {
    const stems = stemsIn(text);
    for (const term of [...stems, ...pairsOf(stems)]) mentions.set(term, (mentions.get(term) ?? 0) + weight);
  };
  add(title, WEIGHTS.title);
  add(summary, WEIGHTS.summary);
  add(purpose, WEIGHTS.purpose);
  for (const { heading, text, items } of parts) {
    if (heading === 'Functions') add(items.flatMap(({ names }) => names).join(' '), WEIGHTS.functionName);
    add(text, DEFINING.test(heading) ? WEIGHTS.definition : WEIGHTS.elsewhere);
  }
  return mentions;
}

function creditFor(stem: string, mentions: ReadonlyMap<string, number>): number {
  let weight = mentions.get(stem) ?? 0;
  if (stem.length >= SHORTEST_PREFIX)
    for (const [other, more] of mentions) if (other !== stem && other.startsWith(stem)) weight += PREFIX_CREDIT * more;
  return weight / (weight + HALF_CREDIT);
}

export class ManualSearch {
  private readonly mentions: Map<string, number>[];

  constructor(private readonly manual: Manual) {
    this.mentions = manual.pages.map(mentionsIn);
  }

  /** The name itself comes first, then the pages that have the words, then other names that contain the query. */
  find(query: string): Topic[] {
    const wanted = query.trim().replace(/\(\w?\)$/, '');
    if (wanted === '') return [];
    const { manual } = this;
    const lower = wanted.toLowerCase();
    const spellings = (name: string): string[] => [name.toLowerCase(), name.toLowerCase().replace(/^.*[. ]/, '')];
    const isExact = (name: string): boolean => spellings(name).includes(lower);
    const starts = (name: string): number => Number(spellings(name).some((each) => each.startsWith(lower)));
    const names = [...new Set([...manual.pages.map(({ title }) => title), ...manual.names])]
      .filter((name) => name.toLowerCase().includes(lower))
      .sort((a, b) => Number(b === wanted) - Number(a === wanted) || starts(b) - starts(a) || a.length - b.length);
    const named = (isWanted: (name: string) => boolean): Topic[] =>
      names.filter(isWanted).map((name) => manual.topic(name)!);
    const pages = this.pagesWith(stemsIn(wanted)).map((page) => manual.topic(page.title, page)!);
    // Nobody types an underscore except in a name.
    const topics = [...named(wanted.includes('_') ? () => true : isExact), ...pages, ...named(() => true)];
    const keyOf = ({ name, page }: Topic): string => `${name} ${page.title} ${page.section}`;
    return [...new Map(topics.map((topic) => [keyOf(topic), topic])).values()];
  }

  /** Those that have the most of the words. Rare words count for more, as do words that are side by side. */
  private pagesWith(stems: readonly string[]): Page[] {
    const { pages } = this.manual;
    const results = pages.map((page) => ({ page, score: 0, matched: 0 }));
    for (const stem of new Set([...stems, ...pairsOf(stems)])) {
      const credits = this.mentions.map((mentions) => creditFor(stem, mentions));
      const rarity = Math.log(1 + pages.length / Math.max(1, credits.filter(Boolean).length));
      credits.forEach((credit, index) => {
        results[index].score += credit * rarity * (pages[index].example ? EXAMPLE_BONUS : 1);
        results[index].matched += Number(credit > 0 && stems.includes(stem));
      });
    }
    const most = Math.max(1, ...results.map(({ matched }) => matched));
    return results
      .filter(({ matched }) => matched === most)
      .sort((a, b) => b.score - a.score)
      .map(({ page }) => page);
  }
}

import type { Userland } from '../toolchain/userland';

/**
 * A page starts with `# title(section): summary`, then optional `see:`, `example:` and `errors:` lines, its purpose,
 * and parts under `## Heading`. A list item that starts with names in backquotes and a colon is about those names.
 */
export interface Page {
  readonly title: string;
  readonly section: string;
  readonly summary: string;
  readonly see: readonly string[];
  readonly example?: string;
  /** The title of a page whose errors apply here too. */
  readonly sharedErrors?: string;
  readonly purpose: string;
  readonly parts: readonly Part[];
}

export interface Part {
  readonly heading: string;
  readonly text: string;
  readonly items: readonly Item[];
}

export interface Item {
  readonly names: readonly string[];
  readonly text: string;
}

/** What a name means, and where that is said. */
export interface Entry extends Item {
  readonly page: Page;
  readonly heading: string;
}

/** A name, the page to read about it, and a line that says what it is. */
export interface Topic {
  readonly name: string;
  readonly page: Page;
  readonly summary: string;
}

const FOLDER = '/usr/share/man/';
/** The section whose pages say what a name means to every call that takes it. */
const OVERVIEWS = '7';
/** Items under these headings define their names. A field is named `tag.field`. */
export const DEFINING = /^(Functions|Constants|Types|Fields|Variables)\b/;

export function idOf({ title, section }: Page): string {
  return `${title}(${section})`;
}

function parsePart(source: string): Part {
  const [heading, ...lines] = source.split('\n');
  const text = lines.join('\n').trim();
  const items = [...text.matchAll(/^- ((?:`[^`]+`(?:, |,\n {2})?)+): (.*(?:\n {2}.*)*)/gm)].map(([, names, said]) => ({
    names: names.replaceAll('`', '').split(/,\s+/),
    text: said.replace(/\n +/g, ' '),
  }));
  return { heading, text, items };
}

function parsePage(source: string): Page {
  const [opening, ...parts] = source.split(/^## /m);
  const match = /^(\S+)\((\w+)\): (.*)\n/.exec(opening);
  if (!match) throw new Error(`a manual page starts badly: ${source.slice(0, 60)}`);
  const [head, title, section, summary] = match;
  const field = (name: string): string | undefined => new RegExp(`^${name}: (.*)$`, 'm').exec(opening)?.[1];
  const purpose = opening
    .slice(head.length)
    .replace(/^(see|example|errors): .*\n/gm, '')
    .trim();
  return {
    title,
    section,
    summary,
    see: field('see')?.split(', ') ?? [],
    example: field('example'),
    sharedErrors: field('errors'),
    purpose,
    parts: parts.map(parsePart),
  };
}

/** What a page says about an errno itself takes the place of the shared remark. */
function withSharedErrors(page: Page, _index: number, pages: readonly Page[]): Page {
  const isErrors = ({ heading }: Part): boolean => heading === 'Errors';
  const shared = page.sharedErrors && pages.find(({ title }) => title === page.sharedErrors)?.parts.find(isErrors);
  if (!shared) return page;
  const extended = ({ text, items }: Part): Part => {
    const own = items.flatMap(({ names }) => names);
    const others = shared.items.filter(({ names }) => !own.includes(names[0]));
    return parsePart(['Errors', text, ...others.map((item) => `- \`${item.names[0]}\`: ${item.text}`)].join('\n'));
  };
  return { ...page, parts: page.parts.map((part) => (isErrors(part) ? extended(part) : part)) };
}

export class Manual {
  readonly pages: Page[];
  private readonly entries = new Map<string, Entry[]>();

  constructor({ bundle }: Userland) {
    const files = bundle.names.filter((name) => name.startsWith(FOLDER) && name.endsWith('.md'));
    // A name that several pages define belongs first to the lowest section, as with `man`.
    this.pages = files
      .flatMap((name) => bundle.text(name)!.split(/^# /m).slice(1).map(parsePage))
      .map(withSharedErrors)
      .sort((a, b) => a.section.localeCompare(b.section));
    for (const page of this.pages) {
      for (const { heading, items } of page.parts.filter((part) => DEFINING.test(part.heading))) {
        for (const item of items)
          for (const name of item.names)
            this.entries.set(name, [...(this.entries.get(name) ?? []), { ...item, page, heading }]);
      }
    }
  }

  /** Every name that is defined somewhere. */
  get names(): string[] {
    return [...this.entries.keys()];
  }

  /** `near` is a function whose page is preferred, for a flag that means one thing to `open` and another to `pipe2`. */
  entry(name: string, heading = /./, near?: string): Entry | undefined {
    const entries = this.entries.get(name)?.filter((entry) => heading.test(entry.heading));
    const preferred = near === undefined ? undefined : this.entry(near, /^Functions/)?.page;
    const overview = entries?.find(({ page }) => page.section === OVERVIEWS);
    return entries?.find(({ page }) => page === preferred) ?? overview ?? entries?.[0];
  }

  page(name: string, section?: string): Page | undefined {
    const entries = this.entries.get(name) ?? [];
    const candidates = [
      ...entries.filter(({ heading }) => heading === 'Functions').map(({ page }) => page),
      ...this.pages.filter(({ title }) => title === name),
      ...entries.map(({ page }) => page),
    ];
    return candidates.find((page) => section === undefined || page.section === section);
  }

  topic(name: string, page = this.page(name)): Topic | undefined {
    const entry = name === page?.title ? undefined : this.entries.get(name)?.find((each) => each.page === page);
    return page && { name, page, summary: entry?.text.replaceAll('`', '') ?? page.summary };
  }

  /** What the page of a function says about one name under one heading, such as an errno or an argument. */
  remark(functionName: string, heading: string, name: string): string | undefined {
    const items = this.page(functionName)
      ?.parts.find((part) => part.heading === heading)
      ?.items.filter(({ names }) => names.includes(name));
    return items?.length ? items.map(({ text }) => text).join(' ') : undefined;
  }
}

import { Declarations, idOf, Manual, type Page, type Userland } from '../../machine';
import { commandLink, OPEN_MANUAL } from './protocol';

/** What the server knows of the system, whatever the user's program includes. */
export class Library {
  readonly manual: Manual;
  readonly declarations: Declarations;

  constructor(
    readonly userland: Userland,
    /** The client is our extension, which has commands to link to. */
    readonly isSysglass: boolean,
  ) {
    this.manual = new Manual(userland);
    this.declarations = new Declarations(userland);
  }

  /** The last line of a hover. */
  pointerTo(page: Page, name: string): string[] {
    const isFoundByTitle = this.manual.page(page.title) === page;
    return [
      this.isSysglass
        ? `[Open the manual page ${idOf(page)}](${commandLink(OPEN_MANUAL, name, idOf(page))})`
        : `More: \`sysglass man ${isFoundByTitle ? '' : `${page.section} `}${page.title}\``,
    ];
  }

  linkTo(page: Page): string {
    return this.isSysglass ? `[${idOf(page)}](${commandLink(OPEN_MANUAL, page.title, idOf(page))})` : idOf(page);
  }

  /** The pages on what a header declares: first those that have an example, then those that cover the most. */
  pagesOf(header: string): Page[] {
    const counts = new Map<Page, number>();
    for (const name of this.declarations.names) {
      const page = this.declarations.find(name)!.header === header ? this.manual.entry(name)?.page : undefined;
      if (page) counts.set(page, (counts.get(page) ?? 0) + 1);
    }
    const hasExample = ({ example }: Page): number => Number(example !== undefined);
    return [...counts.keys()].sort((a, b) => hasExample(b) - hasExample(a) || counts.get(b)! - counts.get(a)!);
  }
}

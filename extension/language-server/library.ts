import { Declarations, Manual, type Userland } from '../../machine';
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
  pointerTo(name: string): string[] {
    const page = this.manual.page(name);
    if (!page) return [];
    const title = `${page.title}(${page.section})`;
    return [
      this.isSysglass
        ? `[Open the manual page ${title}](${commandLink(OPEN_MANUAL, name)})`
        : `More: \`sysglass man ${page.title}\``,
    ];
  }
}

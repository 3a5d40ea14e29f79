import type { Userland } from '../toolchain/userland';
import { Declarations } from './declarations';
import { Manual } from './pages';
import { markdownAsText, pageAsMarkdown } from './render';

export { Declarations, type Declaration } from './declarations';
export { Manual, type Entry, type Page } from './pages';
export { functionsOf, pageAsMarkdown, type Links } from './render';

/** A page for a terminal, or undefined if there is none. */
export function manualText(userland: Userland, name: string, section?: string, width?: number): string | undefined {
  const manual = new Manual(userland);
  const page = manual.page(name, section);
  const noLink = (): undefined => undefined;
  return (
    page &&
    markdownAsText(pageAsMarkdown(page, manual, new Declarations(userland), { page: noLink, example: noLink }), width)
  );
}

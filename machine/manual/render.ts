import type { Declarations } from './declarations';
import { DEFINING, type Manual, type Page, type Part } from './pages';

/** Where a link leads. Undefined leaves plain text. */
export interface Links {
  page(name: string): string | undefined;
  example(file: string): string | undefined;
}

export function functionsOf({ parts }: Page): string[] {
  return parts.find(({ heading }) => heading === 'Functions')?.items.flatMap(({ names }) => names) ?? [];
}

function synopsis(page: Page, declarations: Declarations): string[] {
  const declared = functionsOf(page).flatMap((name) => declarations.find(name) ?? []);
  const includes = [...new Set(declared.map(({ header }) => `#include <${header}>`))];
  const prototypes = declared.map(({ text, kind }) =>
    kind === 'macro' ? text.replace(/^#define ([^)]*\)).*/, '$1') : text,
  );
  return declared.length > 0 ? [['```c', ...includes, '', ...prototypes, '```'].join('\n')] : [];
}

function withValues({ heading, text }: Part, declarations: Declarations): string {
  if (!heading.startsWith('Constants')) return text;
  return text.replace(/^- `(\w+)`:/gm, (whole, name: string) => {
    const value = /^(?:#define \w+|\w+ =) \(?(-?\d\w*)\)?$/.exec(declarations.find(name)?.text ?? '')?.[1];
    return value === undefined ? whole : `- \`${name}\` (${value}):`;
  });
}

function linked(text: string, target: string | undefined): string {
  return target ? `[${text}](${target})` : text;
}

export function pageAsMarkdown(page: Page, manual: Manual, declarations: Declarations, links: Links): string {
  const { title, section, summary, purpose, parts, example, see } = page;
  const related = see.map((name) => linked(`${name}(${manual.page(name)?.section})`, links.page(name)));
  return [
    `# ${title}(${section}): ${summary}`,
    ...synopsis(page, declarations),
    ...(purpose ? [purpose] : []),
    ...parts.map((part) => `## ${part.heading}\n\n${withValues(part, declarations)}`),
    ...(example ? [`## Example\n\n${linked(example, links.example(example))}`] : []),
    ...(see.length > 0 ? [`## See also\n\n${related.join(', ')}`] : []),
  ].join('\n\n');
}

/** The line of a page's Markdown, from 0, that defines a name. A page's own title has none: it is read from the top. */
export function lineDefining(name: string, { title, parts }: Page, markdown: string): number | undefined {
  const lines = markdown.split('\n');
  for (const { heading, items } of name === title ? [] : parts.filter((part) => DEFINING.test(part.heading))) {
    const first = items.find(({ names }) => names.includes(name))?.names[0];
    const start = lines.indexOf(`## ${heading}`);
    if (first) return lines.findIndex((line, index) => index > start && line.startsWith(`- \`${first}\``));
  }
  return undefined;
}

function wrapped(text: string, width: number, first: string, rest: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${width - rest.length - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return lines.map((line, index) => (index === 0 ? first : rest) + line).join('\n');
}

/** Lays a page's Markdown out for a terminal. */
export function markdownAsText(markdown: string, width = 80): string {
  const blocks = markdown.match(/^```[^]*?^```$|^(?:- |#|\S).*(?:\n(?!- |#|```|$).*)*|^$/gm) ?? [];
  const shown = blocks.map((block) => {
    if (block.startsWith('```'))
      return block
        .split('\n')
        .slice(1, -1)
        .map((line) => line && `    ${line}`)
        .join('\n');
    const text = block.replaceAll('`', '').replace(/\n */g, ' ');
    if (text.startsWith('#')) return text.startsWith('##') ? text.slice(3).toUpperCase() : text.slice(2);
    return text.startsWith('- ')
      ? wrapped(text.slice(2), width, '    ', '        ')
      : wrapped(text, width, '    ', '    ');
  });
  return `${shown.join('\n').replace(/^([A-Z][A-Z _]+)\n\n/gm, '$1\n')}\n`;
}

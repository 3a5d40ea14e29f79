import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { namesDefinedIn } from '../support/definitions';

const ROOT = join(__dirname, '..', '..');
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith('.md'),
);
const SOURCE_ENDINGS = ['.ts', '.c', '.h'];

function proseOf(file: string): string {
  return readFileSync(file, 'utf8').replace(/^```[^]*?^```/gm, '');
}

function relativeLinksIn(file: string) {
  return [...proseOf(file).matchAll(/\[([^\]]*)\]\(([^)\s]+)\)/g)]
    .filter(([, , address]) => !/^[a-z]+:/.test(address))
    .map(([whole, text, address]) => {
      const [path, anchor] = address.split('#');
      return { whole, text, anchor, target: path ? join(dirname(file), decodeURI(path)) : file };
    });
}

/** As GitHub and VS Code make them from headings. */
function anchorsIn(file: string): string[] {
  return [...proseOf(file).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

for (const page of PAGES) {
  const links = relativeLinksIn(join(ROOT, page));
  if (links.length === 0) continue;

  describe(`the links of ${page}`, () => {
    it('lead to files and headings that exist', () => {
      const broken = links.filter(
        ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsIn(target).includes(anchor)),
      );
      assert.deepEqual(
        broken.map(({ whole }) => whole),
        [],
      );
    });

    const toSources = links.filter(({ target }) => SOURCE_ENDINGS.includes(extname(target)) && existsSync(target));
    const named = toSources.flatMap((link) => {
      const name = /^`([\w.]+)`$/.exec(link.text)?.[1];
      return name && !link.target.endsWith(name) ? [{ ...link, name }] : [];
    });
    if (named.length === 0) return;

    it('name what their source files define', () => {
      const missing = named.filter(({ target, name }) => !namesDefinedIn(target).includes(name));
      assert.deepEqual(
        missing.map(({ whole }) => whole),
        [],
      );
    });
  });
}

import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { FunctionTrait, LinkSymbol } from '../../common';
import { Archive, Bundle, SourceFile, SYSTEM_INCLUDE, type SourceProvider } from '../../compiler';
import { generatedHeaders } from './generated-headers';
import { filesUnder, ObjectCache, writeWhole } from './object-cache';

/** Where the guest would have the sources of its library and utilities. */
const SOURCE_ROOT = '/usr/src';
/** The folder of code that utilities share. Every other file or folder in `bin/` is one utility. */
const SHARED_UTILITY_CODE = 'common';

/** What holds for every function in a folder of the C library. */
const FOLDER_TRAITS = new Map<string, FunctionTrait>([
  [`${SOURCE_ROOT}/libc/stdio`, 'usesStreams'],
  [`${SOURCE_ROOT}/libc/thread`, 'synchronises'],
  [`${SOURCE_ROOT}/libc/aio`, 'synchronises'],
]);

function withFolderTrait(symbol: LinkSymbol): LinkSymbol {
  if (symbol.kind !== 'function') return symbol;
  const { info } = symbol;
  const trait = FOLDER_TRAITS.get(posix.dirname(info.file));
  return trait ? { ...symbol, info: { ...info, traits: [...(info.traits ?? []), trait] } } : symbol;
}

/** Keeps a utility's own names to itself, so that all utilities fit in one archive. */
function privatize(symbols: readonly LinkSymbol[], utility: string): LinkSymbol[] {
  const own = new Set(symbols.map(({ name }) => name).filter((name) => !name.includes('@')));
  const rename = (name: string): string => (own.has(name) ? `${name}@${utility}` : name);
  return symbols.map((symbol) => ({ ...symbol, name: rename(symbol.name), references: symbol.references.map(rename) }));
}

function withoutDuplicates(symbols: LinkSymbol[], problems: string[]): LinkSymbol[] {
  const byName = new Map<string, LinkSymbol>();
  for (const symbol of symbols) {
    const earlier = byName.get(symbol.name);
    if (earlier && !earlier.weak && !symbol.weak) problems.push(`error: the userland defines '${symbol.name}' twice\n`);
    if (!earlier || earlier.weak) byName.set(symbol.name, symbol);
  }
  return [...byName.values()];
}

async function readTexts(root: string): Promise<Map<string, string>> {
  const texts = new Map<string, string>();
  for (const [name, text] of await generatedHeaders(root)) texts.set(`${SYSTEM_INCLUDE}/${name}`, text);
  const places = {
    include: SYSTEM_INCLUDE,
    libc: `${SOURCE_ROOT}/libc`,
    bin: `${SOURCE_ROOT}/bin`,
    man: '/usr/share/man',
  };
  for (const [folder, place] of Object.entries(places)) {
    const source = join(root, 'userland', folder);
    for (const file of existsSync(source) ? filesUnder(source) : []) {
      if (texts.has(`${place}/${file}`))
        throw new Error(`userland/${folder}/${file} has the name of a generated header`);
      texts.set(`${place}/${file}`, readFileSync(join(source, file), 'utf8').replaceAll('\r\n', '\n'));
    }
  }
  return texts;
}

/** Compiles the guest's library and utilities, and packs them with every text into one file. Returns what went wrong. */
export async function buildUserland(root: string, output: string): Promise<string[]> {
  const texts = await readTexts(root);
  const files = new Map([...texts].map(([path, text]) => [path, new SourceFile(path, text, true)]));
  const sources: SourceProvider = { read: (path) => files.get(path) };
  const cache = new ObjectCache(root, sources);
  const sourcesIn = (folder: string): string[] =>
    [...files.keys()].filter((path) => path.startsWith(`${SOURCE_ROOT}/${folder}/`) && path.endsWith('.c'));
  const compiled = (path: string, folder: string): readonly LinkSymbol[] =>
    cache.symbolsOf(path, {
      includeFolders: [`${SOURCE_ROOT}/${folder}`],
      defines: ['_GNU_SOURCE'],
      warnsInSystemFiles: true,
    });

  const libc = sourcesIn('libc')
    .flatMap((path) => compiled(path, 'libc'))
    .map(withFolderTrait);
  const byUtility = new Map<string, LinkSymbol[]>();
  for (const path of sourcesIn('bin')) {
    const name = path.slice(`${SOURCE_ROOT}/bin/`.length).split('/')[0].replace(/\.c$/, '');
    byUtility.set(name, [...(byUtility.get(name) ?? []), ...compiled(path, 'bin')]);
  }
  const utilities = [...byUtility].flatMap(([name, symbols]) =>
    name === SHARED_UTILITY_CODE ? symbols : privatize(symbols, name),
  );
  const names = [...byUtility.keys()].filter((name) => name !== SHARED_UTILITY_CODE);
  const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
  const bundle = Bundle.pack([
    ['libc.a', Archive.pack(withoutDuplicates(libc, cache.problems))],
    ['bin.a', Archive.pack(withoutDuplicates(utilities, cache.problems))],
    ['bin.json', encode(JSON.stringify(names))],
    ...[...texts].map(([path, text]) => [path, encode(text)] as const),
  ]);
  writeWhole(output, bundle);
  return cache.problems;
}

import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { LinkSymbol } from '../../common';
import { compile, formatDiagnostic, type CompileOptions, type SourceProvider } from '../../compiler';

interface Entry {
  /** The hash of each file that was looked for, found or not. */
  inputs: [path: string, hash: string][];
  symbols: readonly LinkSymbol[];
}

function hashOf(text: string): string {
  return createHash('sha1').update(text).digest('hex');
}

export function filesUnder(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries
    .map((entry) =>
      join(entry.parentPath, entry.name)
        .slice(folder.length + 1)
        .replaceAll('\\', '/'),
    )
    .sort();
}

/** Replaces a file in one step, so that a reader never sees half of it. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, bytes);
  renameSync(`${path}.${process.pid}`, path);
}

/** Compiles guest sources, and skips those whose inputs and compiler have not changed. */
export class ObjectCache {
  readonly problems: string[] = [];
  private readonly compiler: string;
  private readonly hashes = new Map<string, string>();

  constructor(
    private readonly root: string,
    private readonly sources: SourceProvider,
  ) {
    const textsIn = (folder: string): string[] =>
      filesUnder(folder).map((file) => readFileSync(join(folder, file), 'utf8'));
    this.compiler = hashOf(['compiler', 'common'].flatMap((folder) => textsIn(join(root, folder))).join());
  }

  private inputHash(path: string): string {
    if (!this.hashes.has(path)) this.hashes.set(path, hashOf(this.sources.read(path)?.text ?? '\0'));
    return this.hashes.get(path)!;
  }

  private load(file: string): Entry | undefined {
    try {
      return deserialize(readFileSync(file)) as Entry;
    } catch {
      return undefined;
    }
  }

  symbolsOf(path: string, options: CompileOptions): readonly LinkSymbol[] {
    const file = join(this.root, '.cache', 'objects', this.compiler, `${path}.o`);
    const cached = this.load(file);
    if (cached?.inputs.every(([input, hash]) => this.inputHash(input) === hash)) return cached.symbols;
    const looked = new Set([path]);
    const recording: SourceProvider = { read: (input) => (looked.add(input), this.sources.read(input)) };
    const { object, diagnostics } = compile(this.sources.read(path)!, recording, options);
    this.problems.push(...diagnostics.map(formatDiagnostic));
    const symbols = object?.symbols ?? [];
    const entry: Entry = {
      inputs: [...looked].map((input) => [input, this.inputHash(input)]),
      symbols,
    };
    if (diagnostics.length === 0) writeWhole(file, serialize(entry));
    return symbols;
  }
}

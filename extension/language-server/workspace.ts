import type { TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import {
  analyze,
  decodeSource,
  parseBuildOptions,
  SourceFile,
  withPathsSought,
  type CompileOptions,
} from '../../compiler';
import { guessCharset, type Userland } from '../../machine';
import { locate } from '../workspace/locations';
import type { BuildSettings } from './build-settings';
import { findPasted, mended } from './pasted';
import { Understanding } from './understanding';

/** Each round fetches the headers that the last one found missing, so this bounds how deeply they may nest. */
const MAX_ROUNDS = 20;

/** An option that is refused leaves the others in force. The editor shows the warnings of `-Wall` unasked. */
function optionsFrom(args: readonly string[]): CompileOptions {
  const { options } = parseBuildOptions(args);
  const warnings = { ...options.warnings, showsLints: true };
  return { ...options, warnings, keepsGoing: true };
}

/** Analyses open documents, with their unsaved text and the headers that they include. */
export class Workspace {
  private readonly understood = new Map<string, Promise<Understanding>>();
  private readonly fetched = new Map<string, SourceFile | undefined>();

  constructor(
    private readonly documents: TextDocuments<TextDocument>,
    private readonly userland: Userland,
    private readonly readFile: (uri: string) => Promise<Uint8Array | undefined>,
  ) {}

  /** Any document may be another's header, so one change makes all stale. */
  forget(filesToo: boolean): void {
    this.understood.clear();
    if (filesToo) this.fetched.clear();
  }

  understand(document: TextDocument, build: BuildSettings): Promise<Understanding> {
    if (!this.understood.has(document.uri)) this.understood.set(document.uri, this.analyse(document, build));
    return this.understood.get(document.uri)!;
  }

  /** Unlike `understand`, it keeps nothing. */
  async analyse(
    document: TextDocument,
    { compilerArgs, starts }: BuildSettings,
    endsAtCaret = false,
  ): Promise<Understanding> {
    const uri = URI.parse(document.uri);
    const written = new SourceFile(uri.path, document.getText());
    const pasted = findPasted(written);
    const file = pasted.length > 0 ? new SourceFile(uri.path, mended(written.text, pasted)) : written;
    const options = { ...optionsFrom(compilerArgs), endsAtCaret };
    const placesOf = (path: string): string[] => starts.map((start) => locate(start, path).path);
    for (let round = 0; ; round++) {
      const missing = new Map<string, string>();
      const read = (path: string): SourceFile | undefined => {
        const name = uri.with({ path }).toString();
        const open = this.documents.get(name);
        if (!open && !this.fetched.has(name)) missing.set(name, path);
        return open ? new SourceFile(path, open.getText()) : this.fetched.get(name);
      };
      const sources = this.userland.withHeaders({ read, list: () => [] });
      const analysis = analyze(file, sources, withPathsSought(options, placesOf, sources));
      const found = await Promise.all([...missing].map(([name, path]) => this.fetch(name, path, options)));
      if (!found.includes(true) || round === MAX_ROUNDS) return new Understanding(document, file, analysis, pasted);
    }
  }

  private async fetch(uri: string, path: string, { inputCharset }: CompileOptions): Promise<boolean> {
    const bytes = await this.readFile(uri);
    this.fetched.set(uri, bytes && decodeSource(path, bytes, { inputCharset, guessCharset }));
    return bytes !== undefined;
  }
}

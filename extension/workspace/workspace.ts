import { URI } from 'vscode-uri';
import { decodeSource, SourceFile, type ProgramSources } from '../../compiler';
import type { Workspace, WorkspaceRequest } from '../../debug-adapter';
import { EMPTY_HOST, type Host } from '../../kernel';
import { guessCharset } from '../../machine';
import type { FileAccess, FileStore, OpenFiles } from './file-access';
import { clientPathOf, contains, keyOf, locate, relativeName, within } from './locations';

export interface OpenDocument {
  readonly uri: URI;
  readonly text: string;
  readonly isDirty: boolean;
}

/** The editor's state at the moment of a launch, and how to learn of later edits. */
export interface Surroundings {
  /** What relative paths start from: the workspace folder. */
  readonly base?: URI;
  readonly documents: readonly OpenDocument[];
  readonly documentsNow?: () => Promise<readonly OpenDocument[]>;
  /** In Restricted Mode, the only folders that may be read. */
  readonly confinedTo?: readonly URI[];
  readonly openFiles: OpenFiles;
  readonly store: FileStore;
}

const NO_FILES: FileAccess = { host: EMPTY_HOST, read: () => undefined, list: () => [] };
const UNDECODABLE = '\uFFFD';

/** The working folder of a launch, with the text of open documents in place of what is saved. */
export class EditorWorkspace implements Workspace {
  readonly host: Host;
  readonly sources: ProgramSources;
  private documents = new Map<string, OpenDocument>();
  /** Files that no path from the working folder reaches, such as untitled ones, by the names made up for them. */
  private readonly strangers = new Map<string, URI>();
  private readonly decoded = new Map<string, SourceFile | undefined>();

  private constructor(
    /** Absent when there is just an untitled document. */
    readonly folder: URI | undefined,
    private readonly origin: URI,
    private files: FileAccess,
    private readonly surroundings: Surroundings,
    /** What the paths among gcc's options may start from, the likeliest first. */
    private readonly starts: readonly URI[] = [origin],
    private readonly inputCharset?: string,
  ) {
    this.take(surroundings.documents);
    this.host = {
      list: (name) => this.files.host.list(name),
      read: (name) => this.files.host.stat(name) && (this.unsavedBytes(name) ?? this.files.host.read(name)),
      stat: (name) => {
        const entry = this.files.host.stat(name);
        const unsaved = entry && this.unsavedText(name);
        return unsaved === undefined ? entry : { ...entry!, size: this.unsavedBytes(name)!.length, version: unsaved };
      },
    };
    this.sources = {
      list: (name) => this.files.list(this.uriOf(name)),
      read: (name) => {
        if (!this.decoded.has(name)) this.decoded.set(name, this.decode(name));
        return this.decoded.get(name);
      },
    };
  }

  static async open(request: WorkspaceRequest, surroundings: Surroundings): Promise<EditorWorkspace> {
    const { base, confinedTo, openFiles, store } = surroundings;
    const root = URI.file('/');
    const isSaved = ({ scheme }: URI): boolean => scheme !== 'untitled';
    const first = request.files.map((file) => locate(base ?? root, file)).find(isSaved);
    const folder = request.cwd ? locate(base ?? root, request.cwd) : first ? within(first, '..') : base;
    if (!folder) return new EditorWorkspace(undefined, root, NO_FILES, surroundings);

    if (confinedTo?.some((allowed) => contains(allowed, folder)) === false)
      throw new Error(`In Restricted Mode the working folder must be in the workspace: ${clientPathOf(folder)}`);
    if (folder.scheme === 'file' && !(await store.list(folder)).length && !(await store.stat(folder)))
      throw new Error(`The working folder does not exist: ${clientPathOf(folder)}`);
    const starts = request.cwd ? [folder, base ?? folder] : [base ?? folder, folder];
    const placesOf = (path: string): URI[] => starts.map((start) => locate(start, path));
    const sources = request.files.map((file) => locate(folder, file)).filter(isSaved);
    const files = await openFiles({
      workingFolder: folder,
      sources: [...sources, ...(request.forcedIncludes ?? []).flatMap(placesOf)],
      includeFolders: request.includeFolders.flatMap(placesOf),
      confinedTo,
    });
    return new EditorWorkspace(folder, folder, files, surroundings, starts, request.inputCharset);
  }

  private take(documents: readonly OpenDocument[]): void {
    this.documents = new Map(documents.map((document) => [keyOf(document.uri), document]));
    this.decoded.clear();
  }

  async refresh(scope: 'documents' | 'all'): Promise<void> {
    const { documentsNow, documents } = this.surroundings;
    // Documents come first, so that one which is saved in between is not missed by both.
    const open = (await documentsNow?.()) ?? documents;
    if (scope === 'all' && this.files.retake) this.files = await this.files.retake();
    this.take(open);
  }

  nameOf(clientPath: string): string {
    const uri = locate(this.origin, clientPath);
    const name = relativeName(this.origin, uri);
    if (name !== undefined) return name;
    const madeUp = uri.path.split('/').at(-1)! + (uri.scheme === 'untitled' && !uri.path.endsWith('.c') ? '.c' : '');
    this.strangers.set(madeUp, uri);
    return madeUp;
  }

  placesOf(path: string): string[] {
    return this.starts.map((start) => this.nameOf(clientPathOf(locate(start, path))));
  }

  clientPathOf(name: string): string {
    return clientPathOf(this.uriOf(name));
  }

  async readFile(name: string): Promise<Uint8Array | undefined> {
    const uri = this.uriOf(name);
    const { confinedTo, store } = this.surroundings;
    const saved = this.files.read(uri) ?? (confinedTo ? undefined : await store.read(uri));
    return saved && (this.unsavedBytes(name) ?? saved);
  }

  private uriOf(name: string): URI {
    return this.strangers.get(name) ?? locate(this.origin, name.includes('/') ? name : `./${name}`);
  }

  private unsavedText(name: string): string | undefined {
    const document = this.documents.get(keyOf(this.uriOf(name)));
    return document?.isDirty ? document.text : undefined;
  }

  private unsavedBytes(name: string): Uint8Array | undefined {
    const text = this.unsavedText(name);
    return text === undefined ? undefined : new TextEncoder().encode(text);
  }

  private decode(name: string): SourceFile | undefined {
    const uri = this.uriOf(name);
    const document = this.documents.get(keyOf(uri));
    const bytes = this.files.read(uri);
    // The editor shows a file that it opened in the wrong encoding with replacement characters; the bytes know better.
    const isMisread = bytes && document && !document.isDirty && document.text.includes(UNDECODABLE);
    const isReachable = bytes || uri.scheme === 'untitled' || !this.surroundings.confinedTo;
    if (document && isReachable && !isMisread) return new SourceFile(name, document.text);
    return bytes && decodeSource(name, bytes, { inputCharset: this.inputCharset, guessCharset });
  }
}

import type { ProgramSources } from '../compiler';
import type { Host } from '../kernel';
import type { FileKeeper } from './files/copies';

/** The working folder of one launch. Its own names for files are relative to it, and use forward slashes. */
export interface Workspace {
  /** What the guest may read. */
  readonly host: Host;
  /** What the compiler may read, which can lie outside the folder. */
  readonly sources: ProgramSources;
  /**
   * Brings `sources` and `host` up to date with the user's edits. Where files have to be copied, `documents` takes only
   * what is open in the editor, which is quick.
   */
  refresh(scope: 'documents' | 'all'): Promise<void>;
  /** The name for a path or URI of the client's. A relative path is taken as relative to the folder. */
  nameOf(clientPath: string): string;
  /** The names that a path among gcc's options may mean, the likeliest first. */
  placesOf(path: string): string[];
  clientPathOf(name: string): string;
  /** A file that the launch names, such as `stdin`. It can lie outside the folder. */
  readFile(name: string): Promise<Uint8Array | undefined>;
}

export interface WorkspaceRequest {
  /** As the launch gave it. If absent, the folder of the first of `files`, or else any default. */
  readonly cwd?: string;
  /** Every source file that the launch names, as it gave them. */
  readonly files: readonly string[];
  /** The folders after `-I`. */
  readonly includeFolders: readonly string[];
  /** The files after `-include`. */
  readonly forcedIncludes?: readonly string[];
  /** The value of `-finput-charset=`. */
  readonly inputCharset?: string;
}

/** All that the adapter needs from outside. It is what lets the adapter run in Node and in a browser's worker alike. */
export interface Environment {
  /** The bytes of `userland.bin`. */
  loadUserland(): Promise<Uint8Array>;
  /** Called at every launch and restart. The message of an error that it throws is shown to the user. */
  openWorkspace(request: WorkspaceRequest): Promise<Workspace>;
  /** While this is true the machine gets no time, as when the client is behind with its output. */
  holdsMachine?(): boolean;
  /** Is given copies of the files that programs write, so that they outlive the machine. */
  readonly fileKeeper?: FileKeeper;
}

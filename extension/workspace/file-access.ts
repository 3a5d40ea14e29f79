import type { URI } from 'vscode-uri';
import type { Host, HostEntry } from '../../kernel';

/** The machine and the compiler cannot wait, so they read through this. */
export interface FileAccess {
  /** The working folder, for the guest. */
  readonly host: Host;
  /** For the compiler. */
  read(file: URI): Uint8Array | undefined;
  list(folder: URI): readonly string[];
  /** For a copy, which grows old: another with what has changed since. */
  retake?(): Promise<FileAccess>;
}

/** Files as the editor has them, which can only be read asynchronously. */
export interface FileStore {
  /** Undefined for a link, and for what is not there. */
  stat(uri: URI): Promise<HostEntry | undefined>;
  list(folder: URI): Promise<string[]>;
  read(file: URI): Promise<Uint8Array | undefined>;
}

export interface AccessRequest {
  readonly workingFolder: URI;
  readonly sources: readonly URI[];
  readonly includeFolders: readonly URI[];
  /** If given, nothing outside these folders can be read. */
  readonly confinedTo?: readonly URI[];
}

export type OpenFiles = (request: AccessRequest) => Promise<FileAccess>;

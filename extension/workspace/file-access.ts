import type { URI } from 'vscode-uri';
import type { Host } from '../../kernel';

/** The machine and the compiler cannot wait, so they read through this. */
export interface FileAccess {
  /** The working folder, for the guest. */
  readonly host: Host;
  /** For the compiler. */
  read(file: URI): Uint8Array | undefined;
  list(folder: URI): readonly string[];
}

export interface AccessRequest {
  readonly workingFolder: URI;
  readonly sources: readonly URI[];
  readonly includeFolders: readonly URI[];
  /** If given, nothing outside these folders can be read. */
  readonly confinedTo?: readonly URI[];
}

export type OpenFiles = (request: AccessRequest) => Promise<FileAccess>;

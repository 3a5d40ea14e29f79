export interface HostEntry {
  readonly kind: 'file' | 'folder';
  readonly size: number;
  /** Seconds since the epoch. */
  readonly modified: number;
  readonly executable: boolean;
  /** Differs after any change of a file, even one that keeps its size and comes within the same second. */
  readonly version?: string;
  /** It holds what the machine itself had there at some time, so its change is no edit of the user's. */
  readonly isSavedCopy?: boolean;
}

/**
 * All that the machine needs from outside: a read-only view of the working folder. Paths are relative to it and use
 * forward slashes; the folder itself is `.`. Whatever lies outside it, even through a link, does not exist.
 */
export interface Host {
  list(folder: string): readonly string[];
  stat(path: string): HostEntry | undefined;
  read(path: string): Uint8Array | undefined;
}

export const EMPTY_HOST: Host = { list: () => [], stat: () => undefined, read: () => undefined };

import type { Host, HostEntry } from '../../kernel';

const FNV_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

function hashOf(bytes: Uint8Array): number {
  let hash = FNV_BASIS;
  for (let index = 0; index < bytes.length; index++) hash = Math.imul(hash ^ bytes[index], FNV_PRIME);
  return hash;
}

/** A host that recognises the files which the client has saved out of the machine, by what they hold. */
export class SavingHost implements Host {
  private readonly handedOut = new Map<string, { readonly size: number; readonly hash: number }[]>();
  /** So that a file is read once for each version that it has. */
  private readonly hashes = new Map<string, { readonly version?: string; readonly hash?: number }>();

  constructor(private readonly host: Host) {}

  noteHandedOut(path: string, bytes: Uint8Array): void {
    this.handedOut.set(path, [...(this.handedOut.get(path) ?? []), { size: bytes.length, hash: hashOf(bytes) }]);
  }

  list(folder: string): readonly string[] {
    return this.host.list(folder);
  }

  read(path: string): Uint8Array | undefined {
    return this.host.read(path);
  }

  stat(path: string): HostEntry | undefined {
    const entry = this.host.stat(path);
    if (entry?.kind !== 'file') return entry;
    const isSavedCopy = this.handedOut
      .get(path)
      ?.some(({ size, hash }) => size === entry.size && hash === this.hashAt(path, entry));
    return isSavedCopy ? { ...entry, isSavedCopy } : entry;
  }

  private hashAt(path: string, { version }: HostEntry): number | undefined {
    if (version === undefined || this.hashes.get(path)?.version !== version) {
      const bytes = this.host.read(path);
      this.hashes.set(path, { version, hash: bytes && hashOf(bytes) });
    }
    return this.hashes.get(path)!.hash;
  }
}

import { encodeText, type ByteString } from '../../../common/bytes';
import { baseNameOf, folderOf } from '../../../common/paths';
import type { Host, HostEntry } from '../../host';
import { SharedObject } from '../../state/copy';

function remembered<T>(answers: Map<string, T>, path: string, ask: () => T): T {
  if (!answers.has(path)) answers.set(path, ask());
  return answers.get(path) as T;
}

export function hostPathOf(folder: string, name: string): string {
  return folder === '.' ? name : `${folder}/${name}`;
}

/** What the host has of one path. */
interface Known {
  readonly entry: HostEntry | undefined;
  /** Absent until it is read. */
  contents?: { readonly bytes: Uint8Array | undefined };
}

/** What has changed on the host, as far as the machine has ever looked. */
export interface HostUpdate {
  /** The host as it is now. */
  readonly view: HostCache;
  /** Added, edited or removed. A folder comes before what is in it. */
  readonly paths: readonly string[];
}

function isSame(old: HostEntry | undefined, now: HostEntry | undefined): boolean {
  if (old?.kind !== 'file' || now?.kind !== 'file') return old?.kind === now?.kind;
  return old.size === now.size && old.modified === now.modified && old.version === now.version;
}

/** As many bytes as `stat` has promised, even if the file has changed since. */
function fitted(bytes: Uint8Array, size: number): Uint8Array {
  // A plain array, since the `slice` of a Node buffer would not copy.
  if (bytes.length >= size) return new Uint8Array(bytes.buffer, bytes.byteOffset, size);
  const padded = new Uint8Array(size);
  padded.set(bytes);
  return padded;
}

/**
 * One view of the working folder. It asks the host each question once, so a run that is replayed sees the same files,
 * whatever has happened to them. The user's later edits come as another view.
 */
export class HostCache extends SharedObject {
  private readonly listings = new Map<string, ReadonlyMap<ByteString, string>>();
  private readonly known = new Map<string, Known>();

  constructor(
    private readonly host: Host,
    /** It was made after the machine had booted. */
    readonly isLater = false,
  ) {
    super();
  }

  /** From each name to its path on the host. Only these exact names exist, even if the host ignores case. */
  list(folder: string): ReadonlyMap<ByteString, string> {
    return remembered(
      this.listings,
      folder,
      () => new Map(this.host.list(folder).map((name) => [encodeText(name), hostPathOf(folder, name)])),
    );
  }

  private about(path: string): Known {
    return remembered(this.known, path, () => ({ entry: this.host.stat(path) }));
  }

  stat(path: string): HostEntry | undefined {
    return this.about(path).entry;
  }

  /** As `stat`, but only under the exact name that its folder lists. */
  find(path: string): HostEntry | undefined {
    return this.list(folderOf(path)).has(encodeText(baseNameOf(path))) ? this.stat(path) : undefined;
  }

  read(path: string): Uint8Array | undefined {
    const known = this.about(path);
    known.contents ??= { bytes: this.peek(path) };
    return known.contents.bytes;
  }

  /** As `read`, but the answer is not kept. */
  peek(path: string): Uint8Array | undefined {
    const known = this.known.get(path) ?? { entry: this.host.stat(path) };
    if (known.contents) return known.contents.bytes;
    const bytes = this.host.read(path);
    return bytes && fitted(bytes, known.entry?.size ?? 0);
  }

  copy(): HostCache {
    const copy = new HostCache(this.host, this.isLater);
    for (const [folder, names] of this.listings) copy.listings.set(folder, names);
    for (const [path, known] of this.known) copy.known.set(path, { ...known });
    return copy;
  }

  /** What has been asked already. The host may have changed, so it is not asked now. */
  recall(path: string): Readonly<Known> | undefined {
    return this.known.get(path);
  }

  /** Asks the host all its questions again, but reads no file. Undefined if every answer is the same. */
  compareWithHost(): HostUpdate | undefined {
    const view = new HostCache(this.host, true);
    const paths = new Set<string>();
    for (const [folder, old] of this.listings) {
      const now = view.list(folder);
      for (const [name, path] of old) if (!now.has(name)) paths.add(path);
      for (const [name, path] of now) if (!old.has(name)) paths.add(path);
    }
    for (const [path, known] of this.known) {
      if (isSame(known.entry, view.stat(path))) view.known.set(path, known);
      else paths.add(path);
    }
    paths.delete('.');
    return paths.size > 0 ? { view, paths: [...paths].sort() } : undefined;
  }
}

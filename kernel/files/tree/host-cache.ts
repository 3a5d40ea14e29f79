import { encodeText, type ByteString } from '../../../common/bytes';
import type { Host, HostEntry } from '../../host';
import { SharedObject } from '../../state/copy';

function remembered<T>(answers: Map<string, T>, path: string, ask: () => T): T {
  if (!answers.has(path)) answers.set(path, ask());
  return answers.get(path) as T;
}

export function hostPathOf(folder: string, name: string): string {
  return folder === '.' ? name : `${folder}/${name}`;
}

/** Asks the host each question once. So a run that is replayed sees the same files, whatever has happened to them. */
export class HostCache extends SharedObject {
  private readonly listings = new Map<string, ReadonlyMap<ByteString, string>>();
  private readonly entries = new Map<string, HostEntry | undefined>();
  private readonly contents = new Map<string, Uint8Array | undefined>();

  constructor(private readonly host: Host) {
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

  stat(path: string): HostEntry | undefined {
    return remembered(this.entries, path, () => this.host.stat(path));
  }

  /** As many bytes as `stat` has promised, even if the file has changed since. */
  read(path: string): Uint8Array | undefined {
    return remembered(this.contents, path, () => {
      const size = this.stat(path)?.size ?? 0;
      const bytes = this.host.read(path);
      if (!bytes) return undefined;
      // A plain array, since the `slice` of a Node buffer would not copy.
      if (bytes.length >= size) return new Uint8Array(bytes.buffer, bytes.byteOffset, size);
      const padded = new Uint8Array(size);
      padded.set(bytes);
      return padded;
    });
  }
}

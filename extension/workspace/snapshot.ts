/** Files that can only be read asynchronously, as in a browser or a virtual workspace, are copied before the launch. */
import type { URI } from 'vscode-uri';
import type { Host, HostEntry } from '../../kernel';
import type { AccessRequest, FileAccess, FileStore } from './file-access';
import { contains, keyOf, within } from './locations';

const MEGABYTE = 1 << 20;
export const SNAPSHOT_LIMITS = { entries: 2000, fileBytes: 16 * MEGABYTE, totalBytes: 64 * MEGABYTE };
const UNWANTED_FOLDER = /^\.|^node_modules$/;
const INCLUDE_LINE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)/gm;

interface Copy {
  readonly entry: HostEntry;
  bytes?: Uint8Array;
  names?: string[];
}

export class Snapshot implements FileAccess {
  readonly host: Host;
  /** The limits kept some files out. */
  isPartial = false;
  private readonly copies = new Map<string, Copy>();
  private readonly scanned = new Set<string>();
  private totalBytes = 0;

  private constructor(
    private readonly store: FileStore,
    private readonly request: AccessRequest,
    /** Files that have not changed are not read again. */
    private earlier?: Snapshot,
  ) {
    const copyAt = (name: string): Copy | undefined => {
      const uri = within(request.workingFolder, name);
      return contains(request.workingFolder, uri) ? this.copies.get(keyOf(uri)) : undefined;
    };
    this.host = {
      stat: (name) => copyAt(name)?.entry,
      read: (name) => copyAt(name)?.bytes,
      list: (name) => copyAt(name)?.names ?? [],
    };
  }

  static async take(store: FileStore, request: AccessRequest, earlier?: Snapshot): Promise<Snapshot> {
    const snapshot = new Snapshot(store, request, earlier);
    // Sources come first, so that a folder full of data cannot crowd them out.
    for (const source of request.sources) await snapshot.copyWithSiblings(source);
    await snapshot.copyTree(request.workingFolder);
    snapshot.earlier = undefined;
    return snapshot;
  }

  retake(): Promise<Snapshot> {
    return Snapshot.take(this.store, this.request, this);
  }

  read(file: URI): Uint8Array | undefined {
    return this.copies.get(keyOf(file))?.bytes;
  }

  list(folder: URI): readonly string[] {
    return this.copies.get(keyOf(folder))?.names ?? [];
  }

  private async copy(uri: URI): Promise<Copy | undefined> {
    const key = keyOf(uri);
    if (this.request.confinedTo?.some((folder) => contains(folder, uri)) === false) return undefined;
    const entry = this.copies.has(key) ? undefined : await this.store.stat(uri);
    if (!entry || this.copies.has(key) || !this.makeRoomFor(entry)) return this.copies.get(key);
    const copy: Copy = { entry };
    this.copies.set(key, copy);
    const old = this.earlier?.copies.get(key);
    const isSame = entry.version !== undefined && old?.entry.version === entry.version && old.entry.size === entry.size;
    if (entry.kind === 'file') copy.bytes = isSame ? old.bytes : await this.store.read(uri);
    return copy;
  }

  private makeRoomFor({ size }: HostEntry): boolean {
    const { entries, fileBytes, totalBytes } = SNAPSHOT_LIMITS;
    const fits = this.copies.size < entries && size <= fileBytes && this.totalBytes + size <= totalBytes;
    if (fits) this.totalBytes += size;
    else this.isPartial = true;
    return fits;
  }

  /** Copies those entries of a folder that are wanted, and returns their places. */
  private async copyEntries(folder: URI, isWanted: (name: string) => boolean): Promise<URI[]> {
    const copy = await this.copy(folder);
    if (copy?.entry.kind !== 'folder') return [];
    const names = (await this.store.list(folder)).filter(isWanted).sort();
    if (names.length > SNAPSHOT_LIMITS.entries) this.isPartial = true;
    const tried = names.slice(0, SNAPSHOT_LIMITS.entries);
    const copies = await Promise.all(tried.map((name) => this.copy(within(folder, name))));
    const copied = tried.filter((_name, index) => copies[index]);
    copy.names = [...new Set([...(copy.names ?? []), ...copied])].sort();
    return copied.map((name) => within(folder, name));
  }

  /** Breadth first, since what is near matters most. */
  private async copyTree(root: URI): Promise<void> {
    const waiting = [root];
    for (const folder of waiting) {
      const entries = await this.copyEntries(folder, () => true);
      waiting.push(...entries.filter(({ path }) => !UNWANTED_FOLDER.test(path.split('/').at(-1)!)));
    }
  }

  /** The linker looks in a program's siblings for names that it leaves undefined. */
  private async copyWithSiblings(source: URI): Promise<void> {
    await this.copyWithIncludes(source);
    const siblings = await this.copyEntries(within(source, '..'), (name) => name.endsWith('.c'));
    for (const sibling of siblings) await this.copyWithIncludes(sibling);
  }

  private async copyWithIncludes(file: URI): Promise<void> {
    if (this.scanned.has(keyOf(file))) return;
    this.scanned.add(keyOf(file));
    const text = new TextDecoder().decode((await this.copy(file))?.bytes).replaceAll('\0', '');
    const folders = [within(file, '..'), ...this.request.includeFolders];
    const names = [...text.matchAll(INCLUDE_LINE)].map(([, name]) => name);
    await Promise.all(names.flatMap((name) => folders.map((folder) => this.copyWithIncludes(within(folder, name)))));
  }
}

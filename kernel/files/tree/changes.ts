import { decodeText, encodeText, type ByteString } from '../../../common/bytes';
import { message, type Message } from '../../../common/messages/message';
import type { Kernel } from '../../kernel';
import { Directory } from '../directory';
import type { Inode } from '../inode';
import { RegularFile } from '../regular-file';
import { hostPathOf, type HostCache } from './host-cache';
import { HostFile, HostFolder } from './working-folder';

/** macOS allows no more, and a program can nest folders without end. */
const MAX_PATH = 1024;

export interface ChangedFile {
  readonly kind: 'file';
  readonly path: string;
  readonly executable: boolean;
  readonly size: number;
  /** Its data. What lies between the pieces is a hole, and reads as zeros. */
  readonly pieces: readonly { readonly offset: number; readonly bytes: Uint8Array }[];
}

/** Something in the working folder that the host does not have. `path` is relative, with forward slashes. */
export type Change =
  | ChangedFile
  | { readonly kind: 'folder'; readonly path: string }
  | { readonly kind: 'unsavable'; readonly path: string; readonly reason: Message };

export function contentsOf({ size, pieces }: ChangedFile): Uint8Array {
  const contents = new Uint8Array(size);
  for (const { offset, bytes } of pieces) contents.set(bytes, offset);
  return contents;
}

function isAlreadyOnHost(cache: HostCache, file: ChangedFile): boolean {
  const known = cache.stat(file.path);
  const old = known?.kind === 'file' && known.size === file.size ? cache.read(file.path) : undefined;
  return old !== undefined && contentsOf(file).every((byte, index) => byte === old[index]);
}

/** Finds changes without loading anything into the machine, which a debugger may still want to replay. */
class ChangeFinder {
  readonly changes: Change[] = [];

  constructor(private readonly cache: HostCache) {}

  searchDirectory(directory: Directory, path: string): void {
    for (const { name, inode } of directory.entries.values()) {
      const inner = hostPathOf(path, decodeText(name));
      // A backslash would separate folders on Windows, and so could lead out of this one.
      if (encodeText(decodeText(name)) === name && !name.includes('\\')) this.visit(inode, inner);
      else if (!this.cache.list(path).has(name))
        this.changes.push({ kind: 'unsavable', path: inner, reason: message('unsavable.name') });
    }
    const { source } = directory;
    if (source instanceof HostFolder && source.path !== path)
      this.copyMoved(source.path, directory.unloadedNames(), path);
  }

  private visit(inode: Inode, path: string): void {
    if (path.length > MAX_PATH) this.changes.push({ kind: 'unsavable', path, reason: message('unsavable.longPath') });
    else if (inode instanceof Directory) {
      this.addFolder(path);
      this.searchDirectory(inode, path);
    } else if (inode instanceof RegularFile) this.visitFile(inode, path);
    else this.changes.push({ kind: 'unsavable', path, reason: message('unsavable.kind') });
  }

  private visitFile(file: RegularFile, path: string): void {
    const { original, size, permissions } = file;
    if (original instanceof HostFile) return this.copyHostFile(original.path, path);
    const pieces = file.extents().map(({ start, end }) => ({ offset: start, bytes: file.read(start, end - start) }));
    this.addFile({ kind: 'file', path, executable: (permissions & 0o100) !== 0, size, pieces });
  }

  private addFolder(path: string): void {
    if (this.cache.stat(path)?.kind !== 'folder') this.changes.push({ kind: 'folder', path });
  }

  private addFile(file: ChangedFile): void {
    if (!isAlreadyOnHost(this.cache, file)) this.changes.push(file);
  }

  private copyHostFile(from: string, path: string): void {
    const bytes = from === path ? undefined : this.cache.read(from);
    const executable = this.cache.stat(from)?.executable ?? false;
    if (bytes) this.addFile({ kind: 'file', path, executable, size: bytes.length, pieces: [{ offset: 0, bytes }] });
  }

  /** The parts of a renamed folder that the program never looked at. */
  private copyMoved(folder: string, names: Iterable<ByteString>, path: string): void {
    for (const name of names) {
      const [from, to] = [folder, path].map((place) => hostPathOf(place, decodeText(name)));
      if (this.cache.stat(from)?.kind === 'folder') {
        this.addFolder(to);
        this.copyMoved(from, this.cache.list(from).keys(), to);
      } else this.copyHostFile(from, to);
    }
  }
}

/** What programs have created or changed in the working folder, each folder before its contents. */
export function workingFolderChanges({ fileSystem }: Kernel): Change[] {
  const finder = new ChangeFinder(fileSystem.hostFiles);
  finder.searchDirectory(fileSystem.workingFolder, '.');
  return finder.changes;
}

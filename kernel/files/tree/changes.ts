import { decodeText, encodeText, toByteString, type ByteString } from '../../../common/bytes';
import { message, type Message } from '../../../common/messages/message';
import type { Kernel } from '../../kernel';
import { Directory } from '../directory';
import type { Inode } from '../inode';
import { holds, RegularFile } from '../regular-file';
import { hostPathOf, type HostCache } from './host-cache';
import { HostFile, HostFolder } from './working-folder';

/** macOS allows no more, and a program can nest folders without end. */
const MAX_PATH = 1024;
/** Enough of a file to tell whether it is a program. */
const HEADER_BYTES = 4096;

export interface ChangedFile {
  readonly kind: 'file';
  readonly path: string;
  readonly executable: boolean;
  readonly size: number;
  /** The compiler made it, and can make it again. */
  readonly isProgram: boolean;
  /** The user has changed the host's file too, and the machine does not have that change. */
  readonly isContested: boolean;
  /** See `RegularFile.version`. */
  readonly version?: string;
  /** Its data, read from the machine when asked for. What lies between the pieces is a hole, and reads as zeros. */
  readonly pieces: readonly { readonly offset: number; readonly bytes: Uint8Array }[];
}

/** Something in the working folder that the host does not have. `path` is relative, with forward slashes. */
export type Change =
  | ChangedFile
  | { readonly kind: 'folder'; readonly path: string }
  | { readonly kind: 'unsavable'; readonly path: string; readonly reason: Message };

type Data = Pick<RegularFile, 'size' | 'version' | 'read' | 'extents'>;

export function contentsOf({ size, pieces }: ChangedFile): Uint8Array {
  const contents = new Uint8Array(size);
  for (const { offset, bytes } of pieces) contents.set(bytes, offset);
  return contents;
}

function dataOf(bytes: Uint8Array, version: string | undefined): Data {
  return {
    size: bytes.length,
    version,
    read: (offset, maximum) => bytes.subarray(offset, offset + maximum),
    extents: () => [{ start: 0, end: bytes.length }],
  };
}

function isHeldBy(host: HostCache, path: string, data: Data): boolean {
  const known = host.stat(path);
  return known?.kind === 'file' && known.size === data.size && holds(data, host.read(path));
}

/** Finds changes without loading anything into the machine, which a debugger may still want to replay. */
class ChangeFinder {
  readonly changes: Change[] = [];
  private readonly hostNow: HostCache;
  private readonly cache: HostCache;
  private readonly contested: ReadonlySet<string>;

  constructor(private readonly kernel: Kernel) {
    const { hostFiles, contestedPaths } = kernel.fileSystem;
    // A copy, so that what is asked here is not the machine's answer when it later asks the same.
    this.cache = hostFiles.copy();
    const update = this.cache.compareWithHost();
    this.hostNow = update?.view ?? this.cache;
    this.contested = new Set([...contestedPaths, ...(update?.paths ?? [])]);
  }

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
    const { original, permissions } = file;
    if (original instanceof HostFile) this.copyHostFile(original.path, path, file.version, original);
    else this.addFile(path, (permissions & 0o100) !== 0, file);
  }

  private addFolder(path: string): void {
    if (this.cache.stat(path)?.kind !== 'folder') this.changes.push({ kind: 'folder', path });
  }

  private addFile(path: string, executable: boolean, data: Data): void {
    const onHost = this.hostNow.stat(path);
    const isEdited = this.contested.has(path) && !onHost?.isSavedCopy;
    if (isHeldBy(this.hostNow, path, data)) return;
    // It is only the host's older text, as when a program has mapped the file and the user has edited it since.
    if (isEdited && holds(data, this.cache.recall(path)?.contents?.bytes)) return;
    const header = executable ? toByteString(data.read(0, HEADER_BYTES)) : '';
    this.changes.push({
      kind: 'file',
      path,
      executable,
      size: data.size,
      version: data.version,
      isProgram: this.kernel.hardware.programs.imageIn(header) !== undefined,
      isContested: isEdited && onHost !== undefined,
      get pieces() {
        return data.extents().map(({ start, end }) => ({ offset: start, bytes: data.read(start, end - start) }));
      },
    });
  }

  private copyHostFile(from: string, path: string, version?: string, original?: HostFile): void {
    if (from === path) return;
    const bytes = original ? original.peek() : this.cache.read(from);
    if (bytes) this.addFile(path, this.cache.stat(from)?.executable ?? false, dataOf(bytes, version));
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
export function workingFolderChanges(kernel: Kernel): Change[] {
  const finder = new ChangeFinder(kernel);
  finder.searchDirectory(kernel.fileSystem.workingFolder, '.');
  return finder.changes;
}

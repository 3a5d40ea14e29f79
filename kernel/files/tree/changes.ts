import { decodeText, encodeText, toByteString, type ByteString } from '../../../common/bytes';
import { message, type Message } from '../../../common/messages/message';
import type { Kernel } from '../../kernel';
import { Directory } from '../directory';
import type { Inode } from '../inode';
import { RegularFile } from '../regular-file';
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
  /** Its data. What lies between the pieces is a hole, and reads as zeros. */
  readonly pieces: readonly { readonly offset: number; readonly bytes: Uint8Array }[];
}

/** Something in the working folder that the host does not have. `path` is relative, with forward slashes. */
export type Change =
  | ChangedFile
  | { readonly kind: 'folder'; readonly path: string }
  | { readonly kind: 'unsavable'; readonly path: string; readonly reason: Message };

type Contents = Pick<ChangedFile, 'path' | 'executable' | 'size' | 'pieces'>;

export function contentsOf({ size, pieces }: Contents): Uint8Array {
  const contents = new Uint8Array(size);
  for (const { offset, bytes } of pieces) contents.set(bytes, offset);
  return contents;
}

function equals(file: Contents, bytes: Uint8Array | undefined): boolean {
  return bytes?.length === file.size && contentsOf(file).every((byte, index) => byte === bytes[index]);
}

function isHeldBy(host: HostCache, file: Contents): boolean {
  const known = host.stat(file.path);
  return known?.kind === 'file' && known.size === file.size && equals(file, host.read(file.path));
}

/** It is only the host's older text, as when a program has mapped the file and the user has edited it since. */
function wasHeldBy(host: HostCache, file: Contents): boolean {
  return equals(file, host.recall(file.path)?.contents?.bytes);
}

/** Finds changes without loading anything into the machine, which a debugger may still want to replay. */
class ChangeFinder {
  readonly changes: Change[] = [];
  private readonly hostNow: HostCache;
  private readonly cache: HostCache;
  private readonly contested: ReadonlySet<string>;

  constructor(private readonly kernel: Kernel) {
    const { hostFiles, contestedPaths } = kernel.fileSystem;
    const update = hostFiles.compareWithHost();
    // A copy, so that what is asked here is not the machine's answer when it later asks the same.
    this.cache = hostFiles.copy();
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
    const { original, size, permissions } = file;
    if (original instanceof HostFile) return this.copyHostFile(original.path, path, original);
    const pieces = file.extents().map(({ start, end }) => ({ offset: start, bytes: file.read(start, end - start) }));
    this.addFile({ path, executable: (permissions & 0o100) !== 0, size, pieces });
  }

  private addFolder(path: string): void {
    if (this.cache.stat(path)?.kind !== 'folder') this.changes.push({ kind: 'folder', path });
  }

  private addFile(contents: Contents): void {
    const { path, executable, pieces } = contents;
    const hasChanged = this.contested.has(path);
    if (isHeldBy(this.hostNow, contents) || (hasChanged && wasHeldBy(this.cache, contents))) return;
    const header = executable && pieces.length > 0 ? toByteString(pieces[0].bytes.subarray(0, HEADER_BYTES)) : '';
    const isProgram = this.kernel.hardware.programs.imageIn(header) !== undefined;
    const isContested = hasChanged && this.hostNow.stat(path)?.kind === 'file';
    this.changes.push({ kind: 'file', ...contents, isProgram, isContested });
  }

  private copyHostFile(from: string, path: string, original?: HostFile): void {
    if (from === path) return;
    const bytes = original ? original.bytes() : this.cache.read(from);
    const executable = this.cache.stat(from)?.executable ?? false;
    if (bytes) this.addFile({ path, executable, size: bytes.length, pieces: [{ offset: 0, bytes }] });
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

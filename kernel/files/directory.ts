/**
 * A directory: a table from names to inodes. Several names, in one directory or many, may lead to one file. Those are
 * its hard links, and none of them is the original.
 *
 * A directory itself has just one name, so directories form a tree. Its link count is two, for that name and for its
 * own `.`, plus one for the `..` of each subdirectory. `.` and `..` are not stored, but answered by `lookUp`.
 *
 * The machine's own directories and the working folder get their entries from a `DirectorySource`, each when it is
 * first needed. The rules for who may add or remove a name are in `names.ts`.
 */
import { PAGE_SIZE } from '../../common/abi';
import type { ByteString } from '../../common/bytes';
import { FileType } from '../../common/constants/files';
import type { Kernel } from '../kernel';
import { BLOCK_BYTES, Inode, type Ownership } from './inode';

/** One name of an inode. `rename` moves the entry itself, so an open file always knows its present path. */
export interface Entry {
  directory: Directory;
  name: ByteString;
  inode: Inode;
  /** Its place in the directory's stream. Removing other names does not change it. */
  position: number;
  isRemoved: boolean;
}

/** Names that a directory has from the start, whose inodes are made only when somebody asks for them. */
export interface DirectorySource {
  names(kernel: Kernel): Iterable<ByteString>;
  make(kernel: Kernel, name: ByteString): Inode | undefined;
  isFile?(kernel: Kernel, name: ByteString): boolean;
}

/** `.` and `..` come first. */
export const FIRST_POSITION = 2;
const TMPFS_BYTES_PER_NAME = 20;
const EXT4_BYTES_PER_NAME = 32;

export class Directory extends Inode {
  /** Its one name. The root has none. */
  entry?: Entry;
  /** The names that are loaded, by rising position. Reading this changes nothing, unlike `list`. */
  readonly entries = new Map<ByteString, Entry>();
  nextPosition = FIRST_POSITION;
  /** Names that the source has given. It is not asked again, so a removed name stays removed. */
  private taken?: Set<ByteString>;

  constructor(
    kernel: Kernel,
    ownership: Ownership,
    /** Absent once all its names are loaded. */
    public source?: DirectorySource,
  ) {
    super(kernel, FileType.S_IFDIR, ownership);
  }

  get parent(): Directory {
    return this.entry?.directory ?? this;
  }

  get isRemoved(): boolean {
    return this.links === 0;
  }

  get isMountPoint(): boolean {
    return this.volume !== this.parent.volume;
  }

  override get size(): number {
    const names = this.entries.size + FIRST_POSITION;
    if (this.volume.type !== 'ext4') return this.volume.holdsUserFiles ? names * TMPFS_BYTES_PER_NAME : 0;
    return this.isRemoved ? 0 : Math.ceil((names * EXT4_BYTES_PER_NAME) / PAGE_SIZE) * PAGE_SIZE;
  }

  override get blocks(): number {
    return this.volume.type === 'ext4' ? this.size / BLOCK_BYTES : 0;
  }

  /** The link count includes the subdirectories, so they are loaded. Files, of which there may be many, are not. */
  override refresh(): void {
    for (const name of this.unloadedNames())
      if (this.source?.isFile?.(this.kernel, name) !== true) this.entryNamed(name);
  }

  /** The names that are there but not loaded. Asking changes nothing. */
  unloadedNames(): ByteString[] {
    return [...(this.source?.names(this.kernel) ?? [])].filter((name) => !this.taken?.has(name));
  }

  entryNamed(name: ByteString): Entry | undefined {
    return this.entries.get(name) ?? (this.source && this.load(this.source, name));
  }

  lookUp(name: ByteString): Inode | undefined {
    if (name === '.') return this;
    if (name === '..') return this.parent;
    return this.entryNamed(name)?.inode;
  }

  /** Every name but `.` and `..`. */
  list(): Iterable<Entry> {
    this.loadAll();
    return this.entries.values();
  }

  get isEmpty(): boolean {
    this.loadAll();
    return this.entries.size === 0;
  }

  private load(source: DirectorySource, name: ByteString): Entry | undefined {
    const inode = this.taken?.has(name) ? undefined : source.make(this.kernel, name);
    if (!inode) return undefined;
    this.taken ??= new Set();
    this.taken.add(name);
    return this.add(name, inode);
  }

  private loadAll(): void {
    for (const name of this.unloadedNames()) this.entryNamed(name);
    this.source = this.taken = undefined;
  }

  private add(name: ByteString, inode: Inode): Entry {
    const entry: Entry = { directory: this, name, inode, position: 0, isRemoved: false };
    if (inode.volume.mountPoint === undefined) inode.placeOn(this.volume);
    if (inode.links > 0 && this.volume.chargesForLinks) this.volume.usedInodes++;
    inode.links++;
    if (inode instanceof Directory) {
      inode.entry = entry;
      inode.links++;
    }
    this.attach(entry, name);
    return entry;
  }

  /** Puts an entry here without counting it as a new link of its inode. */
  attach(entry: Entry, name: ByteString): void {
    Object.assign(entry, { directory: this, name, position: this.nextPosition++ });
    this.entries.set(name, entry);
    if (entry.inode.isDirectory) this.links++;
  }

  detach(entry: Entry): void {
    this.entries.delete(entry.name);
    if (entry.inode.isDirectory) this.links--;
  }

  /** The name must be free. */
  link<T extends Inode>(name: ByteString, inode: T): T {
    this.add(name, inode);
    inode.touchStatus();
    this.touch();
    return inode;
  }

  /** Does nothing if the name is not there. */
  unlink(name: ByteString): void {
    const entry = this.entryNamed(name);
    if (!entry) return;
    const { inode } = entry;
    this.detach(entry);
    entry.isRemoved = true;
    inode.links = inode.isDirectory ? 0 : inode.links - 1;
    if (inode.links > 0 && this.volume.chargesForLinks) this.volume.usedInodes--;
    inode.touchStatus();
    inode.freeIfUnused();
    this.touch();
  }

  /** Whether it is `ancestor`, or lies somewhere below it. */
  isWithin(ancestor: Inode | undefined): boolean {
    let step = this.entry;
    while (step && step.directory !== ancestor) step = step.directory.entry;
    return this === ancestor || step !== undefined;
  }
}

/** The path from `root`, or from the machine's root, to an entry. The root directory has no entry. */
export function pathOf(entry: Entry | undefined, root?: Directory): ByteString {
  let path = '';
  for (let step = entry; step && step.inode !== root; step = step.directory.entry) path = `/${step.name}${path}`;
  return path || '/';
}

/** As the links in `/proc` show it. */
export function describeEntry(entry: Entry | undefined): ByteString {
  return pathOf(entry) + (entry?.isRemoved ? ' (deleted)' : '');
}

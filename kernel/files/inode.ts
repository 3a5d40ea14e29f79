/**
 * An inode: a file of any kind, apart from its names. It has the type, the owner, the permissions and the times.
 *
 * Names are entries of directories, and `links` counts those that lead here. Removing a name does not remove the file.
 * That happens only when it has no name left and nothing holds it, so a program can go on using a file that it has
 * opened and then unlinked.
 *
 * `modified` is when the contents last changed, and `changed` is when they or anything in the inode did. Neither is the
 * time of creation.
 */
import type { ByteString } from '../../common/bytes';
import { FileType, InodeFlags, MountFlags } from '../../common/constants/files';
import type { Timespec } from '../clock';
import type { Kernel } from '../kernel';
import type { OpenFile } from './open-file';
import type { Volume } from './volume';

export interface Ownership {
  readonly user: number;
  readonly group: number;
  /** The twelve permission bits. */
  readonly permissions: number;
}

/** The unit of `st_blocks`. */
export const BLOCK_BYTES = 512;
const SECONDS_IN_A_DAY = 86400;

function isAfter(first: Timespec, second: Timespec): boolean {
  return (first.seconds - second.seconds || first.nanoseconds - second.nanoseconds) > 0;
}

export class Inode {
  number: number;
  /** It starts on the hidden volume for its type, and moves to a directory's when it gets a name there. */
  volume: Volume;
  user: number;
  group: number;
  permissions: number;
  links = 0;
  accessed: Timespec;
  modified: Timespec;
  changed: Timespec;
  born: Timespec;
  /** `InodeFlags`, which `chattr` sets. */
  flags = 0;
  extendedAttributes?: Map<ByteString, Uint8Array>;
  /** Open files, and processes that have it as their directory or their program. */
  holders = 0;

  constructor(
    readonly kernel: Kernel,
    /** The `S_IFMT` bits. They are zero for an anonymous inode, such as that of an eventfd. */
    readonly type: number,
    { user, group, permissions }: Ownership,
  ) {
    this.number = kernel.fileSystem.register(this);
    this.volume = kernel.fileSystem.hiddenVolumeFor(type);
    this.volume.usedInodes++;
    this.user = user;
    this.group = group;
    this.permissions = permissions;
    this.accessed = this.modified = this.changed = this.born = kernel.clock.realTime;
  }

  get mode(): number {
    return this.type | this.permissions;
  }

  get size(): number {
    return 0;
  }

  /** The room that it takes, in units of `BLOCK_BYTES`. */
  get blocks(): number {
    return 0;
  }

  get isDirectory(): boolean {
    return this.type === FileType.S_IFDIR;
  }

  get isRegular(): boolean {
    return this.type === FileType.S_IFREG;
  }

  get isImmutable(): boolean {
    return (this.flags & InodeFlags.FS_IMMUTABLE_FL) !== 0;
  }

  get isAppendOnly(): boolean {
    return (this.flags & InodeFlags.FS_APPEND_FL) !== 0;
  }

  placeOn(volume: Volume): this {
    this.volume.usedInodes--;
    this.volume = volume;
    volume.usedInodes++;
    return this;
  }

  /** Its contents have changed. */
  touch(): void {
    this.modified = this.changed = this.kernel.clock.realTime;
  }

  /** Something in the inode itself has changed. */
  touchStatus(): void {
    this.changed = this.kernel.clock.realTime;
  }

  /** It has been read. Under `relatime`, that is recorded only once after each change, and once a day. */
  touchAccess(): void {
    const { accessed, volume } = this;
    const now = this.kernel.clock.realTime;
    const isRecent =
      isAfter(accessed, this.modified) &&
      isAfter(accessed, this.changed) &&
      now.seconds - accessed.seconds < SECONDS_IN_A_DAY;
    if (isRecent && volume.flags & MountFlags.MS_RELATIME) return;
    const forbidding = MountFlags.MS_NOATIME | MountFlags.MS_RDONLY | (this.isDirectory ? MountFlags.MS_NODIRATIME : 0);
    if (!(volume.flags & forbidding) && !(this.flags & InodeFlags.FS_NOATIME_FL)) this.accessed = now;
  }

  /** For a file that was there before the machine started. */
  backdate(seconds: number): this {
    this.accessed = this.modified = this.changed = this.born = { seconds, nanoseconds: 0 };
    return this;
  }

  /** Brings up to date whatever is worked out only when `stat` asks. */
  refresh(): void {}

  /** What a program can notice of the file being synced. */
  writeBack(): void {}

  /** For a kind of file that `open` does not know by itself, such as a message queue. */
  open(_flags: number): OpenFile | undefined {
    return undefined;
  }

  retain(): this {
    this.holders++;
    return this;
  }

  release(): void {
    this.holders--;
    this.freeIfUnused();
  }

  freeIfUnused(): void {
    if (this.links === 0 && this.holders === 0) this.free();
  }

  protected free(): void {
    if (this.kernel.fileSystem.inodes.delete(this)) this.volume.usedInodes--;
  }
}

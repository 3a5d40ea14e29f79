import { PAGE_SIZE } from '../../common/abi';
import type { ByteString } from '../../common/bytes';
import { MountFlags, VolumeMagic } from '../../common/constants/files';
import { fail } from '../errors';
import type { Directory } from './directory';

export const VOLUME_MAGIC = {
  ext4: VolumeMagic.EXT4_SUPER_MAGIC,
  tmpfs: VolumeMagic.TMPFS_MAGIC,
  devtmpfs: VolumeMagic.TMPFS_MAGIC,
  devpts: VolumeMagic.DEVPTS_SUPER_MAGIC,
  proc: VolumeMagic.PROC_SUPER_MAGIC,
  mqueue: VolumeMagic.MQUEUE_MAGIC,
  pipefs: VolumeMagic.PIPEFS_MAGIC,
  sockfs: VolumeMagic.SOCKFS_MAGIC,
  anon_inodefs: VolumeMagic.ANON_INODE_FS_MAGIC,
} as const;

export type VolumeType = keyof typeof VOLUME_MAGIC;

const MAX_EXT4_FILE = 2 ** 44 - PAGE_SIZE;
const MAX_INODES = 262144;

/** One file system. Hard links and `rename` cannot cross from one to another. */
export class Volume {
  flags: number = MountFlags.MS_RELATIME;
  source: ByteString;
  usedPages = 0;
  usedInodes = 0;
  maxInodes = MAX_INODES;
  /** The directory that `mount` has hidden. */
  covered?: Directory;
  /** `umount` with MNT_EXPIRE has marked it, and no path has led into it since. */
  isExpired = false;

  constructor(
    readonly type: VolumeType,
    readonly device: number,
    /** Absent for those that hold pipes, sockets and other files without names. */
    readonly mountPoint?: ByteString,
    public maxPages = 0,
  ) {
    this.source = type;
  }

  /** Programs may make and remove names in it. */
  get holdsUserFiles(): boolean {
    return this.type === 'ext4' || this.type === 'tmpfs' || this.type === 'devtmpfs';
  }

  get maxFileSize(): number {
    return this.type === 'ext4' ? MAX_EXT4_FILE : 2 ** 63;
  }

  /** tmpfs charges an inode for each name that a file has beyond its first. */
  get chargesForLinks(): boolean {
    return this.type === 'tmpfs';
  }

  checkHasFreeInode(): void {
    if (this.usedInodes >= this.maxInodes) fail('ENOSPC');
  }

  checkWritable(): void {
    if (this.flags & MountFlags.MS_RDONLY) fail('EROFS');
  }
}

import { encodeText, toBytes } from '../../common/bytes';
import { FileType, MountFlags } from '../../common/constants/files';
import { WORKING_FOLDER } from '../../common/working-folder';
import type { Image } from '../cpu/image';
import type { Kernel } from '../kernel';
import { TOTAL_PAGES } from '../memory/page-set';
import { DEFAULT_ACCOUNT } from '../process/credentials';
import { ROOTS, systemDirectory, writeSystemFile } from './create';
import { deviceNumber } from './device-node';
import { Directory } from './directory';
import type { Inode } from './inode';
import type { OpenFile } from './open-file';
import type { SignalDrivenFiles } from './signal-driven';
import { HostCache } from './tree/host-cache';
import { ROOT_LAYOUT } from './tree/layout';
import { Volume, type VolumeType } from './volume';

const PROGRAM_FOLDER = '/home/user/bin';
export const DISK_DEVICE = deviceNumber(8, 1);
/** Files and memory share the machine's pages. Each volume may take up to this many. */
export const VOLUME_PAGES = TOTAL_PAGES / 2;

/** The tree of files, and the system-wide tables of inodes and open files. */
export class FileSystem {
  readonly inodes = new Set<Inode>();
  readonly openFiles = new Set<OpenFile>();
  /** In the order of mounting. */
  readonly volumes: Volume[] = [];
  /** Replaced when the user's edits come in. */
  hostFiles: HostCache;
  /** The paths at which an edit of the user's was kept out, because a program had changed the file too. */
  readonly contestedPaths = new Set<string>();
  root!: Directory;
  workingFolder!: Directory;
  /** Every user may change the working folder's files, not their owner alone. */
  isWorkingFolderShared = false;
  lastOpenFileId = 0;
  /** Made when a program first sets O_ASYNC. */
  signalDriven?: SignalDrivenFiles;
  private readonly hidden: Record<'pipes' | 'sockets' | 'memory' | 'others', Volume>;
  private lastInodeNumber = 1;
  private lastMinor = 0;

  constructor(private readonly kernel: Kernel) {
    this.hostFiles = new HostCache(kernel.hardware.host);
    this.hidden = {
      memory: new Volume('tmpfs', this.newDevice(), undefined, VOLUME_PAGES),
      pipes: new Volume('pipefs', this.newDevice()),
      sockets: new Volume('sockfs', this.newDevice()),
      others: new Volume('anon_inodefs', this.newDevice()),
    };
  }

  /** Apart from the constructor, because each new inode registers with the kernel's file system. */
  boot(): void {
    const { kernel } = this;
    const { MS_NOSUID, MS_NODEV, MS_NOEXEC } = MountFlags;
    const disk = new Volume('ext4', DISK_DEVICE, '/', VOLUME_PAGES);
    disk.source = '/dev/sda1';
    this.volumes.push(disk);
    this.addVolume('proc', '/proc', MS_NOSUID | MS_NODEV | MS_NOEXEC);
    this.addVolume('devtmpfs', '/dev', MS_NOSUID);
    this.addVolume('devpts', '/dev/pts', MS_NOSUID | MS_NOEXEC);
    this.addVolume('tmpfs', '/dev/shm', MS_NOSUID | MS_NODEV);
    this.addVolume('mqueue', '/dev/mqueue', MS_NOSUID | MS_NODEV | MS_NOEXEC);
    this.root = new Directory(kernel, ROOTS, ROOT_LAYOUT).placeOn(disk);
    this.root.links = 2;
    this.workingFolder = systemDirectory(kernel, WORKING_FOLDER);
  }

  private newDevice(): number {
    return deviceNumber(0, ++this.lastMinor);
  }

  addVolume(type: VolumeType, mountPoint: string, flags: number): Volume {
    const volume = new Volume(type, this.newDevice(), mountPoint);
    volume.flags |= flags;
    if (volume.holdsUserFiles) volume.maxPages = VOLUME_PAGES;
    this.volumes.push(volume);
    return volume;
  }

  hiddenVolumeFor(type: number): Volume {
    const { pipes, sockets, memory, others } = this.hidden;
    if (type === FileType.S_IFIFO) return pipes;
    if (type === FileType.S_IFSOCK) return sockets;
    return type === FileType.S_IFREG ? memory : others;
  }

  register(inode: Inode): number {
    this.inodes.add(inode);
    return ++this.lastInodeNumber;
  }

  /** Puts a program where the user's programs go, and returns its path. */
  installProgram(name: string, image: Image): string {
    const path = programPath(name);
    const ownership = { user: DEFAULT_ACCOUNT.id, group: DEFAULT_ACCOUNT.id, permissions: 0o755 };
    writeSystemFile(this.kernel, encodeText(path), toBytes(this.kernel.hardware.programs.fileOf(image)), ownership);
    return path;
  }
}

/** Where `installProgram` puts a program. */
export function programPath(name: string): string {
  return `${PROGRAM_FOLDER}/${name}`;
}

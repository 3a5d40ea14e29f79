import { encodeText, toBytes } from '../bytes';
import type { Image } from '../cpu/image';
import type { Kernel } from '../kernel';
import { DEFAULT_ACCOUNT } from '../process/credentials';
import { Programs } from '../programs';
import { Directory } from './directory';
import type { Inode } from './inode';
import type { OpenFile } from './open-file';
import { RegularFile } from './regular-file';

export const WORKING_FOLDER = '/home/user/work';
const USERS = { user: DEFAULT_ACCOUNT.id, group: DEFAULT_ACCOUNT.id, permissions: 0o755 };
const ROOTS = { user: 0, group: 0, permissions: 0o755 };

/** The tree of files, and the system-wide tables of inodes and open files. */
export class FileSystem {
  readonly inodes = new Set<Inode>();
  readonly openFiles = new Set<OpenFile>();
  root!: Directory;
  workingFolder!: Directory;
  lastOpenFileId = 0;
  private programFolder!: Directory;
  private lastInodeNumber = 1;

  constructor(private readonly kernel: Kernel) {}

  /** Apart from the constructor, because each new inode registers with the kernel's file system. */
  boot(): void {
    const { kernel } = this;
    this.root = Object.assign(new Directory(kernel, ROOTS), { links: 2 });
    this.root.link('tmp', new Directory(kernel, { ...ROOTS, permissions: 0o1777 }));
    const home = this.root.link('home', new Directory(kernel, ROOTS)).link('user', new Directory(kernel, USERS));
    this.workingFolder = home.link('work', new Directory(kernel, USERS));
    this.programFolder = home.link('bin', new Directory(kernel, USERS));
    const bin = this.root.link('bin', new Directory(kernel, ROOTS));
    for (const name of kernel.hardware.programs.userland.utilityNames) {
      bin.link(name, new RegularFile(kernel, ROOTS)).write(0, toBytes(Programs.fileOfUtility(name)));
    }
  }

  register(inode: Inode): number {
    this.inodes.add(inode);
    return ++this.lastInodeNumber;
  }

  /** Puts a program where the user's programs go, and returns its path. */
  installProgram(name: string, image: Image): string {
    this.programFolder
      .link(encodeText(name), new RegularFile(this.kernel, USERS))
      .write(0, toBytes(Programs.fileOf(image.key)));
    return `/home/user/bin/${name}`;
  }
}

import type { ByteString } from '../bytes';
import { FileType } from '../constants/files';
import type { Kernel } from '../kernel';
import { Inode, type Ownership } from './inode';

export class Directory extends Inode {
  parent: Directory = this;
  private readonly entries = new Map<ByteString, Inode>();

  constructor(kernel: Kernel, ownership: Ownership) {
    super(kernel, FileType.S_IFDIR, ownership);
  }

  lookUp(name: ByteString): Inode | undefined {
    return name === '.' ? this : name === '..' ? this.parent : this.entries.get(name);
  }

  link<T extends Inode>(name: ByteString, inode: T): T {
    this.entries.set(name, inode);
    inode.links++;
    if (inode instanceof Directory) {
      inode.parent = this;
      inode.links++;
      this.links++;
    }
    this.touch();
    return inode;
  }

  unlink(name: ByteString, inode: Inode): void {
    this.entries.delete(name);
    inode.links--;
    inode.freeIfUnused();
    this.touch();
  }
}

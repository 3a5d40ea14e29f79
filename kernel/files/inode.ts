import type { Timespec } from '../clock';
import { FileType } from '../constants/files';
import type { Kernel } from '../kernel';

export interface Ownership {
  readonly user: number;
  readonly group: number;
  /** The twelve permission bits. */
  readonly permissions: number;
}

/** A file of any kind, apart from its names. It lives while a name or an open file leads to it. */
export class Inode {
  readonly number: number;
  user: number;
  group: number;
  permissions: number;
  links = 0;
  accessed: Timespec;
  modified: Timespec;
  changed: Timespec;
  private holders = 0;

  constructor(
    readonly kernel: Kernel,
    /** The `S_IFMT` bits. */
    readonly type: number,
    { user, group, permissions }: Ownership,
  ) {
    this.number = kernel.fileSystem.register(this);
    this.user = user;
    this.group = group;
    this.permissions = permissions;
    this.accessed = this.modified = this.changed = kernel.clock.realTime;
  }

  get mode(): number {
    return this.type | this.permissions;
  }

  get size(): number {
    return 0;
  }

  get isDirectory(): boolean {
    return this.type === FileType.S_IFDIR;
  }

  touch(): void {
    this.modified = this.changed = this.kernel.clock.realTime;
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
    this.kernel.fileSystem.inodes.delete(this);
  }
}

import type { ByteString } from '../../../common/bytes';
import type { HostEntry } from '../../host';
import type { Kernel } from '../../kernel';
import { DEFAULT_ACCOUNT, type Account } from '../../process/credentials';
import { SharedObject } from '../../state/copy';
import { Directory, type DirectorySource } from '../directory';
import type { Inode, Ownership } from '../inode';
import { RegularFile, type Original } from '../regular-file';
import type { HostCache } from './host-cache';

const OTHERS_MAY_WRITE = 0o022;

export class HostFile extends SharedObject implements Original {
  constructor(
    private readonly cache: HostCache,
    readonly path: string,
    readonly size: number,
  ) {
    super();
  }

  bytes(): Uint8Array | undefined {
    return this.cache.read(this.path);
  }

  /** As `bytes`, but what is read here is not the machine's answer when it later asks the same. */
  peek(): Uint8Array | undefined {
    return this.cache.peek(this.path);
  }
}

export class HostFolder extends SharedObject implements DirectorySource {
  constructor(readonly path: string) {
    super();
  }

  names({ fileSystem }: Kernel): Iterable<ByteString> {
    return fileSystem.hostFiles.list(this.path).keys();
  }

  isFile({ fileSystem: { hostFiles } }: Kernel, name: ByteString): boolean {
    return hostFiles.stat(hostFiles.list(this.path).get(name)!)?.kind === 'file';
  }

  make(kernel: Kernel, name: ByteString): Inode | undefined {
    const { hostFiles } = kernel.fileSystem;
    const path = hostFiles.list(this.path).get(name);
    const found = path === undefined ? undefined : hostFiles.stat(path);
    if (path === undefined || !found) return undefined;
    // Virtual time falls behind while a debugger rests. To `make`, a file from the future would never be up to date.
    const latest = hostFiles.isLater ? kernel.clock.realTime.seconds : Infinity;
    return hostInode(kernel, path, found).backdate(Math.min(found.modified, latest));
  }
}

export function hostInode(kernel: Kernel, path: string, { kind, executable, size }: HostEntry): Inode {
  if (kind === 'folder') return hostDirectory(kernel, path);
  return new RegularFile(kernel, ownership(kernel, executable), new HostFile(kernel.fileSystem.hostFiles, path, size));
}

function ownership({ fileSystem }: Kernel, isExecutable: boolean): Ownership {
  const permissions = (isExecutable ? 0o755 : 0o644) | (fileSystem.isWorkingFolderShared ? OTHERS_MAY_WRITE : 0);
  return { user: DEFAULT_ACCOUNT.id, group: DEFAULT_ACCOUNT.id, permissions };
}

export function hostDirectory(kernel: Kernel, path: string): Directory {
  return new Directory(kernel, ownership(kernel, true), new HostFolder(path));
}

/**
 * Lets a program that is launched as another ordinary user work in the working folder: it becomes writable by all,
 * and so do the host's files that no program has looked at yet.
 */
export function admitToWorkingFolder({ fileSystem }: Kernel, { id }: Account): void {
  if (id === 0 || id === DEFAULT_ACCOUNT.id || fileSystem.isWorkingFolderShared) return;
  fileSystem.isWorkingFolderShared = true;
  fileSystem.workingFolder.permissions |= OTHERS_MAY_WRITE;
}

/** Making files for the kernel's own use. Paths start at the machine's root, and no permission is checked. */
import type { ByteString } from '../../common/bytes';
import type { Kernel } from '../kernel';
import type { Credentials } from '../process/credentials';
import { DeviceNode } from './device-node';
import { Directory } from './directory';
import { Inode, type Ownership } from './inode';
import { FixedBytes, RegularFile } from './regular-file';
import { SymbolicLink } from './symbolic-link';

export const ROOTS: Ownership = { user: 0, group: 0, permissions: 0o755 };

/** The directory at a path. Whatever is missing on the way, or is no directory, is made anew. */
export function systemDirectory(kernel: Kernel, path: ByteString): Directory {
  let directory = kernel.fileSystem.root;
  for (const name of path.split('/').filter(Boolean)) {
    const found = directory.lookUp(name);
    const next = found instanceof SymbolicLink ? followPlainLink(directory, found) : found;
    if (!(next instanceof Directory)) directory.unlink(name);
    directory = next instanceof Directory ? next : directory.link(name, new Directory(kernel, ROOTS));
  }
  return directory;
}

/** Enough for the links that the system ships with, such as `/bin`. */
function followPlainLink(directory: Directory, { text, kernel }: SymbolicLink): Inode | undefined {
  let inode: Inode | undefined = text.startsWith('/') ? kernel.fileSystem.root : directory;
  for (const name of text.split('/').filter(Boolean))
    inode = inode instanceof Directory ? inode.lookUp(name) : undefined;
  return inode;
}

function placeOf(kernel: Kernel, path: ByteString): [Directory, ByteString] {
  const slash = path.lastIndexOf('/');
  return [systemDirectory(kernel, path.slice(0, slash)), path.slice(slash + 1)];
}

/** Does nothing if there is no such name. */
export function removeNode(kernel: Kernel, path: ByteString): void {
  const [directory, name] = placeOf(kernel, path);
  directory.unlink(name);
}

/** Gives an inode a name, in place of any file that has it. */
export function linkNode<T extends Inode>(kernel: Kernel, path: ByteString, inode: T): T {
  const [directory, name] = placeOf(kernel, path);
  directory.unlink(name);
  return directory.link(name, inode);
}

/** A character device. `device` is as `deviceNumber` makes it. */
export function createDeviceNode(kernel: Kernel, path: ByteString, device: number, ownership: Ownership): DeviceNode {
  return linkNode(kernel, path, new DeviceNode(kernel, ownership, device));
}

/** Takes the array over. */
export function writeSystemFile(
  kernel: Kernel,
  path: ByteString,
  bytes: Uint8Array,
  ownership: Ownership,
): RegularFile {
  return linkNode(kernel, path, new RegularFile(kernel, ownership, new FixedBytes(bytes)));
}

/** Who owns what a process makes outside any directory, such as a pipe. */
export function ownedBy({ user, group }: Credentials, permissions: number): Ownership {
  return { user: user.effective, group: group.effective, permissions };
}

/** For an open file that is no file at all, such as an eventfd. Its path should read `anon_inode:[eventfd]`. */
export function anonymousInode(kernel: Kernel): Inode {
  return new Inode(kernel, 0, { ...ROOTS, permissions: 0o600 });
}

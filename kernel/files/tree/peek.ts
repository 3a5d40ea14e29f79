/**
 * Looks at any file of a machine from outside, whatever its permissions, and leaves no trace there.
 *
 * Looking a name up can make an inode, which would shift the numbers of those that a program makes later. So whatever
 * is not loaded yet is looked up in a copy of the kernel, which is then dropped.
 */
import { toBytes, type ByteString } from '../../../common/bytes';
import { SystemError } from '../../errors';
import type { Kernel } from '../../kernel';
import { copyState } from '../../state/copy';
import { Directory } from '../directory';
import type { Inode } from '../inode';
import { OpenRegularFile } from '../open-regular-file';
import { ProcFile } from '../proc/nodes';
import { RegularFile } from '../regular-file';
import { SymbolicLink } from '../symbolic-link';
import { HostFile } from './working-folder';

const MAX_LINKS = 40;

export interface PeekedEntry {
  readonly name: ByteString;
  /** That of what a link leads to. `other` has nothing to read: a device, a FIFO, a socket, a link to nowhere. */
  readonly kind: 'file' | 'folder' | 'other';
  readonly size: number;
}

export interface Peeked extends Omit<PeekedEntry, 'name'> {
  /** See `RegularFile.version`. */
  readonly version?: string;
  read(): Uint8Array | undefined;
}

type LookUp = (directory: Directory, name: ByteString) => Inode | undefined;

const IF_LOADED: LookUp = (directory, name) => directory.entries.get(name)?.inode;
const LOADING: LookUp = (directory, name) => directory.lookUp(name);

/** What `/proc` says can be an error, as for a process that has ended. */
function orNothing<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof SystemError) return undefined;
    throw error;
  }
}

function follow(start: Directory, path: ByteString, lookUp: LookUp): Inode | undefined {
  const { fileSystem, processes } = start.kernel;
  const names = path.split('/').reverse();
  let inode: Inode | undefined = start;
  for (let links = 0; names.length > 0;) {
    const name = names.pop()!;
    if (!(inode instanceof Directory)) return undefined;
    const directory: Directory = inode;
    if (name !== '' && name !== '.') inode = name === '..' ? directory.parent : lookUp(directory, name);
    if (!(inode instanceof SymbolicLink)) continue;
    const link: SymbolicLink = inode;
    const reader = processes.living().at(-1);
    const text = link.text || (reader && orNothing(() => link.textFor(reader)));
    if (!text || ++links > MAX_LINKS) return undefined;
    names.push(...text.split('/').reverse());
    inode = text.startsWith('/') ? fileSystem.root : directory;
  }
  return inode;
}

/** It shares the pages without holding them, so it is good only for reading, and only until the machine goes on. */
function rootOfCopy(kernel: Kernel): Directory {
  const { fileSystem } = copyState(kernel).copy;
  fileSystem.hostFiles = fileSystem.hostFiles.copy();
  return fileSystem.root;
}

function kindOf(inode: Inode | undefined): PeekedEntry['kind'] {
  if (inode instanceof Directory) return 'folder';
  return inode instanceof RegularFile || inode instanceof ProcFile ? 'file' : 'other';
}

function procText(file: ProcFile): Uint8Array {
  const reader = file.kernel.processes.living().at(-1);
  return toBytes((reader && orNothing(() => file.textFor(reader))) ?? '');
}

/** `path` starts from the root. The answer is good until the machine goes on. */
export function peekAt(kernel: Kernel, path: ByteString): Peeked | undefined {
  const inode = follow(kernel.fileSystem.root, path, IF_LOADED) ?? follow(rootOfCopy(kernel), path, LOADING);
  if (inode instanceof RegularFile) {
    const { size, version, original } = inode;
    const read = (): Uint8Array | undefined => (original instanceof HostFile ? original.peek() : inode.read(0, size));
    return { kind: 'file', size, version, read };
  }
  const text = inode instanceof ProcFile ? procText(inode) : undefined;
  return inode && { kind: kindOf(inode), size: text?.length ?? 0, read: () => text };
}

export function peekInto(kernel: Kernel, path: ByteString): PeekedEntry[] | undefined {
  const directory = follow(rootOfCopy(kernel), path, LOADING);
  if (!(directory instanceof Directory)) return undefined;
  return orNothing(() => [...directory.list()])?.map(({ name, inode }) => {
    const target = inode instanceof SymbolicLink ? follow(directory, name, LOADING) : inode;
    return { name, kind: kindOf(target), size: target instanceof RegularFile ? target.size : 0 };
  });
}

export function hasFileOpenForWriting({ fileSystem }: Kernel): boolean {
  for (const file of fileSystem.openFiles) if (file instanceof OpenRegularFile && file.isWritable) return true;
  return false;
}

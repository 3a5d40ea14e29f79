/**
 * A symbolic link: a file whose contents are a path.
 *
 * The path is only text. Nothing checks it when the link is made, and it does not keep its target alive, so a link can
 * dangle. The link's own permissions are always 0777 and mean nothing; those of the directories on the way and of the
 * target count.
 */
import type { ByteString } from '../../common/bytes';
import { FileType } from '../../common/constants/files';
import type { Kernel } from '../kernel';
import type { Process } from '../process/process';
import type { Entry } from './directory';
import { Inode, type Ownership } from './inode';
import type { OpenFile } from './open-file';

/** A file, with the name or the open file by which it was reached. */
export interface Target {
  readonly inode: Inode;
  readonly entry?: Entry;
  readonly file?: OpenFile;
}

/** ext4 keeps a shorter text in the inode itself. */
const INLINE_BYTES = 60;

export class SymbolicLink extends Inode {
  constructor(
    kernel: Kernel,
    owner: Ownership,
    readonly text: ByteString,
  ) {
    super(kernel, FileType.S_IFLNK, { ...owner, permissions: 0o777 });
  }

  override get size(): number {
    return this.text.length;
  }

  override get blocks(): number {
    return this.size < INLINE_BYTES ? 0 : 8;
  }

  textFor(_reader: Process): ByteString {
    return this.text;
  }

  /** Some links in `/proc` lead straight to a file, which may have no name. Others are followed by their text. */
  targetFor(_reader: Process): Target | undefined {
    return undefined;
  }
}

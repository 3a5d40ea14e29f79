/**
 * A file of the host's is read only when a program first wants its bytes. Once a program holds it by more than its name,
 * that could be too late: the user may have edited or removed the file under that name. So it is read then.
 */
import { Directory } from '../directory';
import type { Inode } from '../inode';
import { RegularFile } from '../regular-file';

/** Beyond these, opening a file or moving a folder would take too long. */
const MAX_BYTES = 32 << 20;
const MAX_INODES = 5000;

export function pinContents(inode: Inode): void {
  const found = [inode];
  let room = MAX_BYTES;
  for (const each of found) {
    if (each instanceof Directory && !each.isMountPoint && found.length < MAX_INODES)
      for (const entry of each.list()) found.push(entry.inode);
    if (!(each instanceof RegularFile) || !each.original || each.size > room) continue;
    room -= each.size;
    each.original.bytes();
  }
}

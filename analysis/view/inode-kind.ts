import { FileType } from '../../common/constants/files';
import type { Inode } from '../../kernel/files/inode';
import type { OpenFile } from '../../kernel/files/open-file';
import { TerminalFile } from '../../kernel/terminal/terminal-file';
import type { InodeKind } from './state';

const KINDS: Record<number, InodeKind> = {
  [FileType.S_IFREG]: 'file',
  [FileType.S_IFDIR]: 'directory',
  [FileType.S_IFLNK]: 'symlink',
  [FileType.S_IFIFO]: 'pipe',
  [FileType.S_IFSOCK]: 'socket',
  [FileType.S_IFCHR]: 'device',
  [FileType.S_IFBLK]: 'device',
};

/** Only a file that is open on it tells a terminal from another device. */
export function kindOf(inode: Inode, file: OpenFile | undefined): InodeKind {
  return file instanceof TerminalFile ? 'terminal' : (KINDS[inode.type] ?? 'other');
}

/**
 * Brings the user's edits into the working folder of a running machine.
 *
 * - An edited file keeps its inode, so open descriptors and hard links see the new text, and gets the present time.
 * - A file that a program has changed stays as the program left it, and the user is told.
 * - A file that a program has removed or moved away comes back when the user edits it.
 * - A file that was saved out of the machine is no edit, even if a program has written more to it since.
 */
import { encodeText, type ByteString } from '../../../common/bytes';
import { message, type Message } from '../../../common/messages/message';
import { baseNameOf, folderOf } from '../../../common/paths';
import type { HostEntry } from '../../host';
import type { Kernel } from '../../kernel';
import { Directory } from '../directory';
import type { Inode } from '../inode';
import { holds, RegularFile } from '../regular-file';
import type { HostCache, HostUpdate } from './host-cache';
import { HostFile, HostFolder, hostInode } from './working-folder';

const EXECUTE_BITS = 0o111;

function nameOf(path: string): ByteString {
  return encodeText(baseNameOf(path));
}

class HostEdits {
  constructor(
    private readonly kernel: Kernel,
    private readonly before: HostCache,
    private readonly view: HostCache,
  ) {}

  /** Unlike other notices, it is given each time, since each such edit is one more that does not run. */
  private tell(notice: Message): void {
    for (const observer of this.kernel.observers) observer.notice?.(notice, undefined);
  }

  private keepOut(path: string): void {
    this.kernel.fileSystem.contestedPaths.add(path);
    this.tell(message('notice.editedButChanged', { path }));
  }

  /** No program has changed it. */
  private isAsHostHadIt(inode: Inode, path: string): inode is RegularFile {
    if (!(inode instanceof RegularFile)) return false;
    if (inode.original instanceof HostFile) return inode.original.path === path;
    return holds(inode, this.before.recall(path)?.contents?.bytes);
  }

  /** What no program has looked at needs no removing. */
  private loaded(path: string): Inode | undefined {
    if (path === '.') return this.kernel.fileSystem.workingFolder;
    const parent = this.loaded(folderOf(path));
    return parent instanceof Directory ? parent.entries.get(nameOf(path))?.inode : undefined;
  }

  /** Also for a file that has become a folder, or the other way round. */
  removeIfGone(path: string): void {
    const inode = this.loaded(path);
    const was = this.before.recall(path)?.entry;
    const found = this.view.find(path);
    if (!inode || !was || was.kind === found?.kind) return;
    const canGo =
      inode instanceof Directory
        ? was.kind === 'folder' && !inode.isMountPoint && inode.isEmpty
        : this.isAsHostHadIt(inode, path);
    if (canGo) (this.loaded(folderOf(path)) as Directory).unlink(nameOf(path));
    else if (!found && !inode.isDirectory) this.tell(message('notice.removedButChanged', { path }));
  }

  /** It makes the folders again that a program has removed. Undefined if something else is in the way. */
  private directoryAt(path: string): Directory | undefined {
    if (path === '.') return this.kernel.fileSystem.workingFolder;
    const parent = this.directoryAt(folderOf(path));
    const inode =
      parent && (parent.lookUp(nameOf(path)) ?? parent.link(nameOf(path), new Directory(this.kernel, parent)));
    return inode instanceof Directory ? inode : undefined;
  }

  bringIn(path: string): void {
    const found = this.view.find(path);
    if (!found) return;
    // Reading it lets a later edit find out whether the machine still has what was saved.
    if (found.isSavedCopy) return void this.view.read(path);
    const directory = this.directoryAt(folderOf(path));
    if (!directory || directory.isRemoved) return this.keepOut(path);
    const isNew = !this.before.recall(path)?.entry;
    const inode = directory.lookUp(nameOf(path));
    if (!inode) directory.link(nameOf(path), hostInode(this.kernel, path, found));
    else if (found.kind === 'folder' && inode instanceof Directory) this.mergeInto(inode, path);
    else if (found.kind === 'file' && this.isAsHostHadIt(inode, path)) this.replace(inode, path, found);
    else if (!(inode instanceof RegularFile && inode.size === found.size && holds(inode, this.view.read(path))))
      return this.keepOut(path);
    if (isNew) directory.touch();
  }

  /** For a folder that both the user and a program have made. */
  private mergeInto({ source }: Directory, path: string): void {
    if (source instanceof HostFolder && source.path === path) return;
    for (const inner of this.view.list(path).values()) this.bringIn(inner);
  }

  private replace(file: RegularFile, path: string, { size, executable }: HostEntry): void {
    file.replaceWith(new HostFile(this.view, path, size));
    if (executable === this.before.recall(path)?.entry?.executable) return;
    file.permissions = executable ? file.permissions | EXECUTE_BITS : file.permissions & ~EXECUTE_BITS;
  }
}

export function takeHostEdits(kernel: Kernel, { view, paths }: HostUpdate): void {
  const edits = new HostEdits(kernel, kernel.fileSystem.hostFiles, view);
  kernel.fileSystem.hostFiles = view;
  for (const path of paths) kernel.fileSystem.contestedPaths.delete(path);
  for (const path of paths.toReversed()) edits.removeIfGone(path);
  for (const path of paths) edits.bringIn(path);
}

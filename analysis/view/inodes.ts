import { decodeText, encodeText, toByteString, type ByteString } from '../../common/bytes';
import type { Timespec } from '../../kernel/clock';
import { Directory } from '../../kernel/files/directory';
import type { Inode } from '../../kernel/files/inode';
import type { OpenFile } from '../../kernel/files/open-file';
import { explainWalk } from '../../kernel/files/path-walk';
import { Pipe } from '../../kernel/files/pipe';
import { RegularFile } from '../../kernel/files/regular-file';
import { SymbolicLink } from '../../kernel/files/symbolic-link';
import type { Kernel } from '../../kernel/kernel';
import { Socket } from '../../kernel/net/socket';
import { TerminalFile } from '../../kernel/terminal/terminal-file';
import { kindOf } from './inode-kind';
import { socketParts } from './sockets';
import type { EntryView, Extent, InodeDetail, InodeView, KernelStateRequest, WalkView } from './state';
import { modeLetters, preview, PREVIEW_BYTES, userName } from './text';

const MAX_ENTRIES = 2000;
const MAX_EXTENTS = 16;
const EXTENT_BYTES = 512;
const MAX_LINK_HOPS = 8;

/** Where a link leads among the names that are loaded. Null if it leads to a name that is there but not loaded. */
function targetOf(directory: Directory, text: ByteString, hops = 0): Inode | undefined | null {
  let inode: Inode | undefined | null = text.startsWith('/') ? directory.kernel.fileSystem.root : directory;
  let parent = directory;
  for (const name of text.split('/').filter((part) => part !== '' && part !== '.')) {
    if (inode instanceof SymbolicLink && hops < MAX_LINK_HOPS) inode = targetOf(parent, inode.text, hops + 1);
    if (!(inode instanceof Directory)) return inode === null ? null : undefined;
    parent = inode;
    inode =
      name === '..'
        ? parent.parent
        : (parent.entries.get(name)?.inode ?? (parent.unloadedNames().includes(name) ? null : undefined));
  }
  return inode;
}

function contentsOf(inode: Inode): Pick<InodeDetail, 'fileSize' | 'extents' | 'hiddenExtents'> {
  if (!(inode instanceof RegularFile)) return { extents: [], hiddenExtents: 0 };
  const all = inode.extents();
  const extents = all.slice(0, MAX_EXTENTS).map(({ start, end }): Extent => {
    const last = Math.min(end, inode.size);
    return { start, end: last, bytes: toByteString(inode.read(start, Math.min(last - start, EXTENT_BYTES))) };
  });
  return { fileSize: inode.size, extents, hiddenExtents: all.length - extents.length };
}

/** Picks the inodes that are worth drawing. Looking loads nothing, so it changes no run. */
export class InodeSurvey {
  private readonly paths = new Map<Inode, ByteString>();
  private readonly parents = new Map<Inode, Directory>();
  private readonly shown = new Set<Inode>();
  private readonly files = new Map<Inode, OpenFile>();
  private readonly ends = new Map<Inode, { readers: Set<number>; writers: Set<number> }>();
  private readonly expanded: Set<number>;
  readonly walk?: WalkView;

  constructor(
    private readonly kernel: Kernel,
    request: KernelStateRequest,
  ) {
    const { root, workingFolder, openFiles } = kernel.fileSystem;
    this.expanded = new Set(request.expanded);
    this.visit(root, '', false);
    for (const inode of [root, workingFolder]) this.show(inode);
    for (const file of openFiles) this.files.set(file.inode, file);
    for (const inode of this.files.keys()) this.show(inode);
    for (const process of kernel.processes.living()) {
      this.show(process.fileContext.current);
      for (const [, { file }] of process.descriptors.entries())
        if (file.inode instanceof Pipe) this.noteEnd(file, process.pid);
    }
    this.walk = request.walk && this.follow(request.walk);
    for (const inode of this.shown)
      if (inode instanceof SymbolicLink) this.show(targetOf(this.parents.get(inode) ?? root, inode.text));
  }

  private noteEnd({ inode, isReadable, isWritable }: OpenFile, pid: number): void {
    const ends = this.ends.get(inode) ?? { readers: new Set<number>(), writers: new Set<number>() };
    this.ends.set(inode, ends);
    if (isReadable) ends.readers.add(pid);
    if (isWritable) ends.writers.add(pid);
  }

  private isSinceBoot({ seconds, nanoseconds }: Timespec): boolean {
    return (seconds - this.kernel.clock.bootTime || nanoseconds) > 0;
  }

  private visit(directory: Directory, path: ByteString, isUsers: boolean): void {
    for (const { name, inode } of directory.entries.values()) {
      this.paths.set(inode, `${path}/${name}`);
      this.parents.set(inode, directory);
      const isTouched =
        inode.volume.holdsUserFiles &&
        this.isSinceBoot(inode.changed) &&
        !(inode instanceof Directory && inode.user === 0);
      if (isUsers || isTouched || this.expanded.has(directory.number)) this.show(inode);
      if (inode instanceof Directory)
        this.visit(inode, `${path}/${name}`, isUsers || inode === this.kernel.fileSystem.workingFolder);
    }
  }

  private show(inode: Inode | undefined | null): void {
    if (!inode || this.shown.has(inode)) return;
    this.show(this.parents.get(inode));
    this.shown.add(inode);
  }

  private follow({ pid, path }: NonNullable<KernelStateRequest['walk']>): WalkView | undefined {
    const process = this.kernel.processes.threads.get(pid)?.process;
    if (!process) return undefined;
    const { steps, error } = explainWalk(process, encodeText(path));
    for (const { directory, inode } of steps) [directory, inode].forEach((each) => this.show(each));
    return {
      path,
      error,
      steps: steps.map(({ directory, name, inode }) => ({
        directory: directory.number,
        name: decodeText(name),
        inode: inode?.number,
      })),
    };
  }

  private directoryParts(directory: Directory): Partial<InodeView> {
    const unloaded = directory.volume.type === 'proc' ? [] : directory.unloadedNames();
    const loaded = [...directory.entries.values()].filter(({ inode }) => this.shown.has(inode));
    const entries: EntryView[] = [
      ...loaded.map(({ name, inode }) => ({ name: decodeText(name), inode: inode.number })),
      ...(this.expanded.has(directory.number) ? unloaded.map((name) => ({ name: decodeText(name) })) : []),
    ].slice(0, MAX_ENTRIES);
    const hiddenEntries = directory.entries.size + unloaded.length - entries.length;
    return { entries, hiddenEntries, mounts: directory.isMountPoint ? directory.volume.type : undefined };
  }

  private partsOf(inode: Inode): Partial<InodeView> {
    const file = this.files.get(inode);
    if (inode instanceof Directory) return this.directoryParts(inode);
    if (inode instanceof SymbolicLink) {
      const target = targetOf(this.parents.get(inode) ?? this.kernel.fileSystem.root, inode.text);
      return { link: { text: decodeText(inode.text), target: target === null ? 0 : target?.number } };
    }
    if (inode instanceof Pipe) {
      const { buffer } = inode;
      const { readers = [], writers = [] } = this.ends.get(inode) ?? {};
      const waiting = {
        bytes: buffer.length,
        capacity: buffer.capacity,
        preview: preview(buffer.peek(PREVIEW_BYTES), buffer.length),
      };
      return { pipe: { readers: [...readers], writers: [...writers] }, buffer: waiting };
    }
    if (file instanceof TerminalFile)
      return { terminal: { foregroundGroup: file.terminal.foregroundGroup, session: file.terminal.sessionId } };
    return file instanceof Socket ? socketParts(file) : {};
  }

  views(): InodeView[] {
    const { root } = this.kernel.fileSystem;
    return [...new Set([root, ...this.shown])].map((inode) => ({
      id: inode.number,
      kind: kindOf(inode, this.files.get(inode)),
      mode: modeLetters(inode.mode),
      user: userName(inode.user),
      links: inode.links,
      size: inode.size,
      path: this.pathOf(inode),
      ...this.partsOf(inode),
    }));
  }

  pathOf(inode: Inode): string {
    return decodeText(this.paths.get(inode) ?? this.files.get(inode)?.path ?? (inode.links > 0 ? '/' : '(deleted)'));
  }

  detailOf(id: number): InodeDetail | undefined {
    const inode = [...this.shown].find(({ number }) => number === id);
    if (!inode) return undefined;
    const time = ({ seconds }: Timespec): string =>
      Math.abs(seconds) < 8e12 ? new Date(1000 * seconds).toISOString().replace(/T(.*)\..*/, ' $1') : String(seconds);
    const { number, mode, links, user, group, size, blocks, accessed, modified, changed } = inode;
    const numbers = {
      st_ino: number,
      st_mode: `0${mode.toString(8)} ${modeLetters(mode)}`,
      st_nlink: links,
      st_uid: `${user} ${userName(user)}`,
      st_gid: group,
      st_size: size,
      st_blocks: blocks,
    };
    const stat = { ...numbers, st_atime: time(accessed), st_mtime: time(modified), st_ctime: time(changed) };
    return {
      id,
      stat: Object.fromEntries(Object.entries(stat).map(([name, value]) => [name, String(value)])),
      ...contentsOf(inode),
    };
  }
}

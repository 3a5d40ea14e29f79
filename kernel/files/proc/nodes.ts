/** The files of `/proc` hold nothing. Each is made when it is looked up, and asks the kernel when it is read. */
import { toBytes, toByteString, type ByteString } from '../../../common/bytes';
import { FileType, Whence } from '../../../common/constants/files';
import { message } from '../../../common/messages/message';
import { fail, NotModelled } from '../../errors';
import type { Kernel } from '../../kernel';
import type { Process } from '../../process/process';
import type { Thread } from '../../process/thread';
import { share } from '../../state/copy';
import type { Call } from '../../syscalls/entry/call';
import { Directory, FIRST_POSITION, type Entry } from '../directory';
import { Inode, type Ownership } from '../inode';
import { OpenFile } from '../open-file';
import { SymbolicLink, type Target } from '../symbolic-link';
import type { Transfer } from '../transfer';

/** Names that are numbers are listed after all others. */
const FIRST_NUMBERED = 256;

/** What a folder is about: a process, or one of its threads. */
export interface Task {
  readonly process: Process;
  readonly thread?: Thread;
}

/** What a file is about. Outside `/proc/PID`, `process` is whoever asks. */
export interface Subject extends Task {
  /** The file's own name, which in `fd` is a descriptor. */
  readonly name: ByteString;
  readonly reader: Process;
}

interface TextShape {
  readonly kind: 'text';
  readonly permissions: number;
  text(subject: Subject): ByteString;
  write?(subject: Subject, text: ByteString): void;
}

interface LinkShape {
  readonly kind: 'link';
  readonly permissions: number;
  text(subject: Subject): ByteString;
  target?(subject: Subject): Target;
}

interface FolderShape {
  readonly kind: 'folder';
  readonly permissions: number;
  /** Each name, its shape, and the task that it is about if that is a new one. In a fixed order. */
  children(kernel: Kernel, task: Task | undefined): Child[];
}

export type Shape = TextShape | LinkShape | FolderShape;
export type Child = readonly [name: ByteString, shape: Shape, task?: Task];

export function textFile(text: TextShape['text'], permissions = 0o444, write?: TextShape['write']): Shape {
  return share({ kind: 'text', permissions, text, write });
}

/** A file in `/proc/sys` whose value never changes. */
export function setting(value: number | string): Shape {
  return textFile(() => `${value}\n`, 0o644);
}

export function linkFile(text: LinkShape['text'], target?: LinkShape['target'], permissions = 0o777): Shape {
  return share({ kind: 'link', permissions, text, target });
}

export function changingFolder(children: FolderShape['children'], permissions = 0o555): FolderShape {
  return share({ kind: 'folder', permissions, children });
}

export function fixedFolder(contents: Readonly<Record<string, Shape>>): FolderShape {
  return changingFolder(() => Object.entries(contents));
}

export function lines(rows: readonly string[]): ByteString {
  return rows.map((row) => `${row}\n`).join('');
}

interface Place {
  readonly name: ByteString;
  readonly task?: Task;
}

function subjectOf({ name, task }: Place, reader: Process): Subject {
  return { name, reader, process: reader, ...task };
}

export class ProcFile extends Inode {
  constructor(
    kernel: Kernel,
    owner: Ownership,
    private readonly shape: TextShape,
    private readonly place: Place,
  ) {
    super(kernel, FileType.S_IFREG, { ...owner, permissions: shape.permissions });
  }

  textFor(reader: Process): ByteString {
    const subject = subjectOf(this.place, reader);
    return this.kernel.processes.byId.get(subject.process.pid) === subject.process
      ? this.shape.text(subject)
      : fail('ESRCH');
  }

  write(writer: Process, transfer: Transfer): void {
    if (!this.shape.write) throw new NotModelled(message('feature.procChange', { name: this.place.name }));
    this.shape.write(subjectOf(this.place, writer), toByteString(transfer.take()));
  }
}

export class OpenProcFile extends OpenFile<ProcFile> {
  /** Made when reading starts, so that a reader with a small buffer sees one consistent text. */
  private snapshot?: Uint8Array;

  override get isSeekable(): boolean {
    return true;
  }

  override seek(offset: number, whence: number): number {
    return whence === Whence.SEEK_END ? fail('EINVAL') : super.seek(offset, whence);
  }

  override read({ process }: Call, transfer: Transfer): undefined {
    if (this.offset === 0 || !this.snapshot) this.snapshot = toBytes(this.inode.textFor(process));
    this.offset += transfer.give(this.snapshot.subarray(this.offset));
  }

  override write({ process }: Call, transfer: Transfer): undefined {
    this.inode.write(process, transfer);
  }
}

class ProcLink extends SymbolicLink {
  constructor(
    kernel: Kernel,
    owner: Ownership,
    private readonly shape: LinkShape,
    private readonly place: Place,
  ) {
    super(kernel, owner, '');
    this.permissions = shape.permissions;
  }

  override textFor(reader: Process): ByteString {
    return this.shape.text(subjectOf(this.place, reader));
  }

  override targetFor(reader: Process): Target | undefined {
    return this.shape.target?.(subjectOf(this.place, reader));
  }
}

/** The same path always has the same number. */
function numberFor(parent: number, name: ByteString): number {
  return [...name].reduce((hash, character) => Math.imul(hash ^ character.charCodeAt(0), 0x01000193), parent) >>> 0;
}

export class ProcDirectory extends Directory {
  constructor(
    kernel: Kernel,
    owner: Ownership,
    private readonly shape: FolderShape,
    private readonly task?: Task,
  ) {
    super(kernel, { ...owner, permissions: shape.permissions });
    this.nextPosition = Infinity;
  }

  override entryNamed(name: ByteString): Entry | undefined {
    const children = this.shape.children(this.kernel, this.task);
    const index = children.findIndex((child) => child[0] === name);
    return index < 0 ? undefined : this.entryFor(children[index], index);
  }

  override list(): Entry[] {
    return this.shape.children(this.kernel, this.task).map((child, index) => this.entryFor(child, index));
  }

  private make([name, shape, task = this.task]: Child): Inode {
    const { kernel } = this;
    const ids = task?.process.credentials;
    const owner = { user: ids?.user.effective ?? 0, group: ids?.group.effective ?? 0, permissions: 0 };
    if (shape.kind === 'folder') return new ProcDirectory(kernel, owner, shape, task);
    return shape.kind === 'text'
      ? new ProcFile(kernel, owner, shape, { name, task })
      : new ProcLink(kernel, owner, shape, { name, task });
  }

  /** Nothing keeps the inode but those who use it. A name that is a number gives the position, which so stays put. */
  private entryFor(child: Child, index: number): Entry {
    const [name] = child;
    const inode = this.make(child).placeOn(this.volume);
    const position = FIRST_POSITION + (/^\d+$/.test(name) ? FIRST_NUMBERED + Number(name) : index);
    const entry: Entry = { directory: this, name, inode, position, isRemoved: false };
    inode.freeIfUnused();
    inode.number = numberFor(this.number, name);
    inode.links = inode.isDirectory ? 2 : 1;
    if (inode instanceof Directory) inode.entry = entry;
    return entry;
  }
}

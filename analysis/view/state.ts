/** What the panels draw. It is plain JSON. Names are decoded text, and our own words are messages. */
import type { Message, MessageArgument } from '../../common/messages/message';
import type { SyncKind } from '../../kernel/threads/sync-table';

export interface Site {
  readonly file: string;
  readonly line: number;
  readonly callee?: string;
}

export interface DescriptorView {
  readonly fd: number;
  /** The `id` of an open file. */
  readonly openFile: number;
  readonly closeOnExec: boolean;
  readonly inherited: boolean;
  readonly site?: Site;
}

export interface ThreadView {
  readonly id: number;
  /** Such as `blocked in read(0), pipe empty, writer: pid 2`. */
  readonly wait?: Message;
  readonly frozen: boolean;
  readonly blockedSignals: readonly string[];
  readonly pendingSignals: readonly string[];
}

export interface ProcessView {
  readonly pid: number;
  readonly ppid: number;
  readonly pgid: number;
  readonly sid: number;
  readonly name: string;
  readonly command: string;
  readonly user: string;
  readonly state: 'running' | 'ready' | 'blocked' | 'stopped' | 'frozen' | 'zombie';
  /** For a zombie: its exit status, or the signal that killed it. */
  readonly ending?: { readonly status: number } | { readonly signal: string };
  /** The `id` of its working directory's inode. */
  readonly cwd?: number;
  readonly pendingSignals: readonly string[];
  readonly threads: readonly ThreadView[];
  readonly descriptors: readonly DescriptorView[];
  readonly site?: Site;
}

export interface OpenFileView {
  readonly id: number;
  /** The `id` of an inode. */
  readonly inode: number;
  readonly path: string;
  /** Absent where there is none, as for a pipe. */
  readonly offset?: number;
  /** The access mode first, such as `O_WRONLY`, then the status flags. */
  readonly flags: readonly string[];
  readonly readable: boolean;
  readonly writable: boolean;
  readonly references: number;
  readonly site?: Site;
}

export type InodeKind = 'file' | 'directory' | 'symlink' | 'pipe' | 'socket' | 'terminal' | 'device' | 'other';

export interface EntryView {
  readonly name: string;
  /** Absent for a name that the machine has not looked at yet. */
  readonly inode?: number;
}

export interface SocketView {
  readonly protocol: 'TCP' | 'UDP' | 'Unix stream' | 'Unix datagram' | 'Unix packet';
  readonly phase: 'new' | 'bound' | 'listening' | 'connected' | 'peerClosed';
  /** How many connections wait to be accepted. */
  readonly backlog: number;
  readonly local?: string;
  readonly remote?: string;
  /** The `id` of the other end's inode. */
  readonly peer?: number;
}

export interface InodeView {
  readonly id: number;
  readonly kind: InodeKind;
  /** As `ls -l` shows it. */
  readonly mode: string;
  readonly user: string;
  readonly links: number;
  readonly size: number;
  /** One of its paths, or what stands for one, such as `pipe:[12]`. */
  readonly path: string;
  /** For a directory: the names that are on show, and how many more it has. */
  readonly entries?: readonly EntryView[];
  readonly hiddenEntries?: number;
  /** The type of the file system that is mounted here. */
  readonly mounts?: string;
  /** `target` is absent if the link dangles, and zero if the machine has not looked at it yet. */
  readonly link?: { readonly text: string; readonly target?: number };
  /** For a pipe, a socket or a terminal: what waits to be read. */
  readonly buffer?: { readonly bytes: number; readonly capacity?: number; readonly preview: string };
  readonly pipe?: { readonly readers: readonly number[]; readonly writers: readonly number[] };
  readonly socket?: SocketView;
  readonly terminal?: { readonly foregroundGroup: number; readonly session: number };
}

/** A run of bytes. The gaps between a file's extents are holes. */
export interface Extent {
  readonly start: number;
  readonly end: number;
  /** Its first bytes, one character each. */
  readonly bytes: string;
}

export interface InodeDetail {
  readonly id: number;
  /** The fields of `stat`, ready to show. */
  readonly stat: Readonly<Record<string, string>>;
  /** Only a regular file has this, and extents. */
  readonly fileSize?: number;
  /** The first few, and how many more there are. */
  readonly extents: readonly Extent[];
  readonly hiddenExtents: number;
}

export interface WalkView {
  readonly path: string;
  /** If `error` is set, the walk failed at the last step. */
  readonly steps: readonly { readonly directory: number; readonly name: string; readonly inode?: number }[];
  readonly error?: string;
}

export interface LockView {
  readonly inode: number;
  readonly path: string;
  readonly kind: 'record' | 'openFile' | 'flock';
  readonly type: 'read' | 'write';
  readonly start: number;
  /** Just past the last byte. Null means to the end of the file, however it grows. */
  readonly end: number | null;
  readonly pid: number;
  /** Its owner, by pid or by the `id` of an open file. */
  readonly holder: { readonly kind: 'process' | 'openFile'; readonly id: number };
  readonly site?: Site;
}

export interface LockWaitView extends LockView {
  /** Indexes into `locks`. */
  readonly blockers: readonly number[];
  readonly inDeadlock: boolean;
}

export interface FieldView {
  /** As the program would spell it, such as `shared->count`. */
  readonly name: string;
  readonly type: string;
  readonly offset: number;
  readonly size: number;
  /** A string is the value as C would write it. */
  readonly content: MessageArgument;
}

/** What shared memory, semaphores and queues have in common. A System V object has an `id`, and others may have a `name`. */
export interface IpcView {
  /** Unique among the objects of all kinds. */
  readonly handle: string;
  readonly id?: number;
  readonly key?: number;
  readonly name?: string;
  readonly owner?: string;
  readonly mode?: string;
  readonly site?: Site;
}

export interface SharedMemoryView extends IpcView {
  readonly kind: 'System V' | 'POSIX' | 'file' | 'anonymous';
  readonly size: number;
  readonly attachCount: number;
  /** Removed or unlinked, and alive only until the last process lets go. */
  readonly removed: boolean;
  readonly attachments: readonly { readonly pid: number; readonly address: string; readonly readOnly: boolean }[];
  /** Its first bytes, one character each. */
  readonly bytes: string;
  readonly fields: readonly FieldView[];
  readonly lastWriter?: number;
}

export interface WaiterView {
  readonly pid: number;
  readonly threadId: number;
  readonly reason: Message;
}

/** A System V set, a POSIX semaphore, or one of the locks of threads. */
export interface SemaphoreView extends IpcView {
  readonly kind: 'System V' | 'POSIX' | Exclude<SyncKind, 'semaphore' | 'join' | 'library lock'>;
  /** For one that has no name of its own: what the code of a process calls it. */
  readonly variable?: { readonly name: string; readonly pid: number };
  readonly values: readonly number[];
  /** For a lock, such as `held by thread 3`. */
  readonly holding?: Message;
  readonly waiters: readonly WaiterView[];
}

export interface MessageQueueView extends IpcView {
  readonly kind: 'System V' | 'POSIX';
  readonly count: number;
  /** The first few. `type` is the priority in a POSIX queue. */
  readonly messages: readonly { readonly type: number; readonly size: number; readonly preview: string }[];
  readonly waiters: readonly WaiterView[];
}

export interface KernelState {
  readonly moment: number;
  readonly processes: readonly ProcessView[];
  readonly openFiles: readonly OpenFileView[];
  /** What the programs have touched, with the directories that lead there. The root is first. */
  readonly inodes: readonly InodeView[];
  /** The `id` of the working folder's inode. */
  readonly workingFolder: number;
  /** One entry for each held range. */
  readonly locks: readonly LockView[];
  readonly lockWaits: readonly LockWaitView[];
  readonly sharedMemory: readonly SharedMemoryView[];
  readonly semaphores: readonly SemaphoreView[];
  readonly messageQueues: readonly MessageQueueView[];
  readonly detail?: InodeDetail;
  readonly walk?: WalkView;
}

export interface KernelStateRequest {
  /** Directories all of whose names are wanted. */
  readonly expanded?: readonly number[];
  /** The inode whose `detail` is wanted. */
  readonly inode?: number;
  /** A path to follow as this process would. */
  readonly walk?: { readonly pid: number; readonly path: string };
}

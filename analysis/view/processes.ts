import { decodeText } from '../../common/bytes';
import { AccessMode, OpenFlags } from '../../common/constants/files';
import type { OpenFile } from '../../kernel/files/open-file';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { LAST_SIGNAL, signalBit, signalName } from '../../kernel/signal/signal-info';
import { nameOf } from '../../kernel/syscalls/entry/arguments';
import { describeWait } from '../findings/waits';
import type { OpenFileView, ProcessView, ThreadView } from './state';
import { userName } from './text';

const SHOWN_FLAGS = ['O_APPEND', 'O_NONBLOCK', 'O_SYNC', 'O_ASYNC'] as const;
const ALL_SIGNALS = Array.from({ length: LAST_SIGNAL }, (_, index) => index + 1);

function threadView(thread: Thread): ThreadView {
  const { id, frozen, signalMask, pendingSignals } = thread;
  return {
    id,
    frozen,
    wait: describeWait(thread),
    blockedSignals:
      signalMask === 0n ? [] : ALL_SIGNALS.filter((signal) => signalMask & signalBit(signal)).map(signalName),
    pendingSignals: pendingSignals.map(({ signal }) => signalName(signal)),
  };
}

function stateOf(process: Process): ProcessView['state'] {
  const { threads, kernel } = process;
  if (process.hasEnded || process.stoppedBy !== 0) return process.hasEnded ? 'zombie' : 'stopped';
  if (threads.every(({ frozen }) => frozen)) return 'frozen';
  if (kernel.scheduler.current?.process === process) return 'running';
  return threads.some(({ state }) => state === 'ready') ? 'ready' : 'blocked';
}

function endingOf(status: number): ProcessView['ending'] {
  const signal = status & 0x7f;
  return signal ? { signal: signalName(signal) } : { status: status >> 8 };
}

export function processView(process: Process): ProcessView {
  const { pid, exitStatus: status, hasEnded } = process;
  return {
    pid,
    ppid: process.parentId,
    pgid: process.groupId,
    sid: process.sessionId,
    name: decodeText(process.name),
    command: decodeText(process.argv.join(' ').slice(0, 200)),
    user: userName(process.credentials.user.effective),
    state: stateOf(process),
    ending: status === undefined ? undefined : endingOf(status),
    cwd: hasEnded ? undefined : process.fileContext.current.number,
    pendingSignals: hasEnded ? [] : process.pendingSignals.map(({ signal }) => signalName(signal)),
    threads: process.threads.map(threadView),
    descriptors: process.descriptors
      .entries()
      .map(([fd, { file, closeOnExec, inherited, site }]) => ({ fd, openFile: file.id, closeOnExec, inherited, site })),
    site: process.forkedAt,
  };
}

export function openFileViews(files: Iterable<OpenFile>, processes: readonly Process[]): OpenFileView[] {
  // Our waiting calls hold their file. Linux's count as a reference only where another thread could close the descriptor.
  const borrowed = new Map<OpenFile, number>();
  for (const { threads } of processes) {
    const file = threads.length === 1 && threads[0].call?.keptFile;
    if (file) borrowed.set(file, (borrowed.get(file) ?? 0) + 1);
  }
  return [...files].map((file) => openFileView(file, file.references - (borrowed.get(file) ?? 0)));
}

function openFileView(file: OpenFile, references: number): OpenFileView {
  const { id, inode, flags, site } = file;
  const status = SHOWN_FLAGS.filter((name) => (flags & OpenFlags[name]) === OpenFlags[name]);
  return {
    id,
    inode: inode.number,
    path: decodeText(file.path),
    offset: file.isSeekable ? file.offset : undefined,
    flags: [file.isPathOnly ? 'O_PATH' : nameOf(AccessMode, flags & AccessMode.O_ACCMODE)!, ...status],
    readable: file.isReadable,
    writable: file.isWritable,
    references,
    site,
  };
}

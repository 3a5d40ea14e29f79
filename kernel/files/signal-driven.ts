/** O_ASYNC: an open file sends its owner SIGIO when it has become ready. */
import { FileType, OpenFlags, OwnerTypes, PollEvents } from '../../common/constants/files';
import { PollCodes, Signal } from '../../common/constants/signals';
import { fromKernel, sendToGroup, sendToProcess, sendToThread } from '../signal/sending';
import type { SignalInfo } from '../signal/signal-info';
import type { Call } from '../syscalls/entry/call';
import type { OpenFile } from './open-file';
import { readiness } from './waiting';

const { POLLIN, POLLOUT, POLLHUP } = PollEvents;

interface Watch {
  /** The call that set the flag. Its first argument is the descriptor that `si_fd` names. */
  readonly call: Call;
  events: number;
}

/** Also for a socket's SIGURG. */
export function signalOwnerOf({ signalOwner, inode: { kernel } }: OpenFile, info: SignalInfo): void {
  if (!signalOwner) return;
  const { type, id } = signalOwner;
  const thread = kernel.processes.threads.get(id);
  const process = kernel.processes.byId.get(id);
  if (type === OwnerTypes.F_OWNER_PGRP) sendToGroup(kernel, id, info);
  else if (type === OwnerTypes.F_OWNER_TID && thread) sendToThread(thread, info);
  else if (process) sendToProcess(process, info);
}

export class SignalDrivenFiles {
  readonly watches = new Map<OpenFile, Watch>();

  /** The kernel has woken those who wait on a channel. */
  woken(channel: object): void {
    for (const [file, watch] of this.watches) if (file.pollChannels.includes(channel)) this.check(file, watch);
  }

  /** More input is news every time, but room to write only when there was none. Reading the file is no news. */
  private check(file: OpenFile, watch: Watch): void {
    const before = watch.events;
    const events = readiness(watch.call, file);
    watch.events = events;
    const newEvents = events & ~before;
    const running = file.inode.kernel.scheduler.current?.call;
    const isOwnCall =
      running?.syscall.args[0]?.role === 'descriptor' &&
      running.process.descriptors.find(running.args[0])?.file === file;
    const hasInput = (events & POLLIN || newEvents & POLLHUP) && !isOwnCall;
    if (!hasInput && !(newEvents & POLLOUT)) return;
    const detail = {
      code: hasInput ? PollCodes.POLL_IN : PollCodes.POLL_OUT,
      band: events,
      descriptor: watch.call.args[0],
    };
    signalOwnerOf(file, file.readySignal ? { signal: file.readySignal, ...detail } : fromKernel(Signal.SIGIO));
  }
}

/** Files that are always ready ignore the flag. A terminal signals the caller's group unless told otherwise. */
export function setSignalDriven(call: Call, file: OpenFile, isWanted: boolean): void {
  const { fileSystem } = call.kernel;
  if (file.isSeekable || isWanted === Boolean(fileSystem.signalDriven?.watches.has(file))) return;
  fileSystem.signalDriven ??= new SignalDrivenFiles();
  const { watches } = fileSystem.signalDriven;
  file.flags = isWanted ? file.flags | OpenFlags.O_ASYNC : file.flags & ~OpenFlags.O_ASYNC;
  if (!isWanted) {
    watches.delete(file);
    return;
  }
  watches.set(file, { call, events: readiness(call, file) });
  if (file.inode.type === FileType.S_IFCHR)
    file.signalOwner ??= { type: OwnerTypes.F_OWNER_PGRP, id: call.process.groupId };
}

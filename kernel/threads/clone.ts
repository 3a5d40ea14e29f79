import { CloneFlags } from '../../common/constants/processes';
import { message } from '../../common/messages/message';
import { fail, NotModelled } from '../errors';
import { checkTaskLimit, startThread } from '../process/fork';
import { Thread } from '../process/thread';
import type { Call } from '../syscalls/entry/call';
import { ignoringFaults } from './faults';
import { SyncTable } from './sync-table';

const { CLONE_VM, CLONE_FS, CLONE_FILES, CLONE_SIGHAND, CLONE_SETTLS } = CloneFlags;
const { CLONE_PARENT_SETTID, CLONE_CHILD_SETTID, CLONE_CHILD_CLEARTID } = CloneFlags;
const CLONE_NANOSECONDS = 10_000;

/**
 * Makes a thread in the caller's process, and returns its id. The C library leaves the function to start with, and its
 * argument, at `stack`.
 */
export function cloneThread(
  call: Call,
  flags: number,
  stack: number,
  parentTid: number,
  childTid: number,
  tls: number,
): number {
  const { kernel, process, memory, thread: creator } = call;
  if (!(flags & CLONE_SIGHAND) || !(flags & CLONE_VM)) fail('EINVAL');
  if (!(flags & CLONE_FS) || !(flags & CLONE_FILES)) throw new NotModelled(message('feature.threadWithOwnFiles'));
  checkTaskLimit(creator);
  const entryCall = { address: memory.readLong(stack), stackPointer: stack, args: [memory.readLong(stack + 8)] };
  const thread = new Thread(kernel, process, kernel.processes.newId());
  thread.entryCall = entryCall;
  thread.stackFloor = process.space.find(stack - 1)?.start ?? stack;
  thread.threadPointer = flags & CLONE_SETTLS ? tls : creator.threadPointer;
  thread.signalMask = creator.signalMask;
  if (flags & CLONE_PARENT_SETTID) ignoringFaults(() => memory.writeInt(parentTid, thread.id));
  if (flags & CLONE_CHILD_SETTID) ignoringFaults(() => memory.writeInt(childTid, thread.id));
  if (flags & CLONE_CHILD_CLEARTID) kernel.subsystem(SyncTable).idAddresses.set(thread, childTid);
  startThread(thread, creator);
  creator.chargeSystemTime(CLONE_NANOSECONDS);
  return thread.id;
}

/**
 * `fork`: a new process that is a copy of its parent. The call returns in both, with the child's pid in the parent and
 * zero in the child.
 *
 * The child gets a copy of the memory, which costs little, since a page is really copied only when one of the two
 * writes to it. That memory includes whatever waits in the buffers of stdio. The child's descriptors lead to the
 * parent's open files, so the two share offsets. It inherits the ids, group, session, directory, umask, limits, signal
 * actions and signal mask.
 *
 * It does not inherit pending signals, timers, record locks or CPU times. It has one thread, a copy of the caller: the
 * other threads are gone, and a mutex that one of them held stays locked.
 *
 * The flags of `clone` share a part instead of copying it. `vfork` shares the memory, and holds the caller until the
 * child executes a program or ends.
 */
import { CloneFlags, Resource } from '../../common/constants/processes';
import { Signal } from '../../common/constants/signals';
import { fail } from '../errors';
import { withoutHandlers } from '../signal/actions';
import { isRoot } from './credentials';
import { Process } from './process';
import { Thread } from './thread';

const { CLONE_FILES, CLONE_FS, CLONE_PARENT, CLONE_SIGHAND, CLONE_VFORK, CLONE_VM } = CloneFlags;
const FORK_NANOSECONDS = 50_000;
/** A refusal is slow, so that endless forking soon uses up the time that a batch run gives it. */
const REFUSAL_NANOSECONDS = 2_000_000;
/** For the whole machine, root included. */
const MAX_TASKS = 8192;

/** How a child differs from a plain copy of its parent. */
export interface ForkOptions {
  /** `CloneFlags`. */
  readonly flags: number;
  readonly exitSignal: number;
  /** Where the child finds a function to start in and its argument. Without it, the child returns from the call. */
  readonly stack?: number;
  readonly threadPointer?: number;
  readonly clearsHandlers?: boolean;
}

export const PLAIN_FORK: ForkOptions = { flags: 0, exitSignal: Signal.SIGCHLD };

/** Makes a thread runnable, once its stack is set up. */
export function startThread(thread: Thread, creator: Thread | undefined): void {
  const { kernel, process } = thread;
  if (creator) {
    thread.name = creator.name;
    thread.scheduling = creator.scheduling;
  }
  process.threads.push(thread);
  kernel.processes.threads.set(thread.id, thread);
  kernel.scheduler.add(thread);
  for (const observer of kernel.observers) observer.threadCreated?.(thread, creator);
}

/** EAGAIN if there is no room for one more thread or process. */
export function checkTaskLimit(thread: Thread): void {
  const { process } = thread;
  const { processes } = thread.kernel;
  const { credentials } = process;
  const limit = isRoot(credentials) ? MAX_TASKS : Math.min(process.limit(Resource.RLIMIT_NPROC), MAX_TASKS);
  if (processes.byId.size + processes.threads.size < limit) return;
  if (processes.countTasks((other) => other.credentials.user.real === credentials.user.real) < limit) return;
  thread.chargeSystemTime(REFUSAL_NANOSECONDS);
  fail('EAGAIN');
}

function copyProcess(original: Process, { flags, exitSignal, clearsHandlers }: ForkOptions): Process {
  const { kernel, descriptors, fileContext, space, signalActions } = original;
  const child = new Process(
    kernel,
    kernel.processes.newId(),
    original.credentials,
    flags & CLONE_FILES ? descriptors : descriptors.fork(),
    flags & CLONE_FS ? fileContext : fileContext.fork(),
  );
  if (flags & (CLONE_FILES | CLONE_FS)) original.mayShare = child.mayShare = true;
  if (flags & CLONE_VM) space.users++;
  child.space = flags & CLONE_VM ? space : space.fork();
  if (flags & CLONE_SIGHAND) child.signalActions = signalActions;
  else child.signalActions = clearsHandlers ? withoutHandlers(signalActions) : new Map(signalActions);
  child.parent = flags & CLONE_PARENT ? original.parent : original;
  child.exitSignal = flags & CLONE_PARENT ? original.exitSignal : exitSignal;
  child.groupId = original.groupId;
  child.sessionId = original.sessionId;
  child.image = original.image;
  child.executablePath = original.executablePath;
  child.argv = original.argv;
  child.environment = original.environment;
  child.limits = original.limits;
  child.noNewPrivileges = original.noNewPrivileges;
  child.isDumpable = original.isDumpable;
  return child;
}

/** The caller must be unwound. The child has one thread, in which the call returns zero. */
export function fork(caller: Thread, options = PLAIN_FORK): Process {
  const { kernel, process: parent } = caller;
  const { flags, stack } = options;
  caller.chargeSystemTime(FORK_NANOSECONDS);
  checkTaskLimit(caller);
  if (!(flags & CLONE_VM) && !kernel.pageAccount.hasRoomFor(parent.space.pages.size)) fail('ENOMEM');
  const entryCall = stack
    ? { address: parent.memory.readLong(stack), stackPointer: stack, args: [parent.memory.readLong(stack + 8)] }
    : undefined;
  const child = copyProcess(parent, options);
  child.forkedAt = caller.callSite;
  if (flags & CLONE_VFORK) child.vforkParent = caller;
  child.parent?.children.add(child);
  kernel.processes.byId.set(child.pid, child);
  for (const subsystem of kernel.allSubsystems()) subsystem.forked?.(parent, child);

  const thread = new Thread(kernel, child, child.pid);
  thread.entryCall = entryCall;
  thread.stack = entryCall ? undefined : caller.stack;
  thread.stackFloor = entryCall ? (child.space.find(entryCall.stackPointer)?.start ?? 0) : caller.stackFloor;
  thread.site = caller.site;
  thread.statement = caller.statement;
  thread.threadPointer = options.threadPointer ?? caller.threadPointer;
  thread.signalMask = caller.signalMask;
  if ((flags & (CLONE_VM | CLONE_VFORK)) !== CLONE_VM) thread.alternateStack = caller.alternateStack;
  startThread(thread, caller);
  return child;
}

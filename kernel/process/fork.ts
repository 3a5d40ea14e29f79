import { Resource } from '../constants/processes';
import { fail } from '../errors';
import { Process } from './process';
import { Thread } from './thread';

const FORK_NANOSECONDS = 50_000;

/** Makes a thread runnable, once its stack is set up. */
export function startThread(thread: Thread, creator: Thread | undefined): void {
  const { kernel, process } = thread;
  process.threads.push(thread);
  kernel.processes.threads.set(thread.id, thread);
  kernel.scheduler.add(thread);
  for (const observer of kernel.observers) observer.threadCreated?.(thread, creator);
}

/** EAGAIN if there is no room for one more thread or process. */
export function checkTaskLimit({ kernel, process }: Thread): void {
  const { byId, threads } = kernel.processes;
  if (Math.max(byId.size, threads.size) >= process.limit(Resource.RLIMIT_NPROC)) fail('EAGAIN');
}

/** The caller must be unwound. The child has one thread, in which the call returns zero. */
export function fork(caller: Thread): Process {
  const { kernel, process: parent } = caller;
  checkTaskLimit(caller);
  if (!kernel.pageAccount.hasRoomFor(parent.space.pages.size)) fail('ENOMEM');
  const child = new Process(
    kernel,
    kernel.processes.newId(),
    parent.credentials,
    parent.descriptors.fork(),
    parent.fileContext.fork(),
  );
  const { groupId, sessionId, image, name, executablePath, argv, limits } = parent;
  Object.assign(child, { parent, groupId, sessionId, image, name, executablePath, argv, limits });
  child.space = parent.space.fork();
  child.signalActions = new Map(parent.signalActions);
  parent.children.add(child);
  kernel.processes.byId.set(child.pid, child);
  for (const subsystem of kernel.allSubsystems()) subsystem.forked?.(parent, child);

  const { stack, site, statement, stackFloor, threadPointer, signalMask } = caller;
  startThread(
    Object.assign(new Thread(kernel, child, child.pid), {
      stack,
      site,
      statement,
      stackFloor,
      threadPointer,
      signalMask,
    }),
    caller,
  );
  caller.chargeSystemTime(FORK_NANOSECONDS);
  return child;
}

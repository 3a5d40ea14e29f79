/** Other clients read the answer to `kernelState` as text. That is made here, beside the data, and the panels use none of it. */
import type {
  InodeView,
  KernelState,
  LockView,
  ProcessView,
  SemaphoreView,
  SharedMemoryView,
  SocketView,
  WaiterView,
} from '../../analysis';
import { textOf } from '../../common';

function processText(process: ProcessView): ProcessView & { status?: string } {
  const { ending, threads } = process;
  return {
    ...process,
    status: ending && ('signal' in ending ? `killed by ${ending.signal}` : `exited ${ending.status}`),
    threads: threads.map((thread) => ({ ...thread, waitsFor: thread.wait && textOf(thread.wait) })),
  };
}

function socketText(socket: SocketView): SocketView & { state: string } {
  const { phase, backlog } = socket;
  if (phase === 'listening') return { ...socket, state: `listening, ${backlog} waiting` };
  return { ...socket, state: phase === 'peerClosed' ? 'peer closed' : phase };
}

function inodeText(inode: InodeView): InodeView {
  return inode.socket ? { ...inode, socket: socketText(inode.socket) } : inode;
}

function lockText<Lock extends LockView>(lock: Lock): Lock & { owner: string } {
  const { kind, id } = lock.holder;
  return { ...lock, owner: kind === 'process' ? `pid ${id}` : `open file ${id}` };
}

function memoryText(memory: SharedMemoryView): SharedMemoryView {
  return { ...memory, fields: memory.fields.map((field) => ({ ...field, value: textOf(field.content) })) };
}

function waitersText<View extends { waiters: readonly WaiterView[] }>(view: View): View {
  return { ...view, waiters: view.waiters.map((waiter) => ({ ...waiter, why: textOf(waiter.reason) })) };
}

function semaphoreText(semaphore: SemaphoreView): SemaphoreView & { state?: string } {
  const { name, variable, holding } = semaphore;
  return {
    ...waitersText(semaphore),
    name: variable ? `${variable.name} in pid ${variable.pid}` : name,
    state: holding && textOf(holding),
  };
}

export function withText(state: KernelState): KernelState {
  return {
    ...state,
    processes: state.processes.map(processText),
    inodes: state.inodes.map(inodeText),
    locks: state.locks.map(lockText),
    lockWaits: state.lockWaits.map(lockText),
    sharedMemory: state.sharedMemory.map(memoryText),
    semaphores: state.semaphores.map(semaphoreText),
    messageQueues: state.messageQueues.map(waitersText),
  };
}

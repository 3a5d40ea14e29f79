import { checkTaskLimit, startThread } from '../process/fork';
import { Thread } from '../process/thread';
import type { Call } from '../syscall/call';

/** Makes a thread in the caller's process, and returns its id. */
export function cloneThread(
  call: Call,
  _flags: number,
  stack: number,
  _parentTid: number,
  _childTid: number,
  tls: number,
): number {
  const { kernel, process, memory } = call;
  checkTaskLimit(call.thread);
  const thread = new Thread(kernel, process, kernel.processes.newId());
  thread.launch = { address: memory.readLong(stack), stackPointer: stack, args: [memory.readLong(stack + 8)] };
  thread.stackFloor = process.space.find(stack)?.start ?? 0;
  thread.threadPointer = tls;
  thread.signalMask = call.thread.signalMask;
  startThread(thread, call.thread);
  return thread.id;
}

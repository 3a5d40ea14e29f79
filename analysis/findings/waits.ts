import { listOf, message, type Message } from '../../common/messages/message';
import type { Thread } from '../../kernel/process/thread';
import { processLabel } from '../threads/actors';
import { describeSyncWait } from '../threads/describe';
import { awaitedPipeOf, otherEndsOf } from './pipe-obstacle';

/** What a thread that cannot run is waiting for, such as `blocked in read(0), pipe empty, writer: pid 2`. */
export function describeWait(thread: Thread): Message | undefined {
  const { call, wait, process } = thread;
  if (process.stoppedBy !== 0) return message('waiting.stopped');
  if (!call || !wait) return undefined;
  const { name, args } = call.syscall;
  const blocked = {
    call: args[0]?.role === 'descriptor' ? `${name}(${call.args[0]})` : name,
    reason: describeSyncWait(thread) ?? wait.why,
  };
  const awaited = awaitedPipeOf(thread);
  const peers = awaited ? otherEndsOf(thread, awaited).map((end) => processLabel(end.process)) : [];
  if (!awaited || peers.length === 0) return message('waiting.inCall', blocked);
  const id = awaited.isReading ? 'waiting.byWriters' : 'waiting.byReaders';
  return message(id, { ...blocked, count: peers.length, processes: listOf(peers) });
}

import { decodeText } from '../../common/bytes';
import { verbatim, type Message } from '../../common/messages/message';
import { textOf } from '../../common/messages/text';
import type { Thread } from '../../kernel/process/thread';
import { describeSyncWait } from '../threads/describe';
import { obstacleOf } from './obstacles';

export function threadName({ id, process }: Thread): Message {
  return verbatim(`pid ${process.pid} ${decodeText(process.name)}${id === process.pid ? '' : ` thread ${id}`}`);
}

/** What a thread that cannot run is waiting for, such as `blocked in read(0), pipe empty, writer: pid 2`. */
export function describeWait(thread: Thread): Message | undefined {
  const { call, wait, process } = thread;
  if (process.stoppedBy !== 0) return verbatim('stopped by a signal');
  if (!call || !wait) return undefined;
  const subject = call.syscall.args[0]?.role === 'descriptor' ? `(${call.args[0]})` : '';
  const { role, holders } = obstacleOf(thread);
  const pids = [...new Set(holders.map((holder) => `pid ${holder.process.pid}`))];
  const peers = role && pids.length > 0 ? `, ${role}${pids.length > 1 ? 's' : ''}: ${pids.join(', ')}` : '';
  return verbatim(`blocked in ${call.syscall.name}${subject}, ${describeSyncWait(thread) ?? textOf(wait.why)}${peers}`);
}

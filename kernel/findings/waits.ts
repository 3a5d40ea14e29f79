import { decodeText } from '../bytes';
import type { Kernel } from '../kernel';
import type { Thread } from '../process/thread';

export function threadName({ id, process }: Thread): string {
  return `pid ${process.pid} ${decodeText(process.name)}${id === process.pid ? '' : ` thread ${id}`}`;
}

/** What a thread that cannot run is waiting for, such as `blocked in read(0), pipe empty`. */
export function describeWait({ call, wait, process }: Thread): string | undefined {
  if (process.stoppedBy !== 0) return 'stopped by a signal';
  if (!call || !wait) return undefined;
  const subject = call.syscall.args[0]?.role === 'descriptor' ? `(${call.args[0]})` : '';
  return `blocked in ${call.syscall.name}${subject}, ${wait.why}`;
}

/** Explains why nothing in an idle machine can ever run again. */
export function explainDeadlock(kernel: Kernel): string {
  const lines = [...kernel.processes.threads.values()].map((thread) => {
    const site = thread.callSite;
    return `  ${threadName(thread)}: ${describeWait(thread)}${site ? ` at ${site.file}:${site.line}` : ''}`;
  });
  return ['deadlock: no process can go on', ...lines].join('\n');
}

import { fromBase64, PAGE_SIZE, toBase64 } from '../../common';
import type { Context } from '../context';
import { errors, RequestError } from '../errors';
import { FrameScope } from '../inspect/scope';
import { formatAddress } from '../inspect/text';
import { wholeNumber, type Handlers } from './handler';

const MAX_READ = 1 << 20;

/** A request for memory names no thread, so the reference has to. */
export function memoryReference(pid: number, address: number): string {
  return `${pid}:${formatAddress(address)}`;
}

function locate(context: Context, reference: string, offset = 0): { scope: FrameScope; address: number } {
  const debuggee = context.stopped;
  const [, pid, address] = /^(\d+):(0x[\da-f]+)$/i.exec(reference) ?? [];
  const threads = [...debuggee.kernel.processes.threads.values(), ...debuggee.roster.endedThreads];
  const thread = threads.find(({ process }) => process.pid === Number(pid));
  if (!thread) throw errors.badMemoryReference(reference);
  return { scope: FrameScope.innermost(debuggee, thread), address: Number(address) + offset };
}

/** How many bytes from `address` on are all readable, or all unreadable. */
function extentOf(scope: FrameScope, address: number, limit: number, isReadable: boolean): number {
  const canRead = (at: number): boolean => {
    try {
      return at >= 0 && scope.read(at, 1).length > 0;
    } catch (error) {
      if (error instanceof RequestError) return false;
      throw error;
    }
  };
  let end = address;
  while (end < address + limit && end < 2 ** 52 && canRead(end) === isReadable)
    end = (Math.floor(end / PAGE_SIZE) + 1) * PAGE_SIZE;
  return end >= 2 ** 52 && !isReadable ? limit : Math.min(end - address, limit);
}

function bytesIn(data: string): Uint8Array {
  try {
    return fromBase64(data);
  } catch {
    throw errors.badArgument('data', 'base64');
  }
}

export const MEMORY_REQUESTS: Handlers = {
  readMemory(context, { memoryReference: reference, offset, count }) {
    const { scope, address } = locate(context, reference, offset);
    const wanted = Math.min(wholeNumber('count', count), MAX_READ);
    const readable = extentOf(scope, address, wanted, true);
    return {
      address: formatAddress(address),
      data: toBase64(readable > 0 ? scope.read(address, readable) : new Uint8Array()),
      unreadableBytes: extentOf(scope, address + readable, wanted - readable, false) || undefined,
    };
  },

  writeMemory(context, { memoryReference: reference, offset, data }) {
    const { scope, address } = locate(context, reference, offset);
    const bytes = bytesIn(data);
    scope.write(address, bytes);
    context.runner.announce();
    context.client.invalidate('variables');
    return { bytesWritten: bytes.length };
  },
};

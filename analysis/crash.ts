import { decodeText } from '../common/bytes';
import { Signal, SignalMessages } from '../common/constants/signals';
import { verbatim, type Message } from '../common/messages/message';
import { framesOf, type Frame } from '../kernel/cpu/frame';
import type { Thread } from '../kernel/process/thread';
import { signalName, type SignalInfo } from '../kernel/signal/signal-info';
import { hex } from '../kernel/syscalls/entry/arguments';

const CRASH_SIGNALS = new Set<number>([Signal.SIGSEGV, Signal.SIGBUS, Signal.SIGFPE, Signal.SIGILL, Signal.SIGABRT]);
const MAX_FRAMES = 12;
const NULL_PAGE = 4096;
const STACK_GUARD = 16 << 20;

/** Whether ending by this signal is the program's own fault. */
export function isCrash({ signal, fault }: SignalInfo): boolean {
  return CRASH_SIGNALS.has(signal) || fault !== undefined;
}

export function crashCause(thread: Thread, { signal, address, fault }: SignalInfo): string | undefined {
  if (address === undefined) return undefined;
  if (!fault) return signal === Signal.SIGFPE ? 'integer division by zero, or a quotient that does not fit' : undefined;
  const access = fault.isWrite ? 'write to' : 'read of';
  if (fault.reason === 'outOfMemory') return 'the machine is out of memory';
  if (fault.reason === 'beyondFile') return `${access} ${hex(address)}, which is mapped beyond the end of its file`;
  if (address >= 0 && address < NULL_PAGE) return `use of a null pointer (address ${hex(address)})`;
  if (address < thread.stackFloor && address >= thread.stackFloor - STACK_GUARD) return 'stack overflow';
  return `${access} ${hex(address)}, which is ${fault.reason === 'unmapped' ? 'not mapped' : 'protected'}`;
}

/** The user's frames, innermost first, after the library function that they were in. */
function stackLines(frames: Frame[]): string[] {
  const firstOwn = frames.findIndex(({ code }) => !code.info.isSystem);
  const own = frames.filter(({ code }) => !code.info.isSystem);
  const lines = own.slice(0, MAX_FRAMES).map(({ code, line }) => `  in ${code.info.name} at ${code.info.file}:${line}`);
  if (firstOwn > 0) lines.unshift(`  in ${frames[firstOwn - 1].code.info.name} (C library)`);
  return own.length > MAX_FRAMES ? [...lines, `  ... and ${own.length - MAX_FRAMES} more frames`] : lines;
}

/** The signal, its cause, the source line and the stack. To be called when the signal is taken. */
export function describeCrash(thread: Thread, info: SignalInfo): Message {
  const { pid, name } = thread.process;
  const frames = [...framesOf(thread.stack)];
  const own = frames.find(({ code }) => !code.info.isSystem);
  const signal = signalName(info.signal);
  const heading = `pid ${pid} (${decodeText(name)}) killed by ${signal} (${SignalMessages[signal as keyof typeof Signal]})`;
  const cause = crashCause(thread, info);
  return verbatim(
    [
      `${heading}${own ? ` at ${own.code.info.file}:${own.line}` : ''}${cause ? `: ${cause}` : ''}`,
      ...stackLines(frames),
    ].join('\n'),
  );
}

import { decodeText } from '../common/bytes';
import { Signal, SignalMessages } from '../common/constants/signals';
import { listOf, message, type Message } from '../common/messages/message';
import { framesOf, type Frame } from '../kernel/cpu/frame';
import type { CallSite } from '../kernel/cpu/image';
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

/** Undefined for a signal that was sent, and not raised by an instruction. */
export function crashCause({ stackFloor }: Thread, { signal, address, fault }: SignalInfo): Message | undefined {
  if (address === undefined) return undefined;
  if (!fault) return signal === Signal.SIGFPE ? message('crash.badDivision') : undefined;
  const { reason, isWrite } = fault;
  const at = { address: hex(address) };
  if (reason === 'outOfMemory') return message('crash.outOfMemory');
  if (reason === 'beyondFile') return message(isWrite ? 'crash.writeBeyondFile' : 'crash.readBeyondFile', at);
  if (address >= 0 && address < NULL_PAGE) return message('crash.nullPointer', at);
  if (address < stackFloor && address >= stackFloor - STACK_GUARD) return message('crash.stackOverflow');
  if (reason === 'unmapped') return message(isWrite ? 'crash.writeUnmapped' : 'crash.readUnmapped', at);
  return message(isWrite ? 'crash.writeProtected' : 'crash.readProtected', at);
}

function isUsers({ code }: Frame): boolean {
  return !code.info.isSystem;
}

/** The innermost of the user's lines on the thread's stack. */
export function crashSite({ stack }: Thread): CallSite | undefined {
  const own = [...framesOf(stack)].find(isUsers);
  return own && { file: own.code.info.file, line: own.line };
}

/** The user's frames, innermost first, after the library function that they were in. */
function stackLines(frames: Frame[]): Message[] {
  const firstOwn = frames.findIndex(isUsers);
  const own = frames.filter(isUsers);
  const lines = own
    .slice(0, MAX_FRAMES)
    .map(({ code: { info }, line }) => message('crash.frame', { function: info.name, file: info.file, line }));
  if (firstOwn > 0) lines.unshift(message('crash.libraryFrame', { function: frames[firstOwn - 1].code.info.name }));
  if (own.length > MAX_FRAMES) lines.push(message('crash.moreFrames', { count: own.length - MAX_FRAMES }));
  return lines;
}

/** The signal, the source line and the cause, in one line. To be called when the signal is taken. */
export function summariseCrash(thread: Thread, info: SignalInfo): Message {
  const { pid, name } = thread.process;
  const signal = signalName(info.signal);
  const killing = { pid, program: decodeText(name), signal, meaning: SignalMessages[signal as keyof typeof Signal] };
  const site = crashSite(thread);
  const crash = site
    ? message('crash.killedAt', { ...killing, file: site.file, line: site.line })
    : message('crash.killed', killing);
  const cause = crashCause(thread, info);
  return cause ? message('crash.withCause', { crash, cause }) : crash;
}

/** That line, with the stack under it. */
export function describeCrash(thread: Thread, info: SignalInfo): Message {
  const summary = summariseCrash(thread, info);
  const stack = stackLines([...framesOf(thread.stack)]);
  return stack.length > 0 ? message('list.lines', { first: summary, second: listOf(stack, 'lines') }) : summary;
}

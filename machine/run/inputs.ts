import { Signal, SignalOrigin } from '../../common/constants/signals';
import { TerminalConsole } from '../../kernel/console/terminal-console';
import { Frame, type StackEntry } from '../../kernel/cpu/frame';
import type { HostUpdate } from '../../kernel/files/tree/host-cache';
import { takeHostEdits } from '../../kernel/files/tree/host-edits';
import type { Kernel } from '../../kernel/kernel';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { fromKernel, isBlocked, sendToGroup, sendToProcess } from '../../kernel/signal/sending';
import { Holds } from './holds';
import { startOnConsoles, type Start, type TerminalSize } from './start';

/** Everything that can reach a machine from outside. Replaying these at the same positions repeats a run. */
export type Input =
  | { readonly kind: 'start'; readonly start: Start }
  | { readonly kind: 'keys'; readonly console: number; readonly bytes: Uint8Array }
  /** Keys that the user's real terminal has echoed already. */
  | { readonly kind: 'echoedKeys'; readonly console: number; readonly bytes: Uint8Array }
  /** The user's real terminal has turned a key, such as Ctrl-C, into this signal already. */
  | { readonly kind: 'keySignal'; readonly console: number; readonly signal: number }
  /** The user's real shell has continued the job. */
  | { readonly kind: 'continue'; readonly groupId: number }
  | { readonly kind: 'endInput'; readonly console: number }
  | { readonly kind: 'resize'; readonly console: number; readonly size: TerminalSize; readonly isQuiet?: boolean }
  /** The user has changed the working folder. */
  | { readonly kind: 'edits'; readonly update: HostUpdate }
  | { readonly kind: 'time'; readonly nanoseconds: number }
  | { readonly kind: 'freeze'; readonly threadIds: readonly number[]; readonly isFrozen: boolean }
  | { readonly kind: 'solo'; readonly threadId: number | undefined }
  | { readonly kind: 'signal'; readonly pid: number; readonly signal: number }
  | { readonly kind: 'memory'; readonly pid: number; readonly address: number; readonly bytes: Uint8Array }
  | RegisterChange;

interface RegisterChange {
  readonly kind: 'register';
  readonly threadId: number;
  /** How many entries of the stack lie above the frame. */
  readonly depth: number;
  readonly register: number;
  readonly words: readonly [low: number, high: number];
}

/** A panel of the editor's that opens should not disturb a run, so only a program that asks for SIGWINCH gets it. */
function resizeQuietly({ consoles, processes }: Kernel, id: number, { columns, rows }: TerminalSize): void {
  const screen = consoles[id];
  const listens = ({ signalActions, threads }: Process): boolean =>
    signalActions.has(Signal.SIGWINCH) || threads.some((thread) => isBlocked(thread, Signal.SIGWINCH));
  if (!(screen instanceof TerminalConsole) || processes.living().some(listens)) screen.resize(columns, rows);
  else screen.terminal.size = { ...screen.terminal.size, columns, rows };
}

function terminalOf({ consoles }: Kernel, id: number): TerminalConsole {
  return consoles[id] as TerminalConsole;
}

/** Frames never change, so the frame and all above it are made anew. */
function changeRegister(thread: Thread, { depth, register, words }: RegisterChange): void {
  const above: StackEntry[] = [];
  for (let entry = thread.stack!; above.length <= depth; entry = entry.caller!) above.push(entry);
  const frame = above.pop() as Frame;
  thread.stack = above.reduceRight<StackEntry>(
    (caller, entry) => Object.assign(Object.create(Object.getPrototypeOf(entry)) as StackEntry, entry, { caller }),
    new Frame(frame.code, frame.point, frame.words.toSpliced(2 * register, 2, ...words), frame.caller),
  );
}

export function applyInput(kernel: Kernel, input: Input): void {
  const { consoles, processes } = kernel;
  switch (input.kind) {
    case 'start':
      return void startOnConsoles(kernel, input.start);
    case 'keys':
      return consoles[input.console].receive(input.bytes);
    case 'echoedKeys':
      return terminalOf(kernel, input.console).receiveSilently(input.bytes);
    case 'keySignal':
      return terminalOf(kernel, input.console).terminal.signalForeground(input.signal);
    case 'continue':
      return void sendToGroup(kernel, input.groupId, fromKernel(Signal.SIGCONT));
    case 'endInput':
      return consoles[input.console].endInput();
    case 'resize':
      if (input.isQuiet) return resizeQuietly(kernel, input.console, input.size);
      return consoles[input.console].resize(input.size.columns, input.size.rows);
    case 'edits':
      return takeHostEdits(kernel, input.update);
    case 'time':
      return kernel.clock.skip(input.nanoseconds);
    case 'freeze':
      return kernel.subsystem(Holds).setFrozen(input.threadIds, input.isFrozen);
    case 'solo':
      return kernel.subsystem(Holds).setSolo(input.threadId);
    case 'signal': {
      const info = { signal: input.signal, code: SignalOrigin.SI_USER, pid: 0, uid: 0 };
      return void sendToProcess(processes.byId.get(input.pid)!, info);
    }
    case 'memory':
      processes.byId.get(input.pid)!.unobservedMemory.write(input.address, input.bytes);
      // The write may have moved a page that the TLB still points to.
      return kernel.hardware.physical.flushTlb();
    case 'register':
      return changeRegister(processes.threads.get(input.threadId)!, input);
  }
}

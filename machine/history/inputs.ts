import { Signal, SignalOrigin } from '../../common/constants/signals';
import { StreamConsole } from '../../kernel/console/stream-console';
import { TerminalConsole } from '../../kernel/console/terminal-console';
import { Frame, type StackEntry } from '../../kernel/cpu/frame';
import type { Kernel } from '../../kernel/kernel';
import { launch, type LaunchRequest } from '../../kernel/process/launch';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { isBlocked, sendToProcess } from '../../kernel/signal/sending';
import { Holds } from './holds';

export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** A program, and the new console that it runs on. */
export interface Start extends Omit<LaunchRequest, 'console'> {
  /** Without this, the standard streams are pipes. */
  readonly terminal?: TerminalSize;
  /** All of the standard input. Without this, it comes from the user. */
  readonly stdin?: Uint8Array;
}

/** Everything that can reach a machine from outside. Replaying these at the same positions repeats a run. */
export type Input =
  | { readonly kind: 'start'; readonly start: Start }
  | { readonly kind: 'keys'; readonly console: number; readonly bytes: Uint8Array }
  | { readonly kind: 'endInput'; readonly console: number }
  | { readonly kind: 'resize'; readonly console: number; readonly size: TerminalSize }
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

/** Its console is the first that this adds to `kernel.consoles`. */
export function startProgram(kernel: Kernel, { terminal, stdin, ...request }: Start): Process {
  const screen = terminal ? new TerminalConsole(kernel, terminal.columns, terminal.rows) : new StreamConsole(kernel);
  const process = launch(kernel, { ...request, console: screen });
  if (!stdin) return process;
  const source = terminal ? new StreamConsole(kernel) : screen;
  source.receive(stdin);
  source.endInput();
  process.descriptors.close(process, 0);
  source.attach(process, [0]);
  return process;
}

/** A panel of the editor's that opens should not disturb a run, so only a program that asks for SIGWINCH gets it. */
function resize({ consoles, processes }: Kernel, id: number, { columns, rows }: TerminalSize): void {
  const screen = consoles[id];
  const listens = ({ signalActions, threads }: Process): boolean =>
    signalActions.has(Signal.SIGWINCH) || threads.some((thread) => isBlocked(thread, Signal.SIGWINCH));
  if (!(screen instanceof TerminalConsole) || processes.living().some(listens)) screen.resize(columns, rows);
  else screen.terminal.size = { ...screen.terminal.size, columns, rows };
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
      return void startProgram(kernel, input.start);
    case 'keys':
      return consoles[input.console].receive(input.bytes);
    case 'endInput':
      return consoles[input.console].endInput();
    case 'resize':
      return resize(kernel, input.console, input.size);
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

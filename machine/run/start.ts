import { baseNameOf } from '../../common/paths';
import { STANDARD_STREAMS, type StandardStream } from '../../kernel/console/console';
import { StreamConsole, type InputSource } from '../../kernel/console/stream-console';
import { TerminalConsole } from '../../kernel/console/terminal-console';
import type { Kernel } from '../../kernel/kernel';
import { launch, type LaunchRequest } from '../../kernel/process/launch';
import type { Process } from '../../kernel/process/process';
import type { Shared } from '../../kernel/state/copy';

export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** A program in the machine, and the new consoles that it runs on. */
export interface Start extends Omit<LaunchRequest, 'console'> {
  /** Without this, the standard streams are pipes. */
  readonly terminal?: TerminalSize;
  /** The streams that are the terminal, if not all are. */
  readonly onTerminal?: readonly StandardStream[];
  /** All of the standard input. Without this, it comes from the user. */
  readonly stdin?: Uint8Array;
  /** The contents of the program's file, if the machine does not have that yet. */
  readonly installs?: string;
}

/** Ids, since going back in history replaces the objects. */
export interface Started {
  readonly start: Start;
  readonly pid: number;
  /** The terminal, if it has one, and else the pipes. */
  readonly console: number;
  readonly pipes?: number;
}

export function programName(firstSource: string): string {
  return baseNameOf(firstSource).replace(/(?<=.)\.[^.]*$/, '');
}

function streamsOnTerminal({ terminal, onTerminal = STANDARD_STREAMS, stdin }: Start): StandardStream[] {
  return terminal ? onTerminal.filter((stream) => stream !== 0 || !stdin) : [];
}

/** A standard input that is a pipe is filled from `source`, unless the start has all of it. */
export function startOnConsoles(kernel: Kernel, start: Start, source?: InputSource & Shared): Started {
  const { terminal: size, stdin, path, args, environment, account, installs } = start;
  if (installs) kernel.fileSystem.installProgram(baseNameOf(path), kernel.hardware.programs.imageIn(installs)!);
  const onTerminal = streamsOnTerminal(start);
  const onPipes = STANDARD_STREAMS.filter((stream) => !onTerminal.includes(stream));
  const console = kernel.consoles.length;
  const terminal = size && new TerminalConsole(kernel, size.columns, size.rows);
  const pipes = onPipes.length > 0 ? new StreamConsole(kernel, stdin ? undefined : source) : undefined;
  if (stdin) {
    pipes!.receive(stdin);
    pipes!.endInput();
  }
  const attach = (process: Process): void => {
    pipes?.attach(process, onPipes);
    terminal?.attach(process, onTerminal);
  };
  const { pid } = launch(kernel, { path, args, environment, account, console: { attach } });
  return { start, pid, console, pipes: pipes?.id };
}

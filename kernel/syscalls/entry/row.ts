import { SyscallNumbers } from '../../../common/constants/syscall-numbers';
import type { Thread } from '../../process/thread';
import { share } from '../../state/copy';
import type { Argument } from './arguments';
import type { Call, Outcome } from './call';
import { traitsOf, type StatedTraits, type Traits } from './traits';

/** The classes that strace filters by. */
export type SyscallClass = 'file' | 'desc' | 'process' | 'signal' | 'ipc' | 'network' | 'memory' | 'creds' | 'clock';

type WithoutPrefix<Key> = Key extends `SYS_${infer Name}` ? Name : never;
export type SyscallName = WithoutPrefix<keyof typeof SyscallNumbers>;

/** How dispatch and the trace treat a call. */
interface Handling {
  /** How the trace shows a result that is no failure. A plain number by default. */
  readonly result?: Argument;
  /** The handler reads or replaces the thread's stack, so the thread is unwound first. */
  readonly needsFrames?: boolean;
  /** Linux serves it without entering the kernel, so a trace does not show it. */
  readonly untraced?: boolean;
  /** Undoes what earlier attempts did, when a waiting call is interrupted or its thread ends. */
  abandon?(call: Call): void;
  /**
   * Does just what the handler would, for a common case of a call on a descriptor, when nobody is listening. For any other
   * case it changes nothing, and fails or returns undefined.
   */
  shortCut?(thread: Thread, fd: number, second: number, third: number): number | undefined;
}

/** All that is known about one system call. Dispatch, the trace, filters and the docs read it. */
export interface Syscall extends Handling {
  readonly name: string;
  readonly number: number;
  readonly classes: readonly SyscallClass[];
  readonly args: readonly Argument[];
  readonly traits: Traits;
  handler(call: Call, ...args: number[]): Outcome;
}

export type SyscallOptions = Handling & StatedTraits;

/** Every row is made here, so that all have one shape, which keeps dispatch fast. */
export function numberedSyscall(
  { name, number }: Pick<Syscall, 'name' | 'number'>,
  classes: readonly SyscallClass[],
  args: readonly Argument[],
  handler: Syscall['handler'],
  options: SyscallOptions = {},
): Syscall {
  const { result, needsFrames, untraced, abandon, shortCut, ...stated } = options;
  const traits = traitsOf(args, stated);
  return share({ name, number, classes, args, traits, handler, result, needsFrames, untraced, abandon, shortCut });
}

/** The row of one of Linux's calls. */
export function syscall(
  name: SyscallName,
  classes: readonly SyscallClass[],
  args: readonly Argument[],
  handler: Syscall['handler'],
  options?: SyscallOptions,
): Syscall {
  return numberedSyscall({ name, number: SyscallNumbers[`SYS_${name}`] }, classes, args, handler, options);
}

/**
 * What a system call does, as data. Whoever must treat calls differently asks these, and never a call's name.
 *
 * A trait says what the call can do, not what it did: `read` may block, though it never does on a regular file.
 */
import type { Argument, ArgumentUse } from './arguments';

/** What can keep a call from finishing. */
export type Awaited =
  /** Bytes to read or room to write, as in `read` and `sendto`; or its turn at a terminal, as in `ioctl`. */
  | 'transfer'
  /** The other end of a FIFO or a connection. */
  | 'peer'
  /** Any of several files, as in `poll`. */
  | 'readiness'
  /** A message of a System V or POSIX queue, or room for one. */
  | 'queue'
  | 'fileLock'
  /** A System V or POSIX semaphore. */
  | 'semaphore'
  /** Another thread: through a futex, a mutex or the like, or by joining it. */
  | 'thread'
  | 'signal'
  | 'time'
  /** A child's end, or another change of its state. */
  | 'child'
  /** The memory that `vfork` has lent to a child. */
  | 'lentMemory';

/** The traits that a row has to state, since the kinds of its arguments do not tell them. */
export interface StatedTraits {
  /** Absent if the call never blocks. */
  readonly waitsFor?: Awaited;
  /** Though it blocks, a signal never makes it fail with EINTR. */
  readonly neverInterrupted?: boolean;
  /** Programs commonly wait here for what comes from outside: Ctrl-C, or a program that is yet to be started. */
  readonly awaitsOutsider?: boolean;
  /** It takes a pending signal without running a handler. */
  readonly takesSignal?: boolean;
  /** Its purpose is to add, remove or move a name in a directory. For opening with O_CREAT, see `opensByName`. */
  readonly changesNames?: boolean;
  /** It opens, and perhaps makes, a file or a queue by its name. Its result is the descriptor. */
  readonly opensByName?: boolean;
  /** It may use, close or hand on descriptors that are not among its arguments. */
  readonly usesUnlistedDescriptors?: boolean;
  /** It makes a process or a thread and returns its id, replaces the program, or ends its caller. */
  readonly life?: 'creates' | 'executes' | 'exits';
  /** It asks for a rwlock as a writer. */
  readonly locksToWrite?: boolean;
  /** Its result is how many bytes it moved. Unless stated, that holds of a call with a source or a destination. */
  readonly returnsByteCount?: boolean;
  /** A function of the thread library, such as `pthread_mutex_lock`, which on Linux would call `futex`. */
  readonly standsForFutex?: boolean;
  /** It moves the end of the heap, and returns the new end. */
  readonly movesBreak?: boolean;
}

export interface Traits extends StatedTraits {
  readonly mayBlock: boolean;
  /** A signal handler can make it fail with EINTR. */
  readonly isInterruptible: boolean;
  /** The index of the argument that has each use. `Call.argument` and `Call.fileUsedAs` look it up. */
  readonly indexOf: Readonly<Partial<Record<ArgumentUse, number>>>;
  /** The indexes of the paths that it walks. */
  readonly paths: readonly number[];
}

export function traitsOf(args: readonly Argument[], stated: StatedTraits = {}): Traits {
  const indexOf: Partial<Record<ArgumentUse, number>> = {};
  const paths: number[] = [];
  args.forEach(({ use, role }, index) => {
    if (use) indexOf[use] = index;
    if (role === 'path') paths.push(index);
  });
  const mayBlock = stated.waitsFor !== undefined;
  const returnsByteCount = indexOf.source !== undefined || indexOf.destination !== undefined;
  return {
    returnsByteCount,
    ...stated,
    mayBlock,
    isInterruptible: mayBlock && !stated.neverInterrupted,
    indexOf,
    paths,
  };
}

import { Errno, type ErrnoName } from '../common/constants/errno';
import type { Message } from '../common/messages/message';

/** An error that Linux would return from a system call. */
export class SystemError extends Error {
  readonly errno: number;

  constructor(readonly code: ErrnoName) {
    super(code);
    this.errno = Errno[code];
  }
}

/** An access to memory that is not there. It is EFAULT inside a system call, and a signal anywhere else. */
export class MemoryFault extends SystemError {
  constructor(
    readonly address: number,
    readonly reason: 'unmapped' | 'forbidden' | 'beyondFile' | 'outOfMemory',
    readonly isWrite: boolean,
  ) {
    super('EFAULT');
  }
}

/** Something that Linux does and Sysglass does not model. The call returns ENOSYS, and the user is told once. */
export class NotModelled extends SystemError {
  /** A string is a name from C, such as that of a call or a flag. */
  constructor(readonly feature: string | Message) {
    super('ENOSYS');
  }
}

/** Made once each, because recording a stack costs more than most calls do. */
const errors = new Map<ErrnoName, SystemError>();

export function fail(code: ErrnoName): never {
  const error = errors.get(code) ?? new SystemError(code);
  errors.set(code, error);
  throw error;
}

export const ERRNO_NAMES: ReadonlyMap<number, ErrnoName> = new Map(
  Object.entries(Errno).map(([name, errno]) => [errno, name as ErrnoName]),
);

import { AccessMode, OpenFlags } from '../../common/constants/files';
import { fail } from '../errors';
import { anonymousInode } from '../files/create';
import { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Call } from '../syscalls/entry/call';

/** An open file that stands for no file, only for events. */
export abstract class EventFile extends OpenFile {
  constructor(kernel: Kernel, kind: string) {
    super(anonymousInode(kernel), AccessMode.O_RDWR, `anon_inode:[${kind}]`);
  }

  override get pollChannels(): readonly object[] {
    return [this];
  }
}

/** EINVAL if the file is of another kind. */
export function asKind<Kind extends EventFile>(file: OpenFile, kind: new (...args: never[]) => Kind): Kind {
  return file instanceof kind ? file : fail('EINVAL');
}

/**
 * Gives a new file the lowest free descriptor. `flags` may hold O_CLOEXEC and O_NONBLOCK, whose values all these calls
 * share.
 */
export function installNew({ process }: Call, flags: number, make: () => OpenFile): number {
  if (flags & ~(OpenFlags.O_CLOEXEC | OpenFlags.O_NONBLOCK)) fail('EINVAL');
  const number = process.descriptors.lowestFree(process);
  const file = make();
  file.flags |= flags & OpenFlags.O_NONBLOCK;
  return process.descriptors.install(number, file, (flags & OpenFlags.O_CLOEXEC) !== 0);
}

/** What is read from an eventfd or a timerfd is one 64-bit count. */
export const COUNTER_BYTES = 8;

export function counterBytes(count: bigint): Uint8Array {
  return new Uint8Array(BigUint64Array.of(count).buffer);
}

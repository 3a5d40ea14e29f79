import type { ByteString } from '../common/bytes';
import type { Image } from './cpu/image';
import type { Routine } from './cpu/routine';
import type { Lookup } from './files/path-walk';
import type { Process } from './process/process';
import type { SyscallTable } from './syscalls/entry/table';

/** The programs and files that a machine comes with. The kernel runs them, and knows nothing of how they are made. */
export interface ProgramStore {
  readonly utilityNames: readonly string[];
  /** The absolute paths of the headers, sources and manual pages. */
  readonly shippedPaths: readonly string[];
  shippedBytes(path: string): Uint8Array | undefined;
  /** The contents of an executable file. */
  fileOf(image: Image): ByteString;
  fileOfUtility(name: string): ByteString;
  /** The image that a file with these first bytes holds, if it is an executable. */
  imageIn(header: ByteString): Image | undefined;
  /** The program that a missing file would hold, if there is a source beside it to build it from. */
  buildOnDemand(process: Process, lookup: Lookup): Image | undefined;
}

/** What the kernel is handed at boot, so that it imports nothing above itself. */
export interface Software {
  readonly syscalls: SyscallTable;
  /** By the name that follows `__host_`. */
  readonly routines: ReadonlyMap<string, Routine>;
  readonly programs: ProgramStore;
}

import { baseNameOf } from '../../compiler';
import { toByteString, type ByteString } from '../bytes';
import { Permission } from '../constants/files';
import type { Image } from '../cpu/image';
import { fail } from '../errors';
import { resolve } from '../files/path-walk';
import { checkAccess } from '../files/permissions';
import { RegularFile } from '../files/regular-file';
import { SIG_IGN } from '../signal/actions';
import { endOtherThreads } from './exit';
import { loadProgram } from './loader';
import type { Process } from './process';
import type { Thread } from './thread';

const HEADER_BYTES = 4096;
const MAX_NAME = 15;

export function findImage(process: Process, path: ByteString): Image {
  const { inode } = resolve(process, path);
  if (!(inode instanceof RegularFile)) fail('EACCES');
  checkAccess(process.credentials, inode, Permission.X_OK);
  return process.kernel.hardware.programs.imageIn(toByteString(inode.read(0, HEADER_BYTES))) ?? fail('ENOEXEC');
}

export function nameProcess(process: Process, path: ByteString): void {
  process.executablePath = path;
  process.name = baseNameOf(path).slice(0, MAX_NAME);
}

/** Replaces the program of the caller's process. The caller must be unwound. */
export function execute(
  caller: Thread,
  path: ByteString,
  argv: readonly ByteString[],
  environment: readonly ByteString[],
): void {
  const { kernel, process } = caller;
  const image = findImage(process, path);
  endOtherThreads(caller);
  for (const observer of kernel.observers) observer.executing?.(process);
  for (const subsystem of kernel.allSubsystems()) subsystem.executing?.(process);
  process.descriptors.closeOnExec(process);
  process.signalActions = new Map([...process.signalActions].filter(([, { handler }]) => handler === SIG_IGN));
  process.space.release();
  nameProcess(process, path);
  loadProgram(caller, image, argv, environment);
  for (const observer of kernel.observers) observer.executed?.(process);
}

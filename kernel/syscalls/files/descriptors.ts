import { AccessMode, CloseRangeFlags, LinuxOpenFlags, OpenFlags } from '../../../common/constants/files';
import { Resource } from '../../../common/constants/processes';
import { message } from '../../../common/messages/message';
import { fail, NotModelled } from '../../errors';
import { ownedBy } from '../../files/create';
import { Pipe, PipeEnd } from '../../files/pipe';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { checkFlags } from './paths';
import { descriptorPair, statusFlags } from './show';

export { descriptorPair };

const { O_CLOEXEC, O_NONBLOCK } = OpenFlags;

function close({ process }: Call, fd: number): number {
  process.descriptors.close(process, fd);
  return 0;
}

function closeRange({ process }: Call, first: number, last: number, flags: number): number {
  const { CLOSE_RANGE_CLOEXEC, CLOSE_RANGE_UNSHARE } = CloseRangeFlags;
  checkFlags(flags, CLOSE_RANGE_CLOEXEC | CLOSE_RANGE_UNSHARE);
  if (first > last) fail('EINVAL');
  if (flags & CLOSE_RANGE_UNSHARE && (process.mayShare || process.threads.length > 1))
    throw new NotModelled(message('feature.unshareDescriptors'));
  for (const [fd, descriptor] of process.descriptors.entries()) {
    if (fd < first || fd > last) continue;
    if (flags & CLOSE_RANGE_CLOEXEC) descriptor.closeOnExec = true;
    else process.descriptors.close(process, fd);
  }
  return 0;
}

/** The new descriptor is the lowest free one from `minimum` on. */
export function duplicate({ process }: Call, fd: number, minimum = 0, closeOnExec = false): number {
  const { descriptors } = process;
  const { file } = descriptors.get(fd);
  return descriptors.install(descriptors.lowestFree(process, minimum), file, closeOnExec);
}

function dup3({ process }: Call, from: number, to: number, flags: number): number {
  const { descriptors } = process;
  checkFlags(flags, O_CLOEXEC);
  if (from === to) fail('EINVAL');
  if (to < 0 || to >= process.limit(Resource.RLIMIT_NOFILE)) fail('EBADF');
  const { file } = descriptors.get(from);
  if (descriptors.find(to)) descriptors.close(process, to);
  return descriptors.install(to, file, flags !== 0);
}

function dup2(call: Call, from: number, to: number): number {
  if (from !== to) return dup3(call, from, to, 0);
  return call.process.descriptors.find(from) ? to : fail('EBADF');
}

function pipe2({ process, kernel, memory }: Call, pair: number, flags = 0): number {
  const { descriptors } = process;
  if (flags & LinuxOpenFlags.O_DIRECT) throw new NotModelled(message('feature.packetPipe'));
  checkFlags(flags, O_CLOEXEC | O_NONBLOCK);
  const reader = descriptors.lowestFree(process);
  const writer = descriptors.lowestFree(process, reader + 1);
  memory.write(pair, new Uint8Array(Int32Array.of(reader, writer).buffer));
  const pipe = new Pipe(kernel, ownedBy(process.credentials, 0o600));
  const status = flags & O_NONBLOCK;
  const closeOnExec = (flags & O_CLOEXEC) !== 0;
  descriptors.install(reader, new PipeEnd(pipe, AccessMode.O_RDONLY | status), closeOnExec);
  descriptors.install(writer, new PipeEnd(pipe, AccessMode.O_WRONLY | status), closeOnExec);
  return 0;
}

const MAKES_DESCRIPTOR = { result: arg.descriptor };

export const DESCRIPTOR_CALLS = [
  syscall('close', ['desc'], [arg.closed], close),
  syscall('close_range', [], [arg.uint, arg.uint, arg.flags(CloseRangeFlags)], closeRange, {
    usesUnlistedDescriptors: true,
  }),
  syscall('dup', ['desc'], [arg.descriptor], (call, fd) => duplicate(call, fd), MAKES_DESCRIPTOR),
  syscall('dup2', ['desc'], [arg.descriptor, arg.closed], dup2, MAKES_DESCRIPTOR),
  syscall('dup3', ['desc'], [arg.descriptor, arg.closed, statusFlags], dup3, MAKES_DESCRIPTOR),
  syscall('pipe', ['desc'], [descriptorPair], pipe2),
  syscall('pipe2', ['desc'], [descriptorPair, statusFlags], pipe2),
];

import { AccessMode, OpenFlags } from '../../constants/files';
import { Resource } from '../../constants/processes';
import { fail } from '../../errors';
import { Pipe, PipeEnd } from '../../files/pipe';
import * as arg from '../../syscall/arguments';
import type { Call } from '../../syscall/call';
import { syscall } from '../../syscall/syscall';

function close({ process }: Call, fd: number): number {
  process.descriptors.close(process, fd);
  return 0;
}

function dup(call: Call, fd: number): number {
  const { descriptors } = call.process;
  const file = call.file(fd);
  return descriptors.install(descriptors.lowestFree(call.process), file);
}

function dup2(call: Call, from: number, to: number): number {
  const { process } = call;
  const file = call.file(from);
  if (from === to) return to;
  if (to < 0 || to >= process.limit(Resource.RLIMIT_NOFILE)) fail('EBADF');
  if (process.descriptors.find(to)) process.descriptors.close(process, to);
  return process.descriptors.install(to, file);
}

function pipe2({ process, kernel, memory }: Call, pair: number, flags: number): number {
  const { descriptors, credentials } = process;
  if (flags & ~(OpenFlags.O_CLOEXEC | OpenFlags.O_NONBLOCK)) fail('EINVAL');
  const reader = descriptors.lowestFree(process);
  const writer = descriptors.lowestFree(process, reader + 1);
  memory.write(pair, new Uint8Array(Int32Array.of(reader, writer).buffer));
  const pipe = new Pipe(kernel, {
    user: credentials.user.effective,
    group: credentials.group.effective,
    permissions: 0o600,
  });
  for (const [fd, mode] of [
    [reader, AccessMode.O_RDONLY],
    [writer, AccessMode.O_WRONLY],
  ]) {
    descriptors.install(
      fd,
      new PipeEnd(pipe, mode | (flags & OpenFlags.O_NONBLOCK)),
      (flags & OpenFlags.O_CLOEXEC) !== 0,
    );
  }
  return 0;
}

export const descriptorPair = arg.output((at, context) => {
  return `[${[at, at + 4].map((each) => arg.showDescriptor(context.memory.readInt(each), context)).join(', ')}]`;
});

export const DESCRIPTOR_CALLS = [
  syscall('close', ['desc'], [arg.descriptor], close),
  syscall('dup', ['desc'], [arg.descriptor], dup, { result: arg.descriptor }),
  syscall('dup2', ['desc'], [arg.descriptor, arg.descriptor], dup2, { result: arg.descriptor }),
  syscall('pipe2', ['desc'], [descriptorPair, arg.flags(OpenFlags)], pipe2),
];

/** `fcntl` and `ioctl`: many small calls behind two numbers. */
import {
  DescriptorFlags,
  FcntlCommands,
  LinuxFcntlCommands,
  LinuxOpenFlags,
  OpenFlags,
  OwnerTypes,
  Seals,
  SolarisFcntlCommands,
} from '../../../common/constants/files';
import { Resource } from '../../../common/constants/processes';
import { FileRequests } from '../../../common/constants/terminal';
import { message } from '../../../common/messages/message';
import { fail, NotModelled } from '../../errors';
import type { OpenFile } from '../../files/open-file';
import { actsAsOwner } from '../../files/permissions';
import { Pipe } from '../../files/pipe';
import { RegularFile } from '../../files/regular-file';
import { setSignalDriven } from '../../files/signal-driven';
import { withFile } from '../../files/waiting';
import { LAST_SIGNAL } from '../../signal/signal-info';
import { ioctlArgumentFor, ioctlRequest } from '../../terminal/show-ioctl';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';
import { duplicate } from './descriptors';
import { abandonLock, freeSpace, getLock, setLock, showLock } from './locks';
import { checkFlags } from './paths';
import { showOpenFlags } from './show';

const F = { ...FcntlCommands, ...LinuxFcntlCommands, F_FREESP: SolarisFcntlCommands.__F_FREESP };
const { O_APPEND, O_NONBLOCK, O_ASYNC } = OpenFlags;
const { O_DIRECT, O_NOATIME } = LinuxOpenFlags;
const { F_OWNER_PID, F_OWNER_PGRP } = OwnerTypes;
/** F_SETFL silently ignores all others. */
const CHANGEABLE = O_APPEND | O_NONBLOCK | O_DIRECT | O_NOATIME;

function setStatusFlags(call: Call, file: OpenFile, flags: number): number {
  const { inode } = file;
  const added = flags & ~file.flags;
  if ((flags ^ file.flags) & O_APPEND && inode.isAppendOnly) fail('EPERM');
  if (added & O_NOATIME && !actsAsOwner(call.process.credentials, inode)) fail('EPERM');
  if (added & O_DIRECT && inode instanceof Pipe) throw new NotModelled(message('feature.packetPipe'));
  if (added & O_DIRECT && !(inode instanceof RegularFile)) fail('EINVAL');
  file.flags = (file.flags & ~CHANGEABLE) | (flags & CHANGEABLE);
  setSignalDriven(call, file, (flags & O_ASYNC) !== 0);
  return 0;
}

function setOwner({ kernel: { processes } }: Call, file: OpenFile, type: number, id: number): number {
  if (!arg.nameOf(OwnerTypes, type)) fail('EINVAL');
  if (id !== 0 && !processes.byId.has(id) && !processes.threads.has(id) && processes.inGroup(id).length === 0)
    fail('ESRCH');
  file.signalOwner = { type, id };
  return 0;
}

function getOwner({ memory }: Call, { signalOwner }: OpenFile, address: number): number {
  memory.writeInt(address, signalOwner?.type ?? 0);
  memory.writeInt(address + 4, signalOwner?.id ?? 0);
  return 0;
}

function sealable({ inode }: OpenFile): RegularFile {
  return inode instanceof RegularFile && inode.volume.type === 'tmpfs' ? inode : fail('EINVAL');
}

function addSeals({ kernel }: Call, file: OpenFile, seals: number): number {
  if (!file.isWritable) fail('EPERM');
  checkFlags(
    seals,
    Object.values(Seals).reduce((all: number, seal) => all | seal, 0),
  );
  const inode = sealable(file);
  if (inode.seals & Seals.F_SEAL_SEAL) fail('EPERM');
  const mappings = kernel.processes.living().flatMap(({ space }) => space.mappings);
  const mayBeStoredTo = mappings.some(({ backing, shared, isReadOnly }) => backing === inode && shared && !isReadOnly);
  if (seals & Seals.F_SEAL_WRITE && mayBeStoredTo) fail('EBUSY');
  inode.seals |= seals;
  return 0;
}

function pipeOf({ inode }: OpenFile): Pipe {
  return inode instanceof Pipe ? inode : fail('EBADF');
}

function controlFile(call: Call, file: OpenFile, command: number, argument: number): Outcome {
  const value = argument | 0;
  switch (command) {
    case F.F_SETFL:
      return setStatusFlags(call, file, value);
    case F.F_GETLK:
    case F.F_OFD_GETLK:
      return getLock(call, file, command === F.F_GETLK ? 'record' : 'openFile', argument);
    case F.F_SETLK:
    case F.F_SETLKW:
      return setLock(call, file, 'record', argument, command === F.F_SETLKW);
    case F.F_OFD_SETLK:
    case F.F_OFD_SETLKW:
      return setLock(call, file, 'openFile', argument, command === F.F_OFD_SETLKW);
    case F.F_FREESP:
      return freeSpace(call, file, argument);
    case F.F_SETOWN:
      return setOwner(call, file, value < 0 ? F_OWNER_PGRP : F_OWNER_PID, Math.abs(value));
    case F.F_SETOWN_EX:
      return setOwner(call, file, call.memory.readInt(argument), call.memory.readInt(argument + 4));
    case F.F_GETOWN:
      return (file.signalOwner?.type === F_OWNER_PGRP ? -1 : 1) * (file.signalOwner?.id ?? 0);
    case F.F_GETOWN_EX:
      return getOwner(call, file, argument);
    case F.F_SETSIG:
      file.readySignal = value < 0 || value > LAST_SIGNAL ? fail('EINVAL') : value;
      return 0;
    case F.F_GETSIG:
      return file.readySignal;
    case F.F_SETPIPE_SZ:
      return pipeOf(file).resize(call.process.credentials, value >>> 0);
    case F.F_GETPIPE_SZ:
      return pipeOf(file).buffer.capacity;
    case F.F_ADD_SEALS:
      return addSeals(call, file, value);
    case F.F_GET_SEALS:
      return sealable(file).seals;
    case F.F_NOTIFY:
      if (value === 0) return 0;
      if (!file.inode.isDirectory) fail('ENOTDIR');
      throw new NotModelled('F_NOTIFY');
    case F.F_SETLEASE:
    case F.F_GETLEASE:
      throw new NotModelled(arg.nameOf(F, command)!);
    default:
      return fail('EINVAL');
  }
}

/** The commands that are answered here work on a descriptor opened with O_PATH too. */
function fcntl(call: Call, fd: number, command: number, argument: number): Outcome {
  const { descriptors } = call.process;
  switch (command) {
    case F.F_DUPFD:
    case F.F_DUPFD_CLOEXEC:
      descriptors.get(fd);
      if (argument >>> 0 >= call.process.limit(Resource.RLIMIT_NOFILE)) fail('EINVAL');
      return duplicate(call, fd, argument >>> 0, command === F.F_DUPFD_CLOEXEC);
    case F.F_GETFD:
      return Number(descriptors.get(fd).closeOnExec);
    case F.F_SETFD:
      descriptors.get(fd).closeOnExec = (argument & DescriptorFlags.FD_CLOEXEC) !== 0;
      return 0;
    case F.F_GETFL:
      return descriptors.get(fd).file.flags;
    default:
      return withFile(call, fd, (file) => controlFile(call, file, command, argument));
  }
}

function ioctl(call: Call, fd: number, request: number, argument: number): Outcome {
  const file = call.file(fd);
  switch (request) {
    case FileRequests.FIOCLEX:
    case FileRequests.FIONCLEX:
      return fcntl(call, fd, F.F_SETFD, Number(request === FileRequests.FIOCLEX));
    case FileRequests.FIONBIO:
    case FileRequests.FIOASYNC: {
      const flag = request === FileRequests.FIONBIO ? O_NONBLOCK : O_ASYNC;
      return setStatusFlags(call, file, call.memory.readInt(argument) ? file.flags | flag : file.flags & ~flag);
    }
    default:
      return file.ioctl(call, request, argument);
  }
}

function showOwner(address: number, { memory }: arg.ShowContext): string {
  return `{type=${arg.nameOf(OwnerTypes, memory.readInt(address))}, pid=${memory.readInt(address + 4)}}`;
}

const LOCK_QUERIES: readonly number[] = [F.F_GETLK, F.F_OFD_GETLK];
const LOCK_CHANGES: readonly number[] = [F.F_SETLK, F.F_SETLKW, F.F_OFD_SETLK, F.F_OFD_SETLKW, F.F_FREESP];
const WITHOUT_ARGUMENT: readonly number[] = [
  F.F_GETFD,
  F.F_GETFL,
  F.F_GETOWN,
  F.F_GETSIG,
  F.F_GETLEASE,
  F.F_GETPIPE_SZ,
  F.F_GET_SEALS,
];

/** The command at index 1 says what the argument is. */
function showArgument(value: number, context: arg.ShowContext): string | undefined {
  const command = context.call.args[1];
  if (LOCK_QUERIES.includes(command)) return showLock(value, context, true);
  if (LOCK_CHANGES.includes(command)) return showLock(value, context, false);
  if (WITHOUT_ARGUMENT.includes(command)) return undefined;
  if (command === F.F_GETOWN_EX || command === F.F_SETOWN_EX) return showOwner(value, context);
  if (command === F.F_SETFL) return showOpenFlags(value);
  if (command === F.F_SETFD) return arg.showFlags(DescriptorFlags, value);
  if (command === F.F_ADD_SEALS) return arg.showFlags(Seals, value);
  return arg.nameOf(F, command) ? String(value | 0) : arg.hex(value);
}

function showResult(result: number, context: arg.ShowContext): string {
  const command = context.call.args[1];
  if (command === F.F_GETFL) return `${arg.hex(result)} (flags ${showOpenFlags(result)})`;
  if (command === F.F_GETFD && result) return '0x1 (flags FD_CLOEXEC)';
  if (command === F.F_GET_SEALS && result) return `${arg.hex(result)} (seals ${arg.showFlags(Seals, result)})`;
  return command === F.F_DUPFD || command === F.F_DUPFD_CLOEXEC ? arg.showDescriptor(result, context) : String(result);
}

const givenArgument: arg.Argument = { type: 'long', show: showArgument };
const FILLING_COMMANDS: readonly number[] = [...LOCK_QUERIES, F.F_GETOWN_EX];
const fcntlArgument: arg.Argument = {
  ...givenArgument,
  kindFor: ({ args }) => ({ ...givenArgument, isOutput: FILLING_COMMANDS.includes(args[1]) }),
};
const ioctlArgument: arg.Argument = { ...arg.address, kindFor: ({ args }) => ioctlArgumentFor(args[1]) };

export const CONTROL_CALLS = [
  syscall('fcntl', ['desc'], [arg.descriptor, arg.choice(F), fcntlArgument], fcntl, {
    result: { type: 'long', show: showResult },
    abandon: abandonLock,
    waitsFor: 'fileLock',
  }),
  syscall('ioctl', ['desc'], [arg.descriptor, ioctlRequest, ioctlArgument], ioctl, { waitsFor: 'transfer' }),
];

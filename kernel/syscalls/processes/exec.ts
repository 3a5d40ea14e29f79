import type { ByteString } from '../../../common/bytes';
import { AtDirectory, AtFlags, LinuxAtFlags } from '../../../common/constants/files';
import { fail } from '../../errors';
import type { UserMemory } from '../../memory/user-memory';
import { argumentRoom, execute, MAX_ARGUMENT_BYTES } from '../../process/exec';
import { findProgram, programIn, type Program } from '../../process/find-program';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { checkFlags, fileAt, readPath } from '../files/paths';

const { AT_SYMLINK_NOFOLLOW } = AtFlags;
const { AT_EMPTY_PATH } = LinuxAtFlags;

/** The pointers of a vector that ends in NULL. A vector that is NULL itself is empty. */
function* pointersAt(memory: UserMemory, address: number): Generator<number> {
  for (let at = address; at !== 0 && memory.readLong(at) !== 0; at += 8) yield memory.readLong(at);
}

function readVector({ memory, process }: Call, address: number): ByteString[] {
  const strings: ByteString[] = [];
  let room = argumentRoom(process);
  for (const pointer of pointersAt(memory, address)) {
    const text = memory.readString(pointer, MAX_ARGUMENT_BYTES);
    room -= text.length + 8;
    if (text.length === MAX_ARGUMENT_BYTES || room < 0) fail('E2BIG');
    strings.push(text);
  }
  return strings;
}

/** A program always gets an `argv[0]`. */
function start(call: Call, program: Program, argvAddress: number, environment: number): number {
  const argv = readVector(call, argvAddress);
  execute(call.thread, program, argv.length > 0 ? argv : [''], readVector(call, environment));
  return 0;
}

function execve(call: Call, path: number, argv: number, environment: number): number {
  return start(call, findProgram(call.process, readPath(call, path)), argv, environment);
}

function programAt(call: Call, dirfd: number, address: number, flags: number): Program {
  const { process } = call;
  const path = readPath(call, address, (flags & AT_EMPTY_PATH) !== 0);
  if (dirfd === AtDirectory.AT_FDCWD || path.startsWith('/'))
    return findProgram(process, path, { last: flags & AT_SYMLINK_NOFOLLOW ? 'noFollow' : 'follow' });
  const { file, closeOnExec } = process.descriptors.get(dirfd);
  // An interpreter reaches its script through the descriptor, so that must stay open.
  const scriptPath = closeOnExec ? undefined : `/dev/fd/${dirfd}${path && `/${path}`}`;
  return programIn(process, path === '' ? file : fileAt(call, dirfd, address, flags), scriptPath);
}

function execveat(call: Call, dirfd: number, path: number, argv: number, environment: number, flags: number): number {
  checkFlags(flags, AT_EMPTY_PATH | AT_SYMLINK_NOFOLLOW);
  return start(call, programAt(call, dirfd, path, flags), argv, environment);
}

const vector = arg.input((address, { memory, stringLimit }) => {
  const shown: string[] = [];
  for (const pointer of pointersAt(memory, address)) {
    if (shown.length === stringLimit) return `[${[...shown, '...'].join(', ')}]`;
    shown.push(arg.quote(memory.readString(pointer, stringLimit + 1), stringLimit));
  }
  return `[${shown.join(', ')}]`;
});

const variables = arg.input((address, { memory }) => {
  const count = [...pointersAt(memory, address)].length;
  return `${arg.hex(address)} /* ${count} var${count === 1 ? '' : 's'} */`;
});

export const EXEC_CALLS = [
  syscall('execve', ['file', 'process'], [arg.path, vector, variables], execve, {
    needsFrames: true,
    life: 'executes',
  }),
  syscall(
    'execveat',
    ['file', 'desc', 'process'],
    [arg.directoryDescriptor, arg.path, vector, variables, arg.flags({ AT_SYMLINK_NOFOLLOW, AT_EMPTY_PATH })],
    execveat,
    { needsFrames: true, life: 'executes' },
  ),
];

import { OpenFlags, RandomFlags, SparseWhence, TransferFlags, Whence } from '../../../common/constants/files';
import { fail, MemoryFault } from '../../errors';
import { giveRandomBytes } from '../../files/devices';
import type { OpenFile } from '../../files/open-file';
import { readSmall, seekOrdinary, writeSmall } from '../../files/small-transfers';
import { readSpans, Transfer, userSpan, type Span } from '../../files/transfer';
import { KEEPS_FILE, withFile } from '../../files/waiting';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall, type Syscall, type SyscallOptions } from '../entry/row';
import { checkFlags } from './paths';
import { vectorIn, vectorOut } from './show';

type Direction = 'read' | 'write';

/** As the offset of `preadv2` or `pwritev2`, it means the open file's own. */
const OWN_OFFSET = -1;
const MAX_RANDOM_BYTES = 2 ** 25 - 1;
const ALL_TRANSFER_FLAGS = Object.values(TransferFlags).reduce((all: number, flag) => all | flag, 0);

export function checkDirection(file: OpenFile, direction: Direction): OpenFile {
  const isAllowed = direction === 'read' ? file.isReadable : file.isWritable;
  return isAllowed ? file : fail('EBADF');
}

/**
 * One attempt of a read or a write. If it cannot finish, it waits; under O_NONBLOCK it returns what it has moved, or
 * fails with EAGAIN if that is nothing. A bad address, too, is an error only if nothing was moved before it.
 */
export function move(call: Call, file: OpenFile, direction: Direction, spans: readonly Span[]): Outcome {
  const transfer = new Transfer(call.memory, spans, call.progress);
  try {
    const wait = direction === 'read' ? file.read(call, transfer) : file.write(call, transfer);
    call.progress = transfer.done;
    if (!wait) return transfer.done;
    if (!file.isNonBlocking) return wait;
  } catch (error) {
    if (!(error instanceof MemoryFault) || transfer.done === 0) throw error;
  }
  return transfer.done || fail('EAGAIN');
}

function moveBuffer(call: Call, file: OpenFile, direction: Direction, address: number, length: number): Outcome {
  checkDirection(file, direction);
  return move(call, file, direction, [userSpan(address, length)]);
}

function read(call: Call, fd: number, address: number, length: number): Outcome {
  return withFile(call, fd, (file) => moveBuffer(call, file, 'read', address, length));
}

function write(call: Call, fd: number, address: number, length: number): Outcome {
  return withFile(call, fd, (file) => moveBuffer(call, file, 'write', address, length));
}

/** Uses a file at another offset, and leaves its own as it was. */
export function atOffset<T>(file: OpenFile, offset: number, use: () => T): T {
  const own = file.offset;
  if (offset < 0) fail('EINVAL');
  if (!file.isSeekable) fail('ESPIPE');
  file.offset = offset;
  try {
    return use();
  } finally {
    file.offset = own;
  }
}

/** A negative offset is refused before the descriptor is looked at. A file that has offsets never waits. */
function withFileAt(call: Call, fd: number, offset: number, use: (file: OpenFile) => Outcome): Outcome {
  if (offset < 0) fail('EINVAL');
  const file = call.file(fd);
  return atOffset(file, offset, () => use(file));
}

function pread(call: Call, fd: number, address: number, length: number, offset: number): Outcome {
  return withFileAt(call, fd, offset, (file) => moveBuffer(call, file, 'read', address, length));
}

function pwrite(call: Call, fd: number, address: number, length: number, offset: number): Outcome {
  return withFileAt(call, fd, offset, (file) => moveBuffer(call, file, 'write', address, length));
}

function moveVector(call: Call, file: OpenFile, direction: Direction, vector: number, count: number): Outcome {
  checkDirection(file, direction);
  const spans = readSpans(call.memory, vector, count);
  return spans.some(({ length }) => length > 0) ? move(call, file, direction, spans) : 0;
}

function readv(call: Call, fd: number, vector: number, count: number): Outcome {
  return withFile(call, fd, (file) => moveVector(call, file, 'read', vector, count));
}

function writev(call: Call, fd: number, vector: number, count: number): Outcome {
  return withFile(call, fd, (file) => moveVector(call, file, 'write', vector, count));
}

function preadv(call: Call, fd: number, vector: number, count: number, offset: number): Outcome {
  return withFileAt(call, fd, offset, (file) => moveVector(call, file, 'read', vector, count));
}

function pwritev(call: Call, fd: number, vector: number, count: number, offset: number): Outcome {
  return withFileAt(call, fd, offset, (file) => moveVector(call, file, 'write', vector, count));
}

/** Uses a file as if it had the status flags that some `TransferFlags` stand for. */
function underFlags(file: OpenFile, flags: number, use: () => Outcome): Outcome {
  const own = file.flags;
  if (flags & ~ALL_TRANSFER_FLAGS) fail('EOPNOTSUPP');
  if (flags & TransferFlags.RWF_APPEND) file.flags |= OpenFlags.O_APPEND;
  if (flags & TransferFlags.RWF_NOWAIT) file.flags |= OpenFlags.O_NONBLOCK;
  try {
    return use();
  } finally {
    file.flags = own;
  }
}

/** The handler of `preadv2` or `pwritev2`. */
function vectorWithFlags(direction: Direction): Syscall['handler'] {
  return (call, fd, vector, count, offset, _upperHalf, flags) => {
    const use = (file: OpenFile): Outcome =>
      underFlags(file, flags, () => moveVector(call, file, direction, vector, count));
    return offset === OWN_OFFSET ? withFile(call, fd, use) : withFileAt(call, fd, offset, use);
  };
}

function lseek(call: Call, fd: number, offset: number, whence: number): number {
  return call.file(fd).seek(offset, whence);
}

function getrandom({ kernel, memory }: Call, address: number, length: number, flags: number): number {
  const { GRND_NONBLOCK, GRND_RANDOM, GRND_INSECURE } = RandomFlags;
  checkFlags(flags, GRND_NONBLOCK | (flags & GRND_RANDOM ? GRND_RANDOM : GRND_INSECURE));
  const transfer = new Transfer(memory, [userSpan(address, Math.min(length, MAX_RANDOM_BYTES))]);
  giveRandomBytes(kernel, transfer);
  return transfer.done;
}

const READ = [arg.source, arg.bytesOut, arg.byteCount];
const WRITE = [arg.destination, arg.bytesIn(2), arg.byteCount];
const READ_VECTOR = [arg.source, vectorOut, arg.int];
const WRITE_VECTOR = [arg.destination, vectorIn, arg.int];
/** The unused register would hold the offset's upper half on a 32-bit machine. */
const OFFSET_AND_FLAGS = [arg.long, { type: 'long', show: () => undefined } as const, arg.flags(TransferFlags)];
const whence = arg.choice({ ...Whence, ...SparseWhence });
const MAY_WAIT: SyscallOptions = { ...KEEPS_FILE, waitsFor: 'transfer' };

export const IO_CALLS = [
  syscall('read', ['desc'], READ, read, { ...MAY_WAIT, shortCut: readSmall }),
  syscall('write', ['desc'], WRITE, write, { ...MAY_WAIT, shortCut: writeSmall }),
  syscall('pread64', ['desc'], [...READ, arg.long], pread),
  syscall('pwrite64', ['desc'], [...WRITE, arg.long], pwrite),
  syscall('readv', ['desc'], READ_VECTOR, readv, MAY_WAIT),
  syscall('writev', ['desc'], WRITE_VECTOR, writev, MAY_WAIT),
  syscall('preadv', ['desc'], [...READ_VECTOR, arg.long], preadv),
  syscall('pwritev', ['desc'], [...WRITE_VECTOR, arg.long], pwritev),
  syscall('preadv2', ['desc'], [...READ_VECTOR, ...OFFSET_AND_FLAGS], vectorWithFlags('read'), MAY_WAIT),
  syscall('pwritev2', ['desc'], [...WRITE_VECTOR, ...OFFSET_AND_FLAGS], vectorWithFlags('write'), MAY_WAIT),
  syscall('lseek', ['desc'], [arg.descriptor, arg.long, whence], lseek, { shortCut: seekOrdinary }),
  syscall('getrandom', [], [arg.bytesOut, arg.size, arg.flags(RandomFlags)], getrandom),
];

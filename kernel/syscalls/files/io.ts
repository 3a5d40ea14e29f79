import { OpenFlags, RandomFlags, SparseWhence, TransferFlags, Whence } from '../../../common/constants/files';
import { fail, MemoryFault } from '../../errors';
import { giveRandomBytes } from '../../files/devices';
import type { OpenFile } from '../../files/open-file';
import { readSmall, seekOrdinary, writeSmall } from '../../files/small-transfers';
import { readSpans, Transfer, userSpan, type Span } from '../../files/transfer';
import { KEEPS_FILE, withFile } from '../../files/waiting';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall, type SyscallOptions } from '../entry/row';
import { checkFlags } from './paths';
import { vectorIn, vectorOut } from './show';

type Direction = 'read' | 'write';

const MAX_RANDOM_BYTES = 2 ** 25 - 1;
const ALL_TRANSFER_FLAGS = Object.values(TransferFlags).reduce((all: number, flag) => all | flag, 0);

export function checkDirection(file: OpenFile, direction: Direction): OpenFile {
  return (direction === 'read' ? file.isReadable : file.isWritable) ? file : fail('EBADF');
}

/** A bad address is an error only if nothing was moved before it. */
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

function plain(call: Call, direction: Direction, fd: number, address: number, length: number): Outcome {
  return withFile(call, fd, (file) =>
    move(call, checkDirection(file, direction), direction, [userSpan(address, length)]),
  );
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

function positional(
  call: Call,
  direction: Direction,
  fd: number,
  address: number,
  length: number,
  offset: number,
): Outcome {
  if (offset < 0) fail('EINVAL');
  return atOffset(call.file(fd), offset, () => plain(call, direction, fd, address, length));
}

function moveVector(call: Call, file: OpenFile, direction: Direction, vector: number, count: number): Outcome {
  checkDirection(file, direction);
  const spans = readSpans(call.memory, vector, count);
  return spans.some(({ length }) => length > 0) ? move(call, file, direction, spans) : 0;
}

/** `flags` change how the file behaves, for this call only. */
function vectored(
  call: Call,
  direction: Direction,
  [fd, vector, count]: readonly number[],
  offset?: number,
  flags = 0,
): Outcome {
  if (offset !== undefined && offset < 0) fail('EINVAL');
  return withFile(call, fd, (file) => {
    const own = file.flags;
    const run = (): Outcome => moveVector(call, file, direction, vector, count);
    if (flags & ~ALL_TRANSFER_FLAGS) fail('EOPNOTSUPP');
    file.flags |=
      (flags & TransferFlags.RWF_APPEND ? OpenFlags.O_APPEND : 0) |
      (flags & TransferFlags.RWF_NOWAIT ? OpenFlags.O_NONBLOCK : 0);
    try {
      return offset === undefined ? run() : atOffset(file, offset, run);
    } finally {
      file.flags = own;
    }
  });
}

function vectorHandler(direction: Direction): (call: Call, ...args: number[]) => Outcome {
  return (call, ...args) => {
    const [offset, , flags]: (number | undefined)[] = args.slice(3);
    return vectored(call, direction, args, flags !== undefined && offset === -1 ? undefined : offset, flags);
  };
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
const MAY_WAIT: SyscallOptions = { ...KEEPS_FILE, waitsFor: 'transfer' };

export const IO_CALLS = [
  syscall('read', ['desc'], READ, (call, fd, address, length) => plain(call, 'read', fd, address, length), {
    ...MAY_WAIT,
    shortCut: readSmall,
  }),
  syscall('write', ['desc'], WRITE, (call, fd, address, length) => plain(call, 'write', fd, address, length), {
    ...MAY_WAIT,
    shortCut: writeSmall,
  }),
  syscall('pread64', ['desc'], [...READ, arg.long], (call, fd, address, length, offset) =>
    positional(call, 'read', fd, address, length, offset),
  ),
  syscall('pwrite64', ['desc'], [...WRITE, arg.long], (call, fd, address, length, offset) =>
    positional(call, 'write', fd, address, length, offset),
  ),
  syscall('readv', ['desc'], READ_VECTOR, vectorHandler('read'), MAY_WAIT),
  syscall('writev', ['desc'], WRITE_VECTOR, vectorHandler('write'), MAY_WAIT),
  syscall('preadv', ['desc'], [...READ_VECTOR, arg.long], vectorHandler('read')),
  syscall('pwritev', ['desc'], [...WRITE_VECTOR, arg.long], vectorHandler('write')),
  syscall('preadv2', ['desc'], [...READ_VECTOR, ...OFFSET_AND_FLAGS], vectorHandler('read'), MAY_WAIT),
  syscall('pwritev2', ['desc'], [...WRITE_VECTOR, ...OFFSET_AND_FLAGS], vectorHandler('write'), MAY_WAIT),
  syscall(
    'lseek',
    ['desc'],
    [arg.descriptor, arg.long, arg.choice({ ...Whence, ...SparseWhence })],
    (call, fd, offset, whence) => call.file(fd).seek(offset, whence),
    { shortCut: seekOrdinary },
  ),
  syscall('getrandom', [], [arg.bytesOut, arg.size, arg.flags(RandomFlags)], getrandom),
];

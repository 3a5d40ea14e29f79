import { FlockOperations, LockTypes, Whence } from '../../../common/constants/files';
import { fail } from '../../errors';
import { LockTable, type Lock } from '../../files/locks';
import type { OpenFile } from '../../files/open-file';
import { truncate } from '../../files/open-regular-file';
import { RegularFile } from '../../files/regular-file';
import { KEEPS_FILE, withFile } from '../../files/waiting';
import { Struct } from '../../memory/struct';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';
import { checkDirection } from './io';

const { F_RDLCK, F_WRLCK, F_UNLCK } = LockTypes;
const { LOCK_SH, LOCK_EX, LOCK_NB, LOCK_UN } = FlockOperations;
const END_OF_OFFSETS = 2n ** 63n;

const Flock = new Struct(32, {
  type: [0, 'i16'],
  whence: [2, 'i16'],
  start: [8, 'i64'],
  length: [16, 'i64'],
  pid: [24, 'i32'],
});

/** A length of zero runs for ever, and a negative one backwards. Offsets this large need more than a double. */
function rangeOf({ memory }: Call, file: OpenFile, address: number): Pick<Lock, 'start' | 'end'> {
  const [offset, length] = [8, 16].map((field) => BigInt.asIntN(64, memory.readBits(address + field)));
  const from = BigInt(file.originFor(Flock.read(memory, address).whence)) + offset;
  if (from >= END_OF_OFFSETS) fail('EOVERFLOW');
  const to = length === 0n ? END_OF_OFFSETS : from + length;
  const [start, end] = length < 0n ? [to, from] : [from, to];
  if (start < 0n) fail('EINVAL');
  if (end > END_OF_OFFSETS) fail('EOVERFLOW');
  return { start: Number(start), end: end === END_OF_OFFSETS ? Infinity : Number(end) };
}

function lockOf({ process, site, args }: Call, file: OpenFile, kind: Lock['kind'], isExclusive: boolean): Lock {
  const owner = kind === 'record' ? process : file;
  return { kind, owner, inode: file.inode, isExclusive, start: 0, end: Infinity, pid: process.pid, fd: args[0], site };
}

function readRequest(call: Call, file: OpenFile, kind: Lock['kind'], address: number): { type: number; lock: Lock } {
  const { type } = Flock.read(call.memory, address);
  const lock = { ...lockOf(call, file, kind, type === F_WRLCK), ...rangeOf(call, file, address) };
  return arg.nameOf(LockTypes, type) ? { type, lock } : fail('EINVAL');
}

function checkPid({ memory }: Call, kind: Lock['kind'], address: number): void {
  if (kind === 'openFile' && Flock.read(memory, address).pid !== 0) fail('EINVAL');
}

export function getLock(call: Call, file: OpenFile, kind: Lock['kind'], address: number): number {
  const { memory, kernel } = call;
  const given = Flock.read(memory, address);
  if (kind === 'record' && given.type !== F_RDLCK && given.type !== F_WRLCK) fail('EINVAL');
  const { type, lock } = readRequest(call, file, kind, address);
  checkPid(call, kind, address);
  const table = kernel.subsystem(LockTable);
  const found = type === F_UNLCK ? table.ownedWithin(lock).at(0) : table.blockersOf(lock).at(0);
  if (!found) {
    memory.write(address, Uint8Array.of(F_UNLCK, 0));
    return 0;
  }
  const { isExclusive, start, end } = found;
  const pid = found.kind === 'record' ? found.pid : -1;
  Flock.write(memory, address, {
    type: isExclusive ? F_WRLCK : F_RDLCK,
    start,
    length: end < Infinity ? end - start : 0,
    pid,
  });
  return 0;
}

export function setLock(call: Call, file: OpenFile, kind: Lock['kind'], address: number, mayWait: boolean): Outcome {
  const table = call.kernel.subsystem(LockTable);
  const waitedFor = table.waiting.get(call);
  if (waitedFor) {
    // A lock that came after its descriptor was closed would outlive the close that should have dropped it.
    if (kind === 'record' && call.process.descriptors.find(waitedFor.fd)?.file !== file) {
      table.waiting.delete(call);
      fail('EBADF');
    }
    return table.acquire(call, waitedFor, true) ?? 0;
  }
  const { type, lock } = readRequest(call, file, kind, address);
  if (type !== F_UNLCK) checkDirection(file, type === F_RDLCK ? 'read' : 'write');
  checkPid(call, kind, address);
  if (type !== F_UNLCK) return table.acquire(call, lock, mayWait) ?? 0;
  table.unlock(lock);
  return 0;
}

/** Solaris's way to truncate a file, or to punch a hole in it. */
export function freeSpace(call: Call, file: OpenFile, address: number): number {
  const { inode } = checkDirection(file, 'write');
  const { start, end } = rangeOf(call, file, address);
  if (!(inode instanceof RegularFile)) fail('EINVAL');
  truncate(call, inode, end === Infinity ? start : inode.size);
  if (end < Infinity) inode.punchHole(start, end);
  return 0;
}

/** Changing the type of a lock is not atomic: the old one goes first, even if the new one cannot be had. */
function flock(call: Call, fd: number, operation: number): Outcome {
  const type = operation & ~LOCK_NB;
  if (type !== LOCK_SH && type !== LOCK_EX && type !== LOCK_UN) fail('EINVAL');
  return withFile(call, fd, (file) => {
    const table = call.kernel.subsystem(LockTable);
    const lock = lockOf(call, file, 'flock', type === LOCK_EX);
    if (type !== LOCK_UN && !file.isReadable && !file.isWritable) fail('EBADF');
    if (table.ownedWithin(lock).length > 0) table.unlock(lock);
    return type === LOCK_UN ? 0 : (table.acquire(call, lock, !(operation & LOCK_NB)) ?? 0);
  });
}

export function abandonLock(call: Call): void {
  call.kernel.subsystemIfAny(LockTable)?.waiting.delete(call);
  KEEPS_FILE.abandon(call);
}

export function showLock(address: number, { memory }: arg.ShowContext, showsPid: boolean): string {
  const { type, whence, start, length, pid } = Flock.read(memory, address);
  const range = `l_whence=${arg.nameOf(Whence, whence) ?? whence}, l_start=${start}, l_len=${length}`;
  return `{l_type=${arg.nameOf(LockTypes, type) ?? type}, ${range}${showsPid ? `, l_pid=${pid}` : ''}}`;
}

export const LOCK_CALLS = [
  syscall('flock', ['desc'], [arg.descriptor, arg.flags(FlockOperations)], flock, {
    abandon: abandonLock,
    waitsFor: 'fileLock',
  }),
];

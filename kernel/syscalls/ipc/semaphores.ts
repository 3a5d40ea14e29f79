import { IpcFlags, SemCommands, SemFlags, SemListCommands } from '../../../common/constants/ipc';
import { fail } from '../../errors';
import { READ, WRITE } from '../../ipc/ipc-object';
import { SemaphoreRequest, SemaphoreSet, type Operation } from '../../ipc/semaphore-set';
import { IPC_LIMITS, SystemV } from '../../ipc/system-v';
import { Struct } from '../../memory/struct';
import type { UserMemory } from '../../memory/user-memory';
import { relativeDeadline } from '../../threads/deadlines';
import { timespecIn } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';
import * as ipc from './common';

const { GETPID, GETVAL, GETALL, GETNCNT, GETZCNT, SETVAL, SETALL } = SemCommands;
const { SEM_STAT, SEM_STAT_ANY, SEM_INFO } = SemListCommands;
const { SEMMNI, SEMMSL, SEMOPM, SEMVMX } = IPC_LIMITS;
const UNDO_RECORD_SIZE = 20;

const Status = new Struct(104, {
  ...ipc.PERMISSION_FIELDS,
  otime: [48, 'i64'],
  ctime: [64, 'i64'],
  nsems: [80, 'i64'],
});
const SemBuf = new Struct(6, { number: [0, 'u16'], change: [2, 'i16'], flags: [4, 'i16'] });

function semget(call: Call, key: number, count: number, flags: number): number {
  if (count < 0 || count > SEMMSL) fail('EINVAL');
  const make = (): SemaphoreSet => new SemaphoreSet(call, key, flags, count || fail('EINVAL'));
  return call.kernel.subsystem(SystemV).semaphoreSets.get(call, key, flags, make, (set) => count <= set.members.length);
}

function readOperations(memory: UserMemory, address: number, count: number): Operation[] {
  return Array.from({ length: count }, (_, index) => SemBuf.read(memory, address + index * SemBuf.size));
}

function submit(call: Call, id: number, address: number, count: number): SemaphoreRequest {
  if (count > SEMOPM) fail('E2BIG');
  const operations = readOperations(call.memory, address, count || fail('EINVAL'));
  const set = call.kernel.subsystem(SystemV).semaphoreSets.withId(id);
  if (operations.some(({ number }) => number >= set.members.length)) fail('EFBIG');
  const request = new SemaphoreRequest(set, call.thread, operations);
  set.checkAccess(call.process.credentials, request.alters ? WRITE : READ);
  set.submit(call, request);
  return request;
}

function semtimedop(call: Call, id: number, address: number, count: number, timeout = 0): Outcome {
  const until = relativeDeadline(call, timeout);
  const request = call.recall(SemaphoreRequest) ?? call.remember(submit(call, id, address, count));
  return request.set.resultOf(call, request, until);
}

function abandon(call: Call): void {
  const request = call.recall(SemaphoreRequest);
  request?.set.waiting.delete(request);
}

function checked(value: number): number {
  return value < 0 || value > SEMVMX ? fail('ERANGE') : value;
}

function query(call: Call, set: SemaphoreSet, number: number, command: number, address: number): number {
  set.checkAccess(call.process.credentials, READ);
  for (const member of command === GETALL ? set.members : [set.member(number)]) call.acquire(member);
  if (command === GETVAL) return set.member(number).value;
  if (command === GETPID) return set.member(number).lastPid;
  if (command !== GETALL) return set.countWaiting(number, command === GETZCNT);
  call.memory.write(address, new Uint8Array(Uint16Array.from(set.members, ({ value }) => value).buffer));
  return 0;
}

function writeInfo({ memory }: Call, address: number, sets: readonly SemaphoreSet[] | undefined): void {
  const all = SEMMNI * SEMMSL;
  const usage = sets
    ? [sets.length, SEMVMX, ipc.sum(sets, ({ members }) => members.length)]
    : [UNDO_RECORD_SIZE, SEMVMX, SEMVMX];
  memory.write(address, new Uint8Array(Int32Array.of(all, SEMMNI, all, all, SEMMSL, SEMOPM, SEMOPM, ...usage).buffer));
}

/** `argument` is the `union semun`: a value for SETVAL, and otherwise an address. */
function semctl(call: Call, id: number, number: number, command: number, argument: number): number {
  const { semaphoreSets: sets } = call.kernel.subsystem(SystemV);
  const { memory, process } = call;
  if (id < 0) fail('EINVAL');
  switch (command) {
    case GETVAL:
    case GETPID:
    case GETNCNT:
    case GETZCNT:
    case GETALL:
      return query(call, sets.withId(id), number, command, argument);
    case SETVAL: {
      const value = checked(argument | 0);
      const set = sets.withId(id);
      set.member(number);
      set.checkAccess(process.credentials, WRITE);
      set.setValues(call, number, [value]);
      return 0;
    }
    case SETALL: {
      const set = sets.withId(id);
      set.checkAccess(process.credentials, WRITE);
      set.setValues(call, 0, [...new Uint16Array(memory.read(argument, 2 * set.members.length).buffer)].map(checked));
      return 0;
    }
    case ipc.IPC_STAT:
    case SEM_STAT:
    case SEM_STAT_ANY:
      return ipc.reportStatus(call, sets, [id, command, SEM_STAT], (set) => {
        const { operatedAt: otime, changedAt: ctime, members } = set;
        Status.write(memory, argument, { ...ipc.permissionsOf(set), otime, ctime, nsems: members.length });
      });
    case ipc.IPC_SET:
      return ipc.setOwnership(call, sets, id, argument);
    case ipc.IPC_RMID:
      sets.remove(ipc.owned(call, sets, id));
      return 0;
    case ipc.IPC_INFO:
    case SEM_INFO:
      writeInfo(call, argument, command === SEM_INFO ? sets.all() : undefined);
      return sets.highestSlot;
    default:
      return fail('EINVAL');
  }
}

const operations = arg.input((at, { call, memory, stringLimit }) => {
  const [, , count] = call.args;
  const shown = readOperations(memory, at, Math.min(count, stringLimit)).map(({ number, change, flags }) => {
    const names = arg.showFlags({ ...SemFlags, IPC_NOWAIT: IpcFlags.IPC_NOWAIT }, flags & 0xffff);
    return `{sem_num=${number}, sem_op=${change}, sem_flg=${names}}`;
  });
  return `[${shown.join(', ')}${count > stringLimit ? ', ...' : ''}]`;
});

const controlArguments = [
  arg.int,
  arg.int,
  ipc.commands(SemCommands, SemListCommands),
  ipc.status('sem', Status, SEM_STAT),
];

export const SEMAPHORE_CALLS = [
  syscall('semget', ['ipc'], [ipc.key, arg.int, ipc.flagsAndMode()], semget),
  syscall('semop', ['ipc'], [arg.int, operations, arg.uint], semtimedop, { abandon, waitsFor: 'semaphore' }),
  syscall('semtimedop', ['ipc'], [arg.int, operations, arg.uint, timespecIn], semtimedop, {
    abandon,
    waitsFor: 'semaphore',
  }),
  syscall('semctl', ['ipc'], controlArguments, semctl),
];

import { LinuxPollEvents, PollBands, PollEvents } from '../../../common/constants/files';
import { Resource } from '../../../common/constants/processes';
import { message } from '../../../common/messages/message';
import { MILLISECOND } from '../../clock';
import { fail } from '../../errors';
import type { OpenFile } from '../../files/open-file';
import { readiness } from '../../files/waiting';
import { Struct } from '../../memory/struct';
import { readOptionalMask, waitUnderMask } from '../../signal/masks';
import { signalSetIn } from '../../signal/show';
import { noteIdleCall } from '../../time/polling';
import { TIMESPEC, timespecIn, TIMEVAL, type TimeFormat } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';
import type { StatedTraits } from '../entry/traits';
import { showArray } from './show';

const { POLLIN, POLLOUT, POLLPRI, POLLERR, POLLHUP, POLLNVAL } = PollEvents;
const EVENT_NAMES = { ...PollEvents, ...PollBands, ...LinuxPollEvents };
/** What puts a descriptor in each of the three sets of `select`. */
const SET_EVENTS = [POLLIN | POLLHUP | POLLERR, POLLOUT | POLLERR, POLLPRI];
const SET_NAMES = ['in', 'out', 'except'];

const PollEntry = new Struct(8, { fd: [0, 'i32'], events: [4, 'u16'], happened: [6, 'u16'] });

/** Nothing if the time is up. The time-out counts from the first attempt. */
function waitForAny(call: Call, files: readonly OpenFile[], nanoseconds: number): Outcome | undefined {
  const until = call.deadline(nanoseconds);
  if (nanoseconds === 0) noteIdleCall(call.thread);
  if (until <= call.kernel.clock.now) return undefined;
  const forUser = files.some(({ waitsForUser }) => waitsForUser);
  return {
    why: message('blocked.noDescriptorReady'),
    on: files.flatMap(({ pollChannels }) => pollChannels),
    until,
    restart: 'never',
    forUser,
  };
}

function poll(call: Call, address: number, count: number, nanoseconds: number): Outcome {
  const { memory, process } = call;
  if (count > process.limit(Resource.RLIMIT_NOFILE)) fail('EINVAL');
  const view = memory.readView(address, count * PollEntry.size);
  const files: OpenFile[] = [];
  let ready = 0;
  for (let at = 0; at < view.byteLength; at += PollEntry.size) {
    const fd = view.getInt32(at, true);
    const file = process.descriptors.find(fd)?.file;
    let happened: number = fd < 0 ? 0 : POLLNVAL;
    if (file && !file.isPathOnly) {
      happened = readiness(call, file) & (view.getUint16(at + 4, true) | POLLERR | POLLHUP);
      files.push(file);
    }
    if (happened) ready++;
    memory.write(address + at + 6, Uint8Array.of(happened, happened >> 8));
  }
  return ready || (waitForAny(call, files, nanoseconds) ?? 0);
}

function membersOf(bytes: Uint8Array, count: number): number[] {
  const members: number[] = [];
  for (let fd = 0; fd < count; fd++) if (bytes[fd >> 3] & (1 << (fd & 7))) members.push(fd);
  return members;
}

/** Sets are read and written in whole longs. */
function bytesInSet(count: number): number {
  return Math.ceil(count / 64) * 8;
}

function readSet(memory: Call['memory'], address: number, count: number): number[] {
  return address === 0 ? [] : membersOf(memory.read(address, bytesInSet(count)), count);
}

/** Linux looks no further than the descriptor table reaches, so a count that is too large does no harm. */
function usefulCount({ process }: Call, count: number): number {
  return Math.min(count, process.descriptors.capacity);
}

function selectSets(call: Call, given: number, addresses: readonly number[], nanoseconds: number): Outcome {
  const { memory, process } = call;
  const count = given < 0 ? fail('EINVAL') : usefulCount(call, given);
  const sets = addresses.map((address) => readSet(memory, address, count));
  const files = sets.flat().map((fd) => process.descriptors.get(fd).file);
  const ready = sets.map((set, index) =>
    set.filter((fd) => readiness(call, process.descriptors.get(fd).file) & SET_EVENTS[index]),
  );
  const total = ready.flat().length;
  const wait = total === 0 && waitForAny(call, files, nanoseconds);
  if (wait) return wait;
  ready.forEach((set, index) => {
    const bytes = new Uint8Array(bytesInSet(count));
    for (const fd of set) bytes[fd >> 3] |= 1 << (fd & 7);
    if (addresses[index] !== 0) memory.write(addresses[index], bytes);
  });
  return total;
}

/** Linux rewrites a time-out with what is left of it, also when a signal interrupts the call. */
function writeTimeLeft(call: Call, format: TimeFormat, address: number): void {
  if (address !== 0 && call.attempts > 0)
    format.write(call.memory, address, Math.max(0, call.deadline(0) - call.kernel.clock.now));
}

function withTimeout(
  call: Call,
  format: TimeFormat,
  address: number,
  attempt: (nanoseconds: number) => Outcome,
): Outcome {
  const outcome = attempt(address === 0 ? Infinity : format.read(call.memory, address));
  if (typeof outcome === 'number') writeTimeLeft(call, format, address);
  return outcome;
}

function ppoll(call: Call, address: number, count: number, timeout: number, mask: number, maskSize: number): Outcome {
  return withTimeout(call, TIMESPEC, timeout, (nanoseconds) =>
    waitUnderMask(call, readOptionalMask(call.memory, mask, maskSize), () => poll(call, address, count, nanoseconds)),
  );
}

/** A call has only six arguments, so the last of `pselect6` points to two more. */
function readMaskPair(memory: Call['memory'], pair: number): [address: number, size: number] {
  return [memory.readLong(pair), memory.readLong(pair + 8)];
}

function pselect(call: Call, count: number, ...[readable, writable, exceptional, timeout, pair]: number[]): Outcome {
  const mask = pair === 0 ? undefined : readOptionalMask(call.memory, ...readMaskPair(call.memory, pair));
  return withTimeout(call, TIMESPEC, timeout, (nanoseconds) =>
    waitUnderMask(call, mask, () => selectSets(call, count, [readable, writable, exceptional], nanoseconds)),
  );
}

function select(call: Call, count: number, ...[readable, writable, exceptional, timeout]: number[]): Outcome {
  return withTimeout(call, TIMEVAL, timeout, (nanoseconds) =>
    selectSets(call, count, [readable, writable, exceptional], nanoseconds),
  );
}

const entriesIn = arg.input((address, context) =>
  showArray(context.call.args[1], (index) => {
    const { fd, events } = PollEntry.read(context.memory, address + index * PollEntry.size);
    return fd < 0
      ? `{fd=${fd}}`
      : `{fd=${arg.showDescriptor(fd, context)}, events=${arg.showFlags(EVENT_NAMES, events)}}`;
  }),
);

function showPolled(result: number, { call: { args }, memory }: arg.ShowContext): string {
  const entries = Array.from({ length: args[1] }, (_, index) =>
    PollEntry.read(memory, args[0] + index * PollEntry.size),
  );
  const ready = entries.filter(({ happened }) => happened);
  const shown = showArray(
    ready.length,
    (index) => `{fd=${ready[index].fd}, revents=${arg.showFlags(EVENT_NAMES, ready[index].happened)}}`,
  );
  return `${result} (${result === 0 ? 'Timeout' : shown})`;
}

function showSet(address: number, { call, memory }: arg.ShowContext): string {
  return `[${readSet(memory, address, usefulCount(call, Math.max(0, call.args[0]))).join(' ')}]`;
}

function showSelected(result: number, context: arg.ShowContext, format: TimeFormat): string {
  const sets = SET_NAMES.map((name, index) => `${name} ${showSet(context.call.args[index + 1], context)}`);
  const timeout = context.call.args[4];
  const left = timeout ? [`left ${format.show(timeout, context)}`] : [];
  return `${result} (${result === 0 ? 'Timeout' : [...sets.filter((set) => !set.endsWith('[]')), ...left].join(', ')})`;
}

const SETS = [arg.int, ...SET_NAMES.map(() => arg.input(showSet))];
const maskPair = arg.input((address, context) => {
  const [mask, size] = readMaskPair(context.memory, address);
  return `{sigmask=${signalSetIn.show(mask, context)}, sigsetsize=${size}}`;
});
const polled: arg.Argument = { type: 'long', show: showPolled };
const selected = (format: TimeFormat): arg.Argument => ({
  type: 'long',
  show: (result, context) => showSelected(result, context, format),
});
const timevalIn = arg.input((address, context) => TIMEVAL.show(address, context));

export const POLLS: StatedTraits = { waitsFor: 'readiness', awaitsOutsider: true, usesUnlistedDescriptors: true };

export const POLLING_CALLS = [
  syscall(
    'poll',
    ['desc'],
    [entriesIn, arg.uint, arg.int],
    (call, address, count, milliseconds) =>
      poll(call, address, count, milliseconds < 0 ? Infinity : milliseconds * MILLISECOND),
    { result: polled, ...POLLS },
  ),
  syscall('ppoll', ['desc'], [entriesIn, arg.uint, timespecIn, signalSetIn, arg.size], ppoll, {
    result: polled,
    abandon: (call) => writeTimeLeft(call, TIMESPEC, call.args[2]),
    ...POLLS,
  }),
  syscall('select', ['desc'], [...SETS, timevalIn], select, {
    result: selected(TIMEVAL),
    abandon: (call) => writeTimeLeft(call, TIMEVAL, call.args[4]),
    ...POLLS,
  }),
  syscall('pselect6', ['desc'], [...SETS, timespecIn, maskPair], pselect, {
    result: selected(TIMESPEC),
    abandon: (call) => writeTimeLeft(call, TIMESPEC, call.args[4]),
    ...POLLS,
  }),
];

import { IntervalTimers, Resource } from '../../../common/constants/processes';
import { Signal, SignalNotification, SignalOrigin } from '../../../common/constants/signals';
import { SECOND } from '../../clock';
import { fail } from '../../errors';
import { Struct } from '../../memory/struct';
import type { UserMemory } from '../../memory/user-memory';
import { isSignal, readSignalValue, signalName } from '../../signal/signal-info';
import { timingClockNamed } from '../../time/clocks';
import { Timer } from '../../time/timer';
import { timersOf } from '../../time/timers';
import { TIMESPEC, TIMEVAL, type TimeFormat } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { clockId, TIMER_ABSTIME, timerFlags } from './clocks';

const { SIGEV_NONE, SIGEV_SIGNAL, SIGEV_THREAD_ID } = SignalNotification;

/** `struct sigevent`, which starts with the value. */
export const EventRecord = new Struct(20, { signal: [8, 'i32'], notify: [12, 'i32'], threadId: [16, 'i32'] });

/** A setting is two times: the interval, then the time to the next expiry. */
export function writeSetting(
  memory: UserMemory,
  address: number,
  format: TimeFormat,
  { interval, remaining }: Pick<Timer, 'interval' | 'remaining'>,
): number {
  format.write(memory, address, interval);
  format.write(memory, address + format.size, remaining);
  return 0;
}

function applySetting(call: Call, timer: Timer, format: TimeFormat, address: number, old: number, flags = 0): number {
  const { memory } = call;
  const interval = address && format.read(memory, address);
  const delay = address && format.read(memory, address + format.size);
  const isAbsolute = delay > 0 && flags & TIMER_ABSTIME;
  const expiry = isAbsolute ? format.read(memory, address + format.size, timer.clock.epoch) : timer.clock.now + delay;
  if (old) writeSetting(memory, old, format, timer);
  call.release(call.process);
  timer.set(delay > 0 ? expiry : undefined, interval);
  return 0;
}

function intervalTimer({ process }: Call, which: number): Timer {
  return timersOf(process).interval[which] ?? fail('EINVAL');
}

function getitimer(call: Call, which: number, address: number): number {
  return writeSetting(call.memory, address, TIMEVAL, intervalTimer(call, which));
}

function setitimer(call: Call, which: number, address: number, old: number): number {
  return applySetting(call, intervalTimer(call, which), TIMEVAL, address, old);
}

/** What was left is rounded, but never to zero, which would mean that there was no alarm. */
function alarm(call: Call, seconds: number): number {
  const timer = intervalTimer(call, IntervalTimers.ITIMER_REAL);
  const { remaining } = timer;
  timer.set(seconds > 0 ? timer.clock.now + seconds * SECOND : undefined);
  return remaining > 0 ? Math.max(Math.round(remaining / SECOND), 1) : 0;
}

function timerCreate({ thread, process, memory }: Call, clockNumber: number, event: number, idAddress: number): number {
  const timers = timersOf(process);
  const timerId = timers.nextId;
  const { signal, notify, threadId } = event
    ? EventRecord.read(memory, event)
    : { signal: Signal.SIGALRM, notify: SIGEV_SIGNAL, threadId: 0 };
  const clock = timingClockNamed(thread, clockNumber);
  if (timers.posix.size >= process.limit(Resource.RLIMIT_SIGPENDING)) fail('EAGAIN');
  if (!arg.nameOf(SignalNotification, notify) || (notify !== SIGEV_NONE && !isSignal(signal))) fail('EINVAL');
  const target =
    notify === SIGEV_THREAD_ID ? (process.threads.find(({ id }) => id === threadId) ?? fail('EINVAL')) : undefined;
  const value = event ? readSignalValue(memory, event) : { value: timerId };
  const info = { signal, code: SignalOrigin.SI_TIMER, timerId, ...value };
  memory.writeInt(idAddress, timerId);
  timers.posix.set(timers.nextId++, new Timer(process, clock, notify === SIGEV_NONE ? undefined : info, target));
  return 0;
}

function posixTimer({ process }: Call, id: number): Timer {
  return timersOf(process).posix.get(id) ?? fail('EINVAL');
}

function timerSettime(call: Call, id: number, flags: number, address: number, old: number): number {
  return applySetting(call, posixTimer(call, id), TIMESPEC, address || fail('EINVAL'), old, flags);
}

function timerGettime(call: Call, id: number, address: number): number {
  return writeSetting(call.memory, address, TIMESPEC, posixTimer(call, id));
}

function timerDelete(call: Call, id: number): number {
  posixTimer(call, id).set(undefined);
  timersOf(call.process).posix.delete(id);
  return 0;
}

function showSetting(format: TimeFormat): (address: number, context: arg.ShowContext) => string {
  return (address, context) =>
    `{it_interval=${format.show(address, context)}, it_value=${format.show(address + format.size, context)}}`;
}

export const signalEvent = arg.input((address, { memory }) => {
  const { signal, notify, threadId } = EventRecord.read(memory, address);
  const value = memory.readLong(address);
  const fields = [
    `sigev_signo=${signalName(signal)}`,
    `sigev_notify=${arg.nameOf(SignalNotification, notify) ?? notify}`,
  ];
  if (value) fields.unshift(`sigev_value={sival_int=${memory.readInt(address)}, sival_ptr=${arg.hex(value)}}`);
  if (notify === SIGEV_THREAD_ID) fields.push(`sigev_notify_thread_id=${threadId}`);
  return `{${fields.join(', ')}}`;
});
const which = arg.choice(IntervalTimers);
const idOut = arg.output((address, { memory }) => `[${memory.readInt(address)}]`);
const coarseIn = arg.input(showSetting(TIMEVAL));
const coarseOut = arg.output(showSetting(TIMEVAL));
export const exactIn = arg.input(showSetting(TIMESPEC));
export const exactOut = arg.output(showSetting(TIMESPEC));

export const TIMER_CALLS = [
  syscall('alarm', [], [arg.uint], alarm),
  syscall('getitimer', [], [which, coarseOut], getitimer),
  syscall('setitimer', [], [which, coarseIn, coarseOut], setitimer),
  syscall('timer_create', [], [clockId, signalEvent, idOut], timerCreate),
  syscall('timer_settime', [], [arg.int, timerFlags, exactIn, exactOut], timerSettime),
  syscall('timer_gettime', [], [arg.int, exactOut], timerGettime),
  syscall('timer_getoverrun', [], [arg.int], (call, id) => posixTimer(call, id).overrun),
  syscall('timer_delete', [], [arg.int], timerDelete),
];

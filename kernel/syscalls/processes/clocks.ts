import { Clocks } from '../../../common/constants/processes';
import { message } from '../../../common/messages/message';
import { SECOND } from '../../clock';
import { fail } from '../../errors';
import { isRoot } from '../../process/credentials';
import { clockNamed, isCoarse, TIMER_SLACK, timingClockNamed, type GuestClock } from '../../time/clocks';
import { noteIdleCall } from '../../time/polling';
import { TIMESPEC, timespecIn, timespecOut, TIMEVAL } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';

export const TIMER_ABSTIME = 1;
const COARSE_RESOLUTION = 4_000_000;
const TIME_ZONE_BYTES = 8;

class Sleep {
  constructor(
    readonly clock: GuestClock,
    /** On that clock. */
    readonly end: number,
    /** Where an interrupted sleep tells how long was left, or zero. */
    readonly remainingAddress: number,
  ) {}
}

function time({ thread, kernel, memory }: Call, address: number): number {
  noteIdleCall(thread);
  const { seconds } = kernel.clock.realTime;
  if (address) memory.writeLong(address, seconds);
  return seconds;
}

function gettimeofday({ thread, kernel, memory }: Call, address: number, zone: number): number {
  noteIdleCall(thread);
  if (address) TIMEVAL.write(memory, address, kernel.clock.realTime);
  if (zone) memory.fill(zone, 0, TIME_ZONE_BYTES);
  return 0;
}

function clockGettime({ thread, memory }: Call, id: number, address: number): number {
  noteIdleCall(thread);
  TIMESPEC.write(memory, address, clockNamed(thread, id).reading);
  return 0;
}

function clockGetres({ thread, memory }: Call, id: number, address: number): number {
  clockNamed(thread, id);
  if (address) TIMESPEC.write(memory, address, isCoarse(id) ? COARSE_RESOLUTION : 1);
  return 0;
}

/** The date moves by whole seconds, and so may come out up to a second later than was asked. */
function clockSettime({ thread, process, kernel: { clock }, memory }: Call, id: number, address: number): number {
  clockNamed(thread, id);
  if (id !== Clocks.CLOCK_REALTIME) fail(id < 0 ? 'EPERM' : 'EINVAL');
  const wanted = TIMESPEC.read(memory, address, clock.bootTime);
  if (!isRoot(process.credentials)) fail('EPERM');
  clock.bootTime += Math.ceil((wanted - clock.now) / SECOND);
  return 0;
}

function startSleep({ thread, memory }: Call, id: number, flags: number, address: number, remaining: number): Sleep {
  const clock = timingClockNamed(thread, id);
  if (flags & TIMER_ABSTIME) return new Sleep(clock, TIMESPEC.read(memory, address, clock.epoch), 0);
  return new Sleep(clock, clock.now + TIMESPEC.read(memory, address), remaining);
}

function clockNanosleep(call: Call, id: number, flags: number, address: number, remaining: number): Outcome {
  const { clock, end } = call.recall(Sleep) ?? call.remember(startSleep(call, id, flags, address, remaining));
  const isOver = clock.now >= end && (call.attempts > 0 || (flags & TIMER_ABSTIME) !== 0);
  if (isOver) return 0;
  return { why: message('blocked.sleeping'), on: [], until: clock.checkTime(end) + TIMER_SLACK, restart: 'never' };
}

function nanosleep(call: Call, address: number, remaining: number): Outcome {
  return clockNanosleep(call, Clocks.CLOCK_MONOTONIC, 0, address, remaining);
}

function tellRemaining(call: Call): void {
  const sleep = call.recall(Sleep);
  if (!sleep?.remainingAddress) return;
  TIMESPEC.write(call.memory, sleep.remainingAddress, Math.max(sleep.end - sleep.clock.now, 0));
}

export const clockId = arg.choice(Clocks);
export const timerFlags = arg.flags({ TIMER_ABSTIME });
const remaining = arg.output(arg.hex);
const sleeping = { abandon: tellRemaining, waitsFor: 'time' } as const;
const inUserSpace = { untraced: true };

export const CLOCK_CALLS = [
  syscall('time', ['clock'], [arg.address], time, inUserSpace),
  syscall('gettimeofday', ['clock'], [arg.address, arg.address], gettimeofday, inUserSpace),
  syscall('clock_gettime', ['clock'], [clockId, timespecOut], clockGettime, inUserSpace),
  syscall('clock_getres', ['clock'], [clockId, timespecOut], clockGetres, inUserSpace),
  syscall('clock_settime', ['clock'], [clockId, timespecIn], clockSettime),
  syscall('clock_nanosleep', [], [clockId, timerFlags, timespecIn, remaining], clockNanosleep, sleeping),
  syscall('nanosleep', [], [timespecIn, remaining], nanosleep, sleeping),
];

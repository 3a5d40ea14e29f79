import { Clocks } from '../../../common/constants/processes';
import { TimerfdFlags, TimerfdSetFlags } from '../../../common/constants/sockets';
import { fail } from '../../errors';
import { asKind, installNew } from '../../events/event-file';
import { TimerFile } from '../../events/timerfd';
import { clockNamed } from '../../time/clocks';
import { TIMESPEC } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { exactIn, exactOut, writeSetting } from '../processes/timers';

const { TFD_TIMER_ABSTIME, TFD_TIMER_CANCEL_ON_SET } = TimerfdSetFlags;
const TIMER_CLOCKS: readonly number[] = [Clocks.CLOCK_REALTIME, Clocks.CLOCK_MONOTONIC, Clocks.CLOCK_BOOTTIME];

function timerfdCreate(call: Call, clock: number, flags: number): number {
  if (!TIMER_CLOCKS.includes(clock)) fail('EINVAL');
  return installNew(call, flags, () => new TimerFile(call.kernel, clockNamed(call.thread, clock)));
}

function timerfdGettime(call: Call, fd: number, address: number): number {
  return writeSetting(call.memory, address, TIMESPEC, asKind(call.file(fd), TimerFile));
}

/** A value of zero disarms the timer. */
function timerfdSettime(call: Call, fd: number, flags: number, address: number, old: number): number {
  const { memory } = call;
  const valueAddress = address + TIMESPEC.size;
  const interval = TIMESPEC.read(memory, address);
  const value = TIMESPEC.read(memory, valueAddress);
  if (flags & ~(TFD_TIMER_ABSTIME | TFD_TIMER_CANCEL_ON_SET)) fail('EINVAL');
  const timer = asKind(call.file(fd), TimerFile);
  if (old) writeSetting(memory, old, TIMESPEC, timer);
  const { clock } = timer;
  const expiry = flags & TFD_TIMER_ABSTIME ? TIMESPEC.read(memory, valueAddress, clock.epoch) : clock.now + value;
  timer.set(value === 0 ? undefined : expiry, interval);
  return 0;
}

export const TIMERFD_CALLS = [
  syscall('timerfd_create', ['desc'], [arg.choice(Clocks), arg.flags(TimerfdFlags)], timerfdCreate, {
    result: arg.descriptor,
  }),
  syscall('timerfd_settime', ['desc'], [arg.descriptor, arg.flags(TimerfdSetFlags), exactIn, exactOut], timerfdSettime),
  syscall('timerfd_gettime', ['desc'], [arg.descriptor, exactOut], timerfdGettime),
];

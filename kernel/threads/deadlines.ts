import { Clocks } from '../../common/constants/processes';
import { fail } from '../errors';
import type { Call } from '../syscalls/entry/call';
import { clockNamed } from '../time/clocks';
import { TIMESPEC } from '../time/values';

/** When a wait ends whose limit is the `timespec` at `address` on a clock. NULL is no limit. */
export function absoluteDeadline({ thread, memory }: Call, address: number, clockId: number): number | undefined {
  if (address === 0) return undefined;
  const clock = clockNamed(thread, clockId);
  return clock.checkTime(TIMESPEC.read(memory, address, clock.epoch));
}

/** As `absoluteDeadline`, by the C library's rule that a time before 1970 has simply passed. */
export function libraryDeadline(call: Call, address: number, clockId: number): number | undefined {
  if (address !== 0 && clockId !== Clocks.CLOCK_REALTIME && clockId !== Clocks.CLOCK_MONOTONIC) fail('EINVAL');
  return address !== 0 && call.memory.readLong(address) < 0 ? 0 : absoluteDeadline(call, address, clockId);
}

export function relativeDeadline(call: Call, address: number): number | undefined {
  return address === 0 ? undefined : call.deadline(TIMESPEC.read(call.memory, address));
}

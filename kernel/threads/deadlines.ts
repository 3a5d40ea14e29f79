import { SECOND } from '../clock';
import { Clocks } from '../constants/processes';
import { fail } from '../errors';
import type { UserMemory } from '../memory/user-memory';
import * as arg from '../syscall/arguments';
import type { Call } from '../syscall/call';

export function readNanoseconds(memory: UserMemory, address: number, origin = 0): number {
  const [seconds, nanoseconds] = [memory.readLong(address), memory.readLong(address + 8)];
  if (nanoseconds < 0 || nanoseconds >= SECOND) fail('EINVAL');
  return (seconds - origin) * SECOND + nanoseconds;
}

/** When a wait ends whose limit is the `timespec` at `address` on `clock`. NULL is no limit. */
export function absoluteDeadline({ kernel, memory }: Call, address: number, clock: number): number | undefined {
  if (address === 0) return undefined;
  return readNanoseconds(memory, address, clock === Clocks.CLOCK_REALTIME ? kernel.clock.bootTime : 0);
}

export function relativeDeadline(call: Call, address: number): number | undefined {
  if (address === 0) return undefined;
  const nanoseconds = readNanoseconds(call.memory, address);
  return nanoseconds < 0 ? fail('EINVAL') : call.deadline(nanoseconds);
}

export const timespec = arg.input(
  (at, { memory }) => `{tv_sec=${memory.readLong(at)}, tv_nsec=${memory.readLong(at + 8)}}`,
);

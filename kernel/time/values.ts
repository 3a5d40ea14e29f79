import { MICROSECOND, SECOND, toTimespec, type Timespec } from '../clock';
import { fail } from '../errors';
import type { UserMemory } from '../memory/user-memory';
import * as arg from '../syscalls/entry/arguments';

const FRACTION_OFFSET = 8;

function readFields(memory: UserMemory, address: number): [seconds: number, fraction: number] {
  return [memory.readLong(address), memory.readLong(address + FRACTION_OFFSET)];
}

/** `struct timespec` or `struct timeval`, which differ only in the unit of their second field. */
export class TimeFormat {
  readonly size = 16;

  constructor(
    private readonly fractionName: string,
    private readonly unit: number,
  ) {}

  /** In nanoseconds after the second `epoch`. A date would lose precision if it were counted from 1970. */
  read(memory: UserMemory, address: number, epoch = 0): number {
    const [seconds, fraction] = readFields(memory, address);
    if (seconds < 0 || fraction < 0 || fraction * this.unit >= SECOND) fail('EINVAL');
    return (seconds - epoch) * SECOND + fraction * this.unit;
  }

  write(memory: UserMemory, address: number, time: number | Timespec): void {
    const { seconds, nanoseconds } = typeof time === 'number' ? toTimespec(time) : time;
    memory.writeLong(address, seconds);
    memory.writeLong(address + FRACTION_OFFSET, Math.floor(nanoseconds / this.unit));
  }

  show(address: number, { memory }: arg.ShowContext): string {
    const [seconds, fraction] = readFields(memory, address);
    return `{tv_sec=${seconds}, ${this.fractionName}=${fraction}}`;
  }
}

export const TIMESPEC = new TimeFormat('tv_nsec', 1);
export const TIMEVAL = new TimeFormat('tv_usec', MICROSECOND);

export const timespecIn = arg.input((address, context) => TIMESPEC.show(address, context));
export const timespecOut = arg.output((address, context) => TIMESPEC.show(address, context));

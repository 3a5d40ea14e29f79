import { PAGE_SIZE } from '../../common/abi';
import { NANOSECONDS_PER_TICK, SECOND } from '../clock';
import type { Process } from './process';
import type { Thread } from './thread';

/** What `getrusage` tells. Times are in nanoseconds. */
export interface Usage {
  readonly userTime: number;
  readonly systemTime: number;
  readonly peakBytes: number;
  /** Each private page that is written to costs one. */
  readonly pageFaults: number;
}

export const NO_USAGE: Usage = { userTime: 0, systemTime: 0, peakBytes: 0, pageFaults: 0 };
const CLOCK_TICK = SECOND / 100;

/** In the unit of `times`, a hundredth of a second. */
export function toClockTicks(nanoseconds: number): number {
  return Math.floor(nanoseconds / CLOCK_TICK);
}

export function peakPagesOf(process: Process): number {
  return Math.max(process.peakPages, process.hasEnded ? 0 : process.space.pages.size);
}

/** The times are those of `worker`, which may be one of the process's threads. */
export function usageOf(process: Process, worker: Process | Thread = process): Usage {
  const pages = peakPagesOf(process);
  return {
    userTime: worker.ticks * NANOSECONDS_PER_TICK,
    systemTime: worker.systemNanoseconds,
    peakBytes: pages * PAGE_SIZE,
    pageFaults: pages,
  };
}

export function addUsage(a: Usage, b: Usage): Usage {
  return {
    userTime: a.userTime + b.userTime,
    systemTime: a.systemTime + b.systemTime,
    peakBytes: Math.max(a.peakBytes, b.peakBytes),
    pageFaults: a.pageFaults + b.pageFaults,
  };
}

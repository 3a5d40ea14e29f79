import { MachineFigures, SchedulingPolicy } from '../../common/constants/processes';

export const PROCESSOR_COUNT = MachineFigures.__PROCESSOR_COUNT;
export const ALL_PROCESSORS = 2 ** PROCESSOR_COUNT - 1;

/** A thread's wishes to the scheduler. Replaced as a whole when any part changes. */
export interface Scheduling {
  /** From -20, the greediest, to 19. */
  readonly nice: number;
  readonly policy: number;
  /** From 1 to 99 under a real-time policy, and otherwise zero. */
  readonly priority: number;
  /** A bit for each processor. */
  readonly affinity: number;
}

export const DEFAULT_SCHEDULING: Scheduling = {
  nice: 0,
  policy: SchedulingPolicy.SCHED_OTHER,
  priority: 0,
  affinity: ALL_PROCESSORS,
};

import { Resource } from '../../common/constants/processes';

/** `RLIM_INFINITY` is infinity here. */
export interface Limit {
  readonly soft: number;
  readonly hard: number;
}

const MEBIBYTE = 2 ** 20;

const FINITE: Record<number, Limit> = {
  [Resource.RLIMIT_STACK]: { soft: 8 * MEBIBYTE, hard: Infinity },
  [Resource.RLIMIT_CORE]: { soft: 0, hard: Infinity },
  [Resource.RLIMIT_NPROC]: { soft: 4096, hard: 4096 },
  [Resource.RLIMIT_NOFILE]: { soft: 1024, hard: 1048576 },
  [Resource.RLIMIT_MEMLOCK]: { soft: 8 * MEBIBYTE, hard: 8 * MEBIBYTE },
  [Resource.RLIMIT_SIGPENDING]: { soft: 4096, hard: 4096 },
  [Resource.RLIMIT_MSGQUEUE]: { soft: 819200, hard: 819200 },
  [Resource.RLIMIT_NICE]: { soft: 0, hard: 0 },
  [Resource.RLIMIT_RTPRIO]: { soft: 0, hard: 0 },
};

/** Indexed by `Resource`. Replaced as a whole when one changes. */
export const DEFAULT_LIMITS: readonly Limit[] = Object.values(Resource).map(
  (resource) => FINITE[resource] ?? { soft: Infinity, hard: Infinity },
);

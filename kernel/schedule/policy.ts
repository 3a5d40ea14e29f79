import type { Thread } from '../process/thread';
import { Random } from '../state/random';

export const DEFAULT_SEED = 0;
/** The longest that a thread runs while another is ready. */
export const QUANTUM = 100_000;

/** Decides who runs. It is machine state, so the seed alone names a schedule. */
export interface Policy {
  /** `ready` is in the order in which the threads became ready, and is not empty. */
  pick(ready: readonly Thread[]): Thread;
  /** How many ticks the thread that was just picked may run. */
  quantum(thread: Thread, hasRivals: boolean): number;
  /** Whether to pick again, now that the running thread has finished a system call and another is ready. */
  preemptsAfterCall(thread: Thread, ranAlone: boolean): boolean;
}

/** Takes turns, and lets a thread run on until it waits or its quantum ends. So a parent goes on after `fork`. */
export class RoundRobin implements Policy {
  private readonly random = new Random(DEFAULT_SEED);

  pick(ready: readonly Thread[]): Thread {
    return ready[0];
  }

  /** It varies, or a loop would always be preempted at the same statement. */
  quantum(): number {
    return QUANTUM + this.random.below(QUANTUM / 10);
  }

  preemptsAfterCall(): boolean {
    return false;
  }
}

import type { Thread } from '../process/thread';
import { Random } from '../state/random';
import type { Call } from '../syscall/call';

export const DEFAULT_SEED = 0;
const QUANTUM = 100_000;

/** Decides who runs. It is machine state, so the seed alone names a schedule. */
export interface Policy {
  /** `ready` is in the order in which the threads became ready, and is not empty. */
  pick(ready: readonly Thread[]): Thread;
  /** How many ticks the thread that was picked may run. */
  quantum(thread: Thread): number;
  /** Whether to pick again now that the running thread's call has finished. */
  preemptsAfter(call: Call): boolean;
}

/** Takes turns, and lets a thread run on until it waits or its quantum ends. So a parent goes on after `fork`. */
class RoundRobin implements Policy {
  private readonly random = new Random(DEFAULT_SEED);

  pick(ready: readonly Thread[]): Thread {
    return ready[0];
  }

  /** It varies, or a loop would always be preempted at the same statement. */
  quantum(): number {
    return QUANTUM + this.random.below(QUANTUM / 10);
  }

  preemptsAfter(): boolean {
    return false;
  }
}

class CoinToss implements Policy {
  private readonly random: Random;

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  pick(ready: readonly Thread[]): Thread {
    return ready[this.random.below(ready.length)];
  }

  quantum(): number {
    return 1 + this.random.below(QUANTUM >> this.random.below(12));
  }

  preemptsAfter(): boolean {
    return this.random.below(3) === 0;
  }
}

export function policyFor(seed: number): Policy {
  return seed === DEFAULT_SEED ? new RoundRobin() : new CoinToss(seed);
}

import { Control } from '../../common/abi';
import type { PhysicalMemory } from '../memory/physical';
import type { Thread } from '../process/thread';
import { BREAKPOINT_COST } from './cost-table';

const MAX_BUDGET = BREAKPOINT_COST - 1;

/** The ticks that compiled code may use before it has to stop. The code counts them down, and the clock is told later. */
export class Budget {
  /** The moment at which the machine has been asked to stop. */
  limit = 0;
  private given = 0;

  constructor(private readonly physical: PhysicalMemory) {}

  /** As the code last wrote it down. */
  get left(): number {
    return this.physical.words[Control.budget >> 2];
  }

  set left(ticks: number) {
    this.physical.words[Control.budget >> 2] = ticks;
  }

  /** In a checked build, the ticks up to the user's latest statement that the clock has not yet been told of. */
  get uncharged(): number {
    return this.given - this.left;
  }

  /** Gives the ticks up to the limit or the scheduler's next deadline, whichever comes first. */
  grant({ kernel }: Thread): number {
    const until = Math.min(this.limit, kernel.scheduler.deadline);
    this.left = this.given = Math.max(0, Math.min(until - kernel.clock.moment, MAX_BUDGET));
    return this.given;
  }

  /** Tells the thread, and with it the clock, what has been used. */
  charge(thread: Thread, left: number): void {
    thread.charge(this.given - left);
    this.left = this.given = left;
  }
}

import { INIT_PID, type Process } from './process';
import type { Thread } from './thread';

const MAX_PID = 32768;

/** Every process, zombies included, and every living thread. Processes and threads draw their ids from one sequence. */
export class ProcessTable {
  readonly byId = new Map<number, Process>();
  readonly threads = new Map<number, Thread>();
  /** The wait status of each program that the user launched and that has ended. */
  readonly launchedStatuses = new Map<number, number | undefined>();
  private lastId = INIT_PID;
  private hasWrapped = false;

  all(): Process[] {
    return [...this.byId.values()];
  }

  living(): Process[] {
    return this.all().filter((process) => !process.hasEnded);
  }

  inGroup(groupId: number): Process[] {
    return this.all().filter((process) => process.groupId === groupId);
  }

  /** Processes, zombies too, and their further threads. */
  countTasks(isCounted: (process: Process) => boolean): number {
    let count = 0;
    for (const process of this.byId.values()) if (isCounted(process)) count += Math.max(process.threads.length, 1);
    return count;
  }

  /** Ids are reused as late as possible. */
  newId(): number {
    do {
      this.lastId++;
      if (this.lastId === MAX_PID) {
        this.lastId = INIT_PID + 1;
        this.hasWrapped = true;
      }
    } while (this.hasWrapped && this.isInUse(this.lastId));
    return this.lastId;
  }

  /** An id for the shell outside the machine that a launched program seems to come from. No process ever has it. */
  newLauncherId(): number {
    return MAX_PID + this.launchedStatuses.size;
  }

  private isInUse(id: number): boolean {
    if (this.byId.has(id) || this.threads.has(id) || this.launchedStatuses.has(id)) return true;
    return this.all().some(({ groupId, sessionId }) => groupId === id || sessionId === id);
  }
}

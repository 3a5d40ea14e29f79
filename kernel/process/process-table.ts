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

  all(): Process[] {
    return [...this.byId.values()];
  }

  living(): Process[] {
    return this.all().filter((process) => !process.hasEnded);
  }

  inGroup(groupId: number): Process[] {
    return this.all().filter((process) => process.groupId === groupId);
  }

  /** Ids are reused as late as possible. */
  newId(): number {
    do this.lastId = this.lastId + 1 < MAX_PID ? this.lastId + 1 : INIT_PID + 1;
    while (this.byId.has(this.lastId) || this.threads.has(this.lastId) || this.launchedStatuses.has(this.lastId));
    return this.lastId;
  }
}

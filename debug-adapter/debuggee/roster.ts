import type { Checkpoint, Thread } from '../../kernel';
import type { Run } from '../../machine';
import { errors } from '../errors';

/** A process as it was just before it ended, which is how one wants to see a crash. */
export interface Remains {
  readonly pid: number;
  readonly status: number;
  readonly checkpoint: Checkpoint;
}

/** The threads that the user can look at: the living ones, and those of a process that has just ended. */
export class Roster {
  /** Who made each thread, and when. */
  readonly births = new Map<number, { readonly creator: number; readonly moment: number }>();
  private kept?: Remains;

  constructor(private readonly run: Run) {
    run.observe({
      threadCreated: ({ id, kernel }, creator) => {
        if (creator) this.births.set(id, { creator: creator.id, moment: kernel.clock.moment });
        else this.births.delete(id);
      },
    });
  }

  get remains(): Remains | undefined {
    return this.kept;
  }

  set remains(remains: Remains | undefined) {
    this.kept?.checkpoint.discard();
    this.kept = remains;
  }

  get endedThreads(): readonly Thread[] {
    return this.kept?.checkpoint.kernel.processes.byId.get(this.kept.pid)?.threads ?? [];
  }

  living(id: number): Thread {
    const thread = this.run.kernel.processes.threads.get(id);
    if (!thread) throw errors.noThread(id);
    return thread;
  }

  /** It may be one that has just ended. */
  find(id: number): Thread | undefined {
    return this.run.kernel.processes.threads.get(id) ?? this.endedThreads.find((thread) => thread.id === id);
  }
}

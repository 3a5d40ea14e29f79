import { framesOf, type Checkpoint, type Frame, type Thread } from '../../kernel';
import type { Run } from '../../machine';
import { errors } from '../errors';

/** A process as it was just before it ended, which is how one wants to see a crash. */
export interface Remains {
  readonly pid: number;
  readonly status: number;
  readonly checkpoint: Checkpoint;
}

/** A thread's outermost function, usually `main`, as it was when it returned. */
export interface ReturnedCall {
  readonly frame: Frame;
  readonly moment: number;
  /** The frame's part of the stack, which later calls have used again. */
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** The threads that the user can look at: the living ones, and those of a process that has just ended. */
export class Roster {
  /** Who made each thread, and when. */
  readonly births = new Map<number, { readonly creator: number; readonly moment: number }>();
  /** By the id of the thread. */
  readonly returned = new Map<number, ReturnedCall>();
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

  forgetAfter(moment: number): void {
    for (const [id, call] of this.returned) if (call.moment >= moment) this.returned.delete(id);
  }

  /** Undefined unless it has returned by now, in the program that the thread runs now. */
  returnedCallOf({ id, kernel, process, stack }: Thread): ReturnedCall | undefined {
    const call = this.returned.get(id);
    if (!call || call.moment > kernel.clock.moment) return undefined;
    const { code, base } = call.frame;
    const isOnStack = [...framesOf(stack)].some((frame) => frame.code === code && frame.base === base);
    return !isOnStack && process.image.executable.functions[code.index] === code ? call : undefined;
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

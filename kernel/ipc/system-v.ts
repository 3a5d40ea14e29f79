import type { Subsystem } from '../kernel';
import type { Process } from '../process/process';
import type { Thread } from '../process/thread';
import { IpcTable } from './ipc-object';
import type { MessageQueue } from './message-queue';
import type { Segment } from './segment';
import type { SemaphoreSet } from './semaphore-set';

/** Linux's defaults, under its names. */
export const IPC_LIMITS = {
  SHMMNI: 4096,
  SEMMNI: 32000,
  SEMMSL: 32000,
  SEMOPM: 500,
  SEMVMX: 32767,
  MSGMNI: 32000,
  MSGMAX: 8192,
  MSGMNB: 16384,
} as const;

export class SystemV implements Subsystem {
  static readonly key = 'System V IPC';
  readonly segments = new IpcTable<Segment>(IPC_LIMITS.SHMMNI);
  readonly semaphoreSets = new IpcTable<SemaphoreSet>(IPC_LIMITS.SEMMNI);
  readonly messageQueues = new IpcTable<MessageQueue>(IPC_LIMITS.MSGMNI);

  threadEnding(thread: Thread): void {
    for (const set of this.semaphoreSets.all()) set.releaseForUndo(thread);
  }

  processEnding(process: Process): void {
    for (const set of this.semaphoreSets.all()) set.undo(process);
  }

  leftovers(): string[] {
    return this.segments.all().flatMap(({ id, attachCount }) => (attachCount > 0 ? [`attached segment ${id}`] : []));
  }
}

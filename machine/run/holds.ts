import type { Kernel } from '../../kernel/kernel';
import type { Thread } from '../../kernel/process/thread';

/** Why threads are frozen: because the user said so, or because one thread is being stepped alone. */
export class Holds {
  static readonly key = 'holds';
  /** The one thread that may run. */
  solo?: number;
  private readonly frozen = new Set<Thread>();

  constructor(private readonly kernel: Kernel) {}

  static isFrozenByUser(thread: Thread): boolean {
    return thread.kernel.subsystemIfAny(Holds)?.frozen.has(thread) ?? false;
  }

  setFrozen(threadIds: readonly number[], isFrozen: boolean): void {
    for (const thread of threadIds.flatMap((id) => this.kernel.processes.threads.get(id) ?? [])) {
      if (isFrozen) this.frozen.add(thread);
      else this.frozen.delete(thread);
    }
    this.setSolo(this.solo);
  }

  setSolo(threadId: number | undefined): void {
    this.solo = threadId;
    for (const thread of this.kernel.processes.threads.values())
      thread.frozen = threadId === undefined ? this.frozen.has(thread) : thread.id !== threadId;
  }

  threadEnding(thread: Thread): void {
    this.frozen.delete(thread);
  }
}

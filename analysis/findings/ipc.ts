import type { CallSite } from '../../kernel/cpu/image';
import type { Inode } from '../../kernel/files/inode';
import { SystemV } from '../../kernel/ipc/system-v';
import type { Kernel } from '../../kernel/kernel';
import type { Call } from '../../kernel/syscalls/entry/call';
import { located } from './finding';
import { report } from './log';

/** The calls behind `shm_open`, `sem_open` and `mq_open`. */
export const OPENS_IPC_OBJECT = /^(openat|mq_open)$/;

const NAMED_KINDS = new Map([
  ['shm_open', ['a shared memory object', 'shm_unlink']],
  ['sem_open', ['a named semaphore', 'sem_unlink']],
  ['mq_open', ['a message queue', 'mq_unlink']],
]);

/** Objects that outlive every process unless someone removes them. */
export class IpcLeaks {
  static readonly key = 'IPC leaks';
  private readonly named = new Map<Inode, CallSite>();

  constructor(private readonly kernel: Kernel) {}

  noteOpened({ site, process }: Call, descriptor: number): void {
    const inode = process.descriptors.find(descriptor)?.file.inode;
    if (inode && site && NAMED_KINDS.has(site.callee ?? '') && !this.named.has(inode)) this.named.set(inode, site);
  }

  private reportOne(what: string, remover: string, site: CallSite | undefined): void {
    report(this.kernel, {
      kind: 'ipc-leak',
      message: `${what} is left behind, and stays in the system until it is removed or the machine restarts.`,
      advice: `Call ${remover} when the last user is done with it.`,
      locations: [located(site, 'made here')],
    });
  }

  reportAll(): void {
    for (const [inode, site] of this.named) {
      const [what, remover] = NAMED_KINDS.get(site.callee!)!;
      if (inode.links > 0) this.reportOne(what, remover, site);
    }
    const { segments, semaphoreSets, messageQueues } = this.kernel.subsystem(SystemV);
    for (const { id, site, isMarkedForRemoval } of segments.all())
      if (!isMarkedForRemoval) this.reportOne(`shared memory segment ${id}`, 'shmctl with IPC_RMID', site);
    for (const { id, site } of semaphoreSets.all()) this.reportOne(`semaphore set ${id}`, 'semctl with IPC_RMID', site);
    for (const { id, site } of messageQueues.all()) this.reportOne(`message queue ${id}`, 'msgctl with IPC_RMID', site);
  }
}

import { message, type Message } from '../../common/messages/message';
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
  ['shm_open', { object: message('object.sharedMemoryObject'), remover: 'shm_unlink' }],
  ['sem_open', { object: message('object.namedSemaphore'), remover: 'sem_unlink' }],
  ['mq_open', { object: message('object.namedQueue'), remover: 'mq_unlink' }],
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

  private reportOne(object: Message, advice: Message, site: CallSite | undefined): void {
    report(this.kernel, {
      kind: 'ipc-leak',
      message: message('finding.leftBehind', { object }),
      advice,
      locations: [located(site, message('place.made'))],
    });
  }

  reportAll(): void {
    for (const [inode, site] of this.named) {
      const { object, remover } = NAMED_KINDS.get(site.callee!)!;
      if (inode.links > 0) this.reportOne(object, message('advice.unlink', { function: remover }), site);
    }
    const { segments, semaphoreSets, messageQueues } = this.kernel.subsystem(SystemV);
    const systemV = [
      ['object.segment', 'shmctl', segments.all().filter(({ isMarkedForRemoval }) => !isMarkedForRemoval)],
      ['object.semaphoreSet', 'semctl', semaphoreSets.all()],
      ['object.queue', 'msgctl', messageQueues.all()],
    ] as const;
    for (const [title, remover, objects] of systemV) {
      const advice = message('advice.removeId', { function: remover });
      for (const { id, site } of objects) this.reportOne(message(title, { id }), advice, site);
    }
  }
}

import type { FunctionTrait } from '../../common/formats/function-traits';
import { message, type Message } from '../../common/messages/message';
import type { CallSite } from '../../kernel/cpu/image';
import type { Inode } from '../../kernel/files/inode';
import { SystemV } from '../../kernel/ipc/system-v';
import type { Kernel } from '../../kernel/kernel';
import type { Call } from '../../kernel/syscalls/entry/call';
import { traitsAt } from './callees';
import { located } from './finding';
import { report } from './log';

interface NamedKind {
  readonly object: Message;
  readonly remover: string;
}

const NAMED_KINDS = new Map<FunctionTrait, NamedKind>([
  ['opensSharedMemory', { object: message('object.sharedMemoryObject'), remover: 'shm_unlink' }],
  ['opensSemaphore', { object: message('object.namedSemaphore'), remover: 'sem_unlink' }],
  ['opensQueue', { object: message('object.namedQueue'), remover: 'mq_unlink' }],
]);

/** Objects that outlive every process unless someone removes them. */
export class IpcLeaks {
  static readonly key = 'IPC leaks';
  private readonly named = new Map<Inode, NamedKind & { readonly site?: CallSite }>();

  constructor(private readonly kernel: Kernel) {}

  noteOpened({ site, process }: Call, descriptor: number): void {
    const inode = process.descriptors.find(descriptor)?.file.inode;
    const [kind] = traitsAt(process, site).flatMap((trait) => NAMED_KINDS.get(trait) ?? []);
    if (inode && kind && !this.named.has(inode)) this.named.set(inode, { ...kind, site });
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
    for (const [inode, { object, remover, site }] of this.named) {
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

import type { IpcView, MessageQueueView, SemaphoreView, SharedMemoryView } from '../../analysis/view/state';
import { say } from '../common/words';

const SEMAPHORE_TITLES = {
  'System V': 'panel.shared.semaphoreSet',
  POSIX: 'panel.shared.semaphore',
  mutex: 'panel.shared.mutex',
  rwlock: 'panel.shared.rwlock',
  'spin lock': 'panel.shared.spinLock',
  condition: 'panel.shared.condition',
  barrier: 'panel.shared.barrier',
  once: 'panel.shared.once',
  futex: 'panel.shared.futex',
} as const;

function nameOf({ name, id }: IpcView): string | number {
  return name ?? id!;
}

export function segmentTitle(segment: SharedMemoryView): string {
  if (segment.kind === 'anonymous') return say('panel.shared.anonymous');
  return say(segment.kind === 'System V' ? 'panel.shared.segment' : 'panel.shared.mapping', { name: nameOf(segment) });
}

export function semaphoreTitle(semaphore: SemaphoreView): string {
  const { kind, variable } = semaphore;
  return say(SEMAPHORE_TITLES[kind], { name: variable ? say('panel.shared.variable', variable) : nameOf(semaphore) });
}

export function queueTitle(queue: MessageQueueView): string {
  return say('panel.shared.queue', { name: nameOf(queue) });
}

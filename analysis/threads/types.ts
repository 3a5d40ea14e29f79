import type { CType } from '../../common/types/ctype';
import type { SyncKind } from '../../kernel/threads/sync-table';

const KINDS_BY_TYPE = new Map<string | undefined, SyncKind>([
  ['pthread_mutex_t', 'mutex'],
  ['mtx_t', 'mutex'],
  ['pthread_rwlock_t', 'rwlock'],
  ['pthread_spinlock_t', 'spin lock'],
  ['pthread_cond_t', 'condition'],
  ['cnd_t', 'condition'],
  ['sem_t', 'semaphore'],
  ['pthread_barrier_t', 'barrier'],
]);

/** A thread can wait at these too, but they are not listed among the locks. */
const ONCE_TYPES = new Set<string | undefined>(['pthread_once_t', 'once_flag']);

/** The kind of object that a typedef name stands for. */
export function kindOfType(typeName: string | undefined): SyncKind | undefined {
  return KINDS_BY_TYPE.get(typeName);
}

/** Whether it is the type of a synchronisation object, whose insides are not the user's business. */
export function isOpaque({ alias }: CType): boolean {
  return KINDS_BY_TYPE.has(alias) || ONCE_TYPES.has(alias);
}

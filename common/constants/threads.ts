export const FutexOperations = {
  FUTEX_WAIT: 0,
  FUTEX_WAKE: 1,
  FUTEX_FD: 2,
  FUTEX_REQUEUE: 3,
  FUTEX_CMP_REQUEUE: 4,
  FUTEX_WAKE_OP: 5,
  FUTEX_LOCK_PI: 6,
  FUTEX_UNLOCK_PI: 7,
  FUTEX_TRYLOCK_PI: 8,
  FUTEX_WAIT_BITSET: 9,
  FUTEX_WAKE_BITSET: 10,
  FUTEX_WAIT_REQUEUE_PI: 11,
  FUTEX_CMP_REQUEUE_PI: 12,
  FUTEX_LOCK_PI2: 13,
} as const;
export const FutexFlags = { FUTEX_PRIVATE_FLAG: 128, FUTEX_CLOCK_REALTIME: 256 } as const;

/**
 * Calls that only Sysglass has. The C library makes them where glibc calls `futex`, so the kernel knows what kind of
 * object a thread waits for.
 */
export const SyncCalls = {
  SYS_library_lock: 1000,
  SYS_library_unlock: 1001,
  SYS_pthread_join: 1002,
  SYS_pthread_once: 1003,
  SYS_pthread_mutex_lock: 1004,
  SYS_pthread_mutex_timedlock: 1005,
  SYS_pthread_mutex_unlock: 1006,
  SYS_pthread_cond_wait: 1007,
  SYS_pthread_cond_timedwait: 1008,
  SYS_pthread_cond_signal: 1009,
  SYS_pthread_cond_broadcast: 1010,
  SYS_pthread_cond_destroy: 1011,
  SYS_pthread_rwlock_rdlock: 1012,
  SYS_pthread_rwlock_wrlock: 1013,
  SYS_pthread_rwlock_unlock: 1014,
  SYS_pthread_spin_lock: 1015,
  SYS_pthread_barrier_wait: 1017,
  SYS_sem_wait: 1018,
  SYS_sem_timedwait: 1019,
  SYS_sem_post: 1020,
  SYS_pthread_rwlock_timedrdlock: 1021,
  SYS_pthread_rwlock_timedwrlock: 1022,
} as const;

/** Values that the C library and the kernel both keep in a mutex. */
export const MutexStates = {
  MUTEX_FREE: 0,
  MUTEX_HELD: 1,
  MUTEX_CONTENDED: 2,
  /** The parts of its kind. */
  MUTEX_RECURSIVE: 1,
  MUTEX_CHECKS_ERRORS: 2,
  MUTEX_TYPE_MASK: 3,
  MUTEX_ROBUST: 16,
  MUTEX_INHERITS_PRIORITY: 32,
  MUTEX_PROTECTS_PRIORITY: 64,
  MUTEX_SHARED: 128,
  MUTEX_DESTROYED: -1,
  /** The consistency of a robust one. */
  MUTEX_INCONSISTENT: 1,
  MUTEX_UNRECOVERABLE: 2,
} as const;

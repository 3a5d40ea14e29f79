import type { Syscall } from '../entry/row';
import { FUTEX_CALLS } from './futex';
import { LIFE_CALLS } from './life';
import { SYNC_CALLS } from './sync';

export const THREAD_CALLS: Syscall[] = [...LIFE_CALLS, ...FUTEX_CALLS, ...SYNC_CALLS];

import { HEAP_CALLS } from './heap';

export const MEMORY_CALLS = [...HEAP_CALLS];

import { ADVICE_CALLS } from './advice';
import { HEAP_CALLS } from './heap';
import { MAPPING_CALLS } from './mappings';

export const MEMORY_CALLS = [...HEAP_CALLS, ...MAPPING_CALLS, ...ADVICE_CALLS];

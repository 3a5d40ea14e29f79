import { LIFE_CALLS } from './life';

export const PROCESS_CALLS = [...LIFE_CALLS];

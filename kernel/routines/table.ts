import { MANUAL_ROUTINES } from '../manual/routines';
import { PROCESS_ROUTINES } from '../process/routines';
import { THREAD_ROUTINES } from '../threads/routines';
import { TOOLCHAIN_ROUTINES } from '../toolchain/routines';
import { LIBC_ROUTINES } from './libc/index';
import { NUMERIC_ROUTINES } from './numeric/index';
import type { Routine } from './routine';

export const ROUTINES: ReadonlyMap<string, Routine> = new Map(
  Object.entries({
    ...PROCESS_ROUTINES,
    ...LIBC_ROUTINES,
    ...NUMERIC_ROUTINES,
    ...THREAD_ROUTINES,
    ...TOOLCHAIN_ROUTINES,
    ...MANUAL_ROUTINES,
  }).map(([name, routine]) => [name, typeof routine === 'function' ? { run: routine } : routine]),
);

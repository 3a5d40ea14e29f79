import type { Routine, Routines } from '../../kernel/cpu/routine';
import type { Programs } from '../toolchain/programs';
import { compileCommand } from './compile';
import { JUMP_ROUTINES } from './jumps';
import { LIBC_ROUTINES } from './libc';
import { manualPage } from './manual';
import { NUMERIC_ROUTINES } from './numeric';
import { systemLog } from './system-log';
import { THREAD_ROUTINES } from './threads';

/** Every routine, by the name that follows `__host_`. */
export function allRoutines(programs: Programs): ReadonlyMap<string, Routine> {
  const routines: Routines = {
    ...JUMP_ROUTINES,
    ...LIBC_ROUTINES,
    ...NUMERIC_ROUTINES,
    ...THREAD_ROUTINES,
    system_log: systemLog,
    compile: (call) => compileCommand(programs, call),
    manual_page: (call) => manualPage(programs.userland, call),
  };
  return new Map(
    Object.entries(routines).map(([name, routine]) => [
      name,
      typeof routine === 'function' ? { run: routine } : routine,
    ]),
  );
}

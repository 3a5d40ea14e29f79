import { decodeText } from '../bytes';
import { JUMP_ROUTINES } from '../routines/jumps';
import type { RoutineCall, Routines } from '../routines/routine';

/** The machine has no logging daemon, so what `syslog` would send to one is shown to the user. */
function systemLog(call: RoutineCall): void {
  const { thread, memory } = call;
  const [stamp, line] = [memory.readString(call.long(0)), memory.readString(call.long(1))];
  thread.kernel.notice(decodeText(`syslog: ${stamp} ${line}`));
}

export const PROCESS_ROUTINES: Routines = { ...JUMP_ROUTINES, system_log: systemLog };

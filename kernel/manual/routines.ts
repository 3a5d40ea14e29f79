import { decodeText } from '../bytes';
import type { RoutineCall, Routines } from '../routines/routine';
import { manualText } from './index';

/** `userland/bin/man.c` describes the arguments. */
function manualPage(call: RoutineCall): number {
  const { memory, thread } = call;
  const [name, section] = [0, 1].map((index) => decodeText(memory.readString(call.long(index))));
  const { userland } = thread.process.kernel.hardware.programs;
  const page = new TextEncoder().encode(manualText(userland, name, section || undefined, call.int(2)) ?? '');
  if (page.length <= call.size(4)) memory.write(call.long(3), page);
  return page.length;
}

export const MANUAL_ROUTINES: Routines = { manual_page: manualPage };

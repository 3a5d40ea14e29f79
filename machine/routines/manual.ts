import { decodeText } from '../../common/bytes';
import type { RoutineCall } from '../../kernel/cpu/routine';
import { manualText } from '../manual';
import type { Userland } from '../toolchain/userland';

/** `userland/bin/man.c` describes the arguments. */
export function manualPage(userland: Userland, call: RoutineCall): number {
  const { memory } = call;
  const [name, section] = [0, 1].map((index) => decodeText(memory.readString(call.long(index))));
  const page = new TextEncoder().encode(manualText(userland, name, section || undefined, call.int(2)) ?? '');
  if (page.length <= call.size(4)) memory.write(call.long(3), page);
  return page.length;
}

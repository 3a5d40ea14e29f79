import type { Routines } from '../routine';

/** The compiler itself calls `memmove` and `memset` for large copies and initializers. */
export const STRING_ROUTINES: Routines = {
  memmove(call) {
    call.memory.copy(call.long(0), call.long(1), call.size(2));
    return call.long(0);
  },
  memset(call) {
    call.memory.fill(call.long(0), call.int(1) & 0xff, call.size(2));
    return call.long(0);
  },
  strnlen: (call) => call.memory.distanceTo(0, call.long(0), call.size(1)),
};

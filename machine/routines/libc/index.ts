import { Control } from '../../../common/abi';
import { message } from '../../../common/messages/message';
import type { Routines } from '../../../kernel/cpu/routine';
import { physicalOf } from './byte-reader';
import { PARSE_FLOAT_ROUTINES } from './parse-float';
import { PRINTF_ROUTINES } from './printf';
import { STRING_ROUTINES } from './strings';
import { UNICODE_ROUTINES } from './unicode';

export const LIBC_ROUTINES: Routines = {
  ...STRING_ROUTINES,
  ...PRINTF_ROUTINES,
  ...PARSE_FLOAT_ROUTINES,
  ...UNICODE_ROUTINES,
  /** Tells the user that the named part of the library is missing. */
  not_modelled(call) {
    const { kernel, process } = call.thread;
    const site = process.image.callSite(physicalOf(call).words[Control.site >> 2]);
    kernel.notice(message('notice.notModelled', { feature: call.memory.readString(call.long(0)) }), site);
  },
};

import { EventfdFlags } from '../../../common/constants/sockets';
import { installNew } from '../../events/event-file';
import { EventCounter } from '../../events/eventfd';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';

const { EFD_SEMAPHORE } = EventfdFlags;

function eventfd2(call: Call, count: number, flags: number): number {
  const isSemaphore = (flags & EFD_SEMAPHORE) !== 0;
  return installNew(call, flags & ~EFD_SEMAPHORE, () => new EventCounter(call.kernel, BigInt(count), isSemaphore));
}

export const EVENTFD_CALLS = [
  syscall('eventfd2', ['desc'], [arg.uint, arg.flags(EventfdFlags)], eventfd2, { result: arg.descriptor }),
];

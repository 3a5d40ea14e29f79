import type { Thread } from '../process/thread';
import type { Call, Outcome } from '../syscalls/entry/call';
import { UNBLOCKABLE } from './actions';
import { wakeTakers } from './sending';

export function setSignalMask(thread: Thread, mask: bigint): void {
  thread.signalMask = mask & ~UNBLOCKABLE;
  if (thread.process.threads.length > 1) wakeTakers(thread.process);
}

/**
 * Makes one attempt of a call that waits under a mask of its own, such as `sigsuspend` or `ppoll`. The old mask comes
 * back when the call finishes, or when the handler that interrupted it returns.
 */
export function waitUnderMask({ thread }: Call, mask: bigint | undefined, attempt: () => Outcome): Outcome {
  if (mask === undefined) return attempt();
  const oldMask = (thread.maskToRestore ??= thread.signalMask);
  let outcome: Outcome | undefined;
  setSignalMask(thread, mask);
  try {
    return (outcome = attempt());
  } finally {
    if (typeof outcome !== 'object') {
      thread.maskToRestore = undefined;
      setSignalMask(thread, oldMask);
    }
  }
}

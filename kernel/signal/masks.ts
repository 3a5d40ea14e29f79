import { fail } from '../errors';
import type { UserMemory } from '../memory/user-memory';
import type { Thread } from '../process/thread';
import type { Call, Outcome } from '../syscalls/entry/call';
import { UNBLOCKABLE } from './actions';
import { wakeTakers } from './sending';

const SIGNAL_SET_BYTES = 8;

/** A program must say how large it takes a `sigset_t` to be, and the kernel knows one size. */
export function checkSetSize(size: number): void {
  if (size !== SIGNAL_SET_BYTES) fail('EINVAL');
}

/** Reads a `sigset_t`, and leaves out SIGKILL and SIGSTOP. */
export function readMask(memory: UserMemory, address: number, size: number): bigint {
  checkSetSize(size);
  return memory.readBits(address) & ~UNBLOCKABLE;
}

export function readOptionalMask(memory: UserMemory, address: number, size: number): bigint | undefined {
  return address === 0 ? undefined : readMask(memory, address, size);
}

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
  thread.maskToRestore ??= thread.signalMask;
  const oldMask = thread.maskToRestore;
  let outcome: Outcome | undefined;
  setSignalMask(thread, mask);
  try {
    outcome = attempt();
    return outcome;
  } finally {
    const isWaiting = typeof outcome === 'object';
    if (!isWaiting) {
      thread.maskToRestore = undefined;
      setSignalMask(thread, oldMask);
    }
  }
}

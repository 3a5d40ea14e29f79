import { ChildCodes, Signal } from '../../common/constants/signals';

/* A change of a process's state, packed as `wait` gives it. Being killed is just the signal's number. */

export const CONTINUED_STATUS = 0xffff;
export const CORE_DUMPED = 0x80;

export function exitedStatus(code: number): number {
  return (code & 0xff) << 8;
}

export function stoppedStatus(signal: number): number {
  return (signal << 8) | 0x7f;
}

/** What a shell would put in `$?`. */
export function shellStatus(status: number): number {
  return status & 0x7f ? 128 + (status & 0x7f) : status >> 8;
}

/** A wait status as the `si_code` and `si_status` of SIGCHLD. */
export function childEvent(status: number): { code: number; status: number } {
  if (status === CONTINUED_STATUS) return { code: ChildCodes.CLD_CONTINUED, status: Signal.SIGCONT };
  if ((status & 0x7f) === 0x7f) return { code: ChildCodes.CLD_STOPPED, status: status >> 8 };
  if ((status & 0x7f) === 0) return { code: ChildCodes.CLD_EXITED, status: status >> 8 };
  return { code: status & CORE_DUMPED ? ChildCodes.CLD_DUMPED : ChildCodes.CLD_KILLED, status: status & 0x7f };
}

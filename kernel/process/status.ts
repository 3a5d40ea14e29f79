/**
 * A wait status: how a child has changed, packed into 16 bits. `WIFEXITED` and its kin unpack it.
 *
 * If the child exited, the low byte is zero, and the high byte is the low byte of its exit code. If it was killed, the
 * low seven bits are the signal, and the eighth tells of a core dump. If it was stopped, the low byte is 0x7f, and the
 * high byte is the signal. 0xffff means that it was continued.
 */
import { ChildCodes, Signal } from '../../common/constants/signals';

export const CONTINUED_STATUS = 0xffff;
export const CORE_DUMPED = 0x80;
const SIGNAL_BITS = 0x7f;
const STOPPED = 0x7f;
/** A shell adds it to the number of the signal that killed a command. */
const KILLED_BASE = 128;

export function exitedStatus(code: number): number {
  return (code & 0xff) << 8;
}

export function stoppedStatus(signal: number): number {
  return (signal << 8) | STOPPED;
}

/** What a shell would put in `$?`. */
export function shellStatus(status: number): number {
  const signal = status & SIGNAL_BITS;
  return signal ? KILLED_BASE + signal : status >> 8;
}

/** A wait status as the `si_code` and `si_status` of SIGCHLD. */
export function childEvent(status: number): { code: number; status: number } {
  if (status === CONTINUED_STATUS) return { code: ChildCodes.CLD_CONTINUED, status: Signal.SIGCONT };
  const signal = status & SIGNAL_BITS;
  if (signal === STOPPED) return { code: ChildCodes.CLD_STOPPED, status: status >> 8 };
  if (signal === 0) return { code: ChildCodes.CLD_EXITED, status: status >> 8 };
  return { code: status & CORE_DUMPED ? ChildCodes.CLD_DUMPED : ChildCodes.CLD_KILLED, status: signal };
}

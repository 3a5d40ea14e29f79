import { ArithmeticCodes, BusCodes, ChildCodes, SegmentationCodes, Signal, SignalOrigin } from '../constants/signals';
import { signalName, type SignalInfo } from '../signal/signal-info';
import { nameOf, showAddress, type Names } from '../syscall/arguments';

const CODES_BY_SIGNAL: Record<number, Names> = {
  [Signal.SIGCHLD]: ChildCodes,
  [Signal.SIGSEGV]: SegmentationCodes,
  [Signal.SIGBUS]: BusCodes,
  [Signal.SIGFPE]: ArithmeticCodes,
};

/** A `siginfo_t` as strace shows it. */
export function showSignalInfo({ signal, code, pid, uid, status, value, address }: SignalInfo): string {
  const codeName = nameOf(SignalOrigin, code) ?? nameOf(CODES_BY_SIGNAL[signal] ?? {}, code) ?? code;
  const fields = [`si_signo=${signalName(signal)}`, `si_code=${codeName}`];
  if (pid !== undefined) fields.push(`si_pid=${pid}`, `si_uid=${uid}`);
  if (status !== undefined)
    fields.push(
      `si_status=${code === ChildCodes.CLD_EXITED ? status : signalName(status)}`,
      'si_utime=0',
      'si_stime=0',
    );
  if (value !== undefined) fields.push(`si_int=${value | 0}`, `si_ptr=${showAddress(value)}`);
  if (address !== undefined) fields.push(`si_addr=${showAddress(address)}`);
  return `{${fields.join(', ')}}`;
}

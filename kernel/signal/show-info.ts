import {
  ArithmeticCodes,
  BusCodes,
  ChildCodes,
  PollCodes,
  SegmentationCodes,
  Signal,
  SignalOrigin,
} from '../../common/constants/signals';
import { nameOf, showAddress, type Names } from '../syscalls/entry/arguments';
import { signalName, type SignalInfo } from './signal-info';

const CODES_BY_SIGNAL: Record<number, Names> = {
  [Signal.SIGCHLD]: ChildCodes,
  [Signal.SIGSEGV]: SegmentationCodes,
  [Signal.SIGBUS]: BusCodes,
  [Signal.SIGFPE]: ArithmeticCodes,
  [Signal.SIGIO]: PollCodes,
};

/** A `siginfo_t` as strace shows it. */
export function showSignalInfo(info: SignalInfo): string {
  const { signal, code, pid, uid, status, value, address, timerId, band } = info;
  const codeName = nameOf(SignalOrigin, code) ?? nameOf(CODES_BY_SIGNAL[signal] ?? {}, code) ?? code;
  const fields = [`si_signo=${signalName(signal)}`, `si_code=${codeName}`];
  if (pid !== undefined) fields.push(`si_pid=${pid}`, `si_uid=${uid}`);
  if (status !== undefined)
    fields.push(
      `si_status=${code === ChildCodes.CLD_EXITED ? status : signalName(status)}`,
      `si_utime=${info.userTime ?? 0}`,
      `si_stime=${info.systemTime ?? 0}`,
    );
  if (timerId !== undefined) fields.push(`si_timerid=${timerId}`, `si_overrun=${info.overrun ?? 0}`);
  if (band !== undefined) fields.push(`si_band=${band}`, `si_fd=${info.descriptor}`);
  if (value !== undefined) fields.push(`si_int=${value | 0}`, `si_ptr=${showAddress(value)}`);
  if (address !== undefined) fields.push(`si_addr=${showAddress(address)}`);
  return `{${fields.join(', ')}}`;
}

import { Signal, SignalOrigin } from '../../common/constants/signals';
import type { MemoryFault } from '../errors';
import { Struct } from '../memory/struct';
import type { UserMemory } from '../memory/user-memory';
import { nameOf } from '../syscalls/entry/arguments';
import type { Timer } from '../time/timer';

export const FIRST_REALTIME_SIGNAL = 32;
export const LAST_SIGNAL = 64;

/** One instance of a signal, and where it came from. */
export interface SignalInfo {
  readonly signal: number;
  readonly code: number;
  readonly pid?: number;
  readonly uid?: number;
  /** The moment at which `kill` or the like sent it, which tells it from all others. */
  readonly sentAt?: number;
  readonly status?: number;
  /** In clock ticks, for SIGCHLD. */
  readonly userTime?: number;
  readonly systemTime?: number;
  readonly value?: number;
  /** All 64 bits of the value, which a number may have rounded. */
  readonly valueBits?: bigint;
  /** The timer that waits for this signal to be taken. */
  readonly timer?: Timer;
  readonly timerId?: number;
  readonly overrun?: number;
  /** For SIGIO. */
  readonly band?: number;
  readonly descriptor?: number;
  /** For a fault. */
  readonly address?: number;
  readonly fault?: Pick<MemoryFault, 'reason' | 'isWrite'>;
}

const VALUE_OFFSET = 24;

/** Fields that overlap are never given together. */
export const SigInfo = new Struct(128, {
  signal: [0, 'i32'],
  code: [8, 'i32'],
  pid: [16, 'i32'],
  uid: [20, 'u32'],
  address: [16, 'i64'],
  status: [24, 'i32'],
  value: [24, 'i64'],
  userTime: [32, 'i64'],
  systemTime: [40, 'i64'],
  timerId: [16, 'i32'],
  overrun: [20, 'i32'],
  band: [16, 'i64'],
  descriptor: [24, 'i32'],
});

export function writeSignalInfo(memory: UserMemory, address: number, info: SignalInfo): void {
  SigInfo.write(memory, address, info);
  if (info.valueBits !== undefined) memory.writeBits(address + VALUE_OFFSET, info.valueBits);
}

/** A `union sigval` */
export function readSignalValue(memory: UserMemory, address: number): Pick<SignalInfo, 'value' | 'valueBits'> {
  return { value: memory.readLong(address), valueBits: memory.readBits(address) };
}

/** Reads the fields that the signal and its code give a meaning. */
export function readSignalInfo(memory: UserMemory, address: number): SignalInfo {
  const { signal, code, pid, uid, status, userTime, systemTime, timerId, overrun } = SigInfo.read(memory, address);
  const value = readSignalValue(memory, address + VALUE_OFFSET);
  if (code === SignalOrigin.SI_KERNEL) return { signal, code };
  if (code === SignalOrigin.SI_TIMER) return { signal, code, timerId, overrun, ...value };
  if (code > 0 && signal === Signal.SIGCHLD) return { signal, code, pid, uid, status, userTime, systemTime };
  return code < 0 && code !== SignalOrigin.SI_TKILL ? { signal, code, pid, uid, ...value } : { signal, code, pid, uid };
}

export function isSignal(signal: number): boolean {
  return signal >= 1 && signal <= LAST_SIGNAL;
}

const SIGNAL_BITS = Array.from({ length: LAST_SIGNAL }, (_, index) => 1n << BigInt(index));

export function signalBit(signal: number): bigint {
  return SIGNAL_BITS[signal - 1] ?? 0n;
}

export function signalName(signal: number): string {
  if (signal < FIRST_REALTIME_SIGNAL || signal > LAST_SIGNAL) return nameOf(Signal, signal) ?? String(signal);
  return signal === FIRST_REALTIME_SIGNAL ? 'SIGRTMIN' : `SIGRT_${signal - FIRST_REALTIME_SIGNAL}`;
}

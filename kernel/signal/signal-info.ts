import { Signal } from '../constants/signals';
import type { MemoryFault } from '../errors';
import { Struct } from '../memory/struct';
import { nameOf } from '../syscall/arguments';

export const FIRST_REALTIME_SIGNAL = 32;
export const LAST_SIGNAL = 64;

/** One instance of a signal, and where it came from. */
export interface SignalInfo {
  readonly signal: number;
  readonly code: number;
  readonly pid?: number;
  readonly uid?: number;
  readonly status?: number;
  readonly value?: number;
  /** For a fault. */
  readonly address?: number;
  readonly fault?: Pick<MemoryFault, 'reason' | 'isWrite'>;
}

/** The last four fields overlap, so at most one of each pair is given. */
export const SigInfo = new Struct(128, {
  signal: [0, 'i32'],
  code: [8, 'i32'],
  pid: [16, 'i32'],
  uid: [20, 'u32'],
  address: [16, 'i64'],
  status: [24, 'i32'],
  value: [24, 'i64'],
});

export function signalBit(signal: number): bigint {
  return 1n << BigInt(signal - 1);
}

export function signalName(signal: number): string {
  if (signal < FIRST_REALTIME_SIGNAL || signal > LAST_SIGNAL) return nameOf(Signal, signal) ?? String(signal);
  return signal === FIRST_REALTIME_SIGNAL ? 'SIGRTMIN' : `SIGRT_${signal - FIRST_REALTIME_SIGNAL}`;
}

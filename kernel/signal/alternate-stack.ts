import { SignalStackFlags } from '../../common/constants/signals';
import { Struct } from '../memory/struct';
import type { Thread } from '../process/thread';

/** Where handlers with SA_ONSTACK run, so that even a stack overflow can be caught. */
export interface AlternateStack {
  readonly base: number;
  readonly size: number;
}

/** `stack_t` */
export const StackRecord = new Struct(24, { base: [0, 'i64'], flags: [8, 'i32'], size: [16, 'i64'] });

export function isOnAlternateStack({ alternateStack, stackFloor }: Thread): boolean {
  return stackFloor === alternateStack?.base;
}

export function describeAlternateStack(thread: Thread): { base: number; flags: number; size: number } {
  if (!thread.alternateStack) return { base: 0, flags: SignalStackFlags.SS_DISABLE, size: 0 };
  return { ...thread.alternateStack, flags: isOnAlternateStack(thread) ? SignalStackFlags.SS_ONSTACK : 0 };
}

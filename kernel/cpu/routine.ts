import { Control } from '../../common/abi';
import type { UserMemory } from '../memory/user-memory';
import type { Thread } from '../process/thread';
import type { Cpu } from './cpu';

/**
 * A leaf of the C library that is written in TypeScript. C calls it as `__host_NAME`. It never blocks, and takes no
 * ticks. A `MemoryFault` that it throws becomes a signal, after which it may be called again.
 */
export interface Routine {
  /** Returns an integer or a pointer. A floating result goes through `returnDouble`. */
  run(call: RoutineCall): number | bigint | void;
  /** The thread is unwound first, so that `thread.stack` is whole. */
  readonly needsFrames?: boolean;
}

export type Routines = Record<string, Routine | Routine['run']>;

/** The arguments of the routine being called. Integers and pointers are numbered apart from floating values. */
export class RoutineCall {
  constructor(private readonly cpu: Cpu) {}

  get thread(): Thread {
    return this.cpu.thread;
  }

  get memory(): UserMemory {
    return this.cpu.mmu.memory;
  }

  int(index: number): number {
    return this.cpu.hardware.physical.words[Control.integerArguments / 4 + 2 * index];
  }

  /** A `long` or a pointer. Beyond 2^53 it is rounded. */
  long(index: number): number {
    return this.cpu.hardware.physical.getLong(Control.integerArguments + 8 * index);
  }

  size(index: number): number {
    const value = this.long(index);
    return value < 0 ? value + 2 ** 64 : value;
  }

  bits(index: number): bigint {
    return this.cpu.hardware.physical.view.getBigUint64(Control.integerArguments + 8 * index, true);
  }

  double(index: number): number {
    return this.cpu.hardware.physical.view.getFloat64(Control.floatArguments + 8 * index, true);
  }

  returnDouble(value: number): void {
    this.cpu.hardware.physical.view.setFloat64(Control.floatResult, value, true);
  }

  finish(result: number | bigint | void): void {
    const { physical } = this.cpu.hardware;
    if (typeof result === 'bigint') physical.view.setBigUint64(Control.result, result, true);
    else physical.setLong(Control.result, result ?? 0);
  }
}

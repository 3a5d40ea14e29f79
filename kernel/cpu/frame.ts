import type { LinkedFunction } from '../../common/formats/executable';
import { SharedObject } from '../state/copy';

/**
 * A suspended call. Frames never change, so `fork`, `setjmp` and checkpoints share them. They are kept outside the
 * guest's memory, where the moments at which a debugger suspends a thread could leave a trace.
 */
export class Frame extends SharedObject {
  constructor(
    readonly code: LinkedFunction,
    /** The instruction that runs next. In a caller, the one after its call. */
    readonly point: number,
    /** The low and the high word of each register. */
    readonly words: readonly number[],
    readonly caller: StackEntry | undefined,
  ) {
    super();
  }

  /** A register that holds an address or another 64-bit integer. */
  long(register: number): number {
    return this.words[2 * register + 1] * 2 ** 32 + (this.words[2 * register] >>> 0);
  }

  get base(): number {
    return this.long(0);
  }

  get stackPointer(): number {
    return this.long(this.code.info.stackRegister);
  }

  get line(): number {
    return this.code.info.lines[this.point];
  }

  at(point: number): Frame {
    return new Frame(this.code, point, this.words, this.caller);
  }

  withLong(register: number, value: number): Frame {
    const words = this.words.toSpliced(2 * register, 2, value | 0, Math.floor(value / 2 ** 32));
    return new Frame(this.code, this.point, words, this.caller);
  }
}

/** A call that a thread is about to make from the kernel: its first function, or a signal handler. */
export interface EntryCall {
  readonly address: number;
  readonly stackPointer: number;
  readonly args: readonly number[];
}

/** What a thread was doing, as far as the CPU is concerned. */
export interface Context {
  readonly entryCall?: EntryCall;
  /** What the call that the top frame made has returned. */
  readonly result: number;
  readonly site: number;
  readonly stackFloor: number;
}

/** Stands under a signal handler's frame, and holds what returning from it restores. */
export class SignalFrame extends SharedObject {
  constructor(
    readonly signal: number,
    readonly context: Context,
    readonly mask: bigint,
    /** The system call to make again: its number, then its arguments. */
    readonly restart: readonly number[] | undefined,
    readonly caller: StackEntry | undefined,
  ) {
    super();
  }
}

export type StackEntry = Frame | SignalFrame;

/** The frames of a stack, innermost first. */
export function* framesOf(top: StackEntry | undefined): Generator<Frame> {
  for (let entry = top; entry; entry = entry.caller) if (entry instanceof Frame) yield entry;
}

import type { Process } from '../process/process';

export const STANDARD_STREAMS = [0, 1, 2] as const;
export type StandardStream = (typeof STANDARD_STREAMS)[number];

/** The user's end of a program's standard streams. */
export interface Console {
  /** Its index in `kernel.consoles`, under which its output reaches observers. */
  readonly id: number;
  /** Opens descriptors 0, 1 and 2, or some of them, for a program that is being launched. */
  attach(process: Process, streams?: readonly StandardStream[]): void;
  /** Bytes from the user: raw keys, if the console is a terminal. */
  receive(bytes: Uint8Array): void;
  /** No more input will come. A terminal hangs up. */
  endInput(): void;
  resize(columns: number, rows: number): void;
  /** A thread waits for the user to give input here. */
  readonly isAwaited: boolean;
}

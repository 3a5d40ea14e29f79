import type { Process } from '../process/process';

/** The user's end of a program's standard streams. Its output reaches observers under its `id`, its index in `kernel.consoles`. */
export interface Console {
  readonly id: number;
  /** Opens descriptors 0, 1 and 2 of a program that is being launched. */
  attach(process: Process): void;
  /** Bytes from the user: raw keys, if the console is a terminal. */
  receive(bytes: Uint8Array): void;
  /** No more input will come. */
  endInput(): void;
  resize(columns: number, rows: number): void;
  /** A thread waits for the user to give input here. */
  readonly isAwaited: boolean;
}

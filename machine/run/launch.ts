/** A launch says what to run, as plain data. Every front end makes one, and gives it to a `Run`. */
import type { CompileOptions } from '../../compiler';
import type { BootOptions } from '../../kernel/kernel';
import type { Start } from './start';

/** A program that is built from the user's files. It is named after the first. */
export interface OwnProgram extends Omit<Start, 'path'> {
  readonly sources: readonly string[];
  /** In place of the launch's. */
  readonly compile?: CompileOptions;
}

export interface Launch extends BootOptions {
  /** A `Start` is for a program that the machine comes with. The first program gives the run its status. */
  readonly programs: readonly (OwnProgram | Start)[];
  /** Also for what is built inside the machine. */
  readonly compile?: CompileOptions;
  /** Look for bugs while it runs. `-fsanitize=` asks for this too. */
  readonly check?: boolean;
  /** Faults to inject, in the syntax of strace. */
  readonly inject?: readonly string[];
  /** The user can start more programs at any time, so the run lasts as long as any process does. */
  readonly staysOpen?: boolean;
}

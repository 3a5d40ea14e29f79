/** Why the machine has stopped for the user. */
export interface Halt {
  /** One of the protocol's reasons, or `end` when the programs have ended. */
  readonly reason: 'entry' | 'step' | 'pause' | 'exception' | 'end' | `${'' | 'function ' | 'data '}breakpoint`;
  readonly threadId?: number;
  readonly description?: string;
  /** For an exception: its short name, and its whole story. */
  readonly text?: string;
  readonly details?: string;
  readonly breakpointIds?: readonly number[];
  /** The user has asked to be inside the C library. */
  readonly showsLibrary?: boolean;
  /** Set when there is no going on, as a shell would have it in `$?`. */
  readonly exitCode?: number;
}

/** Work that moves the machine. It yields often, with the milliseconds to rest unless input comes, if any. */
export type Motion<Result = Halt> = Generator<number | undefined, Result>;

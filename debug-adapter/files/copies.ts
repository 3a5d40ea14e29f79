/** The files that programs have written in the working folder, as they leave the machine. */
import type { Message } from '../../common';

export interface WrittenFile {
  /** Relative to the working folder, with forward slashes. */
  readonly name: string;
  readonly size: number;
  readonly executable: boolean;
  /** The compiler made it, and can make it again. */
  readonly isProgram: boolean;
  /** The user has changed their file of this name too, and the machine does not have that change. */
  readonly isContested: boolean;
  /** The user's file of this name, if there is one. `modified` is in seconds. */
  readonly original?: { readonly size: number; readonly modified: number };
}

export interface FileBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Something that a program has made, and that cannot leave the machine. */
export interface UnkeptFile {
  readonly name: string;
  readonly reason: Message;
}

export interface WrittenFiles<File = WrittenFile> {
  readonly files: readonly File[];
  readonly unkept: readonly UnkeptFile[];
}

/** The files at the furthest position of a run. One without `bytes` has those of the copy before. */
export interface FilesCopy extends WrittenFiles<WrittenFile & { readonly bytes?: Uint8Array }> {
  /** A machine goes on after `restarting` if the new build fails. */
  readonly stage: 'running' | 'restarting' | 'ended';
  /** The machine stands at an earlier position. */
  readonly isRewound: boolean;
}

export interface FileKeeper {
  /** A program has opened a file for writing, for the first time. It is told at once, since a copy has to wait its turn. */
  expect(): void;
  /** It may take the buffers over. */
  keep(copy: FilesCopy): void;
}

/** What the kernel did in an event, for those who draw or link events and must not read their text. */
import type { InodeKind } from '../view/state';

/** A run of bytes, by their places among all that have ever entered a pipe. A write and a read that overlap moved the same bytes. */
export interface PipeSpan {
  /** Its inode. */
  readonly pipe: number;
  readonly direction: 'read' | 'write';
  readonly start: number;
  readonly end: number;
}

/** A span that continues an earlier one is joined to it, so that a long write stays one span unless others come between. */
export function addSpan(spans: PipeSpan[], span: PipeSpan): void {
  const index = spans.findLastIndex(({ pipe, direction }) => pipe === span.pipe && direction === span.direction);
  if (spans[index]?.end === span.start) spans[index] = { ...spans[index], end: span.end };
  else spans.push(span);
}

export interface PathArgument {
  /** Decoded text. */
  readonly path: string;
  /** The descriptor of the directory that it starts from, unless that is the current one or the root. */
  readonly directory?: number;
}

/** Those that most calls have. The log has columns for them. */
export interface FileFacts {
  /** The call's first descriptor, with the inode that it led to on entry if it was open. */
  descriptor?: number;
  inode?: number;
  inodeKind?: InodeKind;
  /** How many it read, wrote, sent or received. */
  bytes?: number;
  pipeSpans?: PipeSpan[];
  /** In the order of the arguments. */
  paths?: PathArgument[];
}

export interface RareFacts {
  /** The process or thread that the call made. */
  child?: { readonly id: number; readonly isThread: boolean };
  /** The pid of the zombie that the call waited for. */
  reaped?: number;
  /** A target is a pid or the id of a thread. */
  signalSent?: { readonly name: string; readonly targets: number[]; readonly sentAt: number };
  /** For a signal that a call sent: the pid that it names as its sender, and the `sentAt` of that call. */
  signalFrom?: { readonly pid?: number; readonly sentAt: number };
}

/** The two halves of a call that waits both have the facts of its arguments. What it did is on the first half that follows. */
export interface EventFacts extends FileFacts, RareFacts {}
